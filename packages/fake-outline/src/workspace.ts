import { isDeepStrictEqual } from "node:util";
import { History } from "./history.js";
import type { Settings } from "./options.js";
import {
  type AttachmentRecord,
  type CollectionRecord,
  type CommentRecord,
  type DocumentRecord,
  type EmojiRecord,
  type ExportRecord,
  type GroupRecord,
  isActive,
  type User,
} from "./records.js";
import { invalid } from "./refusals.js";
import { freeIndex } from "./sidebar.js";
import { Typing } from "./typing.js";

type Optional<T> = { [K in keyof T]?: T[K] | undefined };

export type CollectionFields = Optional<
  Pick<CollectionRecord, "name" | "description" | "permission" | "sharing" | "sort"> &
    Pick<CollectionRecord, "icon" | "color" | "commenting" | "templateManagement">
>;
export type DocumentFields = Optional<
  Pick<DocumentRecord, "title" | "content" | "icon" | "color" | "fullWidth" | "isTemplate"> &
    Pick<DocumentRecord, "insightsEnabled">
>;
export interface Place {
  collection: CollectionRecord | null;
  parent: DocumentRecord | null;
  index?: number | undefined;
}
export interface NewDocument extends DocumentFields {
  id?: string | undefined;
  createdAt?: string | undefined;
  publish: boolean;
}

const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The wiki's state, and the rules of change that the API and the editor share. */
export class Workspace {
  readonly id: string;
  readonly users: Record<User["role"], User>;
  readonly collections = new Map<string, CollectionRecord>();
  readonly documents = new Map<string, DocumentRecord>();
  readonly attachments = new Map<string, AttachmentRecord>();
  readonly templates = new Map<string, DocumentRecord>();
  readonly comments = new Map<string, CommentRecord>();
  readonly groups: GroupRecord[] = [];
  readonly emojis: EmojiRecord[] = [];
  readonly history: History;
  readonly exports = new Map<string, ExportRecord>();
  readonly memberEvents: { id: string; name: string }[] = [];
  readonly downloads: string[] = [];
  readonly typing: Typing = new Typing(this);
  #lastWrite = 0;
  #lastClock = 0;

  constructor(readonly settings: Settings) {
    const user = (role: User["role"], name: string): User => ({
      id: this.newId(),
      name,
      email: `${role}@example.com`,
      role,
    });
    this.id = this.newId();
    this.history = new History(this.id);
    this.users = {
      admin: user("admin", "Admin"),
      member: user("member", "Member"),
      viewer: user("viewer", "Viewer"),
    };
  }

