import { hashObject } from "@outline-sync/vault";
import { fileName, isCopyName, parentFolder } from "../layout/paths.js";
import { versionNamedBy } from "../merge/versions.js";
import { currentId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import { inspect } from "../vault/view.js";
import { readFile, statOf, writtenIn } from "./files.js";
import {
  closeness,
  continues,
  isAlike,
  isLikelySame,
  isNextInSeries,
  keepsAllAdded,
  keepsEveryWord,
  lacksAdded,
} from "./kinship.js";
import type { Origin, Party, Upload } from "./party.js";
import { ANYONE, type Copy, type Entry, isUnkeyed, RENAME_MILLISECONDS } from "./records.js";

/** A sync takes less, as a rule. */
const SYNC_MILLISECONDS = 60_000;
/** How many of a device's latest new notes a new file is compared with. */
const MOST_COMPARED = 50;

/**
 * Finds the version that an upload began from. Where that is in doubt it takes an earlier one:
 * a word that was removed may then come back, but none is lost.
 */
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

const originsOf = ({ ledger }: Party, path: string, copies: Copy[]): Origin[] =>
  copies.flatMap((copy) => {
    const base = ledger.note(copy.oid);
    return base ? { path, copy, base } : [];
  });

/** The device's copies with the upload's keys. Until it has fetched one, it may have anyone's. */
function amongOwn(party: Party, { path, copies }: Entry, upload: Upload): Origin | undefined {
  const written = writtenIn(upload.note.sync);
  const keyed = copies.filter((copy) => copy.written === written);
  // A note was renamed or copied before this sync fetched its old path again.
  const { syncCount = Infinity, isShared } = party;
  const earlier = keyed.filter(
    ({ device, count }) => device === ANYONE || (device === party.device && count < syncCount),
  );
  const fitting = path !== upload.path && !isShared && earlier.length > 0 ? earlier : keyed;
  const own = fitting.filter(({ device }) => device === party.device);
  const isSure = own.length > 0 && !party.isShared && !own.some(({ isGuess }) => isGuess);
  // Once it has claimed the early version, its own record tells what became of that.
  const hasClaimed = !isShared && own.some(({ count }) => count === 0);
  const early = isSure || hasClaimed ? [] : fitting.filter(({ device }) => device === ANYONE);
  const possible = [...early, ...own];
  const [first] = possible;
  // Its oldest copy may be the upload of another device with its identity.
  const root = !isSure && first?.root ? [{ ...first, oid: first.root }] : [];
  const origins = originsOf(party, path, [...root, ...possible]);
  const origin = latestOf(origins, upload.note, isSure ? continues : keepsAllAdded);
  if (!origin) return undefined;
  if (origin.copy === root[0]) return { ...origin, latest: origins[1]?.base };
  // Both may have had the note, and nothing is known of the text that they shared.
  const isUnrooted = isShared && origin.copy === first && first.isUpload && !first.isNew;
  return { ...origin, isDoubted: isUnrooted && !keepsEveryWord(origin.base, upload.note) };
}

/** Another device with this identity may have the same keys, on the text that an earlier path had. */
function orEarlier(party: Party, origin: Origin, { note }: Upload): Origin {
  const { id, count } = origin.copy;
  const written = writtenIn(note.sync);
  const isEarlier = (it: Copy) =>
    [party.device, ANYONE].includes(it.device) &&
    it.written === written &&
    it.id === id &&
    it.count < count;
  const [first] = party.ledger
    .all()
    .filter(({ path }) => path !== origin.path)
    .flatMap(({ path, copies }) => originsOf(party, path, copies.filter(isEarlier)))
    .sort((a, b) => a.copy.count - b.copy.count);
  return first && lacksAdded(first.base, origin.base, note)
    ? { ...origin, base: first.base, latest: origin.latest ?? origin.base }
    : origin;
}

function latestOf([first, ...later]: Origin[], upload: Note, follows: typeof continues) {
  return (
    first &&
    later.reduce((best, next) => (follows(best.base, next.base, upload) ? next : best), first)
  );
}

/** Whether the vault still has the note where the device had it. */
const isInPlace = (party: Party, { path, copy }: Origin) =>
  (copy.deletedAt === undefined || party.isShared) &&
  (copy.id ? copy.id === idAt(party, path) : !!statOf(party.vault, path));

/** Without keys, an upload may as well be a new note under an old name. */
function ifStillHeld(party: Party, origin: Origin, upload: Note): Origin | undefined {
  const { ledger, stamps, device, isShared } = party;
  const { path, copy, base } = origin;
  if ((copy.deletedAt !== undefined || copy.takenAt) && !isShared) return undefined;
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

const idAt = ({ vault }: Party, path: string) => readFile(vault, path)?.text?.note.sync.id;

/** A note that has moved on either side, a copy, or one from a device that was never seen to fetch it. */
async function amongKeyed(party: Party, upload: Upload, here: Origin | undefined) {
  const written = writtenIn(upload.note.sync);
  const origins = party.ledger
    .all()
    .filter(({ copies }) => copies.some((copy) => copy.written === written))
    .flatMap((entry) => amongOwn(party, entry, upload) ?? []);
  const closest = closestOf(party, origins, upload);
  if (!closest) return inHistory(party, upload);
  if (!here || (here.copy.deletedAt !== undefined && !party.isShared)) return closest;
  // A copy keeps its original's keys on the device, and may get the name that the original had.
  const isOther =
    closest.copy.id !== here.copy.id &&
    // The other way round, the note that is here is the copy.
    !isCopyName(closest.path, here.path) &&
    closeness(closest.base, upload.note) > closeness(here.latest ?? here.base, upload.note);
  return isOther ? closest : here;
}

/** The likeliest of the files that the device had when its sync began. */
function closestOf(party: Party, origins: Origin[], { path: to, note }: Upload) {
  const { ledger, stamps, device, isShared, syncCount = Infinity } = party;
  const ranksOf = ({ path, copy, base, latest = base }: Origin) => {
    const { takenAt = Infinity, deletedAt = party.now, missed = 0 } = copy;
    const entry = ledger.get(path);
    const isFresh = copy.count > syncCount && !copy.deletedAt && !isShared;
    const wasGone = !isShared && (takenAt < syncCount || (missed > 1 && !copy.deletedAt));
    return [
      Number(!isFresh && !wasGone),
      closeness(latest, note),
      Number(!(isShared && copy.takenAt && copy.deletedAt)),
      Number(isShared ? !!entry && stamps.isHeldTwice(entry, device) : !copy.takenAt),
      Number(fileName(path) === fileName(to)),
      Number(parentFolder(path) === parentFolder(to)),
      Number(party.now - deletedAt < SYNC_MILLISECONDS),
      Number(copy.count < syncCount),
      Number(isShared ? missed > 0 : missed === 1),
      copy.count,
    ];
  };
  const order = (a: number[], b: number[]) =>
    b.map((it, at) => it - (a[at] ?? 0)).find((it) => it !== 0) ?? 0;
  return origins
    .map((origin) => ({ origin, ranks: ranksOf(origin) }))
    .sort((a, b) => order(a.ranks, b.ranks))[0]?.origin;
}

/** Outline's version that its keys name. The device may have a new address, and so another's copy. */
async function inHistory(party: Party, { path, note }: Upload): Promise<Origin | undefined> {
  const { vault, ledger } = party;
  const written = writtenIn(note.sync);
  const others = originsOf(
    party,
    path,
    ledger.get(path)?.copies.filter((it) => it.written === written) ?? [],
  );
  if (!vault.exists()) return undefined;
  const named = await inspect({ vault }, async (view) => {
    const id = currentId(view.state, note.sync.id) ?? "";
    const base = await versionNamedBy(view, id, note.sync.updatedAt);
    if (!base?.oid) return undefined;
    const record = view.state.documents.get(id);
    const wasHere = record?.formerPaths?.includes(path) || idAt(party, path) === id;
    const at = wasHere ? path : (record?.path ?? path);
    const oid = ledger.keep(await view.notes.bytes(base.oid));
    return {
      path: at,
      base,
      copy: { device: ANYONE, time: 0, count: 0, oid, id, keys: base.sync },
    };
  });
  return latestOf(named ? [named, ...others] : [], note, keepsAllAdded);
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
  // Two notes from one template are alike too, so that is enough only beside its deletion.
  const fits = ({ copy, base }: Origin) =>
    copy.deletedAt !== undefined && copy.deletedIn === party.syncCount
      ? isLikelySame(base, note)
      : base.body.trim() !== "" && isAlike(base, note) && keepsEveryWord(base, note);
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
