import { ignoreRules, type Snapshot } from "@outline-sync/vault";
import { withFormerPath } from "../layout/lay-out.js";
import { parentFolder } from "../layout/paths.js";
import { type MergePlan, planMerge } from "../merge/plan-merge.js";
import { copyState, type State } from "../state/state.js";
import type { View } from "../vault/view.js";
import type { Advance } from "./working-copy.js";

export interface AdvancePlan {
  merge: MergePlan;
  /** The vault once the merge is made. */
  after: View;
}

/** `merged` is the state of `outline` that the work tree already holds. */
export async function planAdvance(
  view: View,
  merged: Snapshot,
  next: Advance,
): Promise<AdvancePlan> {
  const merge = await planMerge(view, { ...next, base: next.base ?? merged });
  const { files, conflicts, changes, ignored } = merge;
  const folders = withParents(view.folders, files, changes, next.folders ?? []);
  const state = withLearnt(next.state, merge);
  const after = { ...view, files, folders, conflicts, state, outline: next.remote };
  if (ignored.length > 0) {
    const rules = ignoreRules(ignored.join("\n"));
    after.isIgnored = (path) => view.isIgnored(path) || rules.ignores(path.normalize());
  }
  return { merge, after };
}

/** The state with what later merges must know of this one's paths. */
function withLearnt(known: State, { vacated, namesakes }: MergePlan): State {
  const state = vacated.length + namesakes.length > 0 ? copyState(known) : { ...known };
  for (const id of namesakes) {
    const record = state.documents.get(id);
    if (record) state.documents.set(id, { ...record, hadNamesake: true });
  }
  for (const [id, path, isCurrent] of vacated) {
    const record = state.documents.get(id);
    const pendingPath = isCurrent ? path : undefined;
    if (record) state.documents.set(id, withFormerPath({ ...record, pendingPath }, path));
  }
  return state;
}

/** The folders on disk once the changes are made: a folder goes with its last file. */
function withParents(
  folders: ReadonlySet<string>,
  files: Snapshot,
  changes: { path: string }[],
  made: string[],
): ReadonlySet<string> {
  if (changes.length + made.length === 0) return folders;
  const result = new Set(folders);
  const ancestors = function* (path: string) {
    for (let folder = parentFolder(path); folder; folder = parentFolder(folder)) yield folder;
  };
  for (const { path } of changes) for (const folder of ancestors(path)) result.delete(folder);
  for (const path of files.keys()) for (const folder of ancestors(path)) result.add(folder);
  for (const folder of made) result.add(folder);
  return result;
}
