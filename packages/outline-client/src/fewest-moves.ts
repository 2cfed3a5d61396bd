/**
 * One `documents.move` among siblings. `index` is counted with the document in its old place.
 *
 * @internal
 */
export interface Move {
  id: string;
  index: number;
}

/**
 * The fewest moves, to be made in turn, after which the ids of `wanted` stand in that order.
 * Ids that only one of the lists has are never moved.
 *
 * @example
 * fewestMoves(["b", "c", "a"], ["a", "b", "c"]); // [{ id: "a", index: 0 }]
 *
 * @internal
 */
export function fewestMoves(current: readonly string[], wanted: readonly string[]): Move[] {
  const places = new Map(current.map((id, place) => [id, place]));
  const goal = wanted.flatMap((id) => {
    const place = places.get(id);
    return place === undefined ? [] : [{ id, place }];
  });
  const staying = longestRise(goal);
  const order = [...current];
  const moves: Move[] = [];
  for (const [rank, entry] of goal.entries()) {
    if (staying.has(entry)) continue;
    const previous = goal[rank - 1];
    const index = previous ? order.indexOf(previous.id) + 1 : 0;
    const from = order.indexOf(entry.id);
    order.splice(from, 1);
    order.splice(from < index ? index - 1 : index, 0, entry.id);
    moves.push({ id: entry.id, index });
  }
  return moves;
}

/** A longest subsequence whose places rise. */
function longestRise<T extends { place: number }>(entries: T[]): Set<T> {
  const ends: T[] = [];
  const before = new Map<T, T | undefined>();
  for (const entry of entries) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.place ?? 0) < entry.place) low = middle + 1;
      else high = middle;
    }
    before.set(entry, ends[low - 1]);
    ends[low] = entry;
  }
  const rise = new Set<T>();
  for (let entry = ends.at(-1); entry; entry = before.get(entry)) rise.add(entry);
  return rise;
}
