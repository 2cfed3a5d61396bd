import fs from "node:fs";
import path from "node:path";
import { stampAsNewer } from "./clock.js";
import { type Disk, emptyFolder, inFolder, statOf } from "./disk.js";
import { hasCode, VaultError } from "./errors.js";
import type { Lock } from "./locks.js";
import { recordMissed } from "./missed.js";
import type { Objects, Oid } from "./objects.js";
import type { StateFiles } from "./state-files.js";
import type { WorkTree } from "./work-tree.js";

/** One change to the work tree. It is made only if the path still holds `from`. */
export interface FileChange {
  path: string;
  from?: Oid | undefined;
  to?: Oid | undefined;
  /** Where the file was before a move. */
  source?: string | undefined;
  /** It is another file than the one at `path` now, and was nowhere before. */
  isNew?: boolean | undefined;
  /** For a removal: the path whose new content holds this file's. Without it, the file stays. */
  mergedInto?: string | undefined;
}

/** The old paths of moved files: those removed already, and those still to be, with their content. */
interface Sources {
  vacated: Set<string>;
  leaving: Map<string, Oid | undefined>;
  /** What each changed path held when the changes were planned. */
  versions: Map<string, Oid | undefined>;
}

const ASIDE = / \(saved during sync(?: \d+)?\)(?=(\.[^./]*)?$)/;
const WRITE_LOCK_PATIENCE = 60_000;
const FILES_PER_HOLD = 200;

/** Where a file goes when another must have its path. */
export function asidePath(file: string, isTaken: (candidate: string) => boolean): string {
  const extension = path.posix.extname(file);
  const stem = file.slice(0, file.length - extension.length);
  for (let number = 1; ; number++) {
    const aside = `${stem} (saved during sync${number > 1 ? ` ${number}` : ""})${extension}`;
    if (!isTaken(aside)) return aside;
  }
}

/** The path that a file had, if it was moved aside for another. */
export function pathBeforeAside(file: string): string | undefined {
  return ASIDE.test(file) ? file.replace(ASIDE, "") : undefined;
}

/**
 * Changes the work tree. Every new file is first written whole outside it; moving that file into
 * place is then both the change and the record that it was made, so a rerun repeats nothing.
 */
export class Checkout {
  readonly #staging: string;

  constructor(
    private readonly disk: Disk,
    private readonly objects: Objects,
    private readonly workTree: WorkTree,
    private readonly writeLock: Lock,
    private readonly state: StateFiles,
  ) {
    this.#staging = path.join(disk.stateDir, "staged");
  }

