import { safeName } from "@outline-sync/markdown";
import { isTwin } from "../devices/spelling.js";
import { isNote, sameFolded, topFolder } from "../layout/paths.js";
import { holdOn } from "../restore/readers.js";
import type { State } from "../state/state.js";
import type { Change, SyncOptions, VaultOptions } from "../types.js";
import type { View } from "../vault/view.js";
import { findFolderRenames } from "./folder-renames.js";
import { type Pairing, pairNotes } from "./pair-notes.js";
import { staysInVault } from "./stays-in-vault.js";

const DELETIONS_OFF = "deletions are off (sync.allow_deletions)";
export const AT_ROOT = "a note at the root belongs to no collection";
export const SET_APART =
  "it is among Obsidian's templates or excluded files; sync.include_excluded sends it";
const FOLDER_NOT_SYNCED = "its folder is not among sync.collections";

export interface LocalChanges {
  changes: Change[];
  pairing: Pairing;
  /** Renamed collections, from the old folder to the new. */
  folderRenames: Map<string, string>;
  /** Attachments whose file has new content, by id, with the file's path. */
  changedFiles: Map<string, string>;
  /** The folder of the collection that takes the notes at the root. It need not exist on disk. */
  rootFolder: string | undefined;
}

/** Whether a change, or an item of a report, is a note that stays because it is at the root. */
export const isLeftAtRoot = ({ reason }: { reason?: string }) => reason === AT_ROOT;

/** Whether a change waits for a push or for the user. The others are how the vault is meant to be. */
export const isPending = (change: Change) => change.reason !== SET_APART && !staysAtRoot(change);

/** Whether a change is a note at the root that was never sent, and so is not pending. */
export const staysAtRoot = (change: Change) => isLeftAtRoot(change) && change.status === "added";

/** The paths of the changes that a push would treat in this way. */
export const pathsTo = (action: Change["action"], changes: readonly Change[]) =>
  new Set(changes.flatMap((change) => (change.action === action ? change.path : [])));

/** Turns the changes that `hold` names into skipped ones. */
export function withHeld(local: LocalChanges, hold: SyncOptions["hold"]): LocalChanges {
  const held = hold?.(local.changes);
  const changes = local.changes.map((change): Change => {
    const reason = held?.get(change.path);
    return reason ? { ...change, action: "skip", reason } : change;
  });
  return { ...local, changes };
}

/** How the work tree differs from the `outline` branch. Needs no connection. */
export async function readLocalChanges(view: View, options: VaultOptions): Promise<LocalChanges> {
  const { notes, outline, files, state } = view;
  const pairing = await pairNotes(view, outline);
  const folderRenames = findFolderRenames(outline, pairing, view.folders);
  const changedFiles = findChangedFiles(view);
  const rootFolder = findRootFolder(view, options.rootCollection, folderRenames);
  const changes: Change[] = [];
  const found = { changes, pairing, folderRenames, changedFiles, rootFolder };
  if (
    changedFiles.size +
      pairing.pairs.size +
      pairing.added.length +
      pairing.deleted.length +
      pairing.strays.size ===
    0
  ) {
    return found;
  }

  const oldFolders = new Set([...state.collections.values()].map(({ folder }) => folder));
  for (const path of outline.keys()) if (isNote(path)) oldFolders.add(topFolder(path));
  const folders = new Set([...oldFolders].map((folder) => folderRenames.get(folder) ?? folder));

  const renamedFrom = new Map([...folderRenames].map(([from, to]) => [to, from]));

  const add = async (change: Change, basePath?: string) => {
    const { path, status } = change;
    if (view.conflicts.has(path)) return;
    if (await staysInVault(view, path, status === "deleted")) {
      // It has a document, so its author would expect the edit to arrive.
      if (status === "modified" && view.isSetApart(path))
        changes.push({ ...change, action: "skip", reason: SET_APART });
      return;
    }
    // A note that was sent from the root keeps its collection, whatever the setting is now.
    const hasHome = basePath !== undefined && topFolder(basePath) === "";
    const folder = topFolder(path) || (hasHome ? "" : rootFolder);
    const isNew = status !== "deleted" && !!folder && !folders.has(folder);
    const isInScope =
      folder === rootFolder ||
      (options.collections?.some((name) => sameFolded(name, folder ?? "")) ?? true);
    const id = basePath && (await notes.at(outline, basePath)).sync.id;
    const reason =
      state.documents.get(id ?? "")?.detached ??
      holdOn(state, renamedFrom.get(folder ?? "") ?? (folder || homeOf(state, id))) ??
      (folder === undefined ? AT_ROOT : undefined) ??
      (status === "deleted" && !options.allowDeletions ? DELETIONS_OFF : undefined) ??
      (isNew && !isInScope ? FOLDER_NOT_SYNCED : undefined);
    if (reason) changes.push({ ...change, action: "skip", reason });
    else changes.push(isNew ? { ...change, newCollection: folder } : change);
  };

  for (const [from, to] of pairing.pairs) {
    if (from === to) await add({ path: to, status: "modified", action: "update" }, from);
    else await add({ path: to, status: "renamed", action: "move", from, to }, from);
  }
  for (const path of pairing.added) {
    const { sync } = await notes.at(files, path);
    const copyOf = state.documents.get(sync.id ?? "")?.path;
    const kin = copyOf ? { copyOf } : isTwin(sync) && { mayBeRenamed: true };
    await add({ path, status: "added", action: "create", ...kin });
  }
  for (const path of pairing.strays.keys()) await add({ path, status: "added", action: "update" });
  for (const path of pairing.deleted)
    await add({ path, status: "deleted", action: "delete" }, path);
  for (const path of new Set(changedFiles.values())) {
    changes.push({ path, status: "modified", action: "update" });
  }
  changes.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
  return found;
}

/** The folder of a document's collection. */
const homeOf = ({ documents, collections }: State, id: string | undefined) =>
  collections.get(documents.get(id ?? "")?.collectionId ?? "")?.folder ?? "";

function findRootFolder(view: View, wanted: string | undefined, renames: Map<string, string>) {
  if (wanted === undefined) return undefined;
  for (const [id, { name, folder }] of view.state.collections) {
    if ([wanted, view.state.restored.get(wanted)].includes(id) || sameFolded(name, wanted))
      return renames.get(folder) ?? folder;
  }
  const fresh = safeName(wanted);
  return [...view.folders].find((folder) => sameFolded(folder, fresh)) ?? fresh;
}

function findChangedFiles({ state, files, isIgnored }: View): Map<string, string> {
  const changed = new Map<string, string>();
  for (const [id, file] of state.attachments) {
    const oid = files.get(file.path);
    if (oid && oid !== file.oid && !isIgnored(file.path)) changed.set(id, file.path);
  }
  if (changed.size === 0) return changed;
  const live = [...state.documents.values()].filter(({ detached }) => !detached);
  const used = new Set(live.flatMap(({ attachments }) => attachments ?? []));
  return new Map([...changed].filter(([id]) => used.has(id)));
}
