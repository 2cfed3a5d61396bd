import { seatOf } from "../../layout/folder-notes.js";
import { childFolder, topFolder } from "../../layout/paths.js";
import { type LocalChanges, pathsTo } from "../../local/changes.js";
import { ownFolderNotes } from "../../local/own-folder-notes.js";
import { currentId, successorOf } from "../../state/successors.js";
import type { View } from "../../vault/view.js";
import type { Refusal } from "./steps.js";

/** Which document each of the vault's notes is, or will be. */
export interface Identities {
  /** The note of each document, by id. */
  paths: Map<string, string>;
  /** The notes that lie inside the folder of their children. */
  folderNotes: Set<string>;
  /** The document whose children each folder holds. */
  owners: Map<string, string>;
  /** Why a note is not sent, by the folder of its children. */
  blocked: Map<string, string>;
  /** New documents that take the place of deleted ones. */
  heirs: Set<string>;
  /** New notes that get no id this time. */
  refusals: Refusal[];
}

export async function identifyNotes(
  view: View,
  local: LocalChanges,
  newId: () => string,
): Promise<Identities> {
  const identities: Identities = {
    paths: new Map(),
    folderNotes: await ownFolderNotes(view, local.pairing.pairs),
    owners: new Map(),
    blocked: new Map(),
    heirs: new Set(),
    refusals: [],
  };
  addSyncedNotes(identities, view, local);
  await addNewNotes(identities, view, local, newId);
  return identities;
}

function addSyncedNotes(
  { paths, folderNotes, owners, blocked }: Identities,
  { state, outline }: View,
  { pairing, folderRenames }: LocalChanges,
): void {
  const deleted = new Set(pairing.deleted);
  for (const [id, record] of state.documents) {
    const folder = topFolder(record.path);
    const isAbsent = deleted.has(record.path) || !outline.has(record.path);
    const path = isAbsent
      ? (folderRenames.get(folder) ?? folder) + record.path.slice(folder.length)
      : (pairing.pairs.get(record.path) ?? record.path);
    if (!isAbsent) paths.set(id, path);
    const below = childFolder(seatOf(path, isAbsent ? record.isFolderNote : folderNotes.has(path)));
    // A deleted note's document stays the parent of what is left in its folder.
    if (!isAbsent || !owners.has(below)) owners.set(below, id);
    if (record.detached) blocked.set(below, record.detached);
  }
}

async function addNewNotes(
  { paths, folderNotes, owners, blocked, heirs, refusals }: Identities,
  { state, notes, files }: View,
  { pairing, changes }: LocalChanges,
  newId: () => string,
): Promise<void> {
  const reserved = new Map([...state.creating].map(([id, { path }]) => [path, id]));
  const sendable = pathsTo("create", changes);
  for (const path of pairing.added) {
    const below = childFolder(seatOf(path, folderNotes.has(path)));
    if (!sendable.has(path)) {
      blocked.set(below, `${path} is not synced`);
      continue;
    }
    const old = currentId(state, (await notes.at(files, path)).sync.id);
    const heir = old && !state.documents.has(old) ? successorOf(state, old) : undefined;
    // A second note of one deleted document is merged into the first, once that is sent.
    if (heir && paths.has(heir) && state.removed.has(old ?? "")) {
      const reason = `${paths.get(heir)} stands for the same document; the next run merges them`;
      blocked.set(below, reason);
      refusals.push({ kind: "skip", path, reason });
      continue;
    }
    const id = reserved.get(path) ?? (heir && !paths.has(heir) ? heir : newId());
    if (id === heir) heirs.add(id);
    paths.set(id, path);
    owners.set(below, id);
  }
}