  newId(): string {
    return "xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx".replace(/x/g, () => this.#character(16));
  }

  newSecret(length: number): string {
    return Array.from({ length }, () => this.#character(ALPHABET.length)).join("");
  }

  createCollection(user: User, fields: CollectionFields): CollectionRecord {
    const collection: CollectionRecord = {
      ...this.#newEntry(user),
      name: "",
      description: null,
      permission: null,
      sharing: true,
      commenting: null,
      templateManagement: "admin",
      index: freeIndex([...this.collections.values()], undefined),
      sort: { field: "index", direction: "asc" },
      members: new Map([[user, "admin"]]),
      groups: new Map(),
      hidden: false,
      listedFrom: this.settings.now() + this.settings.listingLag,
    };
    checkName(fields.name);
    assign(collection, fields);
    this.collections.set(collection.id, collection);
    return collection;
  }

  updateCollection(collection: CollectionRecord, fields: CollectionFields): void {
    checkName(fields.name);
    if (assign(collection, fields)) collection.updatedAt = this.stamp();
  }

  deleteCollection(user: User, collection: CollectionRecord): void {
    collection.deletedAt = collection.updatedAt = this.stamp();
    for (const document of [...this.documents.values(), ...this.templates.values()]) {
      if (document.collection !== collection || document.deletedAt) continue;
      // Drafts outlive their collection, also one that was archived with its parent.
      if (!document.publishedAt) Object.assign(document, { collection: null, parent: null });
      else if (!document.archivedAt) document.deletedAt = this.#touch(user, document);
    }
    collection.children = [];
  }

  /** Its hierarchy stays, and its documents take its own date of archiving. */
  archiveCollection(user: User, collection: CollectionRecord): void {
    collection.archivedAt = collection.updatedAt = this.stamp();
    for (const document of [...this.documents.values(), ...this.templates.values()]) {
      if (document.collection !== collection || !isActive(document)) continue;
      if (!document.publishedAt) Object.assign(document, { collection: null, parent: null });
      else if (this.documents.has(document.id)) {
        this.#touch(user, document);
        document.archivedAt = collection.archivedAt;
      }
    }
  }

  createDocument(user: User, place: Place, input: NewDocument): DocumentRecord {
    const { id, publish, createdAt, ...fields } = input;
    checkTitle(fields.title);
    if (id && this.documents.has(id)) throw invalid("That id is taken, and each has to be unique.");
    const document: DocumentRecord = {
      ...this.#newEntry(user),
      title: "",
      content: { type: "doc", content: [{ type: "paragraph" }] },
      fullWidth: false,
      collection: place.collection,
      parent: place.parent,
      revision: 1,
      updatedBy: user,
      publishedAt: null,
    };
    assign(document, { ...fields, id, createdAt, updatedAt: createdAt });
    this.documents.set(document.id, document);
    if (publish) this.publish(document, place.index);
    return document;
  }

  publish(document: DocumentRecord, index = 0): void {
    document.publishedAt = this.stamp();
    document.revision++;
    this.#attach(document, index);
    this.history.keepRevision(document);
  }

  /** The draft belongs to whoever took the document back. */
  unpublish(user: User, document: DocumentRecord): void {
    this.#detach(document);
    Object.assign(document, { publishedAt: null, createdBy: user });
    this.#touch(user, document);
  }

  /** Returns whether anything changed. If not, `updatedAt` stays. */
  updateDocument(user: User, document: DocumentRecord, fields: DocumentFields): boolean {
    const title = fields.title?.trim();
    checkTitle(title);
    const shown = () => JSON.stringify([document.title, document.icon, document.color]);
    const before = shown();
    const changed = assign(document, { ...fields, title });
    if (changed) this.#touch(user, document);
    if (changed && (title !== undefined || fields.content)) this.history.keepRevision(document);
    // The collection stores its hierarchy with titles and icons.
    if (shown() !== before && document.collection && document.publishedAt) {
      document.collection.updatedAt = this.stamp();
    }
    return changed;
  }

  /** Returns the descendants whose record changed, and the document. */
  move(user: User, document: DocumentRecord, place: Place): DocumentRecord[] {
    const { collection, parent, index } = place;
    if (parent && (parent === document || isBelow(parent, document))) {
      throw invalid("That would put the document below itself.");
    }
    const isReorder = parent === document.parent && collection === document.collection;
    const carried = collection === document.collection ? [] : this.#descendants(document);
    const from = this.#detach(document);
    for (const each of [...carried, document]) each.collection = collection;
    for (const each of carried) each.updatedAt = this.stamp();
    if (!isReorder || document.updatedBy !== user) this.#touch(user, document);
    document.parent = parent;
    this.#attach(document, isReorder && index !== undefined && from < index ? index - 1 : index);
    return [...carried, document];
  }

  trash(user: User, document: DocumentRecord): void {
    this.#detach(document);
    const below = document.archivedAt ? [] : this.#descendants(document);
    for (const each of [...below.filter((it) => it.publishedAt), document]) {
      each.deletedAt = this.#touch(user, each);
      each.children = [];
    }
    this.history.noteDeletion(document);
  }

  archive(user: User, document: DocumentRecord): void {
    this.#detach(document);
    for (const each of [...this.#descendants(document), document]) {
      each.archivedAt = this.#touch(user, each);
    }
  }

  /** Descendants come back from the archive, but not from the trash. */
  restore(user: User, document: DocumentRecord, collection: CollectionRecord): void {
    const family = [...(document.archivedAt ? this.#descendants(document) : []), document];
    this.#detach(document);
    const { parent } = document;
    if (parent && (!isActive(parent) || !parent.publishedAt || parent.collection !== collection))
      document.parent = null;
    for (const each of family) {
      Object.assign(each, { archivedAt: null, deletedAt: null, collection });
      this.#touch(user, each);
    }
    // One that was archived on its own, earlier, is no longer among its parent's children.
    for (const each of family) {
      if (each === document || !each.parent?.children.includes(each)) this.#attach(each, undefined);
    }
  }

  createAttachment(
    user: User,
    file: Pick<AttachmentRecord, "name" | "contentType" | "size" | "documentId" | "bytes">,
  ): AttachmentRecord {
    const id = this.newId();
    const key = `uploads/${user.id}/${id}/${file.name.replace(/[/#]/g, "")}`;
    const attachment = { ...file, id, key, signature: this.newSecret(24) };
    this.attachments.set(id, attachment);
    return attachment;
  }

  #descendants(document: DocumentRecord): DocumentRecord[] {
    return [...this.documents.values()].filter(
      (each) => !each.deletedAt && isBelow(each, document),
    );
  }

  #attach(document: DocumentRecord, index: number | undefined): void {
    const { collection, parent, publishedAt } = document;
    if (!collection || !publishedAt || document.isTemplate) return;
    const siblings = (parent ?? collection).children;
    siblings.splice(index ?? siblings.length, 0, document);
    collection.updatedAt = this.stamp();
  }

  #detach(document: DocumentRecord): number {
    const siblings = (document.parent ?? document.collection)?.children ?? [];
    const index = siblings.indexOf(document);
    if (index < 0) return index;
    siblings.splice(index, 1);
    if (document.collection) document.collection.updatedAt = this.stamp();
    return index;
  }

  #touch(user: User, document: DocumentRecord): string {
    document.revision++;
    document.updatedBy = user;
    document.updatedAt = this.stamp();
    return document.updatedAt;
  }

  #newEntry(createdBy: User) {
    const createdAt = this.stamp();
    const blank = { icon: null, color: null, archivedAt: null, deletedAt: null, children: [] };
    const ids = { id: this.newId(), urlId: this.newSecret(10) };
    return { ...ids, ...blank, createdBy, createdAt, updatedAt: createdAt };
  }

