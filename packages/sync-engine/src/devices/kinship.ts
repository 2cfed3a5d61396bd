import {
  chooseSide,
  hasConflictMarkers,
  keepBothSides,
  lostWords,
  WORD,
} from "@outline-sync/markdown";
import { fileName, isCopyName, stemOf } from "../layout/paths.js";
import type { Note } from "../vault/notes.js";

// Whether one text grew out of another. Pairs of words tell that better than words, which any two texts share.

/** Where nothing else tells, a note under another name must keep this share of a text to be its note. */
export const LEAST_KEPT = 0.7;

/** These scripts put no spaces between words, so each of their signs counts as one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/gu;

const wholeOf = ({ properties, body }: Note) => `${properties}\n${body}`.replace(UNSPACED, " $& ");

/** A note is the same one with its conflict settled. */
const unmarked = (note: Note) => keepBothSides(wholeOf(note));

/** Each word with the one before it. Signs count, since a tick is an edit too. */
function pairsIn(text: string): Set<string> {
  const words = text.match(new RegExp(`${WORD.source}|\\S`, "gu")) ?? [];
  return new Set(words.map((word, at) => `${words[at - 1] ?? ""} ${word}`));
}

/** The share of `old` that is still in `now`, from 0 to 1. */
export function keptShare(old: Note, now: Note): number {
  const [before, after] = [pairsIn(unmarked(old)), pairsIn(unmarked(now))];
  return before.size === 0 ? 1 : [...before].filter((pair) => after.has(pair)).length / before.size;
}

/** Counts what `now` has gained too, which tells a copy from its original. */
export const closeness = (old: Note, now: Note) => keptShare(old, now) + keptShare(now, old);

export const isAlike = (old: Note, now: Note) => keptShare(old, now) >= 0.5;

export const isLikelySame = (old: Note, now: Note) =>
  keptShare(old, now) >= LEAST_KEPT || keepsEveryWord(old, now);

export const keepsEveryWord = (old: Note, now: Note) =>
  lostWords(unmarked(old), wholeOf(now)).length === 0;

/** Whether `now` is `old` with more at its end. */
export const hasGrownFrom = (old: Note, now: Note) =>
  old.properties === now.properties && now.body.startsWith(old.body.trimEnd());

/** Whether `upload` has clearly most of what `later` added to `earlier`, and so began from `later`. */
export function continues(earlier: Note, later: Note, upload: Note): boolean {
  const [known, present] = [pairsIn(wholeOf(earlier)), pairsIn(wholeOf(upload))];
  const added = [...pairsIn(wholeOf(later))].filter((pair) => !known.has(pair));
  const kept = added.filter((pair) => present.has(pair)).length;
  return kept > 2 * (added.length - kept) || settles(later, upload);
}

/** Whether `upload` is `marked` with its conflicts settled. Its text alone may be an earlier one's. */
function settles(marked: Note, upload: Note): boolean {
  const { body } = marked;
  const isUpload = (text: string) => text.replace(/\s/g, "") === upload.body.replace(/\s/g, "");
  const ways = () => [chooseSide(body, "local"), chooseSide(body, "remote"), keepBothSides(body)];
  return hasConflictMarkers(body) && ways().some(isUpload);
}

/** Whether `upload` lacks a word that `later` added to `earlier`. With `later` as its base, that would go. */
export function lacksAdded(earlier: Note, later: Note, upload: Note): boolean {
  const text = unmarked(later);
  const added = new Set(lostWords(text, wholeOf(earlier)));
  return lostWords(text, wholeOf(upload)).some((word) => added.has(word));
}

/** As `continues`, for a `later` that may be another device's. */
export const keepsAllAdded = (earlier: Note, later: Note, upload: Note) =>
  !lacksAdded(earlier, later, upload) &&
  (hasConflictMarkers(later.body) || continues(earlier, later, upload));

/** Names that Obsidian gives a copy, and those of daily notes. They seldom come of a rename. */
export function isNextInSeries(from: string, to: string): boolean {
  if (fileName(from) === fileName(to)) return false;
  const [old, now] = [from, to].map((it) => stemOf(it).replace(/\d+/g, "#"));
  return isCopyName(from, to) || (old === now && /\d{4}\D?(\d\d|W\d)/.test(stemOf(to)));
}
