import type { DocumentInfo } from "@outline-sync/outline-client";

/** A collection, by what is needed to read it. */
export interface Shelf {
  id: string;
  archivedAt?: string | null | undefined;
}

/**
 * A document as it was before its collection was archived. Outline gives that same date to each
 * document that it archives along, and brings just those back with the collection.
 */
export function asBeforeArchiving<Row extends DocumentInfo>(
  row: Row,
  shelf: Shelf | undefined,
): Row {
  const isAlong = !!shelf?.archivedAt && row.archivedAt === shelf.archivedAt;
  return isAlong && row.collectionId === shelf.id ? { ...row, archivedAt: null } : row;
}
