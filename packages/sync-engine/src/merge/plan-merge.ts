import { PathIndex } from "@outline-sync/markdown";
import type { FileChange, Oid, Snapshot, Stages } from "@outline-sync/vault";
import { isNote } from "../layout/paths.js";
import { Relocation } from "../links/rewrite-after-moves.js";
import type { SyncItem, SyncWarning } from "../types.js";
import type { View } from "../vault/view.js";
import { describeEntry } from "./describe.js";
import { alignEntries, type Entries, type Entry, type Side } from "./entries.js";
import { decideFate } from "./fates.js";
import { findFollowers } from "./follow-folders.js";
import { keepIgnored } from "./ignored-moves.js";
import { Merge, type MergeInput } from "./merge.js";
import { mergeEntry } from "./merge-entry.js";
import { narrowToEdits } from "./narrow.js";
import { mergePlaces } from "./places.js";
import { findSeats } from "./seats.js";
import { absorbStrays } from "./strays.js";

export interface MergePlan {
  files: Snapshot;
  changes: FileChange[];
  conflicts: Map<string, Stages>;
  /** Paths that notes have, or had, apart from Outline's, with their documents' ids. */
  vacated: [id: string, path: string, isCurrent: boolean][];
  /** Ids of new documents that clash with a note which was at their path. */
  namesakes: string[];
  /** Patterns that `.outlineignore` gains. */
  ignored: string[];
  items: SyncItem[];
  warnings: SyncWarning[];
}

/** Merges Outline's state into the work tree, by id and not by path. */
export async function planMerge(view: View, input: MergeInput): Promise<MergePlan> {
  const narrow = await narrowToEdits(view, input);
  if (!narrow) return mergeAll(view, input, true);
  const plan = await mergeAll(
    { ...view, files: narrow.local },
    { ...input, base: narrow.base, remote: narrow.remote },
    false,
  );
  return {
    ...plan,
    files: plan.changes.length > 0 ? new Map([...view.files, ...plan.files]) : view.files,
  };
}

async function mergeAll(view: View, input: MergeInput, isWhole: boolean): Promise<MergePlan> {
  const aligned = await alignEntries(view, input.base, input.remote, input.state);
  const merge = new Merge(view, input);
  for (const entry of aligned.entries) await decideFate(merge, entry);
  const followers = await findFollowers(view, aligned.entries);
  const seats = isWhole ? await findSeats(view, input, aligned.entries, followers) : undefined;
  const paths = mergePlaces({ ...aligned, surviving: merge.surviving, followers, seats });
  return finish(merge, paths, aligned);
}

async function finish(
  merge: Merge,
  paths: Map<Entry, string>,
  { strays, unsure }: Entries,
): Promise<MergePlan> {
  const placed = [...paths].filter(([entry]) => merge.surviving.has(entry));
  const after = new PathIndex(placed.map(([, path]) => path));
  const relocationOf = (side: Side) => {
    const moves = placed.flatMap(([entry, path]) =>
      entry[side] && entry[side] !== path ? [[entry[side], path] as const] : [],
    );
    // Outline's side was written knowing the vault's other files.
    const added = side === "remote" ? [] : placed.filter(([entry]) => !entry[side] && entry.remote);
    const index = new PathIndex(merge.sides[side].keys());
    return new Relocation(
      index,
      after,
      new Map(moves),
      added.map(([, path]) => path),
    );
  };
  const relocations = {
    base: relocationOf("base"),
    local: relocationOf("local"),
    remote: relocationOf("remote"),
  };
  for (const [entry] of placed)
    merge.results.set(entry, await mergeEntry(merge, entry, relocations));
  const absorbed = await absorbStrays(merge, strays, paths);
  const ignored = await keepIgnored(merge, paths);

  const files = new Map<string, Oid>();
  const conflicts = new Map<string, Stages>();
  const changes: FileChange[] = [];
  const vacated: MergePlan["vacated"] = [];
  const namesakes: string[] = [];
  for (const [entry, { oid, conflict, isWithdrawn }] of merge.results) {
    const path = paths.get(entry) ?? "";
    const source = entry.local === path ? undefined : entry.local;
    const from = merge.view.files.get(path);
    const elsewhere = [source, path].filter(
      (other) => other !== undefined && other !== entry.remote && !unsure.has(entry.local ?? ""),
    );
    const id = elsewhere.length > 0 && isNote(path) && (await merge.note(entry, "remote"))?.sync.id;
    for (const other of elsewhere) if (id && other) vacated.push([id, other, other === path]);
    const clashing = conflict && !entry.base && (await merge.note(entry, "remote"))?.sync.id;
    if (clashing) namesakes.push(clashing);
    files.set(path, oid);
    if (from !== oid) changes.push({ path, from, to: oid, source, isNew: !entry.local });
    const stages =
      conflict?.stages ?? (isWithdrawn ? undefined : merge.view.conflicts.get(entry.local ?? ""));
    if (stages) conflicts.set(path, stages);
    await describeEntry(merge, entry, path, oid, conflict?.reason);
  }
  for (const [path, oid] of merge.view.files) {
    if (files.has(path)) continue;
    const into = absorbed.get(path);
    const stages = merge.view.conflicts.get(path);
    if (into === null && stages) conflicts.set(path, stages);
    if (into === null) files.set(path, oid);
    else changes.push({ path, from: oid, mergedInto: into });
  }

  const reports = { items: merge.items, warnings: merge.warnings };
  return { files, changes, conflicts, vacated, namesakes, ignored, ...reports };
}
