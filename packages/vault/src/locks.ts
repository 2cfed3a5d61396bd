import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import lockfile from "proper-lockfile";
import { type Disk, readIfPresent, removeIfPresent, statOf } from "./disk.js";
import { hasCode, VaultBusyError } from "./errors.js";

/** A holder in another container is known to be dead only by its lock's age. */
const STALE_MILLISECONDS = 30_000;
const RETRY_MILLISECONDS = 5;
/** proper-lockfile copies the whole of `fs` for each lock, which costs more than the lock. */
const { mkdirSync, rmdirSync, statSync, utimesSync } = fs;
const LOCK_CALLS = { mkdirSync, rmdirSync, statSync, utimesSync };

/**
 * A lock that works across processes and containers on one volume. It goes by the system's time,
 * which is the only time that they share.
 */
export class Lock {
  readonly #folder: string;
  readonly #holderFile: string;
  #lost: Error | undefined;

  constructor(
    private readonly disk: Disk,
    name: string,
  ) {
    this.#folder = path.join(disk.stateDir, `${name}.lock`);
    this.#holderFile = path.join(disk.stateDir, `${name}.holder`);
  }

  isHeld(): boolean {
    const age = Date.now() - (statOf(this.#folder)?.mtimeMs ?? 0);
    return age < STALE_MILLISECONDS && !this.#holderIsDead();
  }

  /** Throws once another process has taken the lock from this one, after a long suspension. */
  assertKept(): void {
    if (this.#lost) throw this.#lost;
  }

  /** @throws VaultBusyError if the lock is not free within `patience` milliseconds. */
  async hold<T>(patience: number, work: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + patience;
    let release = this.#take();
    for (; !release; release = this.#take()) {
      if (Date.now() >= deadline) {
        throw new VaultBusyError(
          `Another job is running in ${this.disk.root}. Try again after it.`,
        );
      }
      await sleep(RETRY_MILLISECONDS);
    }
    try {
      return await work();
    } finally {
      if (!this.#lost) {
        removeIfPresent(this.#holderFile);
        release();
      }
      this.#lost = undefined;
    }
  }

  #take(): (() => void) | undefined {
    fs.mkdirSync(this.disk.stateDir, { recursive: true });
    try {
      if (this.#holderIsDead()) {
        // Of two processes that find the holder dead, only one can remove its name.
        fs.unlinkSync(this.#holderFile);
        fs.rmdirSync(this.#folder);
      }
      const release = lockfile.lockSync(this.#folder, {
        lockfilePath: this.#folder,
        realpath: false,
        fs: LOCK_CALLS,
        stale: STALE_MILLISECONDS,
        update: STALE_MILLISECONDS / 6,
        onCompromised: () => {
          this.#lost = new VaultBusyError(`Another job took over ${this.disk.root}. Run again.`);
        },
      });
      try {
        fs.writeFileSync(this.#holderFile, `${process.pid} ${processSpace()}`);
      } catch (error) {
        release();
        throw error;
      }
      return release;
    } catch (error) {
      if (hasCode(error, "ELOCKED", "ENOENT")) return undefined;
      throw error;
    }
  }

  #holderIsDead(): boolean {
    const [, pid, space] = /^(\d+) (.*)/.exec(String(readIfPresent(this.#holderFile))) ?? [];
    if (space !== processSpace()) return false;
    try {
      process.kill(Number(pid), 0);
      // A killed process keeps its id until it is reaped, which a container's init may never do.
      return /\) Z [^)]*$/.test(String(readIfPresent(`/proc/${pid}/stat`)));
    } catch (error) {
      return hasCode(error, "ESRCH");
    }
  }
}

let space: string | undefined;

/** Where a process id has meaning. Containers may share a host name, but not a namespace. */
function processSpace(): string {
  const link = "/proc/self/ns/pid";
  space ??= `${os.hostname()} ${statOf(link) ? fs.readlinkSync(link) : ""}`;
  return space;
}
