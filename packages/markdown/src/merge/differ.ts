import { diffArrays } from "diff";
import { MAX_COMPARISONS, MAX_EDIT_LENGTH } from "../note/parse/limits.js";

/** A run of tokens that one side has, or both. */
interface Part {
  value: string[];
  count: number;
  added: boolean;
  removed: boolean;
}

const EXHAUSTED = new RangeError("Too many comparisons.");
/** Following one more path costs the library about as much as this many comparisons. */
const MISMATCH = 4;

/** Compares lists of tokens. All its comparisons share one allowance of work. */
export class Differ {
  #left = MAX_COMPARISONS;

  /** Whether this much more work is allowed. */
  spend(comparisons: number): boolean {
    this.#left -= comparisons;
    return this.#left >= 0;
  }

  /** The fewest edits, or `undefined` if they are too many to find. */
  exactly(from: string[], to: string[]): Part[] | undefined {
    if (!this.spend(0)) return undefined;
    const comparator = (a: string, b: string) => {
      if (!this.spend(a === b ? 1 : MISMATCH)) throw EXHAUSTED;
      return a === b;
    };
    try {
      return diffArrays(from, to, { maxEditLength: MAX_EDIT_LENGTH, comparator });
    } catch (error) {
      if (error === EXHAUSTED) return undefined;
      throw error;
    }
  }

  /** Like `exactly`, but failing that, all between the first and last change is one edit. */
  parts(from: string[], to: string[]): Part[] {
    let head = 0;
    while (head < from.length && from[head] === to[head]) head++;
    let tail = 0;
    const shortest = Math.min(from.length, to.length) - head;
    while (tail < shortest && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
    const [before, after] = [
      from.slice(head, from.length - tail),
      to.slice(head, to.length - tail),
    ];
    const middle = before.length > 0 && after.length > 0 ? this.exactly(before, after) : undefined;
    return [
      part(from.slice(0, head)),
      ...(middle ?? [part(before, { removed: true }), part(after, { added: true })]),
      part(from.slice(from.length - tail)),
    ].filter(({ count }) => count > 0);
  }
}

function part(value: string[], { added = false, removed = false } = {}): Part {
  return { value, count: value.length, added, removed };
}
