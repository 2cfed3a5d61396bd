import { uniqueName } from "@outline-sync/markdown";
import type { Snapshot } from "@outline-sync/vault";
import { childFolder, extensionOf } from "../layout/paths.js";
import { pairNotes } from "../local/pair-notes.js";
import { isContested } from "../merge/contents.js";
import type { Observation } from "../pull/observe/observation.js";
import { collectionOf, copyState, type DocumentRecord, type State } from "../state/state.js";
import { restoredId } from "../state/successors.js";
import type { View } from "../vault/view.js";
import type { Restored } from "./restores.js";

/** The vault as a pull plans from it. */
export interface Followed {
  /** As if the restored documents had always had their new ids, and had never been away. */
  view: View;
  /** The state of `outline` that the work tree holds, with the notes that outlived a loss. */
  merged: Snapshot;
}

/** Gives what the vault knows of each restored document and collection to its new id. */
export async function followRestores(known: Followed, observation: Observation): Promise<Followed> {
  const { view } = known;
  const { documents, collections } = observation.restores;
  if (documents.size + collections.size === 0) return known;
  const state = copyState(view.state);
  const [outline, merged] = [new Map(view.outline), new Map(known.merged)];
  const conflicts = new Map(view.conflicts);
  const kept = await keptNotes(view);
  const renamed = new Map<string, string>();
  const rename = (from: string, urlId: string | undefined, to: string) => {
    if (from !== to) for (const name of [from, urlId]) if (name) renamed.set(name, to);
  };

  for (const [id, from] of collections) {
    const record = collectionOf(state, from);
    if (record) state.collections.set(id, record);
    state.collections.delete(from);
    state.lostCollections.delete(from);
    rename(from, record?.urlId, id);
  }
  for (const [id, original] of documents) {
    const local = kept.get(original.id);
    let { path } = original.record;
    if (original.isLost) {
      const isTaken = (one: string) => outline.has(one) || (view.files.has(one) && one !== local);
      // A note that is still there finds a document of its own id, or of its own path, by itself.
      if (original.by === "id" && (local || isTaken(path))) continue;
      const extension = extensionOf(path);
      if (isTaken(path))
        path =
          local ?? uniqueName(childFolder(path), (one) => isTaken(one + extension)) + extension;
      outline.set(path, original.oid);
      if (local) merged.set(path, original.oid);
      if (local && isContested(conflicts.get(local))) conflicts.delete(local);
    }
    for (const map of [state.documents, state.lost, state.removed]) map.delete(original.id);
    state.documents.set(id, recordOf(original, path, !original.isLost || local !== undefined));
    rename(original.id, original.record.urlId, id);
  }
  renameIn(state, renamed);
  return { view: { ...view, state, outline, conflicts }, merged };
}

/** By the id that each names, the notes that have no document. */
async function keptNotes(view: View): Promise<Map<string, string>> {
  const kept = new Map<string, string>();
  for (const path of (await pairNotes(view, view.outline)).added) {
    const id = restoredId(view.state, (await view.notes.at(view.files, path)).sync.id);
    const isOwnPath = view.state.lost.get(id ?? "")?.record.path === path;
    if (id && (isOwnPath || !kept.has(id))) kept.set(id, path);
  }
  return kept;
}

function recordOf({ record, isPurged }: Restored, path: string, hasNote: boolean): DocumentRecord {
  const { sending: _, sent: __, held: ___, detached: ____, ...lasting } = record;
  const isOnlyCopy = (isPurged || record.restore === "keep") && hasNote;
  return { ...lasting, path, updatedAt: null, restore: isOnlyCopy ? "keep" : "follow" };
}

function renameIn(state: State, renamed: ReadonlyMap<string, string>): void {
  const now = (id: string) => renamed.get(id) ?? id;
  const placed = (record: DocumentRecord): DocumentRecord => ({
    ...record,
    collectionId: now(record.collectionId),
    parentId: record.parentId && now(record.parentId),
  });
  for (const [id, record] of state.documents) state.documents.set(id, placed(record));
  for (const [id, lost] of state.lost) state.lost.set(id, { ...lost, record: placed(lost.record) });
  for (const [name, id] of [...state.restored, ...renamed]) {
    if (name === now(id)) state.restored.delete(name);
    else state.restored.set(name, now(id));
  }
}
