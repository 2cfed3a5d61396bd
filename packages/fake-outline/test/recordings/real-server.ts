import { randomUUID } from "node:crypto";
import { createClient } from "@outline-sync/outline-client";
import { type Case, editOf, outcomeOf, type Recording, TREES } from "./recording.js";

const { OUTLINE_URL: url = "", OUTLINE_TOKEN: token = "" } = process.env;
const IN_FLIGHT = 3;

async function call(method: string, input: object, headers = {}) {
  const response = await fetch(`${url}/api/${method}`, {
    method: "POST",
    headers: {
      authorization: `Bearer ${token}`,
      "content-type": "application/json",
      ...headers,
    },
    body: JSON.stringify(input),
  });
  return { ...(await response.json()), status: response.status };
}

async function ok(method: string, input: object, headers = {}) {
  const { status, message, data } = await call(method, input, headers);
  if (status !== 200) throw new Error(`${method} answered ${status}: ${message}`);
  return data;
}

async function play(each: Case, id: string): Promise<Recording> {
  if (each.from !== undefined) await ok("documents.update", { id, text: each.from });
  const { status, data } = await (each.sent === undefined
    ? call("documents.info", { id })
    : call("documents.update", { id, ...editOf(each) }));
  if (status !== 200) return { ...each, got: { status } };
  const { document } = await ok("documents.info", { id }, { "x-api-version": "3" });
  return { ...each, got: outcomeOf(data.text, document.data) };
}

/** Only an import can store a tree, so each case that starts from one gets a copy of its own. */
async function plant(cases: Case[], collections: string[]) {
  const documents = cases.flatMap(({ tree: name }, index) => {
    const tree = TREES.get(name ?? "");
    return tree ? [{ key: `${index}`, title: `${index}`, content: { tree }, children: [] }] : [];
  });
  if (documents.length === 0) return undefined;
  const key = randomUUID();
  const collection = { key, name: `outline-sync trees ${key}`, permission: null, documents };
  const imported = await createClient({ url, token }).imports.run({ collections: [collection] });
  for (const { id } of imported.values()) collections.push(id);
  return imported.get(key)?.documents;
}

/** Plays the cases on the server at `OUTLINE_URL`, in collections that it then deletes. */
export async function record(cases: Case[]): Promise<Recording[]> {
  const name = `outline-sync recordings ${randomUUID()}`;
  const { id: collectionId } = await ok("collections.create", { name });
  const collections = [collectionId];
  try {
    const planted = await plant(cases, collections);
    const recordings: Recording[] = [];
    const queue = cases.entries();
    const work = async () => {
      const scratch = await ok("documents.create", { collectionId, title: "Scratch" });
      for (const [index, each] of queue) {
        recordings[index] = await play(each, (planted?.get(`${index}`) ?? scratch).id);
      }
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, work));
    return recordings;
  } finally {
    // A busy server may time out here, which must not cost the recordings.
    for (const id of collections) {
      await ok("collections.delete", { id }).catch(() => console.error(`Delete collection ${id}.`));
    }
  }
}
