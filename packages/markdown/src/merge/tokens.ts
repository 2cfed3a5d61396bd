export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Sentences and table cells, with the space between them as tokens of its own. */
export const sentencesOf = (text: string) =>
  text.split(/(\n|(?<=[.!?…]["')\]”’*_]{0,3}) +|(?<=[。！？])| \| )/).filter(Boolean);

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\p{N}]+|\S/gu) ?? [];

export function countShared(left: string[], right: string[]): number {
  const unused = new Map<string, number>();
  for (const word of left) unused.set(word, (unused.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of right) {
    const count = unused.get(word) ?? 0;
    if (count > 0) shared++;
    unused.set(word, count - 1);
  }
  return shared;
}

/**
 * How alike two texts are, by their words: from 0 for none shared to 1 for the same.
 * @internal
 */
export function similarity(a: string, b: string): number {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const total = left.length + right.length;
  return total === 0 ? 1 : (2 * countShared(left, right)) / total;
}
