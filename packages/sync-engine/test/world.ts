import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseNote } from "@outline-sync/markdown";
import { createClient } from "@outline-sync/outline-client";
import { expect, onTestFinished } from "vitest";
import * as engine from "../src/index.js";
import { openRealOutline, refuseInsides } from "./servers/real-outline.js";
import { openStandIn } from "./servers/stand-in.js";
import { since, skip, target } from "./servers/target.js";
import { call } from "./servers/workspace.js";

export { versionsOf } from "./servers/target.js";

/** The two ways in which a push makes documents and files, as options that force each. */
export const WAYS = [
  ["one by one", { bulkAbove: Infinity }],
  ["in bulk", { bulkAbove: 0 }],
];

const READS = /\.(info|list|documents|redirect|get)$/;
const methodOf = (request) => new URL(request.url ?? request).pathname.split("/").pop();

/** A folder with the file and git operations that people use on a vault. */
function createFolder() {
  const parent = fs.mkdtempSync(path.join(os.tmpdir(), "outline-sync-"));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true }));
  const root = path.join(parent, "notes");
  const at = (file) => path.join(root, file);
  const read = (file) => fs.readFileSync(at(file), "utf8");
  const write = (file, content) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  };
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  return {
    root,
    at,
    read,
    write,
    note: (file) => parseNote(read(file)),
    has: (file) => fs.existsSync(at(file)),
    remove: (file) => fs.rmSync(at(file), { recursive: true }),
    replace(file, from, to) {
      if (!read(file).includes(from)) throw new Error(`${file} lacks "${from}":\n${read(file)}`);
      write(file, read(file).replace(from, to));
    },
    rename(from, to) {
      fs.mkdirSync(path.dirname(at(to)), { recursive: true });
      fs.renameSync(at(from), at(to));
    },
    list: () =>
      fs
        .readdirSync(root, { recursive: true })
        .filter((file) => !/^(\.git\b|_sync_log)/.test(file) && fs.lstatSync(at(file)).isFile())
        .sort(),
    git: (...args) =>
      execFileSync("git", [...identity, ...args], { cwd: root, stdio: "pipe" })
        .toString()
        .trim(),
  };
}

/** For a test that is about the bulk importer. */
export const needsImporter = () => since("1.8.1") || skip("this release has no bulk importer");

function openServer({ version = target?.version, ...options }) {
  if (target?.url) refuseInsides(options);
  if (target && version !== target.version) skip("is about another release");
  return target?.url ? openRealOutline(target, options) : openStandIn({ version, ...options });
}

/**
 * An Outline with these documents, by path, and a vault that has pulled them. Under
 * `npm run test:scenarios` it may be a real one. There a test is skipped once it touches `fake`.
 *
 * @example
 * const w = await createWorld({ "Handbook/Travel": "Text.", "Handbook/Travel/Trains": "More." });
 */
export async function createWorld(
  documents = {},
  { pulled = true, way = {}, ...fakeOptions } = {},
) {
  if (way.bulkAbove === 0) needsImporter();
  const server = await openServer(fakeOptions);
  const connection = { ...server.connection, retryDelay: 0 };
  const outline = createClient(connection);
  const calls = [];
  const hooks = { before: async (_method) => undefined, after: async (_method) => undefined };
  const client = createClient({
    ...connection,
    async fetch(request, init) {
      const method = methodOf(request);
      calls.push(method);
      const response = (await hooks.before(method)) ?? (await connection.fetch(request, init));
      await hooks.after(method);
      return response;
    },
  });

  const ids = {};
  async function create(where, text, title = path.basename(where)) {
    const [name] = where.split("/");
    ids[name] ??= (await outline.collections.create({ name })).id;
    const parent = path.dirname(where) === name ? null : ids[path.dirname(where)];
    const input = { title, text, collectionId: ids[name], parentDocumentId: parent, index: 1000 };
    ids[where] = (await outline.documents.create(input, "text")).id;
    return ids[where];
  }
  for (const [where, text] of Object.entries(documents)) await create(where, text);
  await server.outlastListingLag();

  const attach = (folder) => {
    const options = (more) => ({ vault: folder.root, client, ...way, ...more });
    return {
      ...folder,
      pull: (more) => engine.pull(options(more)),
      push: (more) => engine.push(options(more)),
      sync: (more) => engine.sync(options(more)),
      reconnect: (more) => engine.reconnect(options(more)),
      status: (more) => engine.readStatus(options(more)),
      resolve: (file, accept, content) =>
        engine.resolveConflict(options(), file, { accept, content }),
    };
  };
  const idOf = (where) => ids[where] ?? where;
  const world = {
    ...attach(createFolder()),
    anotherVault: () => attach(createFolder()),
    clone(...flags) {
      const folder = createFolder();
      world.git("clone", ...flags, `file://${world.root}`, folder.root);
      return attach(folder);
    },
    /** Writes several files, by path. */
    writeAll(files) {
      for (const [file, content] of Object.entries(files)) world.write(file, content);
    },
    fake: server.fake,
    outline,
    clientWith: (token) => createClient({ ...connection, token }),
    /** A client that waits for `after` once each of its calls is over. */
    clientWatched: (after) =>
      createClient({
        ...connection,
        async fetch(request, init) {
          const response = await connection.fetch(request, init);
          await after(methodOf(request));
          return response;
        },
      }),
    /** Calls a method that the client lacks. */
    call: (method, input) => call(connection, method, input),
    since: (release) => since(release, fakeOptions.version),
    memberToken: server.memberToken,
    /** Every file that has been stored, oldest first, with its `id` and `bytes`. */
    uploads: server.uploads,
    /** Stores a tree, which can hold what Markdown cannot. */
    setTree: (where, tree) => server.plant(idOf(where), tree),
    ids,
    calls,
    hooks,
    create,
    writes: () => calls.filter((method) => !READS.test(method)),
    document: (where) => outline.documents.get(idOf(where), "text"),
    text: async (where) => (await world.document(where)).text,
    tree: async (where) => (await outline.documents.get(idOf(where), "tree")).data,
    setText: (where, text) => outline.documents.update({ id: idOf(where), text }, "text"),
    setTitle: (where, title) => outline.documents.update({ id: idOf(where), title }, "text"),
    /** Every document's path of titles, with its id. */
    async layout() {
      const found = {};
      const visit = (nodes, prefix) => {
        for (const { id, title, children } of nodes) {
          const where = `${prefix}/${title}`;
          found[where in found ? `${where} (again)` : where] = id;
          visit(children, where);
        }
      };
      for (const { id, name } of await outline.collections.list())
        visit(await outline.collections.tree(id), name);
      return found;
    },
  };
  if (pulled) await world.pull();
  calls.length = 0;
  return world;
}

export const itemsOf = ({ items }) =>
  items.map(({ direction, status, path }) => `${direction} ${status} ${path}`);
export const refusal = (status) => Response.json({ ok: false, error: "refused" }, { status });

/** Every file's content, but for the keys that a sync adds to a note. */
export const contentsOf = (vault) =>
  Object.fromEntries(
    vault.list().map((file) => [
      file,
      vault
        .read(file)
        .replace(/^outline_.*\r?\n/gm, "")
        .replace(/^---\r?\n---\r?\n/, ""),
    ]),
  );

/** Neither side has anything left to do, also once every document has been read again. */
export async function expectSettled(vault, options = {}) {
  const { items, conflicts } = await vault.sync({ full: true, ...options });
  expect([...conflicts, ...items.filter(({ status }) => status !== "skipped")]).toEqual([]);
  expect((await vault.status(options)).state).toBe("clean");
}
