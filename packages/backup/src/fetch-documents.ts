import { flatten } from "@outline-sync/markdown";
import type {
  DocumentAs,
  DocumentInfo,
  Format,
  NavigationNode,
  OutlineClient,
  TextDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { asBeforeArchiving, type Shelf } from "./archived.js";

/**
 * A published document with its text, and its children in order.
 *
 * @internal
 */
export interface FetchedDocument extends TextDocument {
  children: FetchedDocument[];
}

/**
 * A collection's published documents, arranged as in its tree. The listing alone cannot be
 * trusted: it is empty for a new collection's first ten seconds, and paging can skip a row.
 *
 * @param collection Its id will do, unless it is archived.
 * @param onFetched Called once for each document, as it arrives.
 *
 * @internal
 */
export async function fetchDocuments(
  client: OutlineClient,
  collection: string | Shelf,
  onFetched?: (document: TextDocument) => void,
): Promise<FetchedDocument[]> {
  const shelf = typeof collection === "string" ? { id: collection } : collection;
  return (await fetchPublished(client, shelf, "text", onFetched)).roots;
}

/** The documents that are published in a collection, or were until it was archived. */
export async function* listPublished<F extends Format>(
  client: OutlineClient,
  shelf: Shelf,
  format: F,
): AsyncGenerator<DocumentAs<F>> {
  const query = { collectionId: shelf.id };
  if (!shelf.archivedAt) return yield* client.documents.list(query, format);
  for await (const row of client.inventory.documents(
    { ...query, statuses: ["archived"] },
    format,
  )) {
    const before = asBeforeArchiving(row, shelf);
    if (!before.archivedAt) yield before;
  }
}

export type Placed<F extends Format> = DocumentAs<F> & { children: Placed<F>[] };

/** As `fetchDocuments`, in either format. It also counts the documents that the tree lacks. */
export async function fetchPublished<F extends Format>(
  client: OutlineClient,
  shelf: Shelf,
  format: F,
  onFetched?: (document: DocumentAs<F>) => void,
): Promise<{ roots: Placed<F>[]; unplaced: number }> {
  const found = new Map<string, Placed<F>>();
  const add = (document: DocumentAs<F>) => {
    if (!found.has(document.id)) onFetched?.(document);
    found.set(document.id, { ...document, children: [] });
  };
  for await (const document of listPublished(client, shelf, format)) add(document);
  const tree = await client.collections.tree(shelf.id);

  const placed = new Set(flatten(tree).map(({ id }) => id));
  const unlisted = [...placed].filter((id) => !found.has(id));
  const unplaced = [...found.keys()].filter((id) => !placed.has(id));
  const settle = async (id: string) => {
    const row = await client.documents.find(id, format);
    const document = row && asBeforeArchiving(row, shelf);
    if (document && isPublishedIn(shelf.id, document)) add(document);
    else found.delete(id);
  };
  await pMap([...unlisted, ...unplaced], settle, { concurrency: 8 });

  const arrange = (nodes: NavigationNode[]): Placed<F>[] =>
    nodes.flatMap((node) => {
      const document = found.get(node.id);
      found.delete(node.id);
      const children = arrange(node.children);
      return document ? { ...document, children } : children;
    });
  const arranged = arrange(tree);
  // What is left is published, but absent from a damaged tree.
  return { roots: [...arranged, ...found.values()], unplaced: found.size };
}

/**
 * Outline also answers for drafts, templates, and archived, trashed and moved documents.
 *
 * @internal
 */
export function isPublishedIn(collectionId: string, document: DocumentInfo): boolean {
  const { publishedAt, archivedAt, deletedAt, template } = document;
  const isPublished = !!publishedAt && !archivedAt && !deletedAt && !template;
  return isPublished && document.collectionId === collectionId;
}
