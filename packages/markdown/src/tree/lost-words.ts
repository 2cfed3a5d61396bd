import type { ContentNode } from "./content-node.js";
import { spacedTextOf } from "./text.js";

/** Stands in `ours` for a name that may rightly read otherwise in `theirs`, such as a link's. */
export const ANY_NAME = "\ua66e";

/** @internal */
export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/**
 * The words of `ours` that `theirs` lacks, or holds less often. Both are plain text.
 * @internal
 */
export function lostWords(ours: string, theirs: string): string[] {
  const left = new Map<string, number>();
  for (const word of wordsIn(theirs)) left.set(word, (left.get(word) ?? 0) + 1);
  let from = 0;
  const isPart = (part: string) => {
    const at = theirs.indexOf(part, from);
    from = Math.max(from, at);
    return at >= 0 || theirs.includes(part);
  };
  return wordsIn(ours).flatMap((word) => {
    // What touches a name, as in `[[link]]s`, is one word with it in `theirs`.
    if (word.includes(ANY_NAME)) return word.split(ANY_NAME).filter((part) => !isPart(part));
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count > 0 ? [] : [word];
  });
}

/**
 * The words of a tree that its copy lacks. A mention may have become text.
 * @internal
 */
export const wordsLostFromTree = (source: ContentNode, copy: ContentNode): string[] =>
  lostWords(
    spacedTextOf(source, ({ type }) => (type === "mention" ? ANY_NAME : " ")),
    spacedTextOf(copy),
  );
