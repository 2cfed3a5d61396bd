import { flatten } from "@outline-sync/backup";
import { fewestMoves, type OutlineClient, OutlineError } from "@outline-sync/outline-client";
import type { Progress } from "./progress.js";

/** The ids under each parent, in order. The top level is under `undefined`. */
export type Families = Map<string | undefined, string[]>;

interface Nested {
  id?: string;
  children: Nested[];
}

export function familiesOf(roots: Nested[]): Families {
  const idsOf = (nodes: Nested[]) => nodes.flatMap(({ id }) => id ?? []);
  const families: Families = new Map([[undefined, idsOf(roots)]]);
  for (const { id, children } of flatten(roots)) if (id) families.set(id, idsOf(children));
  return families;
}

/**
 * Moves siblings until they stand as `wanted`. Those that it does not name keep their places.
 * Returns the number of moves.
 */
export async function restoreOrder(
  { collectionId, actual, wanted }: { collectionId: string; actual: Families; wanted: Families },
  { client, progress }: { client: OutlineClient; progress: Progress },
): Promise<number> {
  const moves = [...actual].flatMap(([parentDocumentId, present]) => {
    const isPresent = new Set(present);
    const queue = (wanted.get(parentDocumentId) ?? []).filter((id) => isPresent.has(id));
    const named = new Set(queue);
    const goal = present.map((id) => (named.has(id) ? (queue.shift() ?? id) : id));
    return fewestMoves(present, goal).map((move) => ({ ...move, collectionId, parentDocumentId }));
  });
  if (moves.length === 0) return 0;
  for (const [index, move] of moves.entries()) {
    progress.phase("order", index, moves.length);
    await client.documents.move(move);
  }
  const after = familiesOf(await client.collections.tree(collectionId));
  const isInOrder = [...after].every(
    ([parent, ids]) => fewestMoves(ids, wanted.get(parent) ?? []).length === 0,
  );
  if (!isInOrder) throw new OutlineError("Outline did not keep the order.");
  return moves.length;
}
