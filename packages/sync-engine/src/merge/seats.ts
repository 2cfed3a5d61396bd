import type { Snapshot } from "@outline-sync/vault";
import { folderNotesIn, isNamedForFolder, seatOf } from "../layout/folder-notes.js";
import { childFolder, fileName, isInside, isNote, parentFolder } from "../layout/paths.js";
import { findFolderNotes } from "../local/own-folder-notes.js";
import type { View } from "../vault/view.js";
import type { Entry, Side } from "./entries.js";

/** The seat of each folder note, by its path on each side. */
export type Seats = Record<Side, ReadonlyMap<string, string>>;

const withSeats = (paths: Iterable<string>) =>
  new Map([...paths].map((path) => [path, seatOf(path, true)]));

export async function findSeats(
  view: View,
  { base, remote }: { base: Snapshot; remote: Snapshot },
  entries: Entry[],
  followers: ReadonlyMap<Entry, string>,
): Promise<Seats> {
  const origins = new Map(
    entries.flatMap((entry) => {
      const path = followers.get(entry) ?? entry.local;
      return path === undefined ? [] : [[path, entry.base] as const];
    }),
  );
  const earlier = folderNotesIn(base.keys());
  const local = withSeats(await findFolderNotes(view, earlier, origins));

  // Where only the note or only its folder was renamed, the other follows.
  for (const [path, origin = ""] of origins) {
    const folder = parentFolder(path);
    if (!earlier.has(origin) || isNamedForFolder(path) || !folder.includes("/")) continue;
    const owned = [...origins.keys()]
      .filter(isNote)
      .map((one) => childFolder(local.get(one) ?? one));
    if (owned.includes(folder)) continue;
    const beside = `${parentFolder(folder)}/${fileName(path)}`;
    const isNewFolder =
      !view.folders.has(parentFolder(origin)) &&
      ![...base.keys()].some((one) => isInside(one, folder));
    if (folder === parentFolder(origin) && !owned.includes(childFolder(beside)))
      local.set(path, beside);
    else if (isNewFolder && fileName(path) === fileName(origin))
      local.set(path, seatOf(path, true));
  }
  return { base: withSeats(earlier), local, remote: withSeats(folderNotesIn(remote.keys())) };
}