  /** The clock, or the last write where many writes have run ahead of it. */
  time(): number {
    const now = this.settings.now();
    // Outline's dates follow a clock that is set back.
    if (now < this.#lastClock) this.#lastWrite = 0;
    this.#lastClock = now;
    return Math.max(now, this.#lastWrite);
  }

  stamp(): string {
    this.#lastWrite = Math.max(this.time(), this.#lastWrite + 1);
    return new Date(this.#lastWrite).toISOString();
  }

  #character(choices: number): string {
    return ALPHABET.charAt(Math.floor(this.settings.random() * choices));
  }
}

function isBelow({ parent }: DocumentRecord, ancestor: DocumentRecord): boolean {
  return parent !== null && (parent === ancestor || isBelow(parent, ancestor));
}

/** Sets the fields that are given, and returns whether any differed. */
function assign<T extends object>(record: T, fields: Optional<T>): boolean {
  const changes = Object.entries(fields).filter(
    ([name, value]) => value !== undefined && !isDeepStrictEqual(value, record[name as keyof T]),
  );
  Object.assign(record, Object.fromEntries(changes));
  return changes.length > 0;
}

function checkTitle(title = ""): void {
  if ([...title].length > 100) {
    throw invalid("A title holds 100 characters at most.");
  }
}

function checkName(name = ""): void {
  if ([...name].length > 100) throw invalid("A name holds 100 characters at most.");
  if (/(https?:\/\/|www\.)\S/i.test(name)) throw invalid("A name cannot hold a web address.");
}
