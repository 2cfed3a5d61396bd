import type { Vault } from "@outline-sync/vault";
import { HALF_A_RENAME } from "../auto/rename-watch.js";
import { AT_ROOT, SET_APART } from "../local/changes.js";
import type { Direction, SyncItem } from "../types.js";

/** A note that stays for one of these reasons is meant to, or will go by itself. */
const NO_PROBLEM = [AT_ROOT, SET_APART, HALF_A_RENAME];

/** The notes of a run that failed, or that are held until someone acts, each with the reason. */
export function problemsIn(
  vault: Vault,
  direction: Direction,
  { items, unconfirmedDeletions }: { items: SyncItem[]; unconfirmedDeletions: string[] },
): [path: string, reason: string][] {
  const isHeld = ({ status, path, reason = "", waitsFor }: SyncItem) =>
    status === "skipped" &&
    direction === "push" &&
    waitsFor !== "quiet" &&
    !NO_PROBLEM.includes(reason) &&
    (unconfirmedDeletions.includes(path) || vault.stat(path) !== undefined);
  return items
    .filter((item) => item.direction === direction && (item.status === "error" || isHeld(item)))
    .map(({ path, reason = "" }) => [path, reason]);
}
