import type { Root } from "mdast";
import { descendants, type Range, rangeOf } from "./parse-chunks.js";

/**
 * Punctuation, like the `%` it replaces, so that emphasis next to a comment parses the same.
 * @internal
 */
export const MASK = "\u2e4f";

/** Each doubt costs a parse. Past this many, the rest of the note is held back. */
export const MAX_DOUBTS = 32;

export interface Comments {
  comments: Range[];
  hasOpenComment: boolean;
  /** The `%%` signs can be paired in more than one way. `comments` covers every one of them. */
  hasUnclearComment: boolean;
}

/** One way of pairing the signs: its comments so far, and where to go on. */
interface Reading {
  hidden: Range[];
  from: number;
}

/** `text` with each character of the sorted `ranges` replaced by `MASK`. */
export function mask(text: string, ranges: Range[]): string {
  let masked = "";
  for (const { start, end } of ranges)
    masked += text.slice(masked.length, start) + MASK.repeat(end - start);
  return masked + text.slice(masked.length);
}

/**
 * Comments cross block boundaries, so they are found between the parsed code spans and blocks.
 * Obsidian's syntax has no specification: where a sign may or may not count, both readings are
 * followed, and what either of them hides is hidden.
 */
export function findComments(body: string, parse: (source: string) => Root): Comments {
  const found: Range[] = [];
  const readings = new Map<number, Reading>([[0, { hidden: [], from: 0 }]]);
  const bodyEnd = body.trimEnd().length;
  let hasOpenComment = false;
  let doubts = 0;

  for (const { hidden, from } of readings.values()) {
    if (!body.includes("%%", from)) continue;
    const codeAt = codeFinder(parse(mask(body, hidden)));
    /** What follows this comment has to be parsed again, without it. */
    const branch = (range: Range) => {
      found.push(range);
      if (!readings.has(range.end))
        readings.set(range.end, { hidden: [...hidden, range], from: range.end });
    };
    for (let start = body.indexOf("%%", from); start >= 0; ) {
      const first = body.indexOf("%%", start + 2);
      const isCode = codeAt(start) !== undefined;
      if (isCode || isEscaped(body, start)) {
        if (!isCode && first >= 0) {
          if (++doubts <= MAX_DOUBTS) branch({ start: start - 1, end: first + 2 });
          else {
            hasOpenComment = true;
            found.push({ start: start - 1, end: bodyEnd });
            break;
          }
        }
        start = body.indexOf("%%", start + 1);
        continue;
      }
      let close = first;
      for (let code = codeAt(close); code && isClosedFence(body, code); code = codeAt(close))
        close = body.indexOf("%%", code.end);
      // The fence may have been left open in the comment, and be closed by a later block's.
      if (close !== first) {
        if (++doubts <= MAX_DOUBTS) branch({ start, end: first + 2 });
        else close = -1;
      }
      const range = { start, end: close < 0 ? bodyEnd : close + 2 };
      hasOpenComment ||= close < 0;
      if (codeAt(close)) {
        branch(range);
        break;
      }
      found.push(range);
      hidden.push(range);
      start = body.indexOf("%%", range.end);
    }
  }
  return { comments: united(found), hasOpenComment, hasUnclearComment: doubts > 0 };
}

/** Finds the code around an offset. Offsets must be asked for in rising order. */
export function codeFinder(root: Root): (offset: number) => Range | undefined {
  const code = [...descendants(root)]
    .filter((node) => node.type === "code" || node.type === "inlineCode")
    .map(rangeOf);
  let index = 0;
  return (offset) => {
    while ((code[index]?.end ?? Infinity) <= offset) index++;
    const range = code[index];
    return range && range.start <= offset ? range : undefined;
  };
}

const isClosedFence = (body: string, { start, end }: Range) =>
  /^(```|~~~)[\s\S]*\1$/.test(body.slice(start, end));

export function isEscaped(source: string, offset: number): boolean {
  let start = offset;
  while (source[start - 1] === "\\") start--;
  return (offset - start) % 2 === 1;
}

export function united(ranges: Range[]): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
