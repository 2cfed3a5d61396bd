import { differences } from "@outline-sync/vault";
import { STATE_FILE, serializeState } from "../state/state.js";
import { dropUnusedTrees } from "../state/tree-cache.js";
import { withSetApart } from "../vault/set-apart.js";
import type { View } from "../vault/view.js";
import type { AdvancePlan } from "./plan-advance.js";
import type { Advance } from "./working-copy.js";

/** The vault on disk. `isMerged` says whether `main` has `outline` among its ancestors. */
export interface StoredView {
  view: View;
  isMerged: boolean;
}

/**
 * Changes files, branches and state in one journalled step, if there is anything to change.
 * `saved` are the paths that someone saved meanwhile, which are kept as saved.
 */
export async function storeAdvance(
  { view, isMerged }: StoredView,
  next: Advance,
  { merge, after }: AdvancePlan,
): Promise<StoredView & { saved: string[] }> {
  const { vault, heads, outline } = view;
  const { history } = vault;
  const hasMoved = differences(outline, next.remote).length > 0;
  const commit = hasMoved
    ? history.writeCommit(
        history.writeTree(next.remote),
        [heads.outline],
        withSetApart(next.message, view.setApart),
      )
    : heads.outline;
  const state = { ...after.state, commit };

  const conflicts = new Map(
    [...merge.conflicts].filter(([, { local, remote }]) => local ?? remote),
  );
  const listed = vault.conflicts();
  const isMerging = heads.merging !== undefined || listed.size > 0;
  const isIdle =
    !hasMoved &&
    merge.changes.length === 0 &&
    !next.stateFiles &&
    (next.folders ?? []).length === 0 &&
    conflicts.size === listed.size &&
    (isMerging ? conflicts.size > 0 && heads.merging === commit : isMerged);
  if (isIdle) {
    const isStored = next.state === view.state && next.state.commit === commit;
    if (!isStored || merge.vacated.length > 0) {
      const stateText = serializeState(state);
      if (stateText !== vault.state.read(STATE_FILE)) vault.state.write(STATE_FILE, stateText);
    }
    return { view: { ...after, state }, isMerged, saved: [] };
  }
  const saved = await vault.transact({
    changes: merge.changes,
    folders: next.folders ?? [],
    files: merge.files,
    conflicts,
    outline: commit,
    merges: commit,
    message: next.message,
    state: { ...next.stateFiles, [STATE_FILE]: serializeState(state) },
    catchesUp: true,
  });
  const stored = { ...after, state, heads: await history.heads(), missed: vault.missed() };
  if (hasMoved) dropUnusedTrees(vault, state);
  return { view: stored, isMerged: conflicts.size === 0, saved };
}
