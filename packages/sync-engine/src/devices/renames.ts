import { endsAsCopy, fileName, joinPath, parentFolder } from "../layout/paths.js";
import type { Note } from "../vault/notes.js";
import { changeCopies, isTaken, lastCopyOf, markTaken, sourceOf } from "./copies.js";
import { isAsGood, readFile } from "./files.js";
import { findHome } from "./find-home.js";
import { isAlike, isLikelySame, isNextInSeries, keepsEveryWord, keptShare } from "./kinship.js";
import { mergeUpload } from "./merge-upload.js";
import type { DeviceWriter, Home, Party } from "./party.js";
import { type Copy, isUnkeyed, RENAME_MILLISECONDS, type Source } from "./records.js";
import { isTwin } from "./spelling.js";

// Remotely Save sends a rename as an upload and a delete, in either order. If the old note has
// changed meanwhile, it leaves out the delete, exactly as if the new one were a copy.

/** How many of the notes that arrived in this sync a deleted one is compared with. */
const MOST_COMPARED = 200;

/** Two notes of the vault that are one note of the device's, which it has moved `from` `to`. */
export interface Rename {
  from: Source;
  to: string;
  base: Note;
  /** The twin may as well be a copy, so the words that it lacks must not count as removed. */
  isDoubted: boolean;
  home: Home;
  twin: Home;
}

/** The rename that the device's note at `to` completes, unless that waits for a delete. */
export async function findRename(party: Party, to: string): Promise<Rename | undefined> {
  const { ledger, isShared, now, syncCount = 0 } = party;
  const copy = lastCopyOf(party, ledger.get(to));
  const from = copy?.from;
  if (!copy || !from || copy.deletedAt || isNextInSeries(from.path, to)) return undefined;
  if (isShared ? now - from.at > RENAME_MILLISECONDS : from.count < syncCount) return undefined;
  const left = lastCopyOf(party, ledger.get(from.path));
  const isTold = left?.deletedAt !== undefined;
  const isJustSent = (it: Copy | undefined) =>
    !!it?.isUpload && !it.deletedAt && it.count > syncCount;
  const isRivalled = isJustSent(left) || isTaken(party, from);
  if (isRivalled && !isShared) return undefined;
  // Without keys, a new note from the same template would look no different.
  if (!isTold && (from.isUnkeyed || isUnchanged(party, from))) return undefined;

  const rename = await locate(party, from, to, copy);
  if (!rename) return undefined;
  const { base, home, twin } = rename;
  // The device has sent that one too, and a copy may have taken the original's place.
  const other = lastCopyOf(party, ledger.get(home.path));
  const hasBoth = isJustSent(other) && !other?.aside;
  if (hasBoth && !isShared && !isLikelySame(home.note, base)) return undefined;
  // The vault's note may be another of this device's, or have come back without its unsent words.
  const mayLack = hasBoth || isRivalled || isTold || from.isUpload;
  const isHomeSure = !mayLack || keepsEveryWord(base, home.note);
  const isTwinSure = (isTold && !isShared ? isLikelySame : keepsEveryWord)(base, twin.note);
  if (isHomeSure && isTwinSure) return rename;
  const isLikely =
    isTold ||
    fileName(from.path) === fileName(to) ||
    (isLikelySame(base, twin.note) && !endsAsCopy(to));
  return isLikely ? { ...rename, isDoubted: true } : undefined;
}

/** The rename that the device completes as it gives up its note at `path`. */
export async function findSuccessor(party: Party, path: string): Promise<Rename | undefined> {
  const { ledger, syncCount = Infinity } = party;
  const held = lastCopyOf(party, ledger.get(path));
  const arrivals = ledger.all().flatMap((entry) => {
    const copy = lastCopyOf(party, entry);
    if (!copy || copy.deletedAt || entry.path === path) return [];
    const { from } = copy;
    if (from?.path === path) {
      const isOther = isTaken(party, from) || (from.id && held?.id && from.id !== held.id);
      return isOther ? [] : { to: entry.path, copy, from };
    }
    const mayBe = held && isUnkeyed(held) && copy.isNew && !from && copy.count > syncCount;
    return mayBe ? { to: entry.path, copy, from: sourceOf(party, { path, copy: held }) } : [];
  });
  const ranked = arrivals.slice(-MOST_COMPARED).flatMap((arrival) => {
    const { to, copy, from } = arrival;
    const [base, note] = [ledger.note(from.oid), ledger.note(copy.oid)];
    const isNext = isNextInSeries(path, to);
    if (!base || !note || ((isNext || !copy.from) && !isLikelySame(base, note))) return [];
    return { ...arrival, rank: keptShare(base, note) + (copy.from && !isNext ? 1 : 0) };
  });
  for (const { from, to, copy } of ranked.sort((a, b) => b.rank - a.rank)) {
    const rename = await locate(party, from, to, copy);
    if (!rename) continue;
    // A note that has moved is not deleted, so it must not lose words to what may be a copy.
    if (rename.home.path === path || keepsEveryWord(rename.base, rename.twin.note)) return rename;
    if (!isNextInSeries(path, to)) return { ...rename, isDoubted: true };
  }
  return undefined;
}

