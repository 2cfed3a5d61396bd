import { hashObject } from "@outline-sync/vault";
import { fileName } from "../layout/paths.js";
import { versionNamedBy } from "../merge/versions.js";
import { currentId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import { inspect } from "../vault/view.js";
import { readFile, statOf, writtenIn } from "./files.js";
import { continues, isAlike, isNextInSeries, keepsEveryWord, keptShare } from "./kinship.js";
import type { Origin, Party, Upload } from "./party.js";
import { ANYONE, type Copy, type Entry } from "./records.js";

/** For how long a note that a device has deleted may turn out to be renamed. */
const RENAME_MILLISECONDS = 3_600_000;
/** How many of a device's latest new notes a new file is compared with. */
const MOST_COMPARED = 50;

/**
 * Finds the version that an upload began from. Where that is in doubt it takes an earlier one:
 * a word that was removed may then come back, but none is lost.
 */
export async function findOrigin(party: Party, upload: Upload): Promise<Origin | undefined> {
  const entry = party.ledger.get(upload.path);
  const here = entry && amongOwn(party, entry, upload);
  if (upload.note.sync.id) return here ?? (await keyedElsewhere(party, upload));
  if (here && isStillHeld(party, here, upload.note)) return here;
  return unkeyedElsewhere(party, upload) ?? (entry && amongOthers(party, entry, upload));
}

const originsOf = ({ ledger }: Party, path: string, copies: Copy[]): Origin[] =>
  copies.flatMap((copy) => {
    const base = ledger.note(copy.oid);
    return base ? { path, copy, base } : [];
  });

/** The device's copies with the upload's keys. Until it has fetched one, it may have anyone's. */
function amongOwn(party: Party, { path, copies }: Entry, upload: Upload): Origin | undefined {
  const written = writtenIn(upload.note.sync);
  const fitting = copies.filter((copy) => copy.written === written);
  const own = fitting.filter(({ device }) => device === party.device);
  const isSure = own.length > 0 && !party.isShared && !own.some(({ isGuess }) => isGuess);
  const possible = isSure ? own : [...fitting.filter(({ device }) => device === ANYONE), ...own];
  const origins = originsOf(party, path, possible);
  const [first, ...others] = origins;
  // It sends again what the merge had overruled, after fetching the result: it means it.
  const isRepeat = first?.copy.wasMerged && first.copy.oid === hashObject("blob", upload.bytes);
  return latestOf(isRepeat && isSure && others.length > 0 ? others : origins, upload.note);
}

function latestOf([first, ...later]: Origin[], upload: Note): Origin | undefined {
  return (
    first &&
    later.reduce((best, next) => (continues(best.base, next.base, upload) ? next : best), first)
  );
}

/** Without keys, an upload may as well be a new note under an old name. */
function isStillHeld(party: Party, { path, copy, base }: Origin, upload: Note): boolean {
  if (keepsEveryWord(base, upload)) return copy.deletedAt === undefined || party.isShared;
  const entry = party.ledger.get(path);
  if (!entry || copy.deletedAt !== undefined) return false;
  const mayBeOther = party.isShared && !party.stamps.isHeldTwice(entry, party.device);
  if (mayBeOther && copy.device !== ANYONE) return false;
  const isThere = copy.id ? copy.id === idAt(party, path) : !!statOf(party.vault, path);
  return isThere || ((copy.missed ?? 0) < 2 && isAlike(base, upload));
}

const idAt = ({ vault }: Party, path: string) => readFile(vault, path)?.text?.note.sync.id;

/** A rename or a copy, or a note from a device that was never seen to fetch it. */
async function keyedElsewhere(party: Party, upload: Upload): Promise<Origin | undefined> {
  const written = writtenIn(upload.note.sync);
  const origins = party.ledger
    .all()
    .filter(({ copies }) => copies.some((copy) => copy.written === written))
    .flatMap((entry) => amongOwn(party, entry, upload) ?? []);
  return closestOf(origins, upload.note) ?? inHistory(party, upload);
}

function closestOf(origins: Origin[], upload: Note): Origin | undefined {
  const ranked = origins.map((origin) => ({ origin, share: keptShare(origin.base, upload) }));
  // Of two equal ones, the later is where the note was last.
  return ranked.sort((a, b) => b.share - a.share || b.origin.copy.count - a.origin.copy.count)[0]
    ?.origin;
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
  return latestOf(named ? [named, ...others] : [], note);
}

/** The note that the device has renamed, if it had no keys there. */
function unkeyedElsewhere(party: Party, { path, bytes, note }: Upload): Origin | undefined {
  const { device, ledger, now, syncCount = 0 } = party;
  const oid = hashObject("blob", bytes);
  const held = ledger.all().flatMap((entry) =>
    entry.copies.flatMap((copy) => {
      const isOwn = copy.device === device && copy.written === "" && copy.count < syncCount;
      const isHeld =
        copy.deletedAt === undefined
          ? (copy.missed ?? 0) < 2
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
  // Two notes from one template are alike too, so only a deletion makes that enough.
  const fits = ({ copy, base }: Origin) =>
    copy.deletedAt === undefined
      ? base.body.trim() !== "" && keepsEveryWord(base, note) && isAlike(base, note)
      : isAlike(base, note);
  return closestOf(origins.filter(fits), note);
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
