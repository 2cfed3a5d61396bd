import { attr, type ContentNode } from "../tree/content-node.js";
import { walkNodes } from "../tree/walk.js";

const STRAIGHT: Record<string, string> = { "“": '"', "”": '"', "‘": "'", "’": "'" };
/** A quote, or a link's destination, whose quotes are not the text's. */
const QUOTE = /\]\([^()\n]*\)|["'“”‘’]/g;

export const hasCurlyQuote = (text: string) => /[“”‘’]/.test(text);
const straighten = (text: string) => text.replace(/[“”‘’]/g, (quote) => STRAIGHT[quote] ?? quote);
const quotesIn = (text: string) => (text.match(QUOTE) ?? []).filter((found) => found.length === 1);

function shownText(node: ContentNode): string {
  if (node.type === "image") return attr(node, "alt");
  if (node.type === "embed") return attr(node, "href");
  return node.text ?? (attr(node, "label") || attr(node, "title"));
}

/**
 * Gives a node's Markdown the curly quotes that its tree has. `undefined` if the two do not have
 * the same quotes in the same order.
 */
export function curlQuotes(markdown: string, node: ContentNode): string | undefined {
  if (!hasCurlyQuote(JSON.stringify(node))) return markdown;
  const nodes = [...walkNodes(node)];
  const quotes = nodes.flatMap((each) => quotesIn(shownText(each)));
  if (quotesIn(markdown).join("") !== straighten(quotes.join(""))) return undefined;
  const inDestinations = nodes
    .flatMap((each) => [each, ...(each.marks ?? [])])
    .flatMap((each) => ["title", "href", "src"].map((name) => attr(each, name)))
    .filter(hasCurlyQuote);
  let next = 0;
  return markdown.replace(QUOTE, (found) =>
    found.length === 1
      ? (quotes[next++] ?? found)
      : inDestinations.reduce((text, curly) => text.replace(straighten(curly), () => curly), found),
  );
}
