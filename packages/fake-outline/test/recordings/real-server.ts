import { randomUUID } from "node:crypto";
import { plantTree } from "./plant-tree.js";
import { type Case, editOf, outcomeOf, type Recording, TREES } from "./recording.js";

const { OUTLINE_URL: url = "", OUTLINE_TOKEN: token = "", OUTLINE_DATABASE } = process.env;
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
  const tree = TREES.get(each.tree ?? "");
  if (tree) await plantTree(OUTLINE_DATABASE, id, tree);
  if (each.from !== undefined) await ok("documents.update", { id, text: each.from });
  const { status, data } = await (each.sent === undefined
    ? call("documents.info", { id })
    : call("documents.update", { id, ...editOf(each) }));
  if (status !== 200) return { ...each, got: { status } };
  const { document } = await ok("documents.info", { id }, { "x-api-version": "3" });
  return { ...each, got: outcomeOf(data.text, document.data) };
}

/** Plays the cases on the server at `OUTLINE_URL`, in a collection that it then deletes. */
export async function record(cases: Case[]): Promise<Recording[]> {
  const name = `outline-sync recordings ${randomUUID()}`;
  const { id: collectionId } = await ok("collections.create", { name });
  try {
    const recordings: Recording[] = [];
    const queue = cases.entries();
    const work = async () => {
      const scratch = await ok("documents.create", { collectionId, title: "Scratch" });
      for (const [index, each] of queue) {
        // A busy server drops a connection now and then. A case starts afresh, so it can be repeated.
        recordings[index] = await play(each, scratch.id).catch(() => play(each, scratch.id));
      }
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, work));
    return recordings;
  } finally {
    // A busy server may time out here, which must not cost the recordings.
    await ok("collections.delete", { id: collectionId }).catch(() =>
      console.error(`Delete the collection "${name}".`),
    );
  }
}
