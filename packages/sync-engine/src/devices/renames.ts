import { changeCopies, lastCopyOf } from "./copies.js";
import { readFile, statOf } from "./files.js";
import { findHome } from "./find-home.js";
import { isAlike, isNextInSeries, keepsEveryWord, keptShare } from "./kinship.js";
import { mergeUpload } from "./merge-upload.js";
import type { DeviceWriter, Home, Origin, Party } from "./party.js";

// Remotely Save sends a rename as an upload and a delete. If the old note has changed meanwhile, it
// leaves out the delete and downloads that note again, exactly as if the new one were a copy.

/** How many of the notes that arrived in this sync a deleted one is compared with. */
const MOST_COMPARED = 200;

/** The path of the note that the one at `path` is taken to be a rename of, if no delete will say so. */
export async function findUntoldRename(party: Party, path: string) {
  const { vault, ledger, stamps, device } = party;
  const copy = lastCopyOf(party, ledger.get(path));
  const { from } = copy ?? {};
  if (!copy || !from || copy.deletedAt !== undefined || isNextInSeries(from.path, path))
    return undefined;
  const [base, twin] = [ledger.note(from.oid), readFile(vault, path)?.text?.note];
  // Were it a copy, the words that it lacks would be lost from the original.
  if (!base || !twin || !keepsEveryWord(base, twin)) return undefined;
  if (lastCopyOf(party, ledger.get(from.path))?.deletedAt) return undefined;
  const old = statOf(vault, from.path);
  if (old && stamps.current(from.path, old, device).stamp.time === from.time) return undefined;
  const origin = { path: from.path, base, copy: { ...copy, from: undefined } };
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
      copy?.from?.path === path || (held?.written === "" && copy?.isNew && copy.count > syncCount);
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

/** Makes one note of the two. If it was renamed on both sides, the vault's name stands. */
export function join(
  party: Party,
  { origin, home, twin }: { origin: Origin; home: Home; twin: Home },
  writer: DeviceWriter,
): void {
  const [kept, dropped] = home.path === origin.path ? [twin, home] : [home, twin];
  writer.write(kept.path, mergeUpload(origin.base, twin.note, home.note));
  writer.remove(dropped.path);
  party.stamps.vacate(dropped.path);
  const { id } = home.note.sync;
  changeCopies(party, twin.path, (copy) => ({ ...copy, id, from: undefined, isNew: undefined }));
}
