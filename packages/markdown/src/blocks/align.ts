import { diffArrays } from "diff";
import { type Block, plainText } from "./blocks.js";
import { keyOf } from "./meaning.js";

/** `a[aStart, aEnd)` became `b[bStart, bEnd)`. */
export interface Hunk {
  aStart: number;
  aEnd: number;
  bStart: number;
  bEnd: number;
}

/** An exact diff takes time in the square of the number of differences. */
const MAX_DIFFERENCES = 1000;
const MAX_COMPARISONS = 10_000;

export function hunksOf(a: string[], b: string[]): Hunk[] {
  const changes = diffArrays(a, b, { maxEditLength: MAX_DIFFERENCES });
  if (!changes) return roughHunks(a, b);
  const hunks: Hunk[] = [];
  let [inA, inB] = [0, 0];
  for (const { added, removed, count } of changes) {
    const hunk = {
      aStart: inA,
      aEnd: added ? inA : inA + count,
      bStart: inB,
      bEnd: removed ? inB : inB + count,
    };
    [inA, inB] = [hunk.aEnd, hunk.bEnd];
    if (!added && !removed) continue;
    const last = hunks.at(-1);
    if (last?.aEnd === hunk.aStart && last.bEnd === hunk.bStart)
      Object.assign(last, { aEnd: inA, bEnd: inB });
    else hunks.push(hunk);
  }
  return hunks;
}

/** In linear time: after each difference, goes on at the nearest entry that both sides have once. */
function roughHunks(a: string[], b: string[]): Hunk[] {
  const [inA, inB] = [a, b].map((keys) => {
    const places = new Map<string | undefined, number>();
    for (const [index, key] of keys.entries()) places.set(key, places.has(key) ? -1 : index);
    return places;
  }) as [Map<string | undefined, number>, Map<string | undefined, number>];
  const hunks: Hunk[] = [];
  for (let [i, j] = [0, 0]; i < a.length || j < b.length; ) {
    if (a[i] === b[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    let best = { i: a.length, j: b.length };
    for (let ahead = 0; ahead < best.i - i + best.j - j; ahead++) {
      for (const key of [a[i + ahead], b[j + ahead]]) {
        const next = { i: inA.get(key) ?? -1, j: inB.get(key) ?? -1 };
        if (next.i >= i && next.j >= j && next.i + next.j < best.i + best.j) best = next;
      }
    }
    hunks.push({ aStart: i, aEnd: best.i, bStart: j, bEnd: best.j });
    ({ i, j } = best);
  }
  return hunks;
}

const growthOf = ({ aStart, aEnd, bStart, bEnd }: Hunk) => bEnd - bStart - (aEnd - aStart);

/** Among twins a diff may insert one block and delete another, where one was changed in place. */
function hunksInPlace(a: string[], b: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const hunk of hunksOf(a, b)) {
    const last = hunks.at(-1);
    if (last && growthOf(last) * growthOf(hunk) < 0) {
      const count = Math.min(Math.abs(growthOf(last)), Math.abs(growthOf(hunk)));
      const [inA, inB] = growthOf(last) > 0 ? [count, 0] : [0, count];
      const between = a.slice(last.aEnd + inA, hunk.aStart + inA);
      if (between.every((key, at) => key === b[last.bEnd + inB + at])) {
        Object.assign(last, { aEnd: last.aEnd + inA, bEnd: last.bEnd + inB });
        Object.assign(hunk, { aStart: hunk.aStart + inA, bStart: hunk.bStart + inB });
      }
    }
    if (hunk.aStart < hunk.aEnd || hunk.bStart < hunk.bEnd) hunks.push(hunk);
  }
  return hunks;
}

/** For each block of `a`, the index of the block of `b` that it is or became. */
function align(a: Block[], b: Block[], pinned?: Set<Block | undefined>): (number | undefined)[] {
  const partners: (number | undefined)[] = [];
  let next = 0;
  for (const { aStart, aEnd, bStart, bEnd } of hunksInPlace(a.map(keyOf), b.map(keyOf))) {
    while (partners.length < aStart) partners.push(next++);
    for (const index of pairBySimilarity(a.slice(aStart, aEnd), b.slice(bStart, bEnd), pinned))
      partners.push(index === undefined ? index : bStart + index);
    next = bEnd;
  }
  while (partners.length < a.length) partners.push(next++);
  return partners;
}

/** Like `align`, but pinned blocks that are still there stay, and the others move around them. */
function alignAround(a: Block[], b: Block[], pins: number[]): (number | undefined)[] {
  const pinned = new Set(pins.map((index) => a[index]));
  const partners = align(a, b, pinned);
  const keysB = b.map(keyOf);
  const placeOf = (index: number) => {
    const [key, partner] = [keyOf(a[index] as Block), partners[index]];
    if (partner !== undefined && keysB[partner] === key) return partner;
    const isSingle =
      keysB.indexOf(key) === keysB.lastIndexOf(key) &&
      a.filter((each) => keyOf(each) === key).length === 1;
    return isSingle ? keysB.indexOf(key) : -1;
  };
  const fixed = pins
    .map((index) => [index, placeOf(index)] as const)
    .filter(([, place]) => place >= 0);
  const isInOrder = fixed.every(([, place], index) => place > (fixed[index - 1]?.[1] ?? -1));
  if (!isInOrder || fixed.every(([index, place]) => partners[index] === place)) return partners;
  let [i, j] = [0, 0];
  return [...fixed, [a.length, b.length] as const].flatMap(([index, place]) => {
    const between = align(a.slice(i, index), b.slice(j, place), pinned).map((partner) =>
      partner === undefined ? partner : partner + j,
    );
    [i, j] = [index + 1, place + 1];
    return index < a.length ? [...between, place] : between;
  });
}

/** An embed is a paragraph or a file, depending on whether it resolves. */
const family = (block: Block | undefined) => (block?.type === "file" ? "paragraph" : block?.type);

function pairBySimilarity(
  a: Block[],
  b: Block[],
  pinned?: Set<Block | undefined>,
): (number | undefined)[] {
  if (a.length * b.length > MAX_COMPARISONS)
    return a.map((each, index) => (family(each) === family(b[index]) ? index : undefined));
  const [wordsA = [], wordsB = []] = [a, b].map((blocks) =>
    blocks.map((each) => new Set(plainText(each).match(/[\p{L}\p{N}]+/gu))),
  );
  const score = (i: number, j: number) => {
    if (family(a[i]) !== family(b[j])) return -Infinity;
    const [x = new Set<string>(), y = new Set<string>()] = [wordsA[i], wordsB[j]];
    const shared = [...x].filter((word) => y.has(word)).length;
    // Of two blocks that are joined, the pinned one should be the one that stays.
    const isHeld = pinned?.has(a[i]) && shared > 0 && shared === x.size;
    return (isHeld ? 0.5 : 0.01) + shared / Math.max(x.size, y.size, 1);
  };
  const width = b.length + 1;
  const table = new Float64Array((a.length + 1) * width);
  const best = (i: number, j: number) => table[i * width + j] ?? 0;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--)
      table[i * width + j] = Math.max(
        score(i, j) + best(i + 1, j + 1),
        best(i + 1, j),
        best(i, j + 1),
      );
  }
  let j = 0;
  return a.map((_, i) => {
    for (; j < b.length; j++) {
      if (best(i, j) === score(i, j) + best(i + 1, j + 1)) return j++;
      if (best(i, j) === best(i + 1, j)) break;
    }
    return undefined;
  });
}

