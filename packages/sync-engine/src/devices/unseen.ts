import { LOG_FILE } from "@outline-sync/vault";
import { isInside, isNote } from "../layout/paths.js";
import { lastCopyOf } from "./copies.js";
import { statOf } from "./files.js";
import type { Party } from "./party.js";
import { ANYONE, SYNC_MILLISECONDS } from "./records.js";

// A device may delete only what it knew of when it decided to.

/** Whether a file has come or changed since the device began its sync. */
export function isUnseen(party: Party, path: string): boolean {
  const { vault, stamps, device, syncCount, isShared } = party;
  const stat = statOf(vault, path);
  if (!stat || syncCount === undefined || path === LOG_FILE) return false;
  const { stamp, copies } = stamps.current(path, stat);
  if (!isShared) return stamp.count > syncCount && stamp.by !== device;
  // The last listing may be another device's, which would fetch a version that is new to it.
  return !copies.some(
    (it) => [device, ANYONE].includes(it.device) && it.time === stamp.time && it.count < syncCount,
  );
}

/** Tells the files that keep a folder from being deleted. Remotely Save deletes it once it looks empty. */
export function keepersOf(party: Party, folder: string): (path: string) => boolean {
  if (party.syncCount === undefined) return () => false;
  if (party.isShared) return () => true;
  const isEmptied = isEmptying(party, folder);
  // Nothing may yet have shown that a second device has this identity.
  const isJustSent = (path: string) => {
    const { stamp, copies = [] } = party.ledger.get(path) ?? {};
    return copies.some((it) => it.isUpload) && party.now - (stamp?.at ?? 0) < SYNC_MILLISECONDS;
  };
  // By default the plugin leaves out what begins with an underscore.
  const isLeftOut = (path: string) => isNote(path) && /(^|\/)_/.test(path);
  return (path) => isLeftOut(path) || isUnseen(party, path) || (isEmptied && isJustSent(path));
}

/** Whether the device has just deleted or renamed a file in this folder, which it had before its sync. */
function isEmptying(party: Party, folder: string): boolean {
  return party.ledger.all().some((entry) => {
    const copy = isInside(entry.path, folder) ? lastCopyOf(party, entry) : undefined;
    if (!copy) return false;
    const { deletedAt = copy.takenAt && entry.goneAt, deletedIn = party.syncCount ?? 0 } = copy;
    return !!deletedAt && party.now - deletedAt < SYNC_MILLISECONDS && copy.count < deletedIn;
  });
}
