import { lostWords, mergeText } from "@outline-sync/markdown";
import { type Doubt, STORING_DELAY } from "../state/sent-text.js";
import type { Note } from "../vault/notes.js";
import type { Merge } from "./merge.js";

/** How long after an edit a version may be dated, and still be the work of typing that met it. */
const REACH: Record<Doubt | "none", number> = {
  none: STORING_DELAY,
  unseen: 5 * 60_000,
  raced: Infinity,
};
const WORDS_SHOWN = 12;

/**
 * Another base than `origin`, if Outline's new version lacks words that this vault has just sent.
 * Someone who was typing then never saw them, and began from the version before. Merged against
 * that version, the words stay in the note or are in conflict.
 */
export async function baseIfUndone(
  merge: Merge,
  path: string,
  origin: Note,
  remote: Note,
): Promise<Note | undefined> {
  const sent = merge.input.state.documents.get(remote.sync.id ?? "")?.sent;
  if (!sent || origin.body === remote.body) return undefined;
  const since = ({ sync }: Note) => Date.parse(sync.updatedAt ?? "") - Date.parse(sent.version);
  // Words that a version has kept beyond the storing delay have arrived.
  const isInDoubt = since(origin) >= 0 && since(origin) <= STORING_DELAY;
  if (!isInDoubt || !(since(remote) <= REACH[sent.doubt ?? "none"])) return undefined;

  const { notes } = merge.view;
  const [before, after] = [await notes.read(sent.before, path), await notes.read(sent.after, path)];
  const added = new Set(lostWords(after.body, before.body));
  const vanished = lostWords(origin.body, remote.body).filter((word) => added.has(word));
  if (vanished.length === 0) return undefined;
  // With nobody there, a version that has none of the words which the edit replaced has built on it.
  const replaced = lostWords(before.body, after.body);
  const returned = new Set(lostWords(remote.body, origin.body));
  if (!sent.doubt && replaced.length > 0 && !replaced.some((word) => returned.has(word)))
    return undefined;

  const words = [...new Set(vanished)];
  const more = words.length > WORDS_SHOWN ? `, and ${words.length - WORDS_SHOWN} more` : "";
  const list = words.slice(0, WORDS_SHOWN).join(", ") + more;
  const message = `These words left Outline right after they were sent, and stay in the note: ${list}.`;
  merge.warn(path, message, "vanished-words");
  // What others changed in between is no part of the edit.
  const { text, conflicted } = mergeText(after.body, origin.body, before.body);
  return notes.read(notes.edit(origin, { body: conflicted ? before.body : text }), path);
}
