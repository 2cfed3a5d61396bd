import { type ContentNode, parseMarkdown } from "./content/index.js";
import {
  type NavigationNode,
  presentCollection,
  presentDocument,
  presentTree,
  textOf,
} from "./presenters.js";
import { type DocumentRecord, isActive, type User } from "./records.js";
import type { Tab } from "./typing.js";
import type { CollectionFields, Place, Workspace } from "./workspace.js";

/** A snapshot: later edits do not show in it. */
export type FakeDocument = ReturnType<typeof presentDocument> & {
  readonly text: string;
  data: ContentNode;
};
export type FakeCollection = ReturnType<typeof presentCollection>;

export interface EditorPlace {
  /** May be left out below a parent, and on a move within the collection. */
  collectionId?: string | undefined;
  parentDocumentId?: string | null | undefined;
  /** The place among its siblings. Without it, last. */
  index?: number | undefined;
}

export interface EditorDocument extends EditorPlace {
  title: string;
  id?: string | undefined;
  /** Markdown, read as Outline reads it. */
  text?: string | undefined;
  /** A tree, stored as it is. */
  data?: ContentNode | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  fullWidth?: boolean | undefined;
  createdAt?: string | undefined;
  /** Any date, as a wrong clock can leave. */
  updatedAt?: string | undefined;
  /** @default true */
  publish?: boolean | undefined;
}

const treeOf = (content: string | ContentNode) =>
  typeof content === "string" ? parseMarkdown(content) : structuredClone(content);

/** Direct access, as for an admin in Outline's editor: no calls, no limits and no faults. */
export class Editor {
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** The collection is open to all members unless `permission` says otherwise. */
  createCollection(input: string | (CollectionFields & { name: string })): FakeCollection {
    const fields = typeof input === "string" ? { name: input } : input;
    return presentCollection(
      this.#workspace.createCollection(this.#user, { permission: "read_write", ...fields }),
    );
  }

  /** All that are not deleted, oldest first. */
  listCollections(): FakeCollection[] {
    return [...this.#workspace.collections.values()].filter(isActive).map(presentCollection);
  }

  readTree(collectionId: string): NavigationNode[] {
    return presentTree(this.#collection(collectionId));
  }

  renameCollection(id: string, name: string): void {
    this.#workspace.updateCollection(this.#collection(id), { name });
  }

  deleteCollection(id: string): void {
    this.#workspace.deleteCollection(this.#user, this.#collection(id));
  }

  /** Takes the collection out of every key's sight, as a lost permission does, or puts it back. */
  hideCollection(id: string, hidden = true): void {
    this.#collection(id).hidden = hidden;
  }

  /** Ends the listing lag of every collection, as if the wiki had stood for a while. */
  settle(): void {
    for (const collection of this.#workspace.collections.values()) collection.listedFrom = 0;
  }

  createDocument(input: EditorDocument): FakeDocument {
    const {
      collectionId,
      parentDocumentId,
      index,
      text,
      data,
      publish = true,
      updatedAt,
      ...fields
    } = input;
    const place = this.#place({ collectionId, parentDocumentId, index: index ?? Infinity });
    const content = treeOf(data ?? text ?? "");
    const made = this.#workspace.createDocument(this.#user, place, { ...fields, content, publish });
    made.updatedAt = updatedAt ?? made.updatedAt;
    return view(made);
  }

  /** Also reads drafts, and archived and trashed documents. */
  readDocument(id: string): FakeDocument {
    return view(this.#document(id));
  }

  /** The published documents, oldest first; with `all`, drafts, the archive and the trash too. */
  listDocuments({ all = false } = {}): FakeDocument[] {
    return [...this.#workspace.documents.values()]
      .filter((document) => all || (document.publishedAt && isActive(document)))
      .map(view);
  }

  /** A tree can hold what Markdown cannot: comment anchors, colours, column widths. */
  setContent(id: string, content: string | ContentNode): FakeDocument {
    this.#workspace.updateDocument(this.#user, this.#active(id), { content: treeOf(content) });
    return this.readDocument(id);
  }

  /** Opens a document in a browser. Unlike `setContent`, what is typed there is stored late. */
  open(id: string, role: User["role"] = "member"): Tab {
    return this.#workspace.typing.open(this.#workspace.users[role], this.#active(id));
  }

  rename(id: string, title: string): FakeDocument {
    this.#workspace.updateDocument(this.#user, this.#active(id), { title });
    return this.readDocument(id);
  }

  move(id: string, to: EditorPlace): FakeDocument {
    const document = this.#active(id);
    const collectionId = to.collectionId ?? document.collection?.id;
    this.#workspace.move(this.#user, document, this.#place({ ...to, collectionId }));
    return view(document);
  }

  /** Trashes the document and its descendants. */
  delete(id: string): void {
    this.#workspace.trash(this.#user, this.#document(id));
  }

  archive(id: string): void {
    this.#workspace.archive(this.#user, this.#active(id));
  }

  restore(id: string): void {
    const document = this.#document(id);
    if (isActive(document)) throw new Error(`Document ${id} is neither archived nor in the trash.`);
    this.#workspace.restore(this.#user, document, this.#collection(document.collection?.id));
  }

  /** Stores a file, and returns the address by which documents refer to it. */
  createAttachment(file: { name: string; contentType: string; bytes: Uint8Array }) {
    const stored = { ...file, size: file.bytes.length, documentId: null };
    const { id } = this.#workspace.createAttachment(this.#user, stored);
    return { id, url: `/api/attachments.redirect?id=${id}` };
  }

  /** `bytes` is missing where the upload never finished. */
  listAttachments() {
    return [...this.#workspace.attachments.values()].map(({ key, signature, ...file }) => file);
  }

  get #user() {
    return this.#workspace.users.admin;
  }

  #place({ collectionId, parentDocumentId, index }: EditorPlace): Place {
    const parent = parentDocumentId ? this.#active(parentDocumentId) : null;
    return { parent, collection: this.#collection(parent?.collection?.id ?? collectionId), index };
  }

  #collection(id: string | undefined) {
    const collection = this.#workspace.collections.get(id ?? "");
    if (!collection || collection.deletedAt) throw new Error(`There is no collection ${id}.`);
    return collection;
  }

  #document(id: string) {
    this.#workspace.typing.catchUp();
    const document = this.#workspace.documents.get(id);
    if (!document) throw new Error(`There is no document ${id}.`);
    return document;
  }

  #active(id: string) {
    const document = this.#document(id);
    if (!isActive(document)) throw new Error(`Document ${id} is archived or in the trash.`);
    return document;
  }
}

function view(document: DocumentRecord): FakeDocument {
  const snapshot = { ...document };
  return {
    ...presentDocument(document),
    data: structuredClone(document.content),
    // On demand, since a planted tree may hold a node that has no Markdown.
    get text() {
      return textOf(snapshot);
    },
  };
}
