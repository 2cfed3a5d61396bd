import { type Hunk, hunksOf } from "../blocks/align.js";
import { JOINER, type Span } from "../blocks/blocks.js";
import { atomKey, formatOf } from "../blocks/meaning.js";
import { ANCHOR } from "../tree/facts.js";
import { type Glyph, isText, toGlyphs, writeReplacement } from "./glyphs.js";
import type { Extra } from "./predict-losses.js";

/** A patch that Outline splices into one paragraph, leaving the rest of it as it is. */
export interface Splice {
  findText: string;
  text: string;
  /** The glyphs that it replaces, and those that it puts there. */
  start: number;
  end: number;
  glyphs: Glyph[];
  /** Where in `findText` the change begins. */
  offset: number;
  /** What goes from matched characters that the edit did not touch, once for each of them. */
  harmed: Extra[];
}

const REACH = [0, 1, 2, 4, 8, 16, 32, 64, 256, 2048];
/** Words, spaces and signs, each with its formatting, and where each starts. */
function tokenize(glyphs: Glyph[]): { keys: string[]; starts: number[] } {
  const keys: string[] = [];
  const starts: number[] = [];
  let word: string | undefined;
  glyphs.forEach(({ span }, index) => {
    const format = span.kind === "text" && !span.text.trim() ? "" : formatOf(span);
    const isLetter = isText(span) && /[\p{Script=Latin}\p{Script=Cyrillic}\p{N}]/u.test(span.text);
    if (isLetter && word === format) keys[keys.length - 1] += span.text;
    else {
      keys.push(
        `${format}\0${span.kind === "math" || span.kind === "image" ? atomKey(span) : span.text}`,
      );
      starts.push(index);
    }
    word = isLetter ? format : undefined;
  });
  return { keys, starts: [...starts, glyphs.length] };
}

/** A bare address means the same with or without a link, so it is compared without. */
const unlinked = (glyphs: Glyph[], spans: Span[]) => {
  const bare = new Set(spans.filter((span) => span.href === span.text).map((span) => span.href));
  return glyphs.map((glyph) =>
    bare.has(glyph.span.href) ? { ...glyph, span: { ...glyph.span, href: undefined } } : glyph,
  );
};

/** A note cannot show white space at the end of a line, so its absence there is no edit. */
function isUnseen(old: Glyph[], { aStart, aEnd, bStart, bEnd }: Hunk): boolean {
  const isEdge = aStart === 0 || aEnd === old.length;
  const touchesBreak = [old[aStart - 1], old[aEnd]].some((glyph) => glyph?.span.kind === "break");
  const isBlank = ({ span }: Glyph) =>
    span.kind === "break" ? isEdge : isText(span) && !span.text.trim();
  return bStart === bEnd && (isEdge || touchesBreak) && old.slice(aStart, aEnd).every(isBlank);
}

/** Where a changed word is all of an anchor, the letters that stay are left to hold it. */
function narrowed(old: Glyph[], wanted: Glyph[], hunk: Hunk): Hunk {
  let { aStart, aEnd, bStart, bEnd } = hunk;
  const anchors = (glyphs: Glyph[]) =>
    glyphs.flatMap(({ extras }) => extras.flatMap(({ name, id }) => (name === ANCHOR ? [id] : [])));
  const inside = anchors(old.slice(aStart, aEnd));
  if (inside.length === 0) return hunk;
  const outside = new Set(anchors([...old.slice(0, aStart), ...old.slice(aEnd)]));
  if (inside.every((id) => outside.has(id))) return hunk;
  const isSame = (a: Glyph | undefined, b: Glyph | undefined) =>
    aStart < aEnd &&
    bStart < bEnd &&
    a &&
    b &&
    a.text === b.text &&
    formatOf(a.span) === formatOf(b.span);
  while (isSame(old[aStart], wanted[bStart])) [aStart, bStart] = [aStart + 1, bStart + 1];
  while (isSame(old[aEnd - 1], wanted[bEnd - 1])) [aEnd, bEnd] = [aEnd - 1, bEnd - 1];
  return { aStart, aEnd, bStart, bEnd };
}

