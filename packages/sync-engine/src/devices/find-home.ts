import { isNote } from "../layout/paths.js";
import { currentId } from "../state/successors.js";
import { inspect, type View } from "../vault/view.js";
import { readFile } from "./files.js";
import { keptShare } from "./kinship.js";
import type { Home, Origin, Party } from "./party.js";

/** Where the vault now has the note that a device knows as `origin`. It is not at `except`. */
export async function findHome(
  party: Party,
  origin: Origin,
  except?: string,
): Promise<Home | undefined> {
  const { path, copy, base } = origin;
  const homeAt = (where: string): Home | undefined => {
    const note = where === except ? undefined : readFile(party.vault, where)?.text?.note;
    return note && { path: where, note };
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
    const holder = holders.find((home) => home.path === path) ?? holders[0];
    // A new note gets its id while the device is away, and so does a copy that still had another's.
    if (id && !copy.from) return holder ?? (here?.note.sync.id ? undefined : here);
    const candidates = here ? [here] : [];
    for (const [other, { formerPaths }] of view.state.documents) {
      if (formerPaths?.includes(path)) candidates.push(...(await homesOf(other)));
    }
    const [best] = candidates
      .map((home) => ({ home, share: keptShare(base, home.note) }))
      .filter(({ share }) => share >= 0.5)
      .sort((a, b) => b.share - a.share);
    return best?.home ?? here;
  });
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
