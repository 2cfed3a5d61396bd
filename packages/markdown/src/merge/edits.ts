import type { Differ } from "./differ.js";

/** Replaces the base's tokens from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function editsBetween(differ: Differ, from: string[], to: string[]): Edit[] {
  const edits: Edit[] = [];
  let position = 0;
  for (const part of differ.parts(from, to)) {
    if (part.added || part.removed) {
      let edit = edits.at(-1);
      if (edit?.end !== position) {
        edit = { start: position, end: position, text: "" };
        edits.push(edit);
      }
      if (part.added) edit.text += part.value.join("");
      else edit.end += part.count;
    }
    if (!part.added) position += part.count;
  }
  return edits;
}

export function applyEdits(tokens: string[], start: number, end: number, edits: Edit[]): string {
  let text = "";
  let position = start;
  for (const edit of edits) {
    text += tokens.slice(position, edit.start).join("") + edit.text;
    position = edit.end;
  }
  return text + tokens.slice(position, end).join("");
}
