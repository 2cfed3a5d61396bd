import type { Differ } from "./differ.js";
import { applyEdits, type Edit, editsBetween, editsWithin } from "./edits.js";
import { countShared, linesOf, sentencesOf, wordsOf } from "./tokens.js";

const LETTER = /[\p{L}\p{N}]/u;
const MAX_PAIRS = 10_000;

/**
 * The edits from `base` to `text`, with one for each changed line that is still recognisable. What
 * the other side did to a line then stays with that line. A plain diff would as soon match two
 * blank lines, and take a new heading for the paragraph that now follows it.
 */
export function editsByLine(differ: Differ, base: string[], text: string): Edit[] {
  const runs: Edit[][] = [];
  for (const edit of editsBetween(differ, base, linesOf(text))) {
    const run = runs.at(-1);
    const gap = run && base.slice(run.at(-1)?.end, edit.start);
    if (run && !gap?.some((line) => LETTER.test(line))) run.push(edit);
    else runs.push([edit]);
  }
  return runs.flatMap((run) => {
    const [start = 0, end = 0] = [run[0]?.start, run.at(-1)?.end];
    return pairLines(differ, base, { start, end, text: applyEdits(base, start, end, run) }) ?? run;
  });
}

/** As `editsByLine`, with the edits that touch as one. */
export function lineEdits(differ: Differ, base: string[], text: string): Edit[] {
  const joined: Edit[] = [];
  for (const edit of editsByLine(differ, base, text)) {
    const last = joined.at(-1);
    if (last?.end === edit.start)
      Object.assign(last, { end: edit.end, text: last.text + edit.text });
    else joined.push(edit);
  }
  return joined;
}

function pairLines(differ: Differ, base: string[], edit: Edit): Edit[] | undefined {
  const [old, fresh] = [base.slice(edit.start, edit.end), linesOf(edit.text)];
  const work = fresh.length * old.join("").length + old.length * edit.text.length;
  if (old.length * fresh.length > MAX_PAIRS || !differ.spend(work)) return undefined;
  const edits: Edit[] = [];
  const add = (from: number, to: number, lines: string[]) => {
    edits.push(...editsWithin(differ, base, edit.start + from, edit.start + to, lines));
  };
  const [inOld, inFresh] = [new Set(old.flatMap(sentenceKeys)), new Set(sentenceKeys(edit.text))];
  let [nextOld, nextFresh] = [0, 0];
  for (const [a, b] of bestPairs(old.map(termsOf), fresh.map(termsOf))) {
    const [was, is] = [old[a] ?? "", fresh[b] ?? ""];
    if (hasMovedOn(was, is, inFresh) || hasMovedOn(is, was, inOld)) return undefined;
    add(nextOld, a, fresh.slice(nextFresh, b));
    add(a, a + 1, [is]);
    [nextOld, nextFresh] = [a + 1, b + 1];
  }
  if (nextOld === 0) return undefined;
  add(nextOld, old.length, fresh.slice(nextFresh));
  return edits;
}

/** The words of a text, without its signs. */
export const termsOf = (text: string) => wordsOf(text).filter((word) => LETTER.test(word));

const sentenceKeys = (text: string) =>
  sentencesOf(text).flatMap((sentence) =>
    /\p{L}/u.test(sentence) ? termsOf(sentence).join(" ") : [],
  );

/** Whether a sentence of `line` is elsewhere on the other side than in its partner: a split, or a join. */
function hasMovedOn(line: string, partner: string, otherSide: Set<string>): boolean {
  const kept = new Set(termsOf(partner));
  return sentenceKeys(line).some(
    (key) => otherSide.has(key) && !key.split(" ").every((word) => kept.has(word)),
  );
}

/** The pairs, in order, that keep most of the old lines' words. A pair keeps half at least. */
function bestPairs(old: string[][], fresh: string[][]): [number, number][] {
  type Path = { score: number; pair?: [number, number]; rest?: Path };
  const none: Path = { score: 0 };
  let below: Path[] = [];
  for (let a = old.length - 1; a >= 0; a--) {
    const row: Path[] = [];
    for (let b = fresh.length - 1; b >= 0; b--) {
      const [was = [], is = []] = [old[a], fresh[b]];
      const shared = countShared(was, is);
      const rest = below[b + 1] ?? none;
      // Of two lines that keep as much, the one with less besides is the better guess.
      const score = rest.score + shared / was.length + shared / is.length / 100;
      const paired: Path =
        shared > 0 && shared * 2 >= was.length ? { score, pair: [a, b], rest } : none;
      row[b] = [row[b + 1] ?? none, below[b] ?? none].reduce(
        (best, path) => (path.score > best.score ? path : best),
        paired,
      );
    }
    below = row;
  }
  const pairs: [number, number][] = [];
  for (let path = below[0]; path?.pair; path = path.rest) pairs.push(path.pair);
  return pairs;
}
