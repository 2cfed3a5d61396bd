import { fileName, joinPath, parentFolder } from "../layout/paths.js";
import { changeCopies, lastCopyOf } from "./copies.js";
import { readFile, statOf } from "./files.js";
import { findHome } from "./find-home.js";
import { isAlike, isNextInSeries, keepsEveryWord, keptShare } from "./kinship.js";
import { mergeUpload } from "./merge-upload.js";
import type { DeviceWriter, Home, Origin, Party } from "./party.js";
import { isUnkeyed } from "./records.js";

// Remotely Save sends a rename as an upload and a delete. If the old note has changed meanwhile, it
// leaves out the delete and downloads that note again, exactly as if the new one were a copy.

/** How many of the notes that arrived in this sync a deleted one is compared with. */
const MOST_COMPARED = 200;

/** Under a new name, a note that keeps less of the old one is taken for a copy. */
const LEAST_KEPT = 0.7;

/** The note that the one at `path` is taken to be a rename of, if no delete will say so. */
export async function findUntoldRename(party: Party, path: string) {
  const { vault, ledger, stamps, isShared, syncCount = 0 } = party;
  const copy = lastCopyOf(party, ledger.get(path));
  const { from } = copy ?? {};
  if (!copy || !from || copy.deletedAt || isNextInSeries(from.path, path)) return undefined;
  const old = statOf(vault, from.path);
  if (old && stamps.current(from.path, old).stamp.time === from.time) return undefined;
  // Its delete has come, or the device has since had the chance to send it.
  const isTold = lastCopyOf(party, ledger.get(from.path))?.deletedAt || from.count < syncCount;
  const [base, twin] = [ledger.note(from.oid), readFile(vault, path)?.text?.note];
  if (!base || !twin || (isTold && !isShared)) return undefined;
  // Were it a copy, the words that it lacks would be lost from the original.
  const isDoubted = !keepsEveryWord(base, twin);
  const isMove = fileName(from.path) === fileName(path);
  if (isDoubted && !isMove && keptShare(base, twin) < LEAST_KEPT) return undefined;
  const origin = { path: from.path, base, isDoubted, copy: { ...copy, count: 0, from: undefined } };
  const home = await findHome(party, origin, path);
  const isPending = home && (!twin.sync.id || twin.sync.id === copy.id);
  return isPending ? { origin, home, twin: { path, note: twin } } : undefined;
}

/** The note that the device has uploaded in place of the one that it deletes. */
export function findSuccessor(party: Party, path: string) {
  const { vault, ledger, syncCount = Infinity } = party;
  const note = readFile(vault, path)?.text?.note;
  if (!note) return undefined;
  const held = lastCopyOf(party, ledger.get(path));
  const arrivals = ledger.all().flatMap((entry) => {
    const copy = lastCopyOf(party, entry);
    const mayBe =
      copy?.from?.path === path || (isUnkeyed(held) && copy?.isNew && copy.count > syncCount);
    return copy && mayBe && entry.path !== path ? { path: entry.path, copy } : [];
  });
  const found = arrivals.slice(-MOST_COMPARED).flatMap(({ path: to, copy }) => {
    const [base, twin] = [
      ledger.note(copy.from?.oid ?? held?.oid),
      readFile(vault, to)?.text?.note,
    ];
    // One with an id of its own is a document by now.
    if (!base || !twin || (twin.sync.id && twin.sync.id !== note.sync.id)) return [];
    if (!copy.from && !isAlike(base, twin)) return [];
    const rank = keptShare(base, twin) + (copy.from && !isNextInSeries(path, to) ? 1 : 0);
    return {
      origin: { path, copy, base },
      home: { path, note },
      twin: { path: to, note: twin },
      rank,
    };
  });
  return found.sort((a, b) => b.rank - a.rank)[0];
}

/** Makes one note of the two. Name and folder merge apart, and the vault wins a clash. */
export function join(
  party: Party,
  { origin, home, twin }: { origin: Origin; home: Home; twin: Home },
  writer: DeviceWriter,
): void {
  const merged = (partOf: (path: string) => string) =>
    partOf(partOf(home.path) === partOf(origin.path) ? twin.path : home.path);
  const wanted = joinPath(merged(parentFolder), merged(fileName));
  const path = wanted !== twin.path && party.vault.stat(wanted) ? home.path : wanted;
  writer.write(
    path,
    mergeUpload(origin.isDoubted ? undefined : origin.base, twin.note, home.note, party),
  );
  for (const dropped of [home.path, twin.path].filter((it) => it !== path)) {
    writer.remove(dropped);
    party.stamps.vacate(dropped);
  }
  const { id } = home.note.sync;
  // The renamed note may itself be a copy that waits for an id of its own.
  const from = lastCopyOf(party, party.ledger.get(origin.path))?.from;
  changeCopies(party, twin.path, (copy) => ({ ...copy, id, from, isNew: undefined }));
}
