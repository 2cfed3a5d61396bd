import { versionNamedBy } from "../merge/versions.js";
import { currentId } from "../state/successors.js";
import type { Note } from "../vault/notes.js";
import { inspect } from "../vault/view.js";
import { idAt, writtenIn } from "./files.js";
import { continues, keepsAllAdded, keepsEveryWord, lacksAdded } from "./kinship.js";
import type { Origin, Party, Upload } from "./party.js";
import { ANYONE, type Copy, type Entry } from "./records.js";

// Which version of a note an upload began from. Where that is in doubt it is an earlier one: a word
// that was removed may then come back, but none is lost.

export const originsOf = ({ ledger }: Party, path: string, copies: Copy[]): Origin[] =>
  copies.flatMap((copy) => {
    const base = ledger.note(copy.oid);
    return base ? { path, copy, base } : [];
  });

/** The device's copies with the upload's keys. Until it has fetched one, it may have anyone's. */
export function amongOwn(
  party: Party,
  { path, copies }: Entry,
  upload: Upload,
): Origin | undefined {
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
  // Its own record tells what became of its file, whichever version that was.
  const { deletedAt, deletedIn, takenAt, missed } = (!isShared && own.at(-1)) || {};
  const early = fitting
    .filter(({ device }) => device === ANYONE && !isSure)
    .map((copy) => ({ ...copy, deletedAt, deletedIn, takenAt, missed }));
  const possible = [...early, ...own];
  const [first] = possible;
  // Its oldest copy may be the upload of another device with its identity.
  const root = !isSure && first?.root ? [{ ...first, oid: first.root }] : [];
  const origins = originsOf(party, path, [...root, ...possible]);
  const origin = latestOf(origins, upload.note, isSure ? continues : keepsAllAdded);
  if (!origin) return undefined;
  const last = own.at(-1);
  // Of one text under two times, the device has the later one.
  if (isSure && last && last.oid === origin.copy.oid) return { ...origin, copy: last };
  if (origin.copy === root[0]) return { ...origin, latest: origins[1]?.base };
  // Both may have had the note, and nothing is known of the text that they shared.
  const isUnrooted = isShared && origin.copy === first && first.isUpload && !first.isNew;
  return { ...origin, isDoubted: isUnrooted && !keepsEveryWord(origin.base, upload.note) };
}

/** Another device with this identity may have the same keys, on the text that an earlier path had. */
export function orEarlier(party: Party, origin: Origin, { note }: Upload): Origin {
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

/** Outline's version that its keys name. The device may have a new address, and so another's copy. */
export async function inHistory(party: Party, { path, note }: Upload): Promise<Origin | undefined> {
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
    const wasHere = record?.formerPaths?.includes(path) || idAt(vault, path) === id;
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
