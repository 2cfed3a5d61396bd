import type { Lock } from "nephele";
import { isWithin } from "./places.js";

/** What clients have noted on a file: each property's element, by its name as `nameXml` spells it. */
export type DeadProperties = ReadonlyMap<string, string>;

const NONE: DeadProperties = new Map();

const hasExpired = ({ date, timeout }: Lock) => date.getTime() + timeout <= Date.now();

/** Clients' locks and properties. They live in memory, so none can end up among the notes. */
export class Annotations {
  readonly #locks = new Map<Lock, string>();
  readonly #properties = new Map<string, DeadProperties>();

  addLock(file: string, lock: Lock): void {
    this.#locks.set(lock, file);
  }

  removeLock(lock: Lock): void {
    this.#locks.delete(lock);
  }

  locks(where: (file: string) => boolean): Lock[] {
    for (const lock of this.#locks.keys()) {
      if (hasExpired(lock)) this.#locks.delete(lock);
    }
    return [...this.#locks].filter(([, file]) => where(file)).map(([lock]) => lock);
  }

  /** Each with its path. A lock is provisional while its LOCK request is still being checked. */
  grantedLocks(): [Lock, string][] {
    return [...this.#locks].filter(([lock]) => !lock.provisional && !hasExpired(lock));
  }

  properties(file: string): DeadProperties {
    return this.#properties.get(file) ?? NONE;
  }

  setProperties(file: string, properties: DeadProperties): void {
    if (properties.size > 0) this.#properties.set(file, properties);
    else this.#properties.delete(file);
  }

  copyProperties(from: string, to: string, deep: boolean): void {
    for (const [file, properties] of [...this.#properties]) {
      if (deep ? isWithin(file, from) : file === from) {
        this.#properties.set(to + file.slice(from.length), properties);
      }
    }
  }

  /** Drops all that is noted on a path and below it. */
  forget(folder: string): void {
    for (const lock of this.locks((file) => isWithin(file, folder))) this.#locks.delete(lock);
    for (const file of this.#properties.keys()) {
      if (isWithin(file, folder)) this.#properties.delete(file);
    }
  }
}
