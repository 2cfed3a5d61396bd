import fs from "node:fs";

/** The time as a vault sees it, in milliseconds since 1970. */
export interface Clock {
  now(): number;
  /** When a file last changed. No program can set `ctime`, so another clock must go by `mtime`. */
  changedAt(file: fs.Stats): number;
}

export const SYSTEM_CLOCK: Clock = { now: () => Date.now(), changedAt: (file) => file.ctimeMs };

/**
 * Gives `replacement` a modification time in a later second than the file it replaces. Remotely
 * Save knows a file by size and second, and would miss the change otherwise.
 */
export function stampAsNewer(
  replacement: string,
  old: fs.Stats | undefined,
  clock: Clock = SYSTEM_CLOCK,
): void {
  const now = (clock === SYSTEM_CLOCK ? fineTime() : clock.now()) / 1000;
  const oldSecond = Math.floor((old?.mtimeMs ?? 0) / 1000);
  const isBehind = oldSecond >= Math.floor(now) && oldSecond < now + 3600;
  const time = isBehind ? oldSecond + 1 + (now % 1) : now;
  fs.utimesSync(replacement, time, time);
  if (old?.isFile()) fs.chmodSync(replacement, old.mode);
}

/** Finer than a millisecond, unless the system's time has been set since the process began. */
function fineTime(): number {
  const now = performance.timeOrigin + performance.now();
  return Math.abs(now - Date.now()) < 1000 ? now : Date.now();
}
