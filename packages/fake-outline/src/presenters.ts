import { type ContentNode, type Dialect, serializeIn } from "./content/index.js";
import type { CollectionRecord, DocumentRecord, User } from "./records.js";

/** A document's place in its collection. Array order is sibling order. */
export interface NavigationNode {
  id: string;
  title: string;
  url: string;
  children: NavigationNode[];
}

const texts = new WeakMap<ContentNode, Partial<Record<Dialect, string>>>();

export function textOf({ content }: DocumentRecord, dialect: Dialect = "latest"): string {
  const known = texts.get(content) ?? {};
  texts.set(content, known);
  known[dialect] ??= serializeIn(content, dialect);
  return known[dialect];
}

function pathOf(kind: string, name: string, urlId: string): string {
  const words = name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z\d\s-]/g, "");
  return `/${kind}/${words.trim().replace(/[\s-]+/g, "-") || "untitled"}-${urlId}`;
}

const author = ({ id, name, role }: User) => ({ id, name, role });

export function presentDocument(document: DocumentRecord) {
  return {
    id: document.id,
    url: pathOf("doc", document.title, document.urlId),
    urlId: document.urlId,
    title: document.title,
    icon: document.icon,
    color: document.color,
    fullWidth: document.fullWidth,
    collectionId: document.collection?.id ?? null,
    parentDocumentId: document.parent?.id ?? null,
    revision: document.revision,
    createdAt: document.createdAt,
    createdBy: author(document.createdBy),
    updatedAt: document.updatedAt,
    updatedBy: author(document.updatedBy),
    publishedAt: document.publishedAt,
    archivedAt: document.archivedAt,
    deletedAt: document.deletedAt,
  };
}

export function presentCollection(collection: CollectionRecord) {
  return {
    id: collection.id,
    url: pathOf("collection", collection.name, collection.urlId),
    urlId: collection.urlId,
    name: collection.name,
    description: collection.description,
    icon: collection.icon,
    color: collection.color,
    sort: { ...collection.sort },
    permission: collection.permission,
    sharing: collection.sharing,
    commenting: collection.commenting,
    index: collection.index,
    createdAt: collection.createdAt,
    updatedAt: collection.updatedAt,
    archivedAt: collection.archivedAt,
    deletedAt: collection.deletedAt,
  };
}

export function presentTree(holder: CollectionRecord | DocumentRecord): NavigationNode[] {
  return holder.children.map((child) => ({
    id: child.id,
    title: child.title,
    url: pathOf("doc", child.title, child.urlId),
    ...(child.icon !== null && { icon: child.icon }),
    children: presentTree(child),
  }));
}