/** The splices, last first, that give a paragraph these spans; `isFree` vets each `findText`. */
export function planSplices(
  old: Glyph[],
  spans: Span[],
  isFree: (findText: string) => boolean,
  { prefersLong = false, isCode = false } = {},
): Splice[] | undefined {
  const wanted = toGlyphs(spans);
  const [a, b] = [tokenize(unlinked(old, spans)), tokenize(unlinked(wanted, spans))];
  const hunks = hunksOf(a.keys, b.keys)
    .map((hunk) => ({
      aStart: a.starts[hunk.aStart] ?? 0,
      aEnd: a.starts[hunk.aEnd] ?? 0,
      bStart: b.starts[hunk.bStart] ?? 0,
      bEnd: b.starts[hunk.bEnd] ?? 0,
    }))
    .filter((hunk) => isCode || !isUnseen(old, hunk))
    .flatMap((hunk) => splitByRun(old, narrowed(old, wanted, hunk)));
  const splices: Splice[] = [];
  let limit = old.length;
  for (let hunk = hunks.pop(); hunk; hunk = hunks.pop()) {
    const previous = hunks.at(-1);
    const bounds = { from: previous?.aEnd ?? 0, to: limit };
    const splice = bestSplice(
      old,
      hunk.aStart,
      hunk.aEnd,
      wanted.slice(hunk.bStart, hunk.bEnd),
      bounds,
      isFree,
      prefersLong,
    );
    if (splice) {
      splices.push(splice);
      limit = splice.start;
    } else if (previous) Object.assign(previous, { aEnd: hunk.aEnd, bEnd: hunk.bEnd });
    else return undefined;
  }
  return splices;
}

/** A match cannot cross a change of formatting, so the rest of such a hunk is deleted piece by piece. */
function splitByRun(old: Glyph[], hunk: Hunk): Hunk[] {
  const pieces = [{ ...hunk }];
  for (let at = hunk.aStart + 1; at < hunk.aEnd; at++) {
    if (old[at]?.run === old[at - 1]?.run) continue;
    (pieces.at(-1) as Hunk).aEnd = at;
    pieces.push({ aStart: at, aEnd: hunk.aEnd, bStart: hunk.bEnd, bEnd: hunk.bEnd });
  }
  return pieces;
}

/** Widens a change until its text is found first where it should be, harming as little as it can. */
function bestSplice(
  old: Glyph[],
  start: number,
  end: number,
  inserted: Glyph[],
  bounds: { from: number; to: number },
  isFree: (findText: string) => boolean,
  prefersLong: boolean,
): Splice | undefined {
  const join = (from: number, to: number) =>
    old
      .slice(from, to)
      .map((glyph) => glyph.text)
      .join("");
  const whole = join(0, old.length);
  const reach = (step: 1 | -1) => {
    const first = step > 0 ? end : start - 1;
    const ends = new Set([0]);
    for (
      let at = first, count = 1;
      at >= bounds.from && at < bounds.to && old[at]?.run && old[at]?.run === old[first]?.run;
      at += step, count++
    ) {
      const next = old[at + step];
      const isEdge =
        next?.run !== old[at]?.run ||
        next?.extras.length !== old[at]?.extras.length ||
        at + step < bounds.from ||
        at + step >= bounds.to;
      if (isEdge || REACH.includes(count)) ends.add(count);
    }
    return [...ends];
  };
  const rights = reach(1);
  const harm = (from: number, to: number) =>
    old.slice(from, to).filter((glyph) => glyph.extras.length > 0).length;
  const windows = reach(-1)
    .flatMap((left) =>
      rights.map((right) => ({
        from: start - left,
        to: end + right,
        harmed: harm(start - left, start) + harm(end, end + right),
      })),
    )
    .sort(
      (x, y) => x.harmed - y.harmed || (x.to - x.from - (y.to - y.from)) * (prefersLong ? -1 : 1),
    );
  for (const { from, to } of windows) {
    const matched = old.slice(from, to);
    const run = matched[0]?.run;
    // The trap `miscount` also springs right after a mention.
    if (!run || matched.some((glyph) => glyph.run !== run) || old[from - 1]?.span.node) continue;
    const findText = join(from, to);
    if (!findText.trim() || whole.indexOf(findText) !== join(0, from).length || !isFree(findText))
      continue;
    const [left, right] = [old.slice(from, start), old.slice(end, to)];
    const glyphs = [...left, ...inserted, ...right].map(({ span, text }) => ({
      span,
      text,
      extras: [],
    }));
    const text = writeReplacement(glyphs);
    if (text === undefined) continue;
    const harmed = [...left, ...right].flatMap(({ extras }) => extras);
    return {
      findText,
      text,
      start: from,
      end: to,
      glyphs,
      offset: join(from, start).length,
      harmed,
    };
  }
  return undefined;
}

/** A splice that puts an invisible character at one of the `positions`, so that a search passes by. */
export function planDisguise(
  old: Glyph[],
  positions: number[],
  isFree: (findText: string) => boolean,
): Splice | undefined {
  const splices = positions.flatMap((at) => {
    const before = old[at - 1];
    if (!before?.run || before.run !== old[at]?.run) return [];
    const joiner = { ...before, text: JOINER, span: { ...before.span, text: JOINER } };
    return bestSplice(old, at, at, [joiner], { from: 0, to: old.length }, isFree, false) ?? [];
  });
  return splices.sort((a, b) => a.harmed.length - b.harmed.length)[0];
}
