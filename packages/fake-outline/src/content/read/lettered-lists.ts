import type { Token } from "./tokens.js";

const LETTERED = /^(\s*)([a-z])\.(?=\s)/i;
const LINES_BACK = [0, 1, 2];

/** Tokenizes with numbers in place of letters, wherever they stand, and then styles the lists. */
export function withLetteredLists(markdown: string, tokenize: (text: string) => Token[]): Token[] {
  const styles = new Map<number, string>();
  const numbered = markdown.split("\n").map((text, line) =>
    text.replace(LETTERED, (_, indent: string, letter: string) => {
      styles.set(line, letter < "a" ? "upper-alpha" : "lower-alpha");
      return `${indent}${Number.parseInt(letter, 36) - 9}.`;
    }),
  );
  const tokens = tokenize(numbered.join("\n"));
  for (const token of tokens) {
    if (token.type !== "ordered_list_open") continue;
    const start = token.map?.[0] ?? 0;
    const line = start - (LINES_BACK.find((back) => styles.has(start - back)) ?? 0);
    token.meta = { order: Number(token.attrGet("start")) || 1, listStyle: styles.get(line) };
    styles.delete(line);
  }
  return tokens;
}