  async prepare(changes: FileChange[]): Promise<void> {
    emptyFolder(this.#staging);
    for (const [index, change] of changes.entries()) {
      this.disk.locate(change.path);
      if (change.to) await this.#stage(change.to, this.#stagedFile(index));
      await this.disk.breathe();
    }
  }

  /** Returns the paths that someone saved in the meantime. Those files are all kept. */
  async apply(planned: FileChange[], isRerun: boolean): Promise<string[]> {
    const changes = planned.map((change) => ({ ...change }));
    const saved = await this.#followSaves(changes);
    const writes = [...changes.entries()].filter(
      ([index, { to }]) => to && fs.existsSync(this.#stagedFile(index)),
    );
    const removals = changes.filter(({ to }) => !to);
    // Where case is ignored, a removal after the write would take the new file.
    const fold = (file: string) => file.normalize("NFC").toLowerCase();
    const targets = new Set(changes.flatMap(({ path, to }) => (to ? [fold(path)] : [])));
    const waiting = new Set(writes.map(([, change]) => fold(change.path)));
    const early = removals.filter((change) => waiting.has(fold(change.path)));
    const late = removals.filter((change) => !targets.has(fold(change.path)));
    const sources = {
      vacated: new Set(early.map((change) => change.path)),
      leaving: new Map(late.map((change) => [change.path, change.from])),
      versions: new Map(planned.map((change) => [change.path, change.from])),
    };
    const written = new Map(changes.map((change) => [change.path, change.to]));
    const steps = [
      ...early.map((change) => () => this.#remove(change)),
      ...writes.map(
        ([index, change]) =>
          () =>
            this.#write(change, this.#stagedFile(index), sources, isRerun),
      ),
      ...late.map((change) => async () => {
        const expected = written.get(change.mergedInto ?? "");
        const isHeld =
          !expected || (await this.workTree.current(change.mergedInto ?? "")) === expected;
        return isHeld ? this.#remove(change) : [change.path];
      }),
    ];
    for (let start = 0; start < steps.length; start += FILES_PER_HOLD) {
      await this.writeLock.hold(WRITE_LOCK_PATIENCE, async () => {
        for (const step of steps.slice(start, start + FILES_PER_HOLD))
          saved.push(...(await step()));
      });
      await this.disk.breathe();
    }
    return saved;
  }

  /** A file that git filters is not stored, so its content comes from the work tree. */
  async #stage(oid: Oid, staged: string): Promise<void> {
    const file = this.objects.isLoose(oid) ? undefined : this.workTree.unstoredFile(oid);
    if (file === undefined) return this.objects.copyTo(oid, staged);
    inFolder(staged, () => fs.copyFileSync(this.disk.locate(file), staged));
  }

  /** A file that was saved since the scan moves as it is now, or there would be two of it. */
  async #followSaves(changes: FileChange[]): Promise<string[]> {
    const saved: string[] = [];
    const byPath = new Map(changes.map((change) => [change.path, change]));
    for (const [index, move] of changes.entries()) {
      const old = byPath.get(move.source ?? "");
      const staged = this.#stagedFile(index);
      if (!old || !fs.existsSync(staged)) continue;
      // Once another file has landed there, what is saved is that one.
      if (old.to && !fs.existsSync(this.#stagedFile(changes.indexOf(old)))) continue;
      const current = await this.workTree.current(old.path);
      if (current === undefined || current === old.from) continue;
      const location = this.disk.locate(old.path);
      const oid = await this.objects.addFile(location, fs.statSync(location).size, true);
      const temp = this.disk.tempFile();
      await this.objects.copyTo(oid, temp);
      recordMissed(this.state, move.path, old.from, move.to);
      this.disk.move(temp, staged);
      old.from = move.to = oid;
      saved.push(move.path);
    }
    return saved;
  }

  async #write(
    change: FileChange,
    staged: string,
    { vacated, leaving, versions }: Sources,
    isRerun: boolean,
  ): Promise<string[]> {
    const target = this.disk.locate(change.path);
    const source = change.source ? statOf(this.disk.locate(change.source)) : undefined;
    const isOrphaned = change.source && !source && !vacated.has(change.source);
    const current = await this.workTree.current(change.path);
    const isUpdate = change.from !== undefined && !change.source && !change.isNew;
    if (isOrphaned || current === change.to || (isUpdate && current !== change.from)) {
      const before = versions.get(change.source ?? change.path);
      if (current !== change.to) recordMissed(this.state, change.path, before, change.to);
      this.disk.remove(staged);
      return current === change.to ? [] : [change.path];
    }
    const isInTheWay =
      current === undefined ? statOf(target) !== undefined : current !== change.from;
    if (isInTheWay)
      this.disk.move(
        target,
        asidePath(target, (other) => Boolean(statOf(other))),
      );
    // The file itself moves where it can, with its time and with whatever was saved to it since.
    const original =
      change.source &&
      !current &&
      leaving.get(change.source) === change.to &&
      this.disk.locate(change.source);
    if (!original) stampAsNewer(staged, statOf(target), this.disk.clock);
    try {
      this.disk.move(original || staged, target);
    } catch (cause) {
      if (!hasCode(cause, "ENOTDIR", "EEXIST", "EACCES", "EPERM", "EBUSY", "ENAMETOOLONG"))
        throw cause;
      throw new VaultError(
        `Cannot write ${change.path}: a file stands where its folder should be, the path is too ` +
          "long, permission is denied, or another program keeps it open. Fix that and run again.",
        { cause },
      );
    }
    if (original) this.disk.remove(staged);
    // The killed run may have staged a saved file in place of the planned one.
    else if (change.to && !isRerun) this.workTree.wrote(change.path, change.to);
    const wasSaved = original && (await this.workTree.current(change.path)) !== change.to;
    return isInTheWay || wasSaved ? [change.path] : [];
  }

  async #remove(change: FileChange): Promise<string[]> {
    const current = await this.workTree.current(change.path);
    if (current !== undefined && current !== change.from) return [change.path];
    const file = this.disk.locate(change.path);
    if (current) this.disk.remove(file);
    for (
      let folder = path.dirname(file);
      folder !== this.disk.root;
      folder = path.dirname(folder)
    ) {
      try {
        fs.rmdirSync(folder);
      } catch (error) {
        if (!hasCode(error, "ENOENT")) break;
      }
    }
    return [];
  }

  #stagedFile(index: number): string {
    return path.join(this.#staging, String(index));
  }
}
