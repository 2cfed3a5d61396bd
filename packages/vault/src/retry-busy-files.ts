import fs from "node:fs";
import { hasCode } from "./errors.js";

/** About three seconds in all. */
const PAUSES = [5, 10, 25, 50, 100, 200, 400, 800, 1400];

/**
 * Windows, and its network shares, refuse to replace or remove a file while another program has
 * it open. Editors, indexers and virus scanners let go within moments.
 */
export function whileInUse(change: () => void): void {
  for (const pause of PAUSES) {
    try {
      change();
      return;
    } catch (error) {
      if (!hasCode(error, "EPERM", "EACCES", "EBUSY")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}

/** `fs.renameSync`, which waits a moment for a file that another program has open. */
export function renamePatiently(from: string, to: string): void {
  whileInUse(() => fs.renameSync(from, to));
}
