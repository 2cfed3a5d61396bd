import { foldName } from "@outline-sync/markdown";
import { groupBy } from "@outline-sync/outline-client";
import { NEUTRAL_NAME, seatOf } from "../../layout/folder-notes.js";
import type { Adopter, Position } from "../../layout/lay-out.js";
import {
  childFolder,
  fileName,
  joinPath,
  parentFolder,
  spells,
  stemOf,
} from "../../layout/paths.js";
import type { LocalChanges } from "../../local/changes.js";
import { ownFolderNotes } from "../../local/own-folder-notes.js";
import { staysInVault } from "../../local/stays-in-vault.js";
import type { View } from "../../vault/view.js";

/** The local notes whose names Outline's documents should take, or keep clear of. */
export async function readLocals(
  view: View,
  { pairing, rootFolder }: Pick<LocalChanges, "pairing" | "rootFolder">,
) {
  const withId = new Map<string, string>();
  const titles = new Map<string, string>();
  const open = new Set<string>();
  const occupied = new Set<string>();
  for (const path of [...pairing.added, ...pairing.pairs.values()]) {
    const { id, title } = (await view.notes.at(view.files, path)).sync;
    if (id && !withId.has(id)) withId.set(id, path);
    titles.set(path, title ?? stemOf(path));
  }
  for (const path of pairing.added) {
    const { id = "" } = (await view.notes.at(view.files, path)).sync;
    const isAnother = view.conflicts.has(path) || view.state.removed.has(id);
    if (isAnother || (await staysInVault(view, path))) occupied.add(foldName(path));
    else open.add(path);
  }

  const folderNotes = await ownFolderNotes(view, pairing.pairs);
  const positionOf = (path: string): Position => ({
    path,
    isFolderNote:
      folderNotes.has(path) || (fileName(path) === NEUTRAL_NAME && !view.files.has(path)),
  });
  const seat = (path: string) => seatOf(path, positionOf(path).isFolderNote);
  const isIn = (path: string, folder: string) =>
    path.includes("/") ? parentFolder(seat(path)) === folder : !folder.includes("/");
  const byName = groupBy(open, (path) =>
    foldName(childFolder(path.includes("/") ? seat(path) : joinPath(rootFolder ?? "", path))),
  );

  const adopt: Adopter = (id, title, folder, fresh) => {
    const isNamed = (path: string) => spells(stemOf(seat(path)), title);
    const own = withId.get(id);
    const isOwn = own && (isNamed(own) || (titles.get(own) === title && isIn(own, folder)));
    const sent = view.state.creating.get(id)?.path;
    const namesakes = view.state.documents.has(id)
      ? []
      : [title, stemOf(fresh)]
          .filter((name) => !name.includes("/"))
          .flatMap((name) => byName.get(foldName(joinPath(folder, name))) ?? [])
          .sort((a, b) => Number(isNamed(b)) - Number(isNamed(a)));
    const isSent =
      sent &&
      isIn(sent, folder) &&
      (isNamed(sent) || title.endsWith("…") || titles.get(sent) === title);
    // A synced note that was moved to the root is only there once a push has said so.
    const isFree = own && (own.includes("/") || !view.state.documents.has(id));
    const named = own && isOwn ? [isFree ? own : joinPath(folder, own)] : [];
    return [...named, ...(isSent ? [sent] : []), ...namesakes].map(positionOf);
  };
  return {
    adopt,
    withId,
    isOccupied: (path: string) => occupied.has(foldName(path)),
    unclaimed: (path: string) => (open.has(path) ? path : undefined),
  };
}
