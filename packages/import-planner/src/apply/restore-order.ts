import { flatten } from "@outline-sync/backup";
import { fewestMoves, OutlineError } from "@outline-sync/outline-client";
import type { Job } from "./job.js";

/** The ids under each parent, in order. The top level is under `undefined`. */
export type Families = Map<string | undefined, string[]>;

interface Node {
  id?: string;
  children: Node[];
}

export function familiesOf(roots: Node[]): Families {
  const idsOf = (nodes: Node[]) => nodes.flatMap(({ id }) => id ?? []);
  const families: Families = new Map([[undefined, idsOf(roots)]]);
  for (const { id, children } of flatten(roots)) if (id) families.set(id, idsOf(children));
  return families;
}

/** Moves siblings until they stand as `wanted`. Those that it does not name keep their places. */
export async function restoreOrder(
  job: Job,
  collectionId: string,
  actual: Families,
  wanted: Families,
): Promise<void> {
  const moves = [...actual].flatMap(([parentDocumentId, present]) => {
    const isPresent = new Set(present);
    const queue = (wanted.get(parentDocumentId) ?? []).filter((id) => isPresent.has(id));
    const named = new Set(queue);
    const goal = present.map((id) => (named.has(id) ? (queue.shift() ?? id) : id));
    return fewestMoves(present, goal).map((move) => ({ ...move, collectionId, parentDocumentId }));
  });
  if (moves.length === 0) return;
  for (const [index, move] of moves.entries()) {
    job.phase("order", index, moves.length);
    await job.client.documents.move(move);
    job.moves++;
  }
  const after = familiesOf(await job.client.collections.tree(collectionId));
  const isInOrder = [...after].every(
    ([parent, ids]) => fewestMoves(ids, wanted.get(parent) ?? []).length === 0,
  );
  if (!isInOrder) throw new OutlineError("Outline did not keep the order. Run the import again.");
}
