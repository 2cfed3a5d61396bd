/** The one clock of the stand-in, the vaults and the files. It moves only when it is told to. */
export function createClock(start) {
  let time = start;
  return {
    now: () => time,
    changedAt: (file) => Math.round(file.mtimeMs * 2) / 2,
    advance(milliseconds) {
      time += milliseconds;
    },
    /** A time in seconds for a file that a person saves. It is never that of another write. */
    saveTime: () => (++time - 0.5) / 1000,
  };
}
