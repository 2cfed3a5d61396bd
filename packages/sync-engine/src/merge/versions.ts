import { type Oid, PUSH_MESSAGE } from "@outline-sync/vault";
import { isNote } from "../layout/paths.js";
import { restoredId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import type { View } from "../vault/view.js";

export interface Version {
  note: Note;
  path: string;
  commit: Oid;
  time: Date;
  message: string;
}

/** The versions of one note, newest first, followed through renames by its id. */
export async function* versionsOf(
  { vault, notes, state }: Pick<View, "vault" | "notes" | "state">,
  tip: Oid | undefined,
  start: { id: string | undefined; path: string },
): AsyncGenerator<Version> {
  let { path } = start;
  for await (const { oid, time, message, changes } of vault.history.walk(tip)) {
    const change = changes.find((candidate) => candidate.path === path);
    if (!change?.to) continue;
    yield { note: await notes.read(change.to, path), path, commit: oid, time, message };
    let earlier: string | undefined;
    for (const other of [change, ...changes]) {
      if (!other.from || !isNote(other.path)) continue;
      const { id } = (await notes.read(other.from, other.path)).sync;
      if (
        id === undefined ? other === change : restoredId(state, id) === restoredId(state, start.id)
      )
        earlier = other.path;
      if (earlier) break;
    }
    if (earlier === undefined) return;
    path = earlier;
  }
}

/**
 * The version of Outline's that a local note began from. A device that was offline uploads an
 * edit of an old one; merging against that keeps what colleagues wrote since.
 */
export async function baseOf(
  view: View,
  local: Note,
  base: Note | undefined,
  remote: Note,
): Promise<Note | undefined> {
  const { id } = remote.sync;
  const known = view.state.documents.has(id ?? "") ? id : base?.sync.id;
  const path = view.state.documents.get(known ?? "")?.path;
  const history = () => (path ? versionsOf(view, view.heads.outline, { id: known, path }) : []);
  if (id === undefined) return base;
  const own = local.sync.id ? [local.sync.id, restoredId(view.state, local.sync.id)] : [];
  if (!own.includes(id) && !own.includes(base?.sync.id)) {
    // A second note of a deleted document need not have begun from the one that replaced it.
    const isRival = view.state.removed.has(local.sync.id ?? "");
    if (isRival || view.state.documents.get(id)?.hadNamesake) return undefined;
    return base && safestBase(local, base, history());
  }

  const named = Date.parse(local.sync.updatedAt ?? "");
  if (Number.isNaN(named) || named === timeOf(base)) return base;
  if (named === timeOf(remote)) return remote;
  if (base && !(named < timeOf(base))) return base;
  return versionAt(history(), named);
}

/** The version of a document that a note's `outline_updated_at` names. */
export async function versionNamedBy(view: View, id: string, updatedAt: string | undefined) {
  const path = view.state.documents.get(id)?.path;
  const history = path ? versionsOf(view, view.heads.outline, { id, path }) : [];
  return versionAt(history, updatedAt ? Date.parse(updatedAt) : Infinity);
}

const timeOf = (note: Note | undefined) => Date.parse(note?.sync.updatedAt ?? "");

async function versionAt(history: AsyncIterable<Version> | Version[], named: number) {
  let found: Note | undefined;
  for await (const { note } of history) {
    // Versions that share a time differ in what only the vault holds. The oldest reverts nothing.
    if (found && timeOf(note) !== timeOf(found)) break;
    if (timeOf(note) <= named) found = note;
  }
  return found;
}

/**
 * A note without its keys either lost them, or comes from the device that created it and has not
 * seen them yet. In that case take the version from which it deletes the least.
 */
async function safestBase(local: Note, base: Note, history: AsyncIterable<Version> | Version[]) {
  const kept = new Set(local.body.split(/\s+/));
  const cost = (note: Note) => note.body.split(/\s+/).filter((word) => !kept.has(word)).length;
  if (cost(base) === 0) return base;
  let safest = base;
  let wasCreatedHere = false;
  for await (const { note, message } of history) {
    if (cost(note) < cost(safest)) safest = note;
    wasCreatedHere = message.startsWith(PUSH_MESSAGE);
  }
  if (wasCreatedHere) return safest;
  // With another document's id, it never began from this one.
  return local.sync.id ? undefined : base;
}
