import { markConflict } from "./conflict-markers.js";
import { Differ } from "./differ.js";

export interface MergeResult {
  /** With git's markers around each clash. */
  text: string;
  conflicted: boolean;
}

/** What takes no place in Outline: comments, link definitions and block ids. */
const UNSEEN = /%%[\s\S]*?%%|<!--(?:(?!<!--)[\s\S])*?-->|^\[[^[\]^\n]+\]: .*|^\^[\w-]+$/gm;
const MAX_GAP_LINES = 500;

/** Replaces the base's tokens from `start` up to `end`. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The merged text, once with each clash settled for the vault and once for Outline. */
interface Outcome {
  local: string;
  remote: string;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
/** Sentences and table cells, with the space between them as tokens of its own. */
const sentencesOf = (text: string) =>
  text.split(/(\n|(?<=[.!?…]["')\]”’*_]{0,3}) +|(?<=[。！？])| \| )/).filter(Boolean);
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+|\S/gu) ?? [];

/**
 * Merges two edits of one text, line by line and then sentence by sentence. Without a base, every
 * difference is a clash.
 *
 * @example
 * mergeText("One. Two.\n", "One! Two.\n", "One. Two?\n").text; // "One! Two?\n"
 */
export function mergeText(base: string | undefined, local: string, remote: string): MergeResult {
  if (local === remote || base === remote) return { text: local, conflicted: false };
  if (base === local) return { text: remote, conflicted: false };
  const [mine, theirs] = [withFinalNewline(local), withFinalNewline(remote)];
  const differ = new Differ();
  const outcome =
    base === undefined
      ? { local: mine, remote: theirs }
      : mergeTokens(differ, linesOf, withFinalNewline(base), mine, theirs, mergeSentences);
  if (outcome.local !== outcome.remote) return { text: withMarkers(outcome), conflicted: true };
  const endsOpen = mine !== local && (theirs !== remote || withFinalNewline(base ?? "") === base);
  return { text: endsOpen ? outcome.local.replace(/\n$/, "") : outcome.local, conflicted: false };
}

/**
 * How alike two texts are, by their words: from 0 for none shared to 1 for the same.
 * @internal
 */
export function similarity(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const unused = new Map<string, number>();
  for (const word of left) unused.set(word, (unused.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of right) {
    const count = unused.get(word) ?? 0;
    if (count > 0) shared++;
    unused.set(word, count - 1);
  }
  return left.length + right.length === 0 ? 1 : (2 * shared) / (left.length + right.length);
}

function mergeSentences(differ: Differ, base: string, local: string, remote: string): Outcome {
  return mergeTokens(differ, sentencesOf, base, local, remote, settleClash);
}

/** A side that made the other's whole edit, and then went on, wins without losing a word. */
function settleClash(differ: Differ, base: string, local: string, remote: string): Outcome {
  if (continues(differ, base, remote, local)) return { local, remote: local };
  if (continues(differ, base, local, remote)) return { local: remote, remote };
  return { local, remote };
}

function continues(differ: Differ, base: string, first: string, second: string): boolean {
  const distance = (from: string, to: string) =>
    differ
      .exactly(wordsOf(from), wordsOf(to))
      ?.reduce((sum, part) => sum + (part.added || part.removed ? part.count : 0), 0) ?? Number.NaN;
  const known = new Set(wordsOf(base));
  const kept = new Set(wordsOf(second));
  const typed = wordsOf(first).filter((word) => !known.has(word));
  return (
    typed.length > 0 &&
    typed.every((word) => kept.has(word)) &&
    distance(base, first) + distance(first, second) === distance(base, second)
  );
}

function mergeTokens(
  differ: Differ,
  tokenize: (text: string) => string[],
  base: string,
  local: string,
  remote: string,
  onClash: (differ: Differ, base: string, local: string, remote: string) => Outcome,
): Outcome {
  const tokens = tokenize(base);
  const ours = withWholeComments(tokens, editsBetween(differ, tokens, tokenize(local)));
  const others = editsBetween(differ, tokens, tokenize(remote)).flatMap((edit) =>
    tokenize === linesOf ? lineUp(differ, edit, ours, tokens) : edit,
  );
  const edits = [
    ...ours.map((edit) => ({ ...edit, isLocal: true })),
    ...others.map((edit) => ({ ...edit, isLocal: false })),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const outcome = { local: "", remote: "" };
  let position = 0;
  for (const { start, end, members } of overlapping(edits)) {
    const version = (isLocal: boolean) =>
      applyEdits(
        tokens,
        start,
        end,
        members.filter((edit) => edit.isLocal === isLocal),
      );
    const original = tokens.slice(start, end).join("");
    const [mine, theirs] = [version(true), version(false)];
    const agreed = mine === theirs || theirs === original ? mine : theirs;
    const isClash = agreed !== mine && mine !== original;
    const merged = isClash
      ? onClash(differ, original, mine, theirs)
      : { local: agreed, remote: agreed };
    const before = tokens.slice(position, start).join("");
    outcome.local += before + merged.local;
    outcome.remote += before + merged.remote;
    position = end;
  }
  const rest = tokens.slice(position).join("");
  return { local: outcome.local + rest, remote: outcome.remote + rest };
}

/** Joins the edits that open and close one comment: a side chosen for one alone would publish it. */
function withWholeComments(tokens: string[], edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  let [isOpen, isHtmlOpen] = [false, false];
  for (const edit of edits) {
    const last = isOpen || isHtmlOpen ? joined.at(-1) : undefined;
    if (last) {
      last.text += tokens.slice(last.end, edit.start).join("") + edit.text;
      last.end = edit.end;
    } else {
      joined.push({ ...edit });
    }
    const removed = tokens.slice(edit.start, edit.end).join("");
    const both = `${removed}\n${edit.text}`;
    if (both.split("%%").length % 2 === 0) isOpen = !isOpen;
    // By itself, `-->` is as likely an arrow.
    const signs: string[] = isHtmlOpen
      ? both.split(/<!--|-->/)
      : both.slice(Math.max(0, both.lastIndexOf("-->") - 3)).split("<!--");
    if (signs.length % 2 === 0) isHtmlOpen = !isHtmlOpen;
  }
  return joined;
}

/**
 * After a push that was cut short, Outline has some of the note's own edits, but perhaps on the
 * other side of a blank line or a comment. Such an edit counts once, where the note has it.
 */
function lineUp(differ: Differ, edit: Edit, ours: Edit[], lines: string[]): Edit[] {
  const added = edit.text.trim();
  if (added === "") return [edit];
  const next = ours.findIndex(({ end }) => end >= edit.start);
  const middle = next < 0 ? ours.length : next;
  const near = ours.slice(Math.max(0, middle - 1), middle + 2).filter(({ start, end }) => {
    const [from, to] = [Math.min(end, edit.end), Math.max(start, edit.start)];
    if (to - from > MAX_GAP_LINES) return false;
    const gap = lines.slice(from, to).join("");
    return differ.spend(gap.length) && !gap.replace(UNSEEN, "").trim();
  });
  if (!differ.spend(near.reduce((sum, { text }) => sum + text.length, 0))) return [edit];
  const isReplaced = (line: string, offset: number) =>
    line.trim() === "" ||
    near.some(({ start, end }) => start <= edit.start + offset && edit.start + offset < end);
  if (!lines.slice(edit.start, edit.end).every(isReplaced)) return [edit];
  const whole = `\n${edit.text.replace(/^\n+/, "").trimEnd()}\n`;
  if (near.some(({ text }) => `\n${text}`.includes(whole))) return [];
  const isInsertion = ({ start, end }: Edit) => start === end;
  const hasGrown = (own: Edit) =>
    isInsertion(own) && own.start !== edit.start && continues(differ, "", added, own.text);
  return isInsertion(edit) && near.some(hasGrown) ? [] : [edit];
}

/**
 * Groups edits that overlap. An insertion also joins an edit that it touches if they share new
 * text, since one addition made on both sides must not come out twice.
 */
function overlapping<E extends Edit>(edits: E[]) {
  const groups: { start: number; end: number; members: E[] }[] = [];
  for (const edit of edits) {
    const group = groups.at(-1);
    const last = group?.members.at(-1);
    const touches = last && edit.start === last.end && belongTogether(last, edit);
    if (group && (edit.start < group.end || touches)) {
      group.end = Math.max(group.end, edit.end);
      group.members.push(edit);
    } else {
      groups.push({ start: edit.start, end: edit.end, members: [edit] });
    }
  }
  return groups;
}

function belongTogether(a: Edit, b: Edit): boolean {
  const insertions = [a, b].filter((edit) => edit.start === edit.end);
  const [insertion] = insertions;
  if (!insertion || insertions.length === 2) return insertions.length === 2;
  const added = insertion.text.trim();
  return added !== "" && (insertion === a ? b : a).text.includes(added);
}

function editsBetween(differ: Differ, from: string[], to: string[]): Edit[] {
  const edits: Edit[] = [];
  let position = 0;
  for (const part of differ.parts(from, to)) {
    if (part.added || part.removed) {
      let edit = edits.at(-1);
      if (edit?.end !== position) {
        edit = { start: position, end: position, text: "" };
        edits.push(edit);
      }
      if (part.added) edit.text += part.value.join("");
      else edit.end += part.count;
    }
    if (!part.added) position += part.count;
  }
  return edits;
}

function applyEdits(tokens: string[], start: number, end: number, edits: Edit[]): string {
  let text = "";
  let position = start;
  for (const edit of edits) {
    text += tokens.slice(position, edit.start).join("") + edit.text;
    position = edit.end;
  }
  return text + tokens.slice(position, end).join("");
}

function withMarkers(outcome: Outcome): string {
  const lines = linesOf(withFinalNewline(outcome.local));
  const clashes = editsBetween(new Differ(), lines, linesOf(withFinalNewline(outcome.remote))).map(
    (edit) => ({
      ...edit,
      text: markConflict(lines.slice(edit.start, edit.end).join(""), edit.text),
    }),
  );
  return applyEdits(lines, 0, lines.length, clashes);
}

function withFinalNewline(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}
