import type { SyncKeys } from "@outline-sync/markdown";

/**
 * A version in another spelling: with digits below the millisecond, which no date has a use for.
 * It marks a text that is the server's own making, and tells that text from any other.
 */
export function respell(version: string, count: number): string {
  return version.replace(/(\.\d{3})\d*Z$/, `$1${String(count % 10_000).padStart(4, "0")}Z`);
}

/** A new note that a device made from another. It waits without an id, as it may be a rename. */
export const isTwin = ({ id, updatedAt = "" }: SyncKeys) => !id && /\.\d{7}Z$/.test(updatedAt);
