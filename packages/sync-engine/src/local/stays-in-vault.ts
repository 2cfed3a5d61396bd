import type { View } from "../vault/view.js";

/** Whether a note is kept from Outline, by its path or by its own word. */
export async function staysInVault(view: View, path: string, isDeleted = false): Promise<boolean> {
  return view.isIgnored(path) || (!isDeleted && (await view.notes.at(view.files, path)).optedOut);
}
