import type { View } from "./view.js";

/** Commits the work tree as it was seen, so that git's history keeps whatever is replaced next. */
export async function commitEdits(view: View): Promise<View> {
  await view.vault.commitEdits(view.files, "Record edits in the vault");
  return { ...view, heads: await view.vault.history.heads() };
}
