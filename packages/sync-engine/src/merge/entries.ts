import type { Snapshot } from "@outline-sync/vault";
import { isNote, topFolder } from "../layout/paths.js";
import { findFolderRenames } from "../local/folder-renames.js";
import { type Pairing, pairNotes } from "../local/pair-notes.js";
import { staysInVault } from "../local/stays-in-vault.js";
import type { State } from "../state/state.js";
import { currentId } from "../state/successors.js";
import type { View } from "../vault/view.js";
import { isContested } from "./contents.js";

export type Side = "base" | "local" | "remote";

/** One note or file, by its path on each side that has it. */
export type Entry = { [S in Side]?: string | undefined };

export interface Entries extends Pick<Pairing, "strays" | "unsure"> {
  entries: Entry[];
  /** Renamed top-level folders on each side, from the base's name. */
  folderRenames: Record<"local" | "remote", Map<string, string>>;
}

/** Lines up the base, the work tree and Outline's new state. */
export async function alignEntries(
  view: View,
  base: Snapshot,
  remote: Snapshot,
  state: State,
): Promise<Entries> {
  const { notes, files } = view;
  const mine = await pairNotes(view, base);
  const theirs = await pairById(view, base, remote, state);
  const deleted = new Set(mine.deleted);
  const entries: Entry[] = [];
  for (const path of base.keys()) {
    if (!isNote(path)) continue;
    entries.push({
      base: path,
      local: mine.pairs.get(path) ?? (deleted.has(path) ? undefined : path),
      remote: base.get(path) === remote.get(path) ? path : theirs.pairs.get(path),
    });
  }

  // A note that is new on both sides is one note if the id or the path says so.
  const arriving = new Map<string, Entry>(theirs.added.map((path) => [path, { remote: path }]));
  const unmatched: Entry[] = [];
  for (const path of mine.added) {
    const { id } = (await notes.at(files, path)).sync;
    const entry = arriving.get(state.documents.get(currentId(state, id) ?? "")?.path ?? "");
    const isHeld = view.conflicts.has(path) && !isContested(view.conflicts.get(path));
    if (entry && !isHeld && (!entry.local || entry.remote === path)) {
      if (entry.local) unmatched.push({ local: entry.local });
      entry.local = path;
    } else {
      unmatched.push({ local: path });
    }
  }
  for (const { local = "" } of unmatched) {
    const entry = arriving.get(local);
    const isFree = entry && !entry.local && !view.conflicts.has(local);
    if (isFree && !(await staysInVault(view, local))) entry.local = local;
    else entries.push({ local });
  }
  for (const entry of arriving.values()) entries.push(entry);

  for (const path of new Set([...files.keys(), ...remote.keys()])) {
    if (isNote(path)) continue;
    const at = (side: Snapshot) => (side.has(path) ? path : undefined);
    entries.push({ base: at(base), local: at(files), remote: at(remote) });
  }
  const local = findFolderRenames(base, mine, view.folders);
  return {
    entries,
    strays: mine.strays,
    unsure: mine.unsure,
    folderRenames: { local, remote: theirs.folderRenames },
  };
}

/** On the `outline` branch ids are the truth. Only a note without one is known by its path. */
async function pairById({ notes }: View, base: Snapshot, remote: Snapshot, state: State) {
  const before = new Map<string, { path: string; collectionId: string | undefined }>();
  for (const [path, oid] of base) {
    if (remote.get(path) === oid || !isNote(path)) continue;
    const { id: written, collectionId } = (await notes.read(oid, path)).sync;
    const id = currentId(state, written);
    before.set(id === undefined || before.has(id) ? `/${path}` : id, { path, collectionId });
  }
  const pairs = new Map<string, string>();
  const added: string[] = [];
  const folderRenames = new Map<string, string>();
  for (const [path, oid] of remote) {
    if (base.get(path) === oid || !isNote(path)) continue;
    const sync = before.size > 0 ? (await notes.read(oid, path)).sync : {};
    const old = before.get(sync.id ?? "") ?? before.get(`/${path}`);
    if (!old || pairs.has(old.path)) {
      added.push(path);
      continue;
    }
    pairs.set(old.path, path);
    const isSame = [old.collectionId, state.restored.get(old.collectionId ?? "")].includes(
      sync.collectionId ?? "",
    );
    const [from, to] = [topFolder(old.path), topFolder(path)];
    if (from && to && from !== to && old.collectionId && isSame) {
      folderRenames.set(from, to);
    }
  }
  return { pairs, added, folderRenames };
}
