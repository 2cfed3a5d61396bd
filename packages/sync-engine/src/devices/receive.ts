import { uniqueName } from "@outline-sync/markdown";
import { childFolder, extensionOf, fileName, topFolder } from "../layout/paths.js";
import type { Note } from "../vault/notes.js";
import { inspect } from "../vault/view.js";
import { addCopy, hasCurrent, lastCopyOf, markTaken, sourceOf } from "./copies.js";
import { isAsGood, readFile, stateOf, statOf, textOf, writtenIn } from "./files.js";
import { findHome } from "./find-home.js";
import {
  hasGrownFrom,
  isAlike,
  isLikelySame,
  isNextInSeries,
  keepsEveryWord,
  lacksAdded,
} from "./kinship.js";
import { asTwin, mergeUpload, withKeys } from "./merge-upload.js";
import type { DeviceWriter, Home, Origin, Party, Upload } from "./party.js";
import type { Copy, Entry } from "./records.js";

/** Where an upload goes, as what, and what is then known of the device's copy. */
interface Landing {
  path: string;
  bytes: Uint8Array;
  facts: Partial<Copy>;
  /** A copy has its original's keys on the device. It needs its own, or the two cannot be told apart. */
  needsKeys?: boolean;
}

/** Merges an uploaded note into the vault. Returns its path's entry, with the upload's own stamp. */
export async function receiveNote(
  party: Party,
  upload: Upload,
  origin: Origin | undefined,
  writer: DeviceWriter,
): Promise<Entry> {
  const { vault, stamps, ledger, device } = party;
  const before = statOf(vault, upload.path);
  const entry = before ? stamps.current(upload.path, before) : undefined;
  const landing = await land(party, upload, origin, entry);
  // Before the ledger: an upload that is on record but not in the vault would count as undone.
  writer.write(landing.path, landing.bytes);

  const result = textOf(landing.bytes, landing.path)?.note;
  const isWhole = !!result && !landing.needsKeys && isAsGood(upload.note, result);
  const isGuess = origin && (origin.copy.device !== device || origin.copy.isGuess);
  const oid = ledger.keep(upload.bytes);
  const after = isWhole && landing.path === upload.path ? statOf(vault, upload.path) : undefined;
  const shown = after && entry && ledger.note(entry.stamp.oid);
  const isSame = shown && isAsGood(shown, upload.note) && entry.stamp.size === upload.bytes.length;
  const stamped = isSame
    ? stamps.current(upload.path, after, device)
    : stamps.issue(upload.path, party.now, {
        ...{ size: upload.bytes.length, file: after ? stateOf(after) : "", by: device },
        // New keys tell which version the device has, where that is still a guess.
        ...{ oid, isUpload: true, isLoose: isGuess || landing.needsKeys },
      });
  return addCopy(party, stamped, {
    ...{ oid, written: writtenIn(upload.note.sync), id: result?.sync.id, isUpload: true, isGuess },
    ...{ keys: isWhole ? result.sync : origin?.copy.keys },
    root: origin?.copy.isUpload ? origin.copy.root : origin?.copy.oid,
    ...landing.facts,
  });
}

