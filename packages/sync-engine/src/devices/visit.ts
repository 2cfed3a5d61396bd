import type fs from "node:fs";
import { addCopy, changeCopies, lastCopyOf, markDeleted } from "./copies.js";
import { readFile, stateOf, statOf, textOf, writtenIn } from "./files.js";
import { findOrigin } from "./find-origin.js";
import { isAlike } from "./kinship.js";
import type { DeviceWriter, Party, Upload } from "./party.js";
import { receiveNote } from "./receive.js";
import { receiveFile } from "./receive-file.js";
import type { DeviceRecord, Entry, Stamp } from "./records.js";
import { findOtherPath, findRename, findSuccessor, join, type Rename } from "./renames.js";
import { isUnseen, keepersOf } from "./unseen.js";

/** The size and the time, in milliseconds, under which devices see a file. */
export interface Shown {
  size: number;
  time: number;
}

type Receipt = Pick<Stamp, "size" | "time" | "file">;

/** What lasts for one sync of one device. */
export interface Round {
  /** The stamps of its uploads that it has yet to ask for. */
  receipts: Map<string, Receipt>;
  /** Notes that its listing named, and that one of its uploads has since moved away. */
  parted: Map<string, { entry: Entry; bytes: Uint8Array }>;
  /** The seconds under which it was told of files that it lacks. It keeps those, whatever it then gets. */
  listed: Map<string, number>;
  /** Earlier uploads whose stamp nobody got. It may download them, or another with its identity may yet ask. */
  unconfirmed: Map<string, Receipt>;
  /** Downloads of versions that it had already. */
  repeats: number;
  /** It has got past its listing. */
  hasFetched: boolean;
}

export const newRound = (): Round => ({
  receipts: new Map(),
  parted: new Map(),
  listed: new Map(),
  unconfirmed: new Map(),
  repeats: 0,
  hasFetched: false,
});

const shownAs = ({ size, time }: Pick<Stamp, "size" | "time">): Shown => ({
  size,
  time: time * 1000,
});

/** The plugin has five transfers under way, and may repeat that many after a failure. */
const MOST_RETRIES = 5;

/** One request of one device. Methods that take a writer belong inside the vault's write lock. */
export class Visit {
  constructor(
    private readonly party: Party,
    private readonly round: Round,
    private readonly note: (changes: Partial<DeviceRecord>) => void,
  ) {}

  /** The device lists the whole vault, as it does at the start of each sync. */
  async beginSync(writer: DeviceWriter): Promise<void> {
    const { party, round } = this;
    const { vault, ledger, stamps } = party;
    // The last one may have been cut short, if it has left a file that every device fetches.
    const wasCutShort =
      !party.isShared &&
      (!round.hasFetched || [...round.listed.keys()].some((it) => !/(^|\/)[._]/.test(it)));
    const { receipts } = round;
    Object.assign(round, newRound(), { unconfirmed: new Map(receipts) });
    // Another device with this identity may be about to ask for its receipt.
    if (party.isShared) round.receipts = receipts;
    ledger.tidy(party.now);
    for (const { path } of ledger.all().filter((entry) => lastCopyOf(party, entry)?.from)) {
      const rename = await findRename(party, path);
      if (rename) join(party, rename, writer);
    }
    for (const { path, goneAt } of ledger.all()) {
      const stat = statOf(vault, path);
      const time = stat && stamps.current(path, stat).stamp.time;
      if (!stat && goneAt === undefined) stamps.vacate(path);
      changeCopies(party, path, (copy) => {
        const { missed = 0 } = copy;
        return copy.time === time || missed >= (wasCutShort ? 1 : 2)
          ? copy
          : { ...copy, missed: missed + 1 };
      });
    }
    const syncCount = ledger.next(party.syncCount);
    this.note({ syncedAt: party.now, syncCount, wrongFolder: undefined });
  }

  /** For a listing. */
  show(path: string, stat: fs.Stats): Shown {
    const { party, round } = this;
    const entry = party.stamps.current(path, stat, party.device);
    if (!party.isShared) round.receipts.delete(path);
    if (party.isShared || lastCopyOf(party, entry)?.time !== entry.stamp.time)
      round.listed.set(path, entry.stamp.time);
    return shownAs(entry.stamp);
  }

  /** The stamp of an upload, which the device asks for right after it. The file may be another by then. */
  takeReceipt(path: string): Shown | undefined {
    const { receipts, unconfirmed } = this.round;
    const { vault, stamps, device } = this.party;
    const [own, earlier] = [receipts.get(path), unconfirmed.get(path)];
    if (!receipts.delete(path)) unconfirmed.delete(path);
    const stat = !own && earlier && statOf(vault, path);
    if (!stat) return own && shownAs(own);
    // Another device with this identity has come between. The one that asks must still fetch the result.
    const { stamp } = stamps.current(path, stat, device);
    if (stamp.time !== earlier.time) stamps.renew(path, stat);
    return shownAs(stamp);
  }

  /** Gives a receipt for an upload that went elsewhere. */
  acknowledge(path: string, { size, time }: Shown): void {
    this.round.receipts.set(path, { size, time: time / 1000, file: "" });
  }

