import { WrongWorkspaceError } from "../errors.js";
import { isNote } from "../layout/paths.js";
import { recall } from "../restore/recall.js";
import { rebuildState } from "../state/state.js";
import type { Storage } from "../vault/storage.js";
import { readView, type View } from "../vault/view.js";
import type { CopySources } from "./working-copy.js";

/** A job's first look at the vault, which must belong to the workspace that the key opens. */
export async function openView(
  storage: Storage,
  { vault, workspace, options, reporter }: CopySources,
): Promise<View> {
  const view = await readView(storage, options);
  if (!workspace.isTarget && (view.state.workspaceId ?? workspace.id) !== workspace.id) {
    throw new WrongWorkspaceError(vault.root, workspace.address);
  }
  if (view.state.commit === undefined) {
    view.state = await rebuildState(view.state, view.outline, view.notes);
  }
  if (!view.state.isRecalled) view.state = await recall(view);
  if (view.state.cursor === undefined && [...(view.filtered ?? [])].some(isNote)) {
    reporter.warn(
      "git stores some notes through a filter, but the branch outline holds synced notes unfiltered, and main merges it. If the filter encrypts them, do not push this repository.",
    );
  }
  return view;
}
