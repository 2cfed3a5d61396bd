import { randomUUID } from "node:crypto";
import { attachmentUrl, type ContentNode, flatten } from "@outline-sync/markdown";
import { digestOf, type Staged, stagingName } from "./staging.js";
import type { BulkCollection, BulkFile } from "./types.js";

export type ZipEntry = { path: string } & ({ text: string } | { file: BulkFile });

export interface StagedCollection {
  collection: BulkCollection;
  documents: Staged[];
}

const EMPTY: ContentNode = { type: "doc", content: [{ type: "paragraph" }] };

/** The title goes in as a first heading, so that the importer takes that one out and no other. */
export function* markdownEntries(collections: StagedCollection[]): Generator<ZipEntry> {
  function* below(folder: string, documents: Staged[]): Generator<ZipEntry> {
    for (const { document, title, deferred, children } of documents) {
      const path = `${folder}/${digestOf(document.key)}`;
      const body = "markdown" in document.content && !deferred ? document.content.markdown : "";
      yield { path: `${path}.md`, text: `# ${title}\n\n${body}` };
      yield* below(path, children);
    }
  }
  for (const { collection, documents } of collections) {
    yield* below(stagingName(collection.key), documents);
  }
}

export function* jsonEntries(collections: StagedCollection[]): Generator<ZipEntry> {
  // Never the true ids: the importer would take the attachments of a document that still has one.
  const ids = new Map<unknown, string>();
  const idOf = (owner: object, key: string) => {
    const id = ids.get(owner) ?? randomUUID();
    ids.set(owner, id).set(key, id);
    return id;
  };
  const navigation = (documents: Staged[]): object[] =>
    documents.map((it) => ({ id: idOf(it, it.document.key), children: navigation(it.children) }));
  const structures = collections.map(({ documents }) => navigation(documents));

  const followMentions = (node: ContentNode): ContentNode =>
    node.type === "mention"
      ? { ...node, attrs: { ...node.attrs, modelId: ids.get(node.attrs?.modelId) ?? randomUUID() } }
      : { ...node, ...(node.content && { content: node.content.map(followMentions) }) };

  const record = (staged: Staged) => {
    const { content, urlId, icon, color, updatedAt, publishedAt, author } = staged.document;
    return {
      ...{ id: ids.get(staged), title: staged.title, urlId, icon, color, updatedAt, publishedAt },
      data:
        "tree" in content && content.tree.content?.length ? followMentions(content.tree) : EMPTY,
      createdAt: new Date(staged.createdAt).toISOString(),
      createdByName: author?.name,
      createdByEmail: author?.email,
    };
  };
  for (const [index, { collection, documents }] of collections.entries()) {
    const { key, urlId } = collection;
    const documentStructure = structures[index];
    const text = JSON.stringify({
      collection: { id: randomUUID(), name: stagingName(key), urlId, documentStructure },
      documents: Object.fromEntries(flatten(documents).map((it) => [ids.get(it), record(it)])),
    });
    yield { path: `${index}.json`, text };
  }
}

/** A collection with no documents, whose description shows each file under its key's digest. */
export function* fileEntries(name: string, files: BulkFile[]): Generator<ZipEntry> {
  const records = files.map((file, index) => ({ id: randomUUID(), key: `files/${index}`, file }));
  const content = records.map(({ id, file }) => ({
    type: "paragraph",
    content: [{ type: "image", attrs: { src: attachmentUrl(id), alt: digestOf(file.key) } }],
  }));
  const attachments = Object.fromEntries(
    records.map(({ id, key, file }) => [
      id,
      { id, key, name: file.name, contentType: file.contentType },
    ]),
  );
  const collection = { id: randomUUID(), name, data: { type: "doc", content } };
  yield { path: "0.json", text: JSON.stringify({ collection, documents: {}, attachments }) };
  for (const { key, file } of records) yield { path: key, file };
}

/** The attachment ids in such a description, by digest. */
export const listedFiles = (description: string | null) =>
  [...(description ?? "").matchAll(/!\[(\w+)\]\([^)]*?id=([\w-]+)/g)].map(
    ([, digest = "", id = ""]) => [digest, id] as const,
  );
