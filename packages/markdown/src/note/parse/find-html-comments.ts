import type { Root } from "mdast";
import { codeFinder, findComments, isEscaped, MAX_DOUBTS, mask, united } from "./find-comments.js";
import type { Range } from "./parse-chunks.js";

/** What may stand before a block on its line: indentation, quote signs and list markers. */
const BLOCK_LEAD = /^(?:[\s>]|[-+*] |\d+[.)] )*$/;
const MAX_LEAD = 200;

/** Code between one or two backticks. A line that opens with `<!--` ends it in Obsidian. */
const CODE_SPAN = /^``?(?!`)/;

/**
 * The comments between `%%` signs and the `<!-- -->` ones. Obsidian shows neither kind. A sign or
 * a fence inside an HTML comment may or may not count, so what either reading hides is hidden.
 */
export function findAllComments(body: string, parse: (source: string) => Root) {
  const signed = findComments(body, parse);
  if (!body.includes("<!--")) return { ...signed, hasLooseHtmlComment: false };
  const html = findHtmlComments(body, signed.comments, parse);
  const comments = united([...signed.comments, ...html.comments]);
  const outside = findComments(mask(body, html.comments), parse);
  const more = findHtmlComments(body, outside.comments, parse);
  const all = united([...comments, ...outside.comments, ...more.comments]);
  return {
    comments: all,
    hasOpenComment: [signed, html, outside, more].some((reading) => reading.hasOpenComment),
    hasUnclearComment:
      signed.hasUnclearComment ||
      outside.hasUnclearComment ||
      mask(body, all) !== mask(body, united([...outside.comments, ...more.comments])),
    hasLooseHtmlComment: html.isLoose || more.isLoose,
  };
}

/** Those that open outside the `signed` comments. */
function findHtmlComments(body: string, signed: Range[], parse: (source: string) => Root) {
  const found: Range[] = [];
  const all = () => united([...signed, ...found]);
  const visible = mask(body, signed);
  let codeAt = codeFinder(parse(visible));
  let hasOpenComment = false;
  let isLoose = false;
  let parses = 0;
  let close = 0;

  for (let start = visible.indexOf("<!--"); start >= 0; ) {
    if (close >= 0 && close < start + 2) close = body.indexOf("-->", start + 2);
    if (parses > MAX_DOUBTS) close = -1;
    const lead = body.slice(Math.max(0, start - MAX_LEAD), start);
    const opensBlock =
      parses > MAX_DOUBTS || BLOCK_LEAD.test(lead.slice(lead.lastIndexOf("\n") + 1));
    const code = parses <= MAX_DOUBTS ? codeAt(start) : undefined;
    const isCode = code && !(opensBlock && CODE_SPAN.test(body.slice(code.start, code.start + 3)));
    if (isCode || isEscaped(body, start) || (close < 0 && !opensBlock)) {
      start = visible.indexOf("<!--", start + 1);
      continue;
    }
    const end = close < 0 ? body.trimEnd().length : close + 3;
    found.push({ start, end });
    hasOpenComment ||= close < 0;
    isLoose ||= close < 0 || (!opensBlock && /\n[\s>]*\n/.test(body.slice(start, end)));
    // Code that began inside the comment was none, so what follows is parsed again without it.
    if (close >= 0 && (code || codeAt(close)) && ++parses <= MAX_DOUBTS)
      codeAt = codeFinder(parse(mask(body, all())));
    start = visible.indexOf("<!--", end);
  }
  return { comments: found, hasOpenComment, isLoose };
}