  /** Without `bytes`, the content is the file's own. With `isKept`, the device now has this version. */
  fetch(path: string, isKept: boolean): (Shown & { bytes: Uint8Array | undefined }) | undefined {
    const { entry, bytes, keys } = this.#versionAt(path) ?? {};
    if (!entry) return undefined;
    if (isKept) this.#hand(entry, bytes, keys);
    return { ...shownAs(entry.stamp), bytes };
  }

  /** `bytes` is given for a small file. `install` puts the upload in place as it is. */
  async receive(
    path: string,
    { bytes, install }: { bytes: Uint8Array | undefined; install(): void },
    writer: DeviceWriter,
  ): Promise<void> {
    const { party, round } = this;
    const text = bytes && textOf(bytes, path);
    const present = readFile(party.vault, path);
    const entry =
      text && (!present || present.text)
        ? await this.#receiveNote({ path, ...text }, writer)
        : await receiveFile(party, path, install, writer);
    // Either of two devices may ask first. Told of the earlier upload, both will fetch the result.
    const rival = party.isShared ? round.receipts.get(path) : undefined;
    if (rival) round.unconfirmed.set(path, rival);
    if (entry) round.receipts.set(path, { ...entry.stamp, time: (rival ?? entry.stamp).time });
    round.listed.delete(path);
    this.#join(await findRename(party, path), writer);
  }

  /**
   * A file that has changed since the device listed it stays, and so comes back as a new one. The
   * path may be empty, if a job has moved the note.
   */
  async remove(path: string, writer: DeviceWriter): Promise<void> {
    const { party } = this;
    const rename = await findSuccessor(party, path);
    const isKept = rename?.home.path === path || isUnseen(party, path);
    this.#join(rename, writer);
    if (!isKept && statOf(party.vault, path)) {
      const other = findOtherPath(party, path);
      if (other) {
        writer.move(path, other);
        party.stamps.forward(path, other);
      } else writer.remove(path);
    }
    if (!statOf(party.vault, path)) party.stamps.vacate(path);
    markDeleted(party, path);
  }

  /** Tells the files that keep this folder from being deleted. */
  keepersOf(folder: string): (path: string) => boolean {
    return keepersOf(this.party, folder);
  }

  async #receiveNote(upload: Upload, writer: DeviceWriter): Promise<Entry> {
    const { party } = this;
    const origin = await findOrigin(party, upload);
    // A note was renamed, and a new one has its name. No delete tells of that.
    const isOther =
      origin?.path === upload.path && !upload.note.sync.id && !isAlike(origin.base, upload.note);
    const rename = isOther ? await findSuccessor(party, upload.path) : undefined;
    this.#join(rename, writer);
    return receiveNote(party, upload, rename ? undefined : origin, writer);
  }

  #join(rename: Rename | undefined, writer: DeviceWriter): void {
    if (!rename) return;
    const { path } = rename.home;
    const listed = this.#versionAt(path);
    if (listed?.bytes) this.round.parted.set(path, { ...listed, bytes: listed.bytes });
    join(this.party, rename, writer);
  }

  #versionAt(path: string) {
    const { vault, stamps } = this.party;
    const file = readFile(vault, path);
    if (!file) {
      const parted = this.round.parted.get(path);
      return parted && { ...parted, keys: textOf(parted.bytes, path)?.note.sync };
    }
    // A client that never asked for its upload's stamp has no use for it.
    const receipt = this.party.isShared ? undefined : this.round.receipts.get(path);
    const isUntold =
      receipt && (receipt.size !== file.stat.size || receipt.file !== stateOf(file.stat));
    if (isUntold) this.round.receipts.delete(path);
    const entry = isUntold ? stamps.renew(path, file.stat) : stamps.current(path, file.stat);
    return { entry, bytes: stamps.bytesOf(entry, file), keys: file.text?.note.sync };
  }

  #hand(entry: Entry, bytes: Uint8Array | undefined, keys: Entry["copies"][number]["keys"]): void {
    const { party, round } = this;
    const { ledger, device, now } = party;
    const time = round.listed.get(entry.path) ?? entry.stamp.time;
    round.listed.delete(entry.path);
    const had = entry.copies.find((copy) => copy.device === device && copy.time === time);
    round.hasFetched = true;
    if (had) round.repeats++;
    const isOwnUpload = had?.isUpload && !round.unconfirmed.has(entry.path);
    const isSecondDevice = isOwnUpload || round.repeats > Math.min(MOST_RETRIES, ledger.size / 4);
    if (had && isSecondDevice && party.syncCount !== undefined) this.note({ sharedAt: now });
    const oid = bytes && ledger.keep(bytes);
    const written = bytes && textOf(bytes, entry.path)?.note.sync;
    const stamp = { ...entry.stamp, oid: entry.stamp.oid ?? oid };
    const { goneAt, movedTo } = ledger.get(entry.path) ?? {};
    addCopy(
      party,
      { ...entry, stamp, goneAt, movedTo },
      written ? { time, oid, written: writtenIn(written), keys, id: keys?.id } : { time },
    );
  }
}