export type Step =
  | { kind: "keep"; from: Block; to?: Block }
  | { kind: "change"; from: Block; base: Block; to: Block }
  | { kind: "remove"; from: Block }
  | { kind: "insert"; to: Block };

interface CarryOptions {
  /** Whether a block must be rewritten although it did not change. */
  isStale?(from: Block, to: Block): boolean;
  /** Whether a block would lose something by being moved. */
  isPinned?(from: Block): boolean;
}

/**
 * Carries the change from `base` to `to`, made on one side, over to `from` on the other side.
 * What did not change is kept, even where `from` and `base` disagree.
 */
export function carry(
  from: Block[],
  base: Block[],
  to: Block[],
  { isStale, isPinned }: CarryOptions = {},
): Step[] {
  const baseOf = align(from, base);
  const pins = from.flatMap((block, index) => (isPinned?.(block) ? (baseOf[index] ?? []) : []));
  const targetOf = alignAround(base, to, pins);
  const unchanged = new Set(
    targetOf.filter(
      (target, index) =>
        target !== undefined && keyOf(to[target] as Block) === keyOf(base[index] as Block),
    ),
  );
  const steps: Step[] = [];
  let next = 0;
  const insertUpTo = (end: number) => {
    for (; next < end; next++)
      if (!unchanged.has(next)) steps.push({ kind: "insert", to: to[next] as Block });
  };
  from.forEach((block, index) => {
    const baseIndex = baseOf[index];
    const target = baseIndex === undefined ? undefined : targetOf[baseIndex];
    if (baseIndex === undefined || target === undefined) {
      steps.push({ kind: baseIndex === undefined ? "keep" : "remove", from: block });
      return;
    }
    insertUpTo(target);
    const pair = { from: block, to: to[next++] as Block };
    const isKept =
      keyOf(block) === keyOf(pair.to) || (unchanged.has(target) && !isStale?.(block, pair.to));
    steps.push(
      isKept
        ? { kind: "keep", ...pair }
        : { kind: "change", base: base[baseIndex] as Block, ...pair },
    );
  });
  insertUpTo(to.length);
  return steps;
}
