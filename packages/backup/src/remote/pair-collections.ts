import { flatten } from "@outline-sync/markdown";
import { isKin, type OutlineClient, type TreeCollection } from "@outline-sync/outline-client";
import type { BackupCollection } from "../types.js";

/** By id or lineage, and then by name. Of namesakes, the one with the most titles in common is meant. */
export async function pairCollections(
  client: OutlineClient,
  collections: BackupCollection[],
  visible: TreeCollection[],
  closed: TreeCollection[],
) {
  const twins = new Map<BackupCollection, TreeCollection>();
  const free = new Set(visible);
  const take = (ours: BackupCollection, theirs: TreeCollection | undefined) => {
    if (theirs && free.delete(theirs)) twins.set(ours, theirs);
  };
  // A folder that was renamed is restored under its new name, and then means that copy.
  const named = (ours: BackupCollection) => [...free].filter((it) => it.name.trim() === ours.name);
  for (const ours of collections) {
    const same = visible.find(({ id }) => id === ours.id) ?? visible.find((it) => isKin(ours, it));
    if (same?.name.trim() === ours.name || named(ours).length === 0) take(ours, same);
  }
  const rest = collections.filter((ours) => !twins.has(ours));
  const candidates: { ours: BackupCollection; theirs: TreeCollection; score: number }[] = [];
  for (const ours of rest) {
    const titles = new Set(flatten(ours.documents).map(({ title }) => title));
    for (const theirs of named(ours)) {
      const nodes = closed.includes(theirs)
        ? []
        : flatten(await client.collections.tree(theirs.id));
      const shared = nodes.filter(({ title }) => titles.has(title)).length;
      const isAlike = closed.includes(theirs) === !!ours.isClosed;
      const score = 3 * shared - nodes.length - titles.size;
      candidates.push({ ours, theirs, score: isAlike ? score : Number.MIN_SAFE_INTEGER });
    }
  }
  const ageOf = ({ ours, theirs }: (typeof candidates)[number]) =>
    ours.directory + theirs.createdAt;
  candidates.sort((a, b) => b.score - a.score || (ageOf(a) < ageOf(b) ? -1 : 1));
  for (const { ours, theirs } of candidates) if (!twins.has(ours)) take(ours, theirs);
  return twins;
}
