import { similarity } from "@outline-sync/markdown";
import { groupBy } from "@outline-sync/outline-client";
import { differences, pathBeforeAside, type Snapshot } from "@outline-sync/vault";
import { isNamedForFolder, NEUTRAL_NAME, seatOf } from "../layout/folder-notes.js";
import { isCopyName, isNote, parentFolder } from "../layout/paths.js";
import type { DocumentRecord, State } from "../state/state.js";
import { currentId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import type { View } from "../vault/view.js";
import { staysInVault } from "./stays-in-vault.js";

/** Comparing more missing notes with more new ones than this would stall a job. */
const MAX_COMPARISONS = 2500;

/** Which note became which. Notes with the same path and content on both sides are left out. */
export interface Pairing {
  /** From the earlier path to the later one, which may be the same. */
  pairs: Map<string, string>;
  added: string[];
  deleted: string[];
  /** Second files of a document, at a path that it has left, with the document's id. */
  strays: Map<string, string>;
  /** Later paths that won over a copy with the same id. The next job may choose the other file. */
  unsure: Set<string>;
}

interface Candidate {
  path: string;
  note: Note;
}

/** Pairs the notes of `from` with the work tree's: by `outline_id`, then by path, then by content. */
export async function pairNotes(view: View, from: Snapshot): Promise<Pairing> {
  const { notes, files: to, state } = view;
  const before = new Map<string, Candidate>();
  const after = new Map<string, Candidate>();
  for (const { path, from: old, to: now } of differences(from, to)) {
    if (!isNote(path)) continue;
    if (old) before.set(path, { path, note: await notes.read(old, path) });
    if (now) after.set(path, { path, note: await notes.read(now, path) });
  }
  const pairs = new Map<string, string>();
  const pair = (old: Candidate, now: Candidate | undefined) => {
    if (!now) return;
    pairs.set(old.path, now.path);
    before.delete(old.path);
    after.delete(now.path);
  };
  const idOf = ({ note }: Candidate) => currentId(state, note.sync.id);
  const isLeftBehind = (now: Candidate) =>
    (idOf(now) !== now.note.sync.id && state.removed.has(now.note.sync.id ?? "")) ||
    hasLeft(state.documents.get(idOf(now) ?? ""), now.path);
  const isRival = (now: Candidate) =>
    !isLeftBehind(now) || state.documents.get(idOf(now) ?? "")?.pendingPath === now.path;
  const unsure = new Set<string>();

  const withId = groupBy(after.values(), (now) => idOf(now) ?? "");
  for (const old of before.values()) {
    const claimants = withId.get(idOf(old) ?? "\0")?.filter(({ path }) => after.has(path));
    const rank = (now: Candidate) =>
      (now.path === old.path ? 4 : 0) +
      (isRival(now) ? 2 : 0) +
      (isCopyName(old.path, now.path) ? -1 : 0) +
      similarity(old.note.body, now.note.body);
    const [best, ...others] = claimants?.sort((a, b) => rank(b) - rank(a)) ?? [];
    if (best && best.path !== old.path && others.some(isRival)) unsure.add(best.path);
    pair(old, best);
  }

  const strays = new Map<string, string>();
  for (const now of after.values()) {
    const id = idOf(now);
    if (!id || !state.documents.has(id) || !isLeftBehind(now) || now.note.problem) continue;
    strays.set(now.path, id);
    after.delete(now.path);
  }

  for (const old of before.values()) {
    const now = after.get(old.path);
    const isAnother = now?.note.sync.id && old.note.sync.id && !now.note.problem;
    if (now && (!isAnother || isCopyOrAlike(old.note, now.note, state))) pair(old, now);
  }

  // A new folder note takes over from the note that stood for its folder, if that is gone or empty.
  for (const now of after.values()) {
    if (now.note.sync.id || !isNamedForFolder(now.path)) continue;
    const path = [seatOf(now.path, true), `${parentFolder(now.path)}/${NEUTRAL_NAME}`].find(
      (other) => from.has(other) && other !== now.path && !pairs.has(other),
    );
    if (!path || now.note.problem || (await staysInVault(view, now.path))) continue;
    const note = await notes.at(from, path);
    const isEmpty = (note.body + note.properties).trim() === "" && !view.conflicts.has(path);
    if (!to.has(path) || (isEmpty && to.get(path) === note.oid)) pair({ path, note }, now);
  }

  // Before a new note has got its id, it may be edited and moved.
  const unkeyed = [...after.values()].filter(({ note }) => !note.sync.id);
  const withInnerPath = groupBy(unkeyed, ({ path }) => innerPath(path));
  for (const old of before.values()) {
    const id = idOf(old);
    if (!id || state.documents.has(id) || state.removed.has(id)) continue;
    const isFree = ({ path }: Candidate) => after.has(path);
    const isAlike = (now: Candidate) =>
      isFree(now) && old.note.body.trim() !== "" && similarity(old.note.body, now.note.body) >= 0.7;
    const mayCompare = before.size * unkeyed.length <= MAX_COMPARISONS;
    pair(
      old,
      withInnerPath.get(innerPath(old.path))?.find(isFree) ??
        (mayCompare ? unkeyed.find(isAlike) : undefined),
    );
  }

  const withBody = groupBy(after.values(), ({ note }) => note.body);
  for (const old of before.values()) {
    if (old.note.body.trim() === "") continue;
    pair(
      old,
      withBody.get(old.note.body)?.find(({ path }) => after.has(path)),
    );
  }
  if (before.size * after.size <= MAX_COMPARISONS) {
    for (const old of before.values()) {
      pair(
        old,
        [...after.values()].find(({ note }) => grewFrom(old.note.body, note.body)),
      );
    }
  }
  return { pairs, added: [...after.keys()], deleted: [...before.keys()], strays, unsure };
}

/** A path without its collection's folder. */
const innerPath = (path: string) => path.slice(Math.max(0, path.indexOf("/")));

/** Whether the document was once at this path. The collection's folder may be renamed by now. */
function hasLeft(record: DocumentRecord | undefined, path: string): boolean {
  const matches = (former: string) =>
    former === path ||
    (innerPath(former) === innerPath(path) && innerPath(path) !== innerPath(record?.path ?? ""));
  return pathBeforeAside(path) !== undefined || (record?.formerPaths?.some(matches) ?? false);
}

/** A copy keeps the original's id until a push gives it its own, and a device may upload it late. */
function isCopyOrAlike(old: Note, now: Note, state: State): boolean {
  const isGone = state.removed.has(now.sync.id ?? "");
  return similarity(old.body, now.body) >= (isGone ? 0.9 : 0.5);
}

/** Asks for every old word, so that two notes from one template never replace each other. */
function grewFrom(old: string, now: string): boolean {
  const words = new Set(now.split(/\s+/));
  const oldWords = old.split(/\s+/).filter(Boolean);
  return (
    oldWords.length > 0 && oldWords.every((word) => words.has(word)) && similarity(old, now) >= 0.5
  );
}
