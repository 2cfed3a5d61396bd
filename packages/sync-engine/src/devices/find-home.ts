import { fileName, isNote } from "../layout/paths.js";
import { currentId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import { inspect, type View } from "../vault/view.js";
import { lastCopyOf } from "./copies.js";
import { readFile } from "./files.js";
import { keepsEveryWord, keptShare, LEAST_KEPT } from "./kinship.js";
import type { Home, Origin, Party } from "./party.js";

const MOST_COMPARED = 500;

/** Where the vault now has the note that a device knows as `origin`. `fits` narrows the search. */
export async function findHome(
  party: Party,
  origin: Origin,
  fits: (home: Home) => boolean = () => true,
): Promise<Home | undefined> {
  const { path, copy } = origin;
  const base = origin.latest ?? origin.base;
  // A twin is not the note that it was made from, however alike they are.
  const source = copy.id ? undefined : copy.from?.id;
  const later = laterPathsOf(party, origin);
  const homeAt = (where: string): Home | undefined => {
    const note = readFile(party.vault, where)?.text?.note;
    if (source && note?.sync.id === source && !later.includes(where)) return undefined;
    return note && fits({ path: where, note }) ? { path: where, note } : undefined;
  };
  const here = homeAt(path);
  const isSame = here && copy.id !== undefined && here.note.sync.id === copy.id;
  if (isSame || !party.vault.exists() || (here && keptShare(base, here.note) === 1 && !copy.id))
    return here;

  return inspect({ vault: party.vault }, async (view) => {
    const id = currentId(view.state, copy.id);
    const homesOf = async (wanted: string) =>
      (await pathsOf(view, wanted)).flatMap((it) => homeAt(it) ?? []);
    const holders = id ? await homesOf(id) : [];
    const holder = holders.find((it) => it.path === path) ?? closest(base, holders) ?? holders[0];
    if (holder) return holder;
    // While a job is under way or was killed, its records may lag behind the files.
    const seen = pathsSeenWith(party, id)
      .map(homeAt)
      .find((it) => it?.note.sync.id === id);
    if (seen) return seen;
    // A new note gets its id while the device is away.
    const candidates = here ? [here] : [];
    for (const [other, { formerPaths }] of id ? [] : view.state.documents) {
      if (formerPaths?.some((it) => it === path || later.includes(it)))
        candidates.unshift(...(await homesOf(other)));
    }
    if (id) return closest(base, candidates, 0.9) ?? (here?.note.sync.id ? undefined : here);
    candidates.push(...later.flatMap((it) => homeAt(it) ?? []));
    return (
      closest(base, candidates) ??
      candidates.find((it) => it !== here && keepsEveryWord(base, it.note)) ??
      movedUnsent(party, { path, copy, base }, view, homeAt) ??
      here
    );
  });
}

/** Where the renames of any device have taken the note since. */
function laterPathsOf({ ledger }: Party, { path, copy }: Origin): string[] {
  const paths = new Set([path, copy.aside ?? path]);
  for (const one of paths) paths.add(ledger.get(one)?.movedTo ?? one);
  return [...paths].slice(1);
}

const pathsSeenWith = ({ ledger }: Party, id: string | undefined) =>
  ledger.all().flatMap(({ path, copies }) => (id && copies.some((it) => it.id === id) ? path : []));

/** The first of the notes that have most of `base`. */
function closest(base: Note, homes: Home[], least = 0.5): Home | undefined {
  return homes
    .map((home) => ({ home, share: keptShare(base, home.note) }))
    .filter(({ share }) => share >= least)
    .sort((a, b) => b.share - a.share)[0]?.home;
}

/** A note that moved with its folder, or was renamed, before it had a document to remember that. */
function movedUnsent(
  party: Party,
  { path, copy, base }: Origin,
  view: View,
  homeAt: (path: string) => Home | undefined,
) {
  const isNewer = (other: string) =>
    (party.ledger.get(other)?.stamp.count ?? Infinity) > copy.count;
  const isOwn = (other: string) =>
    !party.isShared && lastCopyOf(party, party.ledger.get(other))?.isUpload;
  const homes = [...view.files.keys()]
    .filter((other) => isNote(other) && isNewer(other))
    .sort((a, b) => Number(fileName(b) === fileName(path)) - Number(fileName(a) === fileName(path)))
    .slice(0, MOST_COMPARED)
    .flatMap((other) => homeAt(other) ?? [])
    .filter(
      (home) =>
        fileName(home.path) === fileName(path) ||
        (base.body.trim() && keptShare(base, home.note) >= (isOwn(home.path) ? 1 : LEAST_KEPT)),
    );
  const home = closest(base, homes);
  return home && { ...home, isDoubted: !keepsEveryWord(base, home.note) };
}

/** The notes with a document's id, the one at Outline's path first. */
async function pathsOf({ files, outline, notes, state }: View, id: string): Promise<string[]> {
  const known = state.documents.get(id)?.path;
  const changed = [...files].flatMap(([path, oid]) => (outline.get(path) === oid ? [] : path));
  const paths: string[] = [];
  for (const path of new Set(known ? [known, ...changed] : changed)) {
    if (isNote(path) && currentId(state, (await notes.at(files, path)).sync.id) === id)
      paths.push(path);
  }
  return paths;
}
