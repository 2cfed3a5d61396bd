import {
  childFolder,
  depthOf,
  extensionOf,
  fileName,
  isNote,
  parentFolder,
  sameFolded,
  stemOf,
} from "./paths.js";

// A document's note usually sits beside the folder of its children: `Trips.md` and `Trips/`. A
// folder note lies inside that folder: `Trips/Trips.md`. Its *seat* is the path that it would have
// beside it, and the hierarchy is worked out on seats.

/** The folder note that we make where `Trips.md` would take the links to another `Trips`. */
export const NEUTRAL_NAME = "_folder.md";

/** Whether a note's name lets it be a folder note. A collection's own folder has none. */
export function isNamedForFolder(path: string): boolean {
  const folder = parentFolder(path);
  if (!folder.includes("/")) return false;
  const plain = (name: string) => name.toLowerCase().normalize();
  const isNamed =
    fileName(path) === NEUTRAL_NAME || plain(stemOf(path)) === plain(fileName(folder));
  return isNamed && isNote(path);
}

/** The notes among `paths` that stand for the folder they are in. A note beside it comes first. */
export function folderNotesIn(
  paths: Iterable<string>,
  mayBe: (path: string) => boolean = () => true,
): Set<string> {
  const all = [...paths];
  const found = new Set<string>();
  const named = all.filter(isNamedForFolder);
  if (named.length === 0) return found;
  const owners = new Map(all.filter(isNote).map((path) => [childFolder(path), path]));
  const rank = (path: string) => 2 * depthOf(path) + Number(fileName(path) !== NEUTRAL_NAME);
  for (const path of named.sort((a, b) => rank(a) - rank(b))) {
    if (owners.has(parentFolder(path)) || !mayBe(path)) continue;
    found.add(path);
    owners.delete(childFolder(path));
    owners.set(parentFolder(path), path);
  }
  return found;
}

export const seatOf = (path: string, isFolderNote: boolean | undefined) =>
  isFolderNote ? parentFolder(path) + extensionOf(path) : path;

/** The path of the note with this seat. `inner` is the name that it had as a folder note. */
export function pathAt(seat: string, inner: string | undefined): string {
  if (inner === undefined || !seat.includes("/")) return seat;
  const fits = inner === NEUTRAL_NAME || sameFolded(stemOf(inner), stemOf(seat));
  return `${childFolder(seat)}/${fits ? inner : fileName(seat)}`;
}
