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

/** The edits from `from[start..end]` to `to`, by their places in all of `from`. */
export function editsWithin(
  differ: Differ,
  from: string[],
  start: number,
  end: number,
  to: string[],
): Edit[] {
  return editsBetween(differ, from.slice(start, end), to).map((edit) => ({
    ...edit,
    start: start + edit.start,
    end: start + edit.end,
  }));
}

/** Matches the sentences first. A plain diff would as soon keep a space, and take a sentence for moved. */
export function sentenceEdits(differ: Differ, from: string[], to: string[]): Edit[] {
  const [old = [], fresh = []] = [from, to].map((tokens) =>
    tokens.flatMap((text, at) => (text.trim() ? { text, at } : [])),
  );
  const edits: Edit[] = [];
  let [a, b, nextOld, nextFresh] = [0, 0, 0, 0];
  const keep = (oldAt = from.length, freshAt = to.length) => {
    edits.push(...editsWithin(differ, from, nextOld, oldAt, to.slice(nextFresh, freshAt)));
    [nextOld, nextFresh] = [oldAt + 1, freshAt + 1];
  };
  const textsOf = (tokens: typeof old) => tokens.map(({ text }) => text);
  for (const { added, removed, count } of differ.parts(textsOf(old), textsOf(fresh))) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let left = count; left > 0; left--) keep(old[a++]?.at, fresh[b++]?.at);
  }
  keep();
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
