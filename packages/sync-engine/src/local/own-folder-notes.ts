import { folderNotesIn, isNamedForFolder } from "../layout/folder-notes.js";
import type { View } from "../vault/view.js";
import { staysInVault } from "./stays-in-vault.js";

/** The folder's name and the file's. */
const tailOf = (path: string) => path.split("/").slice(-2).join("/");

/**
 * The folder notes of the work tree. `origins` has each note's path, with the one that it had at
 * the last sync, and `earlier` has the folder notes of that time.
 */
export async function findFolderNotes(
  view: View,
  earlier: ReadonlySet<string>,
  origins: ReadonlyMap<string, string | undefined>,
): Promise<Set<string>> {
  const named = [...origins].filter(([path]) => isNamedForFolder(path));
  if (named.length === 0) return new Set();
  const unfit = new Set<string>();
  for (const [path, origin] of named) {
    // A child that has its parent's name stays a child when that parent's note leaves.
    const isUnfit = origin
      ? !earlier.has(origin) && tailOf(origin) === tailOf(path)
      : await staysInVault(view, path);
    if (isUnfit) unfit.add(path);
  }
  return folderNotesIn(origins.keys(), (path) => !unfit.has(path));
}

/** The same, against the `outline` branch. `pairs` leads from its paths to the work tree's. */
export function ownFolderNotes(view: View, pairs: ReadonlyMap<string, string>) {
  const { files, outline } = view;
  const origins = new Map<string, string | undefined>();
  for (const path of files.keys()) {
    if (!pairs.has(path)) origins.set(path, outline.has(path) ? path : undefined);
    else if (files.get(path) !== outline.get(path)) origins.set(path, undefined);
  }
  for (const [from, to] of pairs) origins.set(to, from);
  return findFolderNotes(view, folderNotesIn(outline.keys()), origins);
}
