import { groupBy } from "@outline-sync/outline-client";
import type { Snapshot } from "@outline-sync/vault";
import { isNote, topFolder } from "../layout/paths.js";
import type { Pairing } from "./pair-notes.js";

/**
 * Top-level folders that were renamed, from the old name to the new. Moving every note out of a
 * folder leaves that folder behind, which tells the two apart.
 */
export function findFolderRenames(
  base: Snapshot,
  { pairs, deleted }: Pairing,
  foldersOnDisk: ReadonlySet<string>,
): Map<string, string> {
  const renames = new Map<string, string>();
  const leaving = [...pairs].filter(([from, to]) => topFolder(from) !== topFolder(to));
  if (leaving.length === 0) return renames;
  const gone = new Set(deleted);
  const known = groupBy([...base.keys()].filter(isNote), topFolder);
  const entered = new Set(leaving.map(([, to]) => topFolder(to)));
  const largestFirst = [...groupBy(leaving, ([from]) => topFolder(from))].sort(
    (a, b) => b[1].length - a[1].length,
  );
  for (const [folder, moves] of largestFirst) {
    if (foldersOnDisk.has(folder) && !entered.has(folder)) continue;
    const surviving = known.get(folder)?.filter((path) => !gone.has(path)).length ?? 0;
    const [target] = [...groupBy(moves, ([, to]) => topFolder(to))].sort(
      (a, b) => b[1].length - a[1].length,
    );
    if (!folder || !target?.[0] || moves.length < surviving) continue;
    const isTaken = [...renames.values()].includes(target[0]);
    if (target[1].length * 2 > surviving && !isTaken) renames.set(folder, target[0]);
  }
  // A name is free only if its own folder was renamed too, as in a swap.
  for (let size = -1; size !== renames.size; ) {
    size = renames.size;
    const targets = new Set(renames.values());
    for (const [from, to] of renames) {
      const isLeftBehind = foldersOnDisk.has(from) && !targets.has(from);
      if (isLeftBehind || (known.has(to) && !renames.has(to))) renames.delete(from);
    }
  }
  return renames;
}
