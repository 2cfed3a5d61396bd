import type fs from "node:fs";
import { LOG_FILE, type Vault } from "@outline-sync/vault";
import { type FileState, isAsGood, readFile, stateOf, statOf } from "./files.js";
import type { Ledger } from "./ledger.js";
import { ANYONE, type Entry, type Stamp } from "./records.js";
import type { Roster } from "./roster.js";

/** Where both sides have changed a file, Remotely Save keeps the later one. That must be the phone's. */
const EARLY_SECONDS = 365 * 86_400;
/** Leaves room for the changes that a new file has before every device has fetched it. */
const STEP_SECONDS = 600;
/** The plugin refuses to change half of the files, and in a small vault the log would count. */
const LOG_MIN_FILES = 20;
const LOG_MILLISECONDS = 86_400_000;

/** Decides the size and the time under which devices see each file. */
export class Stamps {
  constructor(
    private readonly vault: Vault,
    private readonly ledger: Ledger,
    private readonly roster: Roster,
  ) {}

  /**
   * The entry of a file that is there. It gets a new stamp only if devices have a reason to fetch it.
   * `by` is the device that is about to be told of it.
   */
  current(path: string, stat: fs.Stats, by = ANYONE): Entry {
    const entry = this.ledger.get(path);
    if (!entry || entry.goneAt !== undefined) return this.renew(path, stat, by);
    const { stamp, copies } = entry;
    if (path === LOG_FILE && this.ledger.bytes(stamp.oid) && stamp.file !== stateOf(stat)) {
      const isDue =
        this.ledger.size >= LOG_MIN_FILES && this.vault.clock.now() - stamp.at > LOG_MILLISECONDS;
      return isDue ? this.renew(path, stat, by) : entry;
    }
    if (stamp.file === stateOf(stat)) return entry;
    const held = this.ledger.note(stamp.oid);
    const file = held && readFile(this.vault, path);
    if (!held || !file?.text || !isAsGood(held, file.text.note)) return this.renew(path, stat, by);
    const keys = file.text.note.sync;
    const learnt = copies.map((copy) => {
      if (copy.time !== stamp.time) return copy;
      // With an id of its own, it has turned out to be no rename.
      const from = keys.id && keys.id !== copy.from?.id ? undefined : copy.from;
      return { ...copy, id: keys.id, keys, from };
    });
    const kept = this.ledger.set({
      ...entry,
      stamp: { ...stamp, file: stateOf(file.stat) },
      copies: learnt,
    });
    return stamp.isLoose ? this.renew(path, file.stat, by) : kept;
  }

  renew(path: string, stat: fs.Stats, by = ANYONE): Entry {
    return this.issue(path, Math.min(stat.mtimeMs, this.vault.clock.now()), {
      size: stat.size,
      file: stateOf(stat),
      by,
    });
  }

  /** A stamp for a new version. */
  issue(path: string, changedAt: number, facts: Omit<Stamp, "time" | "count" | "at">): Entry {
    const old = this.ledger.get(path);
    const live = old?.goneAt === undefined ? old : undefined;
    const time = this.#timeAfter(live, Math.floor(changedAt / 1000) - EARLY_SECONDS);
    return this.ledger.set({
      path,
      stamp: { ...facts, time, count: this.ledger.next(), at: this.vault.clock.now() },
      holders: live?.holders ?? [],
      copies: old?.copies ?? [],
    });
  }

  /** Records that the path is empty. */
  vacate(path: string): void {
    const entry = this.ledger.get(path);
    if (entry && entry.goneAt === undefined)
      this.ledger.set({ ...entry, goneAt: this.vault.clock.now() });
  }

  /** Records where the note of an empty path has gone, for a device that still has it there. */
  forward(path: string, movedTo: string): void {
    const entry = this.ledger.get(path);
    if (entry && !statOf(this.vault, path))
      this.ledger.set({ ...entry, goneAt: entry.goneAt ?? this.vault.clock.now(), movedTo });
  }

  /** The bytes that go with a note's stamp. Newer keys go along where they leave its size alone. */
  bytesOf({ stamp, path }: Entry, { text, stat }: FileState): Uint8Array | undefined {
    if (path !== LOG_FILE && stat.size === stamp.size) return text?.bytes;
    return this.ledger.bytes(stamp.oid) ?? text?.bytes;
  }

  /** Whether both of two devices with one identity have had a file at this path. */
  isHeldTwice({ holders }: Entry, device: string): boolean {
    return holders.indexOf(device) !== holders.lastIndexOf(device);
  }

  /**
   * A note that is renamed on a phone keeps the time that we gave it, and must still win against
   * a file that has appeared under its new name. So such a file is earlier than all before it.
   */
  #timeAfter(entry: Entry | undefined, early: number): number {
    if (!entry) {
      const yearAgo = Math.floor(this.vault.clock.now() / 1000) - EARLY_SECONDS;
      return Math.max(1, Math.min(this.ledger.earliest, yearAgo) - STEP_SECONDS);
    }
    const { time } = entry.stamp;
    const isKnownTo = (device: string) =>
      this.roster.isShared(device)
        ? this.isHeldTwice(entry, device)
        : entry.holders.includes(device);
    const wasTrue = entry.stamp.count === 0;
    if (wasTrue) return early === time ? early + 1 : early;
    const isKnown = entry.holders.includes(ANYONE) || this.roster.active().every(isKnownTo);
    return Math.max(time + 1, isKnown ? early : 0);
  }
}
