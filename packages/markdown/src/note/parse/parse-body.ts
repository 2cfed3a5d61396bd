import type { Root } from "mdast";
import { type Comments, findComments, MASK, mask } from "./find-comments.js";
import { findAllComments } from "./find-html-comments.js";
import { noteFlavour } from "./flavours.js";
import { Budget, checkLength, checkShape } from "./limits.js";
import type { Rules } from "./obsidian-syntax.js";
import { ChunkParser, descendants, rangeOf } from "./parse-chunks.js";

export interface ParsedBody extends Comments {
  root: Root;
  rules: Rules;
  /** A `<!--` is never closed, or closed where Markdown would not look for that. */
  hasLooseHtmlComment: boolean;
  /** The body with each character of a comment replaced by `MASK`, so offsets are the body's. */
  source: string;
}

export const unmask = (text: string) => (text.includes(MASK) ? text.replaceAll(MASK, "") : text);

/**
 * A body's tree, which the caller may change.
 * @internal
 */
export const parseBody = (body: string): ParsedBody => parse(body, "current", new Budget());

/**
 * One push asks several questions about the same two bodies, and many about single blocks. Short
 * texts are kept apart, so that they do not push out the long ones.
 */
const recent = { short: new Map<string, Kept>(), long: new Map<string, Kept>() };
type Kept = { parsed: ParsedBody; steps: number };
const SHORT = 2000;
const KEPT = { texts: 4, steps: 1_000_000 };

/** Like `parseBody`, but the tree is shared with later callers, and must not be changed. */
export function parseCached(body: string, rules: Rules = "current"): ParsedBody {
  const cache = body.length <= SHORT ? recent.short : recent.long;
  const key = `${rules} ${body}`;
  const budget = new Budget();
  const kept = cache.get(key) ?? { parsed: parse(body, rules, budget), steps: budget.steps };
  cache.delete(key);
  cache.set(key, kept);
  let steps = 0;
  for (const [age, [other, entry]] of [...cache].reverse().entries()) {
    steps += entry.steps;
    if (age >= KEPT.texts || steps > KEPT.steps) cache.delete(other);
  }
  return kept.parsed;
}

/**
 * A body's lines, without its comments and code blocks.
 * @internal
 */
export function proseLines(body: string): string[] {
  const { root, source } = parseCached(body);
  const code = [...descendants(root)].filter((node) => node.type === "code").map(rangeOf);
  return [...code, { start: source.length }].flatMap(({ start }, index) =>
    unmask(source.slice(code[index - 1]?.end ?? 0, start)).split("\n"),
  );
}

function parse(body: string, rules: Rules, budget: Budget): ParsedBody {
  checkLength(body);
  checkShape(body);
  const parser = new ChunkParser(noteFlavour(rules), budget);
  const read = (source: string) => parser.parse(source);
  const found =
    rules === "early"
      ? { ...findComments(body, read), hasLooseHtmlComment: false }
      : findAllComments(body, read);
  const source = mask(body, found.comments);
  return { ...found, rules, source, root: read(source) };
}
