import type { Nodes } from "mdast";
import { rangeOf } from "../../note/parse/parse-chunks.js";

/** A change to a text, at an offset of the original. */
export interface Edit {
  at: number;
  remove?: number;
  insert?: string;
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = "";
  let from = 0;
  for (const { at, remove = 0, insert = "" } of edits.toSorted((a, b) => a.at - b.at)) {
    result += text.slice(from, at) + insert;
    from = Math.max(from, at + remove);
  }
  return result + text.slice(from);
}

export const startOf = (node: Nodes) => rangeOf(node).start;
export const endOf = (node: Nodes) => rangeOf(node).end;
export const sourceOf = (node: Nodes, text: string) => text.slice(startOf(node), endOf(node));

export function replace(node: Nodes, insert: string): Edit {
  return { at: startOf(node), remove: endOf(node) - startOf(node), insert };
}

export const lineBefore = (at: number, text: string) =>
  at === 0 ? "" : text.slice(text.lastIndexOf("\n", at - 1) + 1, at);

/** What a further line needs to stay in the quotes and items that are open at this offset. */
export const marginAt = (at: number, text: string) => lineBefore(at, text).replace(/[^>\t]/g, " ");
