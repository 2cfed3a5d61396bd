import type { CollectionRecord } from "./records.js";

const [LOWEST, HIGHEST] = [32, 127];

export const bySidebar = (a: CollectionRecord, b: CollectionRecord) =>
  Number(a.index > b.index) - Number(a.index < b.index);

/** The wanted index if it is free, or else one right after it. Without one, an index before all. */
export function freeIndex(others: CollectionRecord[], wanted: string | undefined): string {
  const taken = others.filter(({ deletedAt }) => !deletedAt).map(({ index }) => index);
  if (wanted !== undefined && !taken.includes(wanted)) return wanted;
  const after = wanted ?? "";
  return between(after, taken.filter((index) => index > after).sort()[0] ?? "");
}

/** @param high Empty for no bound. */
function between(low: string, high: string): string {
  const [from, to] = [low.charCodeAt(0) || LOWEST, high.charCodeAt(0) || HIGHEST];
  if (to - from > 1) return String.fromCharCode(Math.floor((from + to) / 2));
  return String.fromCharCode(from) + between(low.slice(1), from === to ? high.slice(1) : "");
}
