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
 * @param onFetched Called once for each document, as it arrives.
 *
 * @internal
 */
export async function fetchDocuments(
  client: OutlineClient,
  collectionId: string,
  onFetched?: (document: TextDocument) => void,
): Promise<FetchedDocument[]> {
  return (await fetchPublished(client, collectionId, "text", onFetched)).roots;
}

export type Placed<F extends Format> = DocumentAs<F> & { children: Placed<F>[] };

/** As `fetchDocuments`, in either format. It also counts the documents that the tree lacks. */
export async function fetchPublished<F extends Format>(
  client: OutlineClient,
  collectionId: string,
  format: F,
  onFetched?: (document: DocumentAs<F>) => void,
): Promise<{ roots: Placed<F>[]; unplaced: number }> {
  const found = new Map<string, Placed<F>>();
  const add = (document: DocumentAs<F>) => {
    if (!found.has(document.id)) onFetched?.(document);
    found.set(document.id, { ...document, children: [] });
  };
  for await (const document of client.documents.list({ collectionId }, format)) add(document);
  const tree = await client.collections.tree(collectionId);

  const placed = new Set(flatten(tree).map(({ id }) => id));
  const unlisted = [...placed].filter((id) => !found.has(id));
  const unplaced = [...found.keys()].filter((id) => !placed.has(id));
  const settle = async (id: string) => {
    const document = await client.documents.find(id, format);
    if (document && isPublishedIn(collectionId, document)) add(document);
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
