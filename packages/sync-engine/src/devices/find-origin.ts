import { hashObject } from "@outline-sync/vault";
import { fileName, isCopyName } from "../layout/paths.js";
import type { Note } from "../vault/notes.js";
import { amongOwn, inHistory, orEarlier, originsOf } from "./choose-base.js";
import { idAt, statOf, writtenIn } from "./files.js";
import { closeness, isAlike, isLikelySame, isNextInSeries, keepsEveryWord } from "./kinship.js";
import type { Origin, Party, Upload } from "./party.js";
import { closestOf } from "./rank-origins.js";
import {
  ANYONE,
  type Copy,
  type Entry,
  isGivenUp,
  isGuess,
  isUnkeyed,
  RENAME_MILLISECONDS,
} from "./records.js";

/** How many of a device's latest new notes a new file is compared with. */
const MOST_COMPARED = 50;

/** Finds the note that an upload began as, and the version of it. */
export async function findOrigin(party: Party, upload: Upload): Promise<Origin | undefined> {
  const entry = party.ledger.get(upload.path);
  const here = entry && amongOwn(party, entry, upload);
  const { id, updatedAt } = upload.note.sync;
  if (id || updatedAt) {
    const origin = here && isInPlace(party, here) ? here : await amongKeyed(party, upload, here);
    if (origin) return party.isShared ? orEarlier(party, origin, upload) : origin;
    if (id) return undefined;
  }
  return (
    (here && ifStillHeld(party, here, upload.note)) ??
    unkeyedElsewhere(party, upload) ??
    (entry && amongOthers(party, entry, upload))
  );
}

/** Whether the vault still has the note where the device had it. */
const isInPlace = (party: Party, { path, copy }: Origin) =>
  (copy.deletedAt === undefined || party.isShared) &&
  (copy.id ? copy.id === idAt(party.vault, path) : !!statOf(party.vault, path));

/** Without keys, an upload may as well be a new note under an old name. */
function ifStillHeld(party: Party, origin: Origin, upload: Note): Origin | undefined {
  const { ledger, stamps, device, isShared } = party;
  const { path, copy, base } = origin;
  if (isGivenUp(copy) && !isShared) return undefined;
  if (keepsEveryWord(base, upload)) return origin;
  const entry = ledger.get(path);
  const mayBeOther =
    isShared &&
    !base.sync.updatedAt &&
    copy.device !== ANYONE &&
    entry &&
    !stamps.isHeldTwice(entry, device);
  if (isInPlace(party, origin)) return { ...origin, isDoubted: !!mayBeOther };
  if (!isAlike(base, upload)) return undefined;
  if (isShared) return mayBeOther && copy.deletedAt ? undefined : { ...origin, isDoubted: true };
  return (copy.missed ?? 0) < 2 ? origin : undefined;
}

/** A note that has moved on either side, a copy, or one from a device that was never seen to fetch it. */
async function amongKeyed(party: Party, upload: Upload, here: Origin | undefined) {
  const written = writtenIn(upload.note.sync);
  const origins = party.ledger
    .all()
    .filter(({ copies }) => copies.some((copy) => copy.written === written))
    .flatMap((entry) => amongOwn(party, entry, upload) ?? []);
  const closest = closestOf(party, origins, upload);
  if (!closest) return inHistory(party, upload);
  // After an upgrade, nothing has yet shown whether a second device has this identity.
  const isHeld = (it: Copy) => isGuess(it) || (!isGivenUp(it) && (it.missed ?? 0) < 2);
  const mayBeHeld = here && (party.isShared || isHeld(here.copy));
  if (!mayBeHeld) return closest;
  // A copy keeps its original's keys on the device, and may get the name that the original had.
  const isOther =
    closest.copy.id !== here.copy.id &&
    // The other way round, the note that is here is the copy.
    !isCopyName(closest.path, here.path) &&
    closeness(closest.base, upload.note) > closeness(here.latest ?? here.base, upload.note);
  return isOther ? closest : here;
}

/** The note that the device has renamed, if it had no keys there. */
function unkeyedElsewhere(party: Party, upload: Upload): Origin | undefined {
  const { path, bytes, note } = upload;
  const { device, ledger, now, syncCount = 0 } = party;
  const oid = hashObject("blob", bytes);
  const held = ledger.all().flatMap((entry) =>
    entry.copies.flatMap((copy) => {
      const isOwn =
        copy.device === device && isUnkeyed(copy) && (party.isShared || copy.count < syncCount);
      const isHeld =
        copy.deletedAt === undefined
          ? party.isShared || (copy.missed ?? 0) < 2
          : now - copy.deletedAt < RENAME_MILLISECONDS;
      return isOwn && isHeld && entry.path !== path && !isNextInSeries(entry.path, path)
        ? { entry, copy }
        : [];
    }),
  );
  const origins = held
    .sort((a, b) => b.copy.count - a.copy.count)
    .filter(
      ({ entry, copy }, at) =>
        at < MOST_COMPARED ||
        copy.oid === oid ||
        copy.missed ||
        copy.deletedAt ||
        fileName(entry.path) === fileName(path),
    )
    .flatMap(({ entry, copy }) => originsOf(party, entry.path, [copy]));
  // Two notes from one template are alike too, so the rule is stricter without a delete or its name.
  const fits = ({ path: from, copy, base }: Origin) => {
    const isTold = copy.deletedAt !== undefined && copy.deletedIn === party.syncCount;
    if (!isTold && base.body.trim() === "") return false;
    if (isTold || fileName(from) === fileName(path)) return isLikelySame(base, note);
    if (isAlike(base, note) && keepsEveryWord(base, note)) return true;
    // It only waits for the delete, so that no job sends it in between.
    return isLikelySame(base, note) && isLikelySame(note, base) && !!statOf(party.vault, from);
  };
  return closestOf(party, origins.filter(fits), upload);
}

/** A note whose frontmatter was removed, or one that has all of what another device sent. */
function amongOthers(party: Party, entry: Entry, { note }: Upload): Origin | undefined {
  if (!statOf(party.vault, entry.path)) return undefined;
  const origins = originsOf(
    party,
    entry.path,
    entry.copies.filter((it) => it.time === entry.stamp.time),
  );
  const isOwn = ({ copy }: Origin) =>
    copy.device === party.device &&
    (!party.isShared || party.stamps.isHeldTwice(entry, party.device));
  return origins.find((origin) => keepsEveryWord(origin.base, note) || isOwn(origin));
}
