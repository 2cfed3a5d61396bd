import type { ContentNode } from "./content/index.js";

export interface User {
  id: string;
  name: string;
  email: string;
  role: "admin" | "member" | "viewer";
}

export type Access = "read" | "read_write" | "admin";

export interface GroupRecord {
  id: string;
  name: string;
  description: string | null;
  disableMentions: boolean;
}

export interface EmojiRecord {
  id: string;
  name: string;
  url: string;
}

export interface RevisionRecord {
  id: string;
  document: DocumentRecord;
  title: string;
  content: ContentNode;
  createdBy: User;
  createdAt: string;
  deletedAt: string | null;
}

export interface ExportRecord {
  id: string;
  collectionId: string | null;
  /** The zip. */
  file: AttachmentRecord;
  isComplete: boolean;
}

export interface CommentRecord {
  id: string;
  document: DocumentRecord;
  parentCommentId: string | null;
  data: ContentNode;
  createdBy: User;
  createdAt: string;
  resolvedBy: User | null;
  resolvedAt: string | null;
}

interface Entry {
  id: string;
  urlId: string;
  icon: string | null;
  color: string | null;
  createdBy: User;
  createdAt: string;
  updatedAt: string;
  archivedAt: string | null;
  deletedAt: string | null;
  /** The published documents right below, in order. */
  children: DocumentRecord[];
}

export interface CollectionRecord extends Entry {
  name: string;
  description: string | null;
  permission: "read" | "read_write" | "admin" | null;
  sharing: boolean;
  commenting: boolean | null;
  templateManagement: string;
  /** The sidebar is ordered by the bytes of this. */
  index: string;
  sort: { field: string; direction: string };
  members: Map<User, Access>;
  groups: Map<GroupRecord, Access>;
  /** No key may see it. */
  hidden: boolean;
  /** When its documents begin to show in `documents.list`. */
  listedFrom: number;
}

export interface DocumentRecord extends Entry {
  title: string;
  /** Replaced on an edit, never changed in place. */
  content: ContentNode;
  fullWidth: boolean;
  insightsEnabled?: boolean;
  collection: CollectionRecord | null;
  parent: DocumentRecord | null;
  revision: number;
  updatedBy: User;
  publishedAt: string | null;
  /** Set where templates are kept among the documents. They are in no hierarchy. */
  isTemplate?: boolean;
}

export interface AttachmentRecord {
  id: string;
  key: string;
  name: string;
  contentType: string;
  size: number;
  documentId: string | null;
  /** What lets a request reach the file without an API key. */
  signature: string;
  /** Missing until the upload is done. */
  bytes?: Uint8Array;
}

export const isActive = (entry: Entry) => !entry.deletedAt && !entry.archivedAt;

/** A private collection is closed to everyone but its members, admins included. */
export function canRead(user: User, collection: CollectionRecord): boolean {
  return !collection.hidden && (collection.permission !== null || collection.members.has(user));
}

/** Its settings and members are open to any admin. */
export function canSee(user: User, collection: CollectionRecord): boolean {
  return canRead(user, collection) || (user.role === "admin" && !collection.hidden);
}

export function canWrite(user: User, collection: CollectionRecord): boolean {
  if (!canRead(user, collection) || !isActive(collection) || user.role === "viewer") return false;
  if ((collection.members.get(user) ?? "read") !== "read") return true;
  return (
    collection.permission !== null && (collection.permission !== "read" || user.role === "admin")
  );
}

export function canReadDocument(user: User, document: DocumentRecord): boolean {
  if (document.collection && !canRead(user, document.collection)) return false;
  return document.publishedAt !== null || document.createdBy === user;
}

export function canWriteDocument(user: User, document: DocumentRecord): boolean {
  const { collection } = document;
  return canReadDocument(user, document) && (!collection || canWrite(user, collection));
}

/** By its id, a draft is open to its collection's readers, and the trash only to its writers. */
export function canLookUp(user: User, document: DocumentRecord): boolean {
  const { collection, deletedAt, publishedAt } = document;
  if (!collection) return canReadDocument(user, document);
  if (!deletedAt || !publishedAt) return canRead(user, collection);
  return canWrite(user, { ...collection, deletedAt: null, archivedAt: null });
}
