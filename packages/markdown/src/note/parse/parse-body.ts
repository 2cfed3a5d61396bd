import type { Root, RootContent } from "mdast";
import { type Comments, findComments, MASK, mask } from "./find-comments.js";
import { findAllComments } from "./find-html-comments.js";
import { checkLength, checkShape } from "./limits.js";
import type { Rules } from "./obsidian-syntax.js";
import { descendants, parseInChunks, rangeOf } from "./parse-chunks.js";

export interface ParsedBody extends Comments {
  root: Root;
  rules: Rules;
  /** A `<!--` is never closed, or closed where Markdown would not look for that. */
  hasLooseHtmlComment: boolean;
  /** The body with each character of a comment replaced by `MASK`, so offsets are the body's. */
  source: string;
}

export const unmask = (text: string) => (text.includes(MASK) ? text.replaceAll(MASK, "") : text);

/** One push asks several questions about the same two bodies. */
const recent = new Map<string, ParsedBody>();
const RECENT_NOTES = 4;

export function parseWholeBody(body: string, rules: Rules = "current"): ParsedBody {
  if (rules === "early") return parseFragment(body, rules);
  const parsed = recent.get(body) ?? parseFragment(body);
  recent.delete(body);
  recent.set(body, parsed);
  for (const oldest of [...recent.keys()].slice(0, -RECENT_NOTES)) recent.delete(oldest);
  return parsed;
}

/** A body's lines, without its comments and code blocks. */
export function proseLines(body: string): string[] {
  const { root, source } = parseWholeBody(body);
  const code = [...descendants(root)].filter((node) => node.type === "code").map(rangeOf);
  return [...code, { start: source.length }].flatMap(({ start }, index) =>
    unmask(source.slice(code[index - 1]?.end ?? 0, start)).split("\n"),
  );
}

/** A body by the current rules. */
export const parseBody = (body: string): ParsedBody => parseFragment(body);

/** Like `parseWholeBody`, for text that will not be asked about again. */
export function parseFragment(body: string, rules: Rules = "current"): ParsedBody {
  checkLength(body);
  checkShape(body);
  const chunks = new Map<string, RootContent[]>();
  let last: { source: string; root: Root } | undefined;
  const parse = (source: string) => {
    if (last?.source !== source) last = { source, root: parseInChunks(source, chunks, rules) };
    return last.root;
  };
  const found =
    rules === "early"
      ? { ...findComments(body, parse), hasLooseHtmlComment: false }
      : findAllComments(body, parse);
  const source = mask(body, found.comments);
  return { ...found, rules, source, root: parse(source) };
}
