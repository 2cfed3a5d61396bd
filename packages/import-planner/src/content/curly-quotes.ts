import { type ContentNode, walkNodes } from "@outline-sync/markdown";

// Up to 1.8.1, Outline's Markdown has straight quotes where its tree has curly ones.

const QUOTES = /["'“”‘’]/g;
/** A quote, or else an image or a link's address, whose quotes are no text of the tree. */
const QUOTE_OR_SYNTAX = /(?:!\[[^\]\n]{0,500})?\]\([^)\n]{0,2000}\)|["'“”‘’]/g;

export const straighten = (text: string) => text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");

/** The text with the quotes of its tree, or `undefined` if the two do not line up. */
export function withQuotesOf(tree: ContentNode, text: string): string | undefined {
  if (straighten(text) !== text) return text;
  const quotes = [...walkNodes(tree)].flatMap((node) => node.text?.match(QUOTES) ?? []).join("");
  if (straighten(quotes) === quotes) return text;
  const written = (text.match(QUOTE_OR_SYNTAX) ?? []).filter(({ length }) => length === 1).join("");
  if (written !== straighten(quotes)) return undefined;
  let next = 0;
  return text.replace(QUOTE_OR_SYNTAX, (it) => (it.length === 1 ? quotes.charAt(next++) : it));
}
