import { type Dialect, since } from "../dialect.js";
import { isLoneBackslash } from "./breaks.js";
import type { Token } from "./tokens.js";

const BOX = /\[([x\s_-])\]\s(.*)/i;

export const isTicked = (box = "") => box.toLowerCase() === "x";

/** Drops the box and what precedes it, if the item opens with plain text that holds one. */
function dropBox(children: Token[]): void {
  const [first, next] = children;
  const rest = first?.type === "text" ? BOX.exec(first.content)?.[2] : undefined;
  if (!first || rest === undefined) return;
  const joinsText = next?.type.startsWith("text") || children.some(isLoneBackslash);
  first.content = rest || (joinsText ? "undefined" : "");
}

/**
 * Turns items with a box into tasks. A list of tasks that does not end on a task of one paragraph
 * is never seen to end, so later plain items at its depth become tasks, which a plain list cannot
 * hold. In 1.5, no plain item becomes a task.
 */
export function tasks(tokens: Token[], dialect: Dialect): Token[] {
  const unended: number[] = [];
  const ends = new Set<Token>();
  for (const [at, token] of tokens.entries()) {
    if (ends.has(token)) unended.pop();
    if (token.type !== "list_item_open") continue;
    const [list, paragraph, inline, after] = [-1, 1, 2, 5].map((step) => tokens[at + step]);
    const box = paragraph?.type === "paragraph_open" && BOX.exec(inline?.content ?? "");
    if (box) {
      dropBox(inline?.children ?? []);
      if (list?.type === "bullet_list_open") {
        list.type = "checkbox_list_open";
        if (since(dialect, "1.8.1")) unended.push(token.level);
      }
      if (after?.type === "bullet_list_close") ends.add(after);
    } else if (unended.at(-1) !== token.level) continue;
    token.type = "checkbox_item_open";
    token.meta = { checked: box ? isTicked(box[1]) : false };
  }
  return tokens;
}
