import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Clock } from "./clock.js";
import { hasCode, VaultError } from "./errors.js";
import { renamePatiently, whileInUse } from "./retry-busy-files.js";

const BUSY_MILLISECONDS = 25;

/**
 * Where things are in a vault, and the one way they are written. File calls are synchronous,
 * which is several times faster on small files; long loops call `breathe`.
 */
export class Disk {
  readonly gitDir: string;
  readonly stateDir: string;
  /** Inside `.git`, so that no half-written file is ever seen among the notes. */
  readonly tempDir: string;
  #lastBreath: number;

  constructor(
    readonly root: string,
    /** Called before each change that a kill could fall between. */
    readonly step: (file: string) => void,
    readonly clock: Clock,
  ) {
    this.#lastBreath = clock.now();
    this.gitDir = path.join(root, ".git");
    this.stateDir = path.join(this.gitDir, "outline-sync");
    this.tempDir = path.join(this.stateDir, "tmp");
  }

  tempFile(): string {
    return this.tempDir + path.sep + randomUUID();
  }

  /** Replaces a file by rename, so that it holds its old content or its new one. */
  write(file: string, content: string | Uint8Array, options: { flush?: boolean } = {}): void {
    const temp = this.tempFile();
    inFolder(temp, () => fs.writeFileSync(temp, content, options));
    this.move(temp, file);
  }

  move(from: string, to: string): void {
    this.step(to);
    inFolder(to, () => renamePatiently(from, to));
  }

  remove(file: string): void {
    this.step(file);
    whileInUse(() => removeIfPresent(file));
  }

  /** The real place of a path of the work tree. Refuses one that leaves it, or enters `.git`. */
  locate(file: string): string {
    const names = file.split("/");
    const isBad = (name: string) =>
      /^(\.{0,2}|\.git[. ]*|git~1)$/i.test(name) || name.includes("\0") || name.includes(path.sep);
    if (names.some(isBad)) throw new VaultError(`${file} is not a path inside the vault.`);
    let location = this.root;
    for (const name of names) {
      location = path.join(location, name);
      if (statOf(location)?.isSymbolicLink()) {
        throw new VaultError(`${file} leads through a symbolic link, which is never followed.`);
      }
    }
    return location;
  }

  /** Lets a server in the same process answer, and keeps the job's lock fresh. */
  async breathe(): Promise<void> {
    if (Math.abs(this.clock.now() - this.#lastBreath) < BUSY_MILLISECONDS) return;
    await setImmediate();
    this.#lastBreath = this.clock.now();
  }
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (hasCode(error, "ENOTDIR")) return undefined;
    throw error;
  }
}

export function readIfPresent(file: string): Buffer | undefined {
  return ifPresent(file, () => fs.readFileSync(file));
}

/** Node reads text in one step, and bytes in four. */
export function readTextIfPresent(file: string): string | undefined {
  return ifPresent(file, () => fs.readFileSync(file, "utf8"));
}

function ifPresent<T>(file: string, read: () => T): T | undefined {
  try {
    // Looking first is several times cheaper than the error of a missing file.
    return fs.existsSync(file) || fs.statSync(file, { throwIfNoEntry: false }) ? read() : undefined;
  } catch (error) {
    if (hasCode(error, "ENOENT", "ENOTDIR")) return undefined;
    throw error;
  }
}

export function removeIfPresent(file: string): void {
  try {
    if (statOf(file)) fs.unlinkSync(file);
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error;
  }
}

export function emptyFolder(folder: string): void {
  for (const name of statOf(folder) ? fs.readdirSync(folder) : []) {
    fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  }
}

/** Runs a write, and makes the file's folder only if the write misses it. */
export function inFolder<T>(file: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    return write();
  }
}
