import { markConflict } from "./conflict-markers.js";
import { Differ } from "./differ.js";
import { applyEdits, type Edit, editsBetween, sentenceEdits } from "./edits.js";
import { editsByLine, lineEdits, termsOf } from "./pair-lines.js";
import { countShared, linesOf, sentencesOf, wordsOf } from "./tokens.js";

export interface MergeResult {
  /** With git's markers around each clash. */
  text: string;
  conflicted: boolean;
}

/** What takes no place in Outline: comments, link definitions and block ids. */
const UNSEEN = /%%[\s\S]*?%%|<!--(?:(?!<!--)[\s\S])*?-->|^\[[^[\]^\n]+\]: .*|^\^[\w-]+$/gm;
const MAX_GAP_LINES = 500;
/** What makes a line a quote, an item, a task or a heading, and indents it. */
const MARKERS = /^[ \t>]*(?:(?:[-*+]|\d{1,9}[.)]) +(?:\[.\] )?)?(?:#{1,6} )?/;

/** The merged text, once with each clash settled for the vault and once for Outline. */
interface Outcome {
  local: string;
  remote: string;
}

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
      : mergeLines(differ, withFinalNewline(base), mine, theirs);
  if (outcome.local !== outcome.remote) return { text: withMarkers(outcome), conflicted: true };
  const endsOpen = mine !== local && (theirs !== remote || withFinalNewline(base ?? "") === base);
  return { text: endsOpen ? outcome.local.replace(/\n$/, "") : outcome.local, conflicted: false };
}

function mergeLines(differ: Differ, base: string, local: string, remote: string): Outcome {
  const lines = linesOf(base);
  const ours = withWholeComments(lines, lineEdits(differ, lines, local));
  const others = lineEdits(differ, lines, remote).flatMap((edit) =>
    lineUp(differ, edit, ours, lines),
  );
  return mergeEdits(differ, lines, ours, others, mergePairs);
}

/** Where both sides changed the same lines, finds out what became of each. */
function mergePairs(differ: Differ, base: string, local: string, remote: string): Outcome {
  const lines = linesOf(base);
  const [ours = [], others = []] = [local, remote].map((side) => editsByLine(differ, lines, side));
  // One addition that both sides have made must not come out twice.
  const known = new Set(termsOf(base));
  const [mine = [], theirs = []] = [local, remote].map((side) =>
    termsOf(side).filter((word) => !known.has(word)),
  );
  const isAdding = (edits: Edit[]) =>
    edits.some(({ start, end, text }) => linesOf(text).length > end - start);
  return isAdding(ours) && isAdding(others) && countShared(mine, theirs) > 0
    ? mergeSentences(differ, base, local, remote)
    : mergeEdits(differ, lines, withWholeComments(lines, ours), others, mergeSentences);
}

function mergeSentences(differ: Differ, base: string, local: string, remote: string): Outcome {
  const outcome = bySentence(differ, base, local, remote);
  if (outcome.local === outcome.remote) return outcome;
  return mergeMarkers(differ, base, local, remote) ?? outcome;
}

function bySentence(differ: Differ, base: string, local: string, remote: string): Outcome {
  const sentences = sentencesOf(base);
  const ours = withWholeComments(sentences, sentenceEdits(differ, sentences, sentencesOf(local)));
  const others = sentenceEdits(differ, sentences, sentencesOf(remote));
  return mergeEdits(differ, sentences, ours, others, settleClash, joinAcrossLines);
}

/** One side indented or ticked a line, or made it another kind of block, and the other typed in it. */
function mergeMarkers(differ: Differ, ...versions: [string, string, string]): Outcome | undefined {
  if (versions.some((text) => linesOf(text).length !== 1)) return undefined;
  const markers = versions.map((text) => MARKERS.exec(text)?.[0] ?? "");
  const [was, mine, theirs] = markers;
  const rests = versions.map((text, side) => text.slice(markers[side]?.length));
  if ((mine === was) === (theirs === was) || rests.some((text) => !text.trim())) return undefined;
  const [base = "", local = "", remote = ""] = rests;
  const rest = bySentence(differ, base, local, remote);
  const text = (mine === was ? theirs : mine) + rest.local;
  return rest.local === rest.remote ? { local: text, remote: text } : undefined;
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

function mergeEdits(
  differ: Differ,
  tokens: string[],
  ours: Edit[],
  others: Edit[],
  onClash: (differ: Differ, base: string, local: string, remote: string) => Outcome,
  areOne = belongTogether,
): Outcome {
  const edits = [
    ...ours.map((edit) => ({ ...edit, isLocal: true })),
    ...others.map((edit) => ({ ...edit, isLocal: false })),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
  const outcome = { local: "", remote: "" };
  let position = 0;
  for (const { start, end, members } of overlapping(edits, areOne)) {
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
function overlapping<E extends Edit & { isLocal: boolean }>(
  edits: E[],
  areOne: typeof belongTogether,
) {
  const groups: { start: number; end: number; members: E[] }[] = [];
  for (const edit of edits) {
    const group = groups.at(-1);
    const last = group?.members.at(-1);
    const touches =
      last && edit.start === last.end && last.isLocal !== edit.isLocal && areOne(last, edit);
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

/** Words that are added beside a sentence which has become several lines belong to none for sure. */
function joinAcrossLines(a: Edit, b: Edit): boolean {
  const isWithinLine = ({ start, end, text }: Edit) => start === end && !/^\n|\n$/.test(text);
  const isSpread = ({ start, end, text }: Edit) => start < end && text.trim().includes("\n");
  return (
    belongTogether(a, b) || (isWithinLine(a) && isSpread(b)) || (isSpread(a) && isWithinLine(b))
  );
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
