import { type Hunk, hunksOf } from "../blocks/align.js";
import { JOINER, type Span, textSpan } from "../blocks/blocks.js";
import { atomKey, formatOf } from "../blocks/meaning.js";
import { entity } from "../blocks/write-inline.js";
import { upsetsCount } from "../outline/fragile-blocks.js";
import { readSpan } from "../outline/read-tree.js";
import { TRAPS } from "../outline/traps.js";
import { writeOutlineInline } from "../outline/write-outline-inline.js";
import { attr, type ContentNode } from "../tree/content-node.js";
import type { Links } from "../types.js";
import { type Loss, markLosses } from "./predict-losses.js";

/** One character of a paragraph, or one thing in it that is not text. */
export interface Glyph {
  span: Span;
  /** What Outline counts as its text. */
  text: string;
  /** Glyphs of one run stand next to each other in Outline's Markdown; none if it cannot be matched. */
  run?: string;
  losses: Loss[];
}

/** A patch that Outline splices into one paragraph, leaving the rest of it as it is. */
export interface Splice {
  findText: string;
  text: string;
  start: number;
  /** Where in `findText` the change begins. */
  offset: number;
  /** Formatting that goes from the matched characters. */
  losses: Loss[];
  /** How many characters lose it although the edit did not touch them. */
  harmed: number;
}

const REACH = [0, 1, 2, 4, 8, 16, 32, 64, 256, 2048];
const isText = (span: Span) => span.kind === "text" && !span.node;

export function glyphsOf(node: ContentNode, links: Links): Glyph[] {
  const isCode = node.type.startsWith("code");
  let isReliable = true;
  return (node.content ?? []).flatMap((child): Glyph[] => {
    const [span = textSpan("")] = readSpan(child, links);
    const losses = markLosses(child);
    if (child.text === undefined) {
      if (upsetsCount(child)) isReliable = false;
      return [{ span, text: child.type === "mention" ? `@${attr(child, "label")}` : "\n", losses }];
    }
    const run = JSON.stringify(child.marks?.filter((mark) => mark.type !== "comment") ?? []);
    const isEscaped = (text: string) => text === "\n" || (!isCode && "`*\\~".includes(text));
    return [...child.text].map((text) => ({
      span: { ...span, text },
      text,
      losses,
      run: isReliable && !isEscaped(text) ? run : undefined,
    }));
  });
}

const toGlyphs = (spans: Span[]): Glyph[] =>
  spans.flatMap((span) =>
    isText(span)
      ? [...span.text].map((text) => ({ span: { ...span, text }, text, losses: [] }))
      : [{ span, text: span.text, losses: [] }],
  );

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

/** The splices, last first, that give a paragraph these spans; `isFree` vets each `findText`. */
export function planSplices(
  old: Glyph[],
  spans: Span[],
  isFree: (findText: string) => boolean,
  prefersLong = false,
): Splice[] | undefined {
  const wanted = toGlyphs(spans);
  const [a, b] = [tokenize(unlinked(old, spans)), tokenize(unlinked(wanted, spans))];
  const hunks = hunksOf(a.keys, b.keys).flatMap((hunk) =>
    splitByRun(old, {
      aStart: a.starts[hunk.aStart] ?? 0,
      aEnd: a.starts[hunk.aEnd] ?? 0,
      bStart: b.starts[hunk.bStart] ?? 0,
      bEnd: b.starts[hunk.bEnd] ?? 0,
    }),
  );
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
        next?.losses.length !== old[at]?.losses.length ||
        at + step < bounds.from ||
        at + step >= bounds.to;
      if (isEdge || REACH.includes(count)) ends.add(count);
    }
    return [...ends];
  };
  const rights = reach(1);
  const harm = (from: number, to: number) =>
    old.slice(from, to).filter((glyph) => glyph.losses.length > 0).length;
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
  for (const { from, to, harmed } of windows) {
    const matched = old.slice(from, to);
    const run = matched[0]?.run;
    // The trap `miscount` also springs right after a mention.
    if (!run || matched.some((glyph) => glyph.run !== run) || old[from - 1]?.span.node) continue;
    const findText = join(from, to);
    if (!findText.trim() || whole.indexOf(findText) !== join(0, from).length || !isFree(findText))
      continue;
    const text = writeReplacement([...old.slice(from, start), ...inserted, ...old.slice(end, to)]);
    if (text === undefined) continue;
    // An anchor that keeps other characters still holds its comment.
    const outside = new Set(
      [...old.slice(0, from), ...old.slice(to)].flatMap((glyph) =>
        glyph.losses.map((loss) => loss.id),
      ),
    );
    const losses = matched.flatMap((glyph) => glyph.losses).filter((loss) => !outside.has(loss.id));
    return { findText, text, start: from, offset: join(from, start).length, losses, harmed };
  }
  return undefined;
}

function writeReplacement(glyphs: Glyph[]): string | undefined {
  const spans: Span[] = [];
  for (const { span } of glyphs) {
    const last = spans.at(-1);
    if (
      last &&
      isText(last) &&
      isText(span) &&
      last.marks === span.marks &&
      last.href === span.href &&
      last.title === span.title
    )
      last.text += span.text;
    else spans.push({ ...span });
  }
  const [first] = spans;
  if (!first) return "";
  const isFormatted = (span: Span) =>
    !isText(span) || (span.text.trim() !== "" && (span.marks !== 0 || span.href !== undefined));
  if (spans.some(isFormatted)) return escapeEdges(writeOutlineInline(spans, true));
  const text = spans.map((span) => span.text).join("");
  return text.trim() && !TRAPS.rawReplacement.sign.test(text) ? text : undefined;
}

/** Keeps the white space at both ends, and the start from being read as a block's marker. */
const escapeEdges = (text: string) => text.replace(/^(?:[\s#>|+\d-]|[a-z](?=\.))|\s$/gi, entity);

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
  return splices.sort((a, b) => a.harmed - b.harmed)[0];
}
