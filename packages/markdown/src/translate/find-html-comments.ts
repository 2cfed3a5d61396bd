import type { Root } from "mdast";
import { type Comments, codeFinder, isEscaped, MAX_DOUBTS, mask, united } from "./find-comments.js";
import type { Range } from "./parse-chunks.js";

/** What may stand before a block on its line: indentation, quote signs and list markers. */
const BLOCK_LEAD = /^(?:[\s>]|[-+*] |\d+[.)] )*$/;

/** Adds the `<!-- -->` comments to those between `%%` signs. Obsidian shows neither kind. */
export function findHtmlComments(body: string, signed: Comments, parse: (source: string) => Root) {
  if (!body.includes("<!--")) return { ...signed, hasLooseHtmlComment: false };
  const found: Range[] = [];
  const all = () => united([...signed.comments, ...found]);
  const visible = mask(body, signed.comments);
  let codeAt = codeFinder(parse(visible));
  let { hasOpenComment } = signed;
  let hasLooseHtmlComment = false;
  let parses = 0;

  for (let start = visible.indexOf("<!--"); start >= 0; ) {
    const close = parses > MAX_DOUBTS ? -1 : body.indexOf("-->", start + 2);
    const opensBlock =
      parses > MAX_DOUBTS || BLOCK_LEAD.test(body.slice(body.lastIndexOf("\n", start) + 1, start));
    const isCode = parses <= MAX_DOUBTS && codeAt(start) !== undefined;
    if (isCode || isEscaped(body, start) || (close < 0 && !opensBlock)) {
      start = visible.indexOf("<!--", start + 1);
      continue;
    }
    const end = close < 0 ? body.trimEnd().length : close + 3;
    found.push({ start, end });
    hasOpenComment ||= close < 0;
    hasLooseHtmlComment ||= close < 0 || (!opensBlock && /\n[\s>]*\n/.test(body.slice(start, end)));
    // Code that began inside the comment was none, so what follows is parsed again without it.
    if (close >= 0 && codeAt(close) && ++parses <= MAX_DOUBTS)
      codeAt = codeFinder(parse(mask(body, all())));
    start = visible.indexOf("<!--", end);
  }
  return { ...signed, comments: all(), hasOpenComment, hasLooseHtmlComment };
}
