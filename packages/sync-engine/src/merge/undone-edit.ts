import { lostWords, mergeText, WORD } from "@outline-sync/markdown";
import { listWords } from "../report/summary.js";
import { type Doubt, STORING_DELAY } from "../state/sent-text.js";
import type { Note } from "../vault/notes.js";
import type { Side } from "./entries.js";
import type { Merge } from "./merge.js";

/** How long after an edit a version may be dated, and still be the work of typing that met it. */
const REACH: Record<Doubt | "none", number> = {
  none: STORING_DELAY,
  unseen: 5 * 60_000,
  raced: Infinity,
};

/**
 * Another base than `origin`, if Outline's new version lacks words that this vault has just sent.
 * Merged against it, the words stay in the note or are in conflict.
 */
export async function baseIfUndone(
  merge: Merge,
  path: string,
  { origin, remote }: { origin: Note; remote: Note },
  relocated: (note: Note, side: Side) => Note,
): Promise<Note | undefined> {
  const sent = merge.input.state.documents.get(remote.sync.id ?? "")?.sent;
  if (!sent || origin.body === remote.body) return undefined;
  const since = ({ sync }: Note) => Date.parse(sync.updatedAt ?? "") - Date.parse(sent.version);
  // Words that a version has kept beyond the storing delay have arrived.
  const isInDoubt = since(origin) >= 0 && since(origin) <= STORING_DELAY;
  const isInReach = since(remote) > since(origin) && since(remote) <= REACH[sent.doubt ?? "none"];
  if (!isInDoubt || !isInReach) return undefined;

  const { notes } = merge.view;
  const [before, after] = [await notes.read(sent.before, path), await notes.read(sent.after, path)];
  const added = new Set(lostWords(after.body, before.body));
  // A link that follows a rename has not vanished.
  const [was, is] = [relocated(origin, "base").body, relocated(remote, "remote").body];
  const vanished = lostWords(was, is).filter((word) => added.has(word));
  const words = [...new Set(vanished)];
  const useBase = (body: string) => {
    merge.warn(path, describe(words), "vanished-words");
    return notes.read(notes.edit(origin, { body }), path);
  };

  // A typist who met the write never saw the edit, whether it was of words, signs or a deletion.
  if (sent.doubt === "raced") {
    const body = without(origin, before, after);
    const { text } = mergeText(relocated({ ...origin, body }, "base").body, was, is);
    return text === is ? undefined : useBase(body);
  }
  // With nobody there, a version that has none of the words which the edit replaced has built on it.
  const replaced = lostWords(before.body, after.body);
  const returned = new Set(lostWords(is, was));
  const isBuiltOn = replaced.length > 0 && !replaced.some((word) => returned.has(word));
  if (words.length === 0 || (!sent.doubt && isBuiltOn)) return undefined;
  // They may have been removed on purpose, and two vaults that sent them again would never stop.
  return useBase(disputing(origin, words));
}

function describe(words: string[]): string {
  if (words.length === 0)
    return "Someone's typing met the last edit that was sent. The note keeps that edit.";
  return `These words left Outline right after they were sent, and stay in the note: ${listWords(words)}.`;
}

/** The version that the typist began from: with what others changed since, but not the edit. */
function without(origin: Note, before: Note, after: Note): string {
  const { text, conflicted } = mergeText(after.body, origin.body, before.body);
  return conflicted ? before.body : text;
}

/** A version from which both sides have changed the sentences with these words. */
function disputing({ body }: Note, words: string[]): string {
  const disputed = new Set(words);
  return body.replace(WORD, (word) => (disputed.has(word) ? `${word} (sent)` : word));
}
