import { flatten } from "@outline-sync/markdown";
import { lineagesOf, type Named, shortenTitle } from "@outline-sync/outline-client";

interface Item extends Named {
  id: string;
  title: string;
}
interface Node<Self> extends Item {
  children: Self[];
}

/** A title as a restore would have to send it. */
export const asStored = (title: string) => shortenTitle(title.trim());

const IDENTITIES = [(item: Item) => item.id, (item: Item) => lineagesOf(item)[0] ?? item.id];

/**
 * Pairs what is not yet paired: by id, by lineage, and then by title, with namesakes in their order.
 *
 * @param pairs Receives the pairs.
 */
export function pair<A extends Item, B extends Item>(
  ours: A[],
  theirs: B[],
  pairs: Map<A, B>,
  keys = [...IDENTITIES, (item: Item) => asStored(item.title)],
) {
  const taken = new Set(pairs.values());
  for (const keyOf of keys) {
    const free = new Map<string, B[]>();
    for (const item of theirs.filter((it) => !taken.has(it))) {
      free.set(keyOf(item), [...(free.get(keyOf(item)) ?? []), item]);
    }
    for (const item of ours.filter((it) => !pairs.has(it))) {
      const other = free.get(keyOf(item))?.shift();
      if (!other) continue;
      pairs.set(item, other);
      taken.add(other);
    }
  }
  return pairs;
}

/** Pairs two forests by id or lineage, then by title and place, and last by title wherever it stands. */
export function pairForests<A extends Node<A>, B extends Node<B>>(ours: A[], theirs: B[]) {
  const [allOurs, allTheirs] = [flatten(ours), flatten(theirs)];
  const pairs = pair(allOurs, allTheirs, new Map<A, B>(), IDENTITIES);
  const pairChildren = (nodes: A[]) => {
    for (const node of nodes.filter(({ children }) => children.length > 0)) {
      if (pairs.size === allOurs.length) return;
      pair(node.children, pairs.get(node)?.children ?? [], pairs);
    }
  };
  pair(ours, theirs, pairs);
  pairChildren(allOurs);
  // A document that moved takes its children along, so they are paired under it.
  for (const node of allOurs) {
    if (pairs.has(node)) continue;
    if (pair([node], allTheirs, pairs).has(node)) pairChildren(flatten([node]));
  }
  return pairs;
}

export function parentsOf<N extends Node<N>>(roots: N[]): Map<N, N> {
  return new Map(flatten(roots).flatMap((node) => node.children.map((child) => [child, node])));
}
