import { type Snapshot, VaultError } from "@outline-sync/vault";
import type { Reporter } from "../report/reporter.js";
import type { View } from "../vault/view.js";

/** How much of the `outline` branch the work tree holds. */
export interface Baseline {
  merged: Snapshot;
  /** Whether `main` has `outline` among its ancestors. */
  isMerged: boolean;
}

/** Also warns of the files that a merge from there will leave alone. */
export async function readBaseline(view: View, reporter: Reporter): Promise<Baseline> {
  const { history, root } = view.vault;
  const { main, outline, merging } = view.heads;
  const base = await history.mergeBase(main, outline);
  // An unfinished merge of another branch of the user's says nothing about Outline.
  if (merging && (await history.mergeBase(outline, merging)) !== merging) {
    throw new VaultError(`${root} is in the middle of a git merge. Finish or abort it first.`);
  }
  const merged = await history.files(merging ?? base);
  for (const [path, cause] of view.unreadable) reporter.warn(`Left alone: ${cause}.`, path);
  return { merged, isMerged: base === outline };
}