async function land(
  party: Party,
  upload: Upload,
  origin: Origin | undefined,
  entry: Entry | undefined,
): Promise<Landing> {
  const { path, note } = upload;
  const present = readFile(party.vault, path)?.text?.note;
  if (!origin) {
    const isOther = note.sync.id && present?.sync.id && note.sync.id !== present.sync.id;
    // As after an upgrade, where nothing is known of what the device had.
    const base = present && hasGrownFrom(present, note) ? present : undefined;
    return present && !isOther
      ? { path, bytes: mergeUpload(base, note, present, party, false), facts: {} }
      : { path: freePath(party, path, entry), bytes: upload.bytes, facts: { isNew: true } };
  }
  const { base, copy } = origin;
  const home = await findHome(party, origin);
  const isHere = origin.path === path;
  if (home && (isHere || home.path === path)) {
    const isReplaced = base.sync.id && !note.sync.id && !isAlike(base, note);
    // The note that was here may arrive under a new name, and the next job then pairs it by its id.
    if (isReplaced && isAsGood(base, home.note)) return { path, bytes: upload.bytes, facts: {} };
    // Where a note has gone, a device may put a new copy, which has the same keys.
    const mayBeGone = copy.takenAt || ((copy.missed ?? 0) > 1 && home.path !== path);
    const isSame = isHere
      ? !mayBeGone || isLikelySame(origin.latest ?? base, note)
      : isSurelySame(party, origin, upload, home);
    const isSure = isSame && !origin.isDoubted && !home.isDoubted;
    const aside = home.path === path ? undefined : home.path;
    const bytes = mergeUpload(isSure ? base : undefined, note, home.note, party, !!aside);
    return { path: home.path, bytes, facts: { from: copy.from, isNew: copy.isNew, aside } };
  }
  const free = freePath(party, path, entry);
  const aside = free === path ? undefined : free;
  const from = isHere ? copy.from : sourceOf(party, origin);
  const isCopy = isNextInSeries(origin.path, path) && !(copy.deletedAt && isLikelySame(base, note));
  const wasTwin = !copy.id && (copy.from || note.sync.id);
  if (home || isCopy || wasTwin) {
    const waits = note.sync.id || copy.id || (!isCopy && (await mayDouble(party, origin, upload)));
    const bytes = waits ? asTwin(note, party) : upload.bytes;
    const needsKeys = isCopy && !!(note.sync.id ?? note.sync.updatedAt);
    return { path: free, bytes, facts: { from, aside, keys: undefined }, needsKeys };
  }
  if (!isHere) {
    markTaken(party, { path: origin.path, time: copy.time });
    party.stamps.forward(origin.path, free);
  }
  const bytes = withDeleted(party, origin, note, withKeys(note, base, copy.keys));
  return { path: free, bytes, facts: { from: copy.from, aside } };
}

/** Whether a job would send both halves of a new note's rename, if it ran before the delete. */
async function mayDouble({ vault }: Party, origin: Origin, { path, note }: Upload) {
  const paths = [origin.path, path];
  const isMoved = fileName(origin.path) === fileName(path) || isLikelySame(note, origin.base);
  if (!isMoved || !paths.every(topFolder) || !vault.exists()) return false;
  return inspect({ vault }, async (view) => !paths.some((it) => view.isIgnored(it)));
}

/** The delete of a rename came first, and took what another device with this identity had sent. */
function withDeleted(party: Party, origin: Origin, note: Note, bytes: Uint8Array): Uint8Array {
  const { ledger } = party;
  const entry = ledger.get(origin.path);
  const last = lastCopyOf(party, entry)?.deletedAt && ledger.note(entry?.stamp.oid);
  if (!last || last.sync.id !== note.sync.id || !lacksAdded(origin.base, last, note)) return bytes;
  return mergeUpload(origin.base, note, last, party, false);
}

/** Where the vault has moved a note, the device may have put a copy of it. */
function isSurelySame(party: Party, { path, base, copy }: Origin, upload: Upload, home: Home) {
  const isMove = !party.isShared && fileName(path) === fileName(upload.path);
  const hasBase = !(copy.isUpload || copy.deletedAt) || keepsEveryWord(base, home.note);
  return hasBase && (isMove || keepsEveryWord(base, upload.note));
}

/** The path itself, unless it holds another note that the device has not seen. */
function freePath(party: Party, path: string, entry: Entry | undefined): string {
  if (!entry || (hasCurrent(party, entry) && !party.isShared)) return path;
  const extension = extensionOf(path);
  return uniqueName(childFolder(path), (stem) => !!party.vault.stat(stem + extension)) + extension;
}
