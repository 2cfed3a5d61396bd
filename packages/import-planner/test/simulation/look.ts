import { callAs } from "./api.js";

const ALL = { limit: 100 };

/** A document is known by the mark in its text, `d7`, and its text by a version, `d7v12`. */
export const markOf = (text = "") => /\bd\d+(?=v\d+)/.exec(text)?.[0];
export const versionOf = (text = "") => /\bd\d+v\d+/.exec(text)?.[0];

/** The wiki as its users see it between them, with who can read each collection and document. */
export async function look(wiki) {
  const call = (who, method, input) => callAs(wiki, wiki.tokens[who], method, { ...ALL, ...input });
  const collections = new Map();
  for (const who of Object.keys(wiki.tokens)) {
    for (const row of await call(who, "collections.list", { statusFilter: [] })) {
      const mark = /\bc\d+\b/.exec(row.description ?? "")?.[0];
      const isUnfinished = /\(outline-sync /.test(`${row.name} ${row.description}`);
      if (!collections.has(row.id))
        collections.set(row.id, { ...row, mark, isUnfinished, readers: [] });
      collections.get(row.id).readers.push(who);
    }
  }
  const [documents, trash] = [new Map(), new Map()];
  const add = (to, row, state, readers) => {
    const collection = collections.get(row.collectionId);
    const known = {
      state,
      readers,
      collection,
      mark: markOf(row.text),
      version: versionOf(row.text),
    };
    to.set(row.id, { ...row, ...known });
  };
  for (const { id: collectionId, readers } of collections.values()) {
    const statusFilter = ["published", "archived"];
    for (const row of await call(readers[0], "documents.list", { collectionId, statusFilter })) {
      add(documents, row, row.archivedAt ? "archived" : "published", readers);
    }
  }
  for (const who of ["admin", "member"]) {
    for (const row of await call(who, "documents.drafts")) add(documents, row, "draft", [who]);
    for (
      let offset = 0, rows = [];
      offset === 0 || rows.length === ALL.limit;
      offset += ALL.limit
    ) {
      rows = await call(who, "documents.deleted", { offset });
      for (const row of rows) add(trash, row, "trashed", [who]);
    }
  }
  // Outline's own order of rows would make a seed depend on their ids.
  const inOrder = (rows) =>
    [...rows.values()].sort((a, b) => `${a.mark} ${a.title}`.localeCompare(`${b.mark} ${b.title}`));
  return {
    collections: inOrder(collections),
    documents: inOrder(documents),
    trash: inOrder(trash),
  };
}