/** Whether the device sees the old note as it had it, and so would delete it after a rename. */
function isUnchanged(party: Party, { path, time, oid }: Source): boolean {
  const { vault, ledger, stamps, isShared } = party;
  const { stat, text } = readFile(vault, path) ?? {};
  if (!stat) return false;
  if (time > 0 && stamps.current(path, stat).stamp.time !== time) return false;
  // The time may be unknown, or that of another device's upload.
  if (time > 0 && !isShared) return true;
  const base = ledger.note(oid);
  return !!base && !!text && isAsGood(base, text.note);
}

/** A job may have moved either note. */
async function locate(party: Party, from: Source, to: string, copy: Copy) {
  const [base, sent] = [party.ledger.note(from.oid), party.ledger.note(copy.oid)];
  if (!base || !sent) return undefined;
  const old = { device: copy.device, time: from.time, count: 0, id: from.id };
  const path = copy.aside ?? to;
  const there = readFile(party.vault, path)?.text?.note;
  // With an id of its own it is a document by now, unless a job has moved it aside for that one.
  const hasId = there?.sync.id && there.sync.id !== from.id && isAlike(sent, there);
  const mayBeTwin = ({ path: at, note: { sync } }: Home) =>
    hasId
      ? isTwin(sync) && Date.parse(sync.updatedAt ?? "") === from.at
      : !sync.id && at !== from.path;
  const twin = await findHome(
    party,
    { path, copy: { ...copy, id: undefined }, base: sent },
    mayBeTwin,
  );
  if (!twin) return undefined;
  const isOther = (it: Home) => it.path !== twin.path;
  const home = await findHome(party, { path: from.path, copy: old, base }, isOther);
  return home && { from, to, base, isDoubted: !!home.isDoubted, home, twin };
}

/**
 * Where the device still has the note that it deletes at `path`. Its upload from there was taken for
 * a late one and went into that note, as happens when a note gets back a name that it had before.
 */
export function findOtherPath(party: Party, path: string): string | undefined {
  const held = lastCopyOf(party, party.ledger.get(path));
  const since = Math.min(held?.count ?? Infinity, party.syncCount ?? Infinity);
  return party.ledger.all().find((entry) => {
    const copy = lastCopyOf(party, entry);
    if (copy?.aside !== path || copy.deletedAt) return false;
    const isSince = party.isShared
      ? party.now - entry.stamp.at < RENAME_MILLISECONDS && (copy.missed ?? 0) < 2
      : copy.count > since;
    return isSince && !party.vault.stat(entry.path);
  })?.path;
}

/** Makes one note of the two. Name and folder merge apart, and the vault wins a clash. */
export function join(party: Party, rename: Rename, writer: DeviceWriter): void {
  const { from, to, base, isDoubted, home, twin } = rename;
  const merged = (partOf: (path: string) => string) =>
    partOf(partOf(home.path) === partOf(from.path) ? to : home.path);
  // A device that has renamed it before may be about to delete it under that name.
  const wanted = isTaken(party, from) ? to : joinPath(merged(parentFolder), merged(fileName));
  const isFree = wanted === twin.path || !party.vault.stat(wanted);
  const path = isFree ? wanted : wanted === to && home.path !== to ? twin.path : home.path;
  const sent = { ...twin.note, sync: { ...base.sync, title: twin.note.sync.title } };
  writer.write(
    path,
    mergeUpload(isDoubted ? undefined : base, sent, home.note, party, path !== to),
  );
  for (const dropped of [home.path, twin.path].filter((it) => it !== path)) {
    writer.remove(dropped);
    party.stamps.forward(dropped, path);
  }
  markTaken(party, from);
  // The renamed note may itself be a twin.
  const source = lastCopyOf(party, party.ledger.get(from.path))?.from;
  const { id } = home.note.sync;
  const facts = { id, from: id ? undefined : source, aside: path === to ? undefined : path };
  const doubt = isDoubted && { root: undefined };
  changeCopies(party, to, (copy) => ({ ...copy, ...facts, ...doubt, isNew: undefined }));
}
