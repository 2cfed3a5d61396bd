import { replaceTextBlocks, type Token, textToken, tokenOf, wrapped } from "./tokens.js";

export const BREAK_TAG = /<br\s*\/?>/i;
const BREAK = /<[Bb][Rr]\s*\/?>|\\n/;
const UNESCAPED_BREAK = /<[Bb][Rr]\s*\/?>|(?<!\\)\\n/;
const SPLITTABLE = new Set(["text", "text_special", "image", "mention"]);

/** `<br>` and the two characters `\n` are line breaks. An image or a mention with one leaves only its label. */
export function splitAtBreaks(children: Token[], source: string): Token[] {
  if (!UNESCAPED_BREAK.test(source)) return children;
  return children.flatMap((child) => {
    if (!SPLITTABLE.has(child.type) || !BREAK.test(child.content)) return child;
    const lines = child.content.split(BREAK).map((line) => textToken(line.trim()));
    return lines.flatMap((line) => [tokenOf("hardbreak"), line]).slice(1);
  });
}

export const isLoneBackslash = ({ type, content }: Token) => type === "text" && content === "\\";

/** A backslash that stands alone is an empty paragraph, ahead of whatever else its block holds. */
export const emptyParagraphs = (tokens: Token[]) =>
  replaceTextBlocks(tokens, (_, inline, children) => {
    if (!children.some(isLoneBackslash)) return undefined;
    inline.children = children.filter((child) => !isLoneBackslash(child));
    const hasMore = inline.children.some(({ type, content }) => type !== "text" || content);
    return [...wrapped("paragraph", []), ...(hasMore ? wrapped("paragraph", [inline]) : [])];
  });
