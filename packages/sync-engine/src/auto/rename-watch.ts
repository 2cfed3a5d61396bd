import { topFolder } from "../layout/paths.js";
import type { Change } from "../types.js";

export const HALF_A_RENAME = "it may be half of a rename, so it waits for the other half";

/**
 * Remotely Save sends a rename as an upload and a delete, perhaps in different syncs. Alone, the
 * first looks like a copy and the second like a deletion, so each is held back for a while.
 */
export class RenameWatch {
  #since = new Map<string, number>();

  constructor(private readonly graceSeconds: number) {}

  /** The reason to hold a change back, by its path. */
  hold(changes: readonly Change[], now = Date.now()): Map<string, string> {
    const halves = changes.filter(
      ({ action, copyOf, mayBeRenamed }) =>
        action === "delete" || (action === "create" && (copyOf || mayBeRenamed)),
    );
    this.#since = new Map(halves.map(({ path }) => [path, this.#since.get(path) ?? now]));
    const held = [...this.#since].flatMap(([path, since]) =>
      now - since < this.graceSeconds * 1000 ? path : [],
    );
    // Sending the part of a renamed collection that has arrived would make a second collection.
    const arriving = new Set(held.map(topFolder));
    const early = changes.filter(({ newCollection }) => arriving.has(newCollection ?? "/"));
    return new Map(
      [...held, ...early.map(({ path }) => path)].map((path) => [path, HALF_A_RENAME]),
    );
  }

  /** When the first change that is held back falls due. */
  nextDue(now = Date.now()): number {
    const times = [...this.#since.values()].map((since) => since + this.graceSeconds * 1000);
    return times.reduce((first, time) => (time > now ? Math.min(first, time) : first), Infinity);
  }
}
