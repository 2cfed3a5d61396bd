export type Side = "local" | "remote";

const START = /^<{7}( |$)/;
const BASE = /^\|{7}( |$)/;
const MIDDLE = /^={7}$/;
const END = /^>{7}( |$)/;
const OUR_START = "<<<<<<< vault";
const OUR_END = ">>>>>>> outline";
const FENCE = /^\s*(`{3,}|~{3,})/;

/** Both texts between git's markers. Each is empty or ends in a line feed. */
export function markConflict(local: string, remote: string): string {
  return `${OUR_START}\n${local}=======\n${remote}${OUR_END}\n`;
}

/**
 * Whether a conflict, or part of one, is left in the text. A note may quote git's markers in a
 * code block, and a line is content as often as `synced` already holds it.
 */
export function hasConflictMarkers(text: string, synced = ""): boolean {
  if (!text.includes("<<<<<<<") && !text.includes(">>>>>>>")) return false;
  const known = synced.split("\n").filter((line) => START.test(line) || END.test(line));
  let fence: string | undefined;
  return text.split("\n").some((line) => {
    const run = FENCE.exec(line)?.[1];
    if (run && (!fence || run.startsWith(fence))) fence = fence ? undefined : run;
    if (!(START.test(line) || END.test(line))) return false;
    if (fence && line !== OUR_START && !line.startsWith(OUR_END)) return false;
    const at = known.indexOf(line);
    if (at >= 0) known.splice(at, 1);
    return at < 0;
  });
}

/**
 * Whether the text has a line of `=======` more than both sides had.
 * @internal
 */
export function hasStrayDivider(text: string, sides: string[]): boolean {
  const count = (of: string) => of.split("\n").filter((line) => MIDDLE.test(line)).length;
  return count(text) > sides.reduce((sum, side) => sum + count(side), 0);
}

/**
 * Settles every conflict for one side, and keeps all that lies outside the markers. Markers that
 * no longer form a whole conflict stay, so check the result with `hasConflictMarkers`.
 */
export function chooseSide(text: string, side: Side): string {
  return settle(text, (local, remote) => (side === "local" ? local : remote));
}

/**
 * Settles every conflict by keeping both sides, the vault's first.
 * @internal
 */
export function keepBothSides(text: string): string {
  return settle(text, (local, remote) => [...local, ...remote]);
}

function settle(text: string, choose: (local: string[], remote: string[]) => string[]): string {
  const lines = text.split("\n");
  // Where the merge was ours, other markers are quoted text. git names Outline's side by its branch.
  const isOurs = lines.includes(OUR_START);
  const isNamed = lines.some((line) => line.startsWith(OUR_END));
  const isStart = (line: string) => (isOurs ? line === OUR_START : START.test(line));
  const isEnd = (line: string) => (isNamed ? line.startsWith(OUR_END) : END.test(line));
  const kept: string[] = [];
  let [start, divider] = [-1, -1];
  for (const line of lines) {
    if (start < 0 || divider < start || !isEnd(line)) {
      if (isStart(line)) start = kept.length;
      // Outline's side never underlines a heading, so of several such lines the last one divides.
      else if (MIDDLE.test(line)) divider = kept.length;
      kept.push(line);
      continue;
    }
    const inside = kept.slice(start + 1);
    const middle = divider - start - 1;
    const base = inside.findIndex((other) => BASE.test(other));
    const local = inside.slice(0, base >= 0 && base < middle ? base : middle);
    kept.length = start;
    for (const chosen of choose(local, inside.slice(middle + 1))) kept.push(chosen);
    [start, divider] = [-1, -1];
  }
  return kept.join("\n");
}
