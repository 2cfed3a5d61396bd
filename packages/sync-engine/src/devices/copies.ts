import type { Origin, Party } from "./party.js";
import { ANYONE, type Copy, type Entry, isUnkeyed, type Source } from "./records.js";

/** The oldest stays too: as a base, it loses no word. */
const MOST_COPIES = 8;

/** Records that the device has this version. After an upload it has no other. */
export function addCopy(party: Party, entry: Entry, facts: Partial<Copy>): Entry {
  const { device, isShared, ledger } = party;
  const copy: Copy = { time: entry.stamp.time, ...facts, device, count: ledger.next() };
  const own = entry.copies.filter((it) => it.device === device && (isShared || !it.deletedAt));
  const had = own.findLast((it) => !copy.isUpload && !it.deletedAt && it.time === copy.time);
  // Another device with this identity may fetch the first half of a rename.
  if (had) Object.assign(copy, { isGuess: true, from: had.from, aside: had.aside });
  if (had && (isShared || had.isUpload)) copy.count = had.count;
  // A download may not have arrived, so it leaves the earlier copies in doubt.
  const earlier = (copy.isUpload && !isShared ? [] : own).filter(
    (it) => it.time !== copy.time || it.oid !== copy.oid,
  );
  const kept = earlier.length < MOST_COPIES ? earlier : earlier.toSpliced(1, 1);
  const times = entry.holders.filter((holder) => holder === device).length;
  const holders = times < (had ? 2 : 1) ? [...entry.holders, device] : entry.holders;
  const others = entry.copies.filter((it) => it.device !== device);
  return ledger.set({ ...entry, holders, copies: [...others, ...kept, copy] });
}

export function changeCopies(party: Party, path: string, change: (copy: Copy) => Copy): void {
  const entry = party.ledger.get(path);
  if (!entry) return;
  const copies = entry.copies.map((copy) => (copy.device === party.device ? change(copy) : copy));
  if (copies.some((copy, at) => copy !== entry.copies[at])) party.ledger.set({ ...entry, copies });
}

/** Until a device has fetched a file, what it gives up is the version from before it was known. */
function claimEarly(party: Party, path: string): void {
  const entry = party.ledger.get(path);
  const early = entry?.copies.find(({ device }) => device === ANYONE);
  if (entry && early && !lastCopyOf(party, entry)) {
    const own = { ...early, device: party.device, isGuess: true };
    party.ledger.set({ ...entry, copies: [...entry.copies, own] });
  }
}

export function markDeleted(party: Party, path: string): void {
  claimEarly(party, path);
  const deleted = { deletedAt: party.now, deletedIn: party.syncCount };
  changeCopies(party, path, (copy) => ({ ...copy, ...deleted }));
}

/** A later download at that path is another file on the device, and is left out. */
export function markTaken(party: Party, { path, time }: Pick<Source, "path" | "time">): void {
  claimEarly(party, path);
  const takenAt = party.ledger.next();
  changeCopies(party, path, (copy) => (copy.time === time ? { ...copy, takenAt } : copy));
}

export const isTaken = ({ ledger, device }: Party, { path, time }: Source) =>
  !!ledger.get(path)?.copies.some((it) => it.device === device && it.time === time && it.takenAt);

export function sourceOf({ ledger, now }: Party, { path, copy }: Omit<Origin, "base">): Source {
  const { oid = "", id, isUpload, time } = copy;
  return {
    path,
    oid,
    id,
    isUpload,
    isUnkeyed: isUnkeyed(copy),
    time,
    count: ledger.next(),
    at: now,
  };
}

export const lastCopyOf = ({ device }: Party, entry: Entry | undefined) =>
  entry?.copies.findLast((copy) => copy.device === device);

/** Whether the device has the version that the entry shows. */
export const hasCurrent = ({ device }: Party, { copies, stamp }: Entry) =>
  copies.some((copy) => [device, ANYONE].includes(copy.device) && copy.time === stamp.time);
