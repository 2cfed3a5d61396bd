import fs from "node:fs";
import path from "node:path";
import { Checkout } from "./checkout.js";
import { type Clock, SYSTEM_CLOCK, stampAsNewer } from "./clock.js";
import { Disk, emptyFolder, inFolder, readIfPresent, statOf } from "./disk.js";
import { FileChangedError, VaultBusyError, VaultError } from "./errors.js";
import { excludeLog } from "./git-exclude.js";
import { GitIndex } from "./git-index.js";
import { History, OUTLINE_REF } from "./history.js";
import { ROOT_MESSAGE } from "./last-sync.js";
import { Lock } from "./locks.js";
import { type MissedUpdate, readMissed } from "./missed.js";
import { hashObject, Objects, type Oid } from "./objects.js";
import { StateFiles } from "./state-files.js";
import {
  type Repository,
  recoverTransaction,
  runTransaction,
  type Stages,
  type Transaction,
} from "./transaction.js";
import { differences, type Snapshot } from "./trees.js";
import { type Scan, type ScanOptions, WorkTree } from "./work-tree.js";

const WRITE_LOCK_PATIENCE = 60_000;

export interface OpenOptions {
  /**
   * Called before each change on disk, with the absolute path that will change. A test throws from
   * it to stop a job there, as a kill does.
   */
  beforeChange?: ((file: string) => void) | undefined;
  /**
   * Dates commits and written files, and tells whether a file has only just changed.
   * @default The system's clock
   */
  clock?: Clock | undefined;
}

/**
 * A folder of notes and its git repository. Methods that write belong inside `withJobLock`.
 *
 * @example
 * const vault = new Vault("outline-vault");
 * const { files } = await vault.scan({ store: false });
 */
export class Vault {
  /** The folder, as an absolute path. */
  readonly root: string;
  readonly clock: Clock;
  readonly history: History;
  readonly state: StateFiles;
  readonly #objects: Objects;
  readonly #repository: Repository;
  readonly #jobLock: Lock;
  readonly #writeLock: Lock;

  constructor(folder: string, options: OpenOptions = {}) {
    this.root = path.resolve(folder);
    const step = (file: string) => {
      this.#jobLock.assertKept();
      options.beforeChange?.(file);
    };
    this.clock = options.clock ?? SYSTEM_CLOCK;
    const disk = new Disk(this.root, step, this.clock);
    this.#jobLock = new Lock(disk, "job");
    this.#writeLock = new Lock(disk, "write");
    this.#objects = new Objects(disk);
    this.history = new History(disk, this.#objects);
    this.state = new StateFiles(disk);
    const index = new GitIndex(disk);
    const workTree = new WorkTree(disk, this.#objects, index, this.state);
    const checkout = new Checkout(disk, this.#objects, workTree, this.#writeLock, this.state);
    const { history, state } = this;
    this.#repository = { disk, history, index, workTree, checkout, state };
  }

  /** Whether the folder has a repository yet. */
  exists(): boolean {
    return fs.existsSync(path.join(this.#repository.disk.gitDir, "HEAD"));
  }

  /** Whether a job is running, in any process. */
  isBusy(): boolean {
    return this.#jobLock.isHeld();
  }

  /**
   * Runs one job, after creating the repository if there is none and finishing what a killed job
   * left.
   *
   * @throws VaultBusyError at once if another job runs.
   */
  async withJobLock<T>(job: () => Promise<T>): Promise<T> {
    const { disk } = this.#repository;
    this.#assertUsable();
    return this.#jobLock.hold(0, async () => {
      try {
        this.#objects.forget();
        emptyFolder(disk.tempDir);
        await this.#prepare();
        await recoverTransaction(this.#repository);
        return await job();
      } finally {
        this.#objects.forget();
      }
    });
  }

  /**
   * Keeps a job from replacing files for a moment. Whatever else renames files into the vault
   * should hold this, so that it cannot fall between a job's check of a file and its write.
   */
  withWriteLock<T>(write: () => Promise<T>): Promise<T> {
    return this.#writeLock.hold(WRITE_LOCK_PATIENCE, write);
  }

  scan(options: ScanOptions): Promise<Scan> {
    return this.#repository.workTree.scan(options);
  }

  /** Content that is stored, or that the last scan saw. */
  async read(oid: Oid): Promise<Uint8Array> {
    await this.#repository.disk.breathe();
    const file = this.#repository.workTree.unstoredFile(oid);
    if (file === undefined || this.#objects.isLoose(oid)) return this.#objects.read(oid);
    const content = this.readFile(file);
    if (!content || hashObject("blob", content) !== oid) throw new FileChangedError(file);
    return content;
  }

  /** Stored content, piece by piece. */
  stream(oid: Oid): AsyncIterable<Uint8Array> {
    return this.#objects.stream(oid);
  }

  /** The length of stored content. */
  async sizeOf(oid: Oid): Promise<number> {
    let size = 0;
    for await (const chunk of this.stream(oid)) size += chunk.length;
    return size;
  }

  /** For long loops: lets a server in this process answer, and keeps the job's lock fresh. */
  breathe(): Promise<void> {
    return this.#repository.disk.breathe();
  }

  store(content: Uint8Array): Oid {
    return this.#objects.write("blob", content);
  }

  storeStream(chunks: AsyncIterable<Uint8Array>): Promise<Oid> {
    return this.#objects.addStream(chunks);
  }

  /** The real place of a path. Throws for one that leaves the vault, is a link or is in `.git`. */
  locate(file: string): string {
    return this.#repository.disk.locate(file);
  }

  stat(file: string): fs.Stats | undefined {
    return statOf(this.locate(file));
  }

  readFile(file: string): Uint8Array | undefined {
    return readIfPresent(this.locate(file));
  }

  /** A file's content as it is on disk, piece by piece. */
  streamFile(file: string): AsyncIterable<Uint8Array> {
    return fs.createReadStream(this.locate(file));
  }

  /** Replaces a file by rename, and commits nothing. */
  writeFile(file: string, content: string | Uint8Array): void {
    const { disk } = this.#repository;
    const temp = disk.tempFile();
    inFolder(temp, () => fs.writeFileSync(temp, content));
    stampAsNewer(temp, this.stat(file), disk.clock);
    disk.move(temp, this.locate(file));
  }

  /** The paths that git's index lists as in conflict. */
  conflicts(): Map<string, Stages> {
    const conflicts = new Map<string, Stages>();
    for (const { path: file, stage, oid } of this.#repository.index.read()) {
      const side = (["base", "local", "remote"] as const)[stage - 1];
      if (side) conflicts.set(file, { ...conflicts.get(file), [side]: oid });
    }
    return conflicts;
  }

  /** Commits what people changed in a stored scan. An unfinished merge stays unfinished. */
  async commitEdits(scanned: Snapshot, message: string): Promise<void> {
    const { history, index, workTree } = this.#repository;
    const files = workTree.forGit(scanned);
    const { main, merging } = await history.heads();
    const committed = await history.files(main);
    const conflicts = this.conflicts();
    const unmerged = index.read().filter(({ stage }) => stage > 0);
    const isMerging = merging !== undefined || conflicts.size > 0;
    // In a merge, what is staged came from Outline. Edits still go to main, or an abort loses them.
    const known = isMerging ? new Map(index.read().map((e) => [e.path, e.oid])) : committed;
    const next = new Map(committed);
    for (const { path: file, to } of differences(known, files)) {
      if (conflicts.has(file)) continue;
      if (to) next.set(file, to);
      else next.delete(file);
    }
    if (differences(committed, next).length > 0) {
      const tree = history.writeTree(next, workTree.modes);
      history.setRef(history.currentRef(), history.writeCommit(tree, [main], message));
    }
    const settled = [...files].filter(([file]) => !conflicts.has(file));
    index.write([...workTree.entriesFor(settled), ...unmerged]);
  }

  /** Returns the paths that someone saved after the scan. Those files are kept as saved. */
  transact(transaction: Transaction): Promise<string[]> {
    return runTransaction(this.#repository, transaction);
  }

  /**
   * The updates that transactions left out, oldest first, because someone had saved, moved or
   * deleted the file meanwhile. Whoever deletes such a file has not seen the update.
   */
  missed(): MissedUpdate[] {
    return readMissed(this.state);
  }

  #assertUsable(): void {
    const { gitDir } = this.#repository.disk;
    if (fs.statSync(this.root, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new VaultError(`${this.root} is a file. The vault must be a folder.`);
    }
    if (statOf(gitDir)?.isFile()) {
      throw new VaultError(
        `${this.root} is a git submodule or linked work tree. A vault needs its own .git folder.`,
      );
    }
    if (
      /^\s*(objectformat\s*=\s*sha256|refstorage\s*=\s*reftable|splitindex\s*=\s*true)/im.test(
        String(readIfPresent(path.join(gitDir, "config"))),
      )
    ) {
      throw new VaultError(
        `${gitDir} uses SHA-256, reftable or a split index, which outline-sync cannot read.`,
      );
    }
    if (statOf(path.join(gitDir, "index.lock"))) {
      throw new VaultBusyError(
        `git is working in ${this.root}. If it is not, delete .git/index.lock there.`,
      );
    }
  }

  async #prepare(): Promise<void> {
    const { disk, history } = this.#repository;
    if (!this.exists()) {
      const { init } = await import("isomorphic-git");
      // isomorphic-git skips a repository that has a config, even if a kill left it without HEAD.
      disk.remove(path.join(disk.gitDir, "config"));
      await init({ fs, dir: this.root, defaultBranch: "main" });
    }
    excludeLog(disk);

    const { main, outline } = await history.heads();
    if (main && outline && outline === (await history.outlineBranch())) return;
    // One root for both branches, so that git's own merge accepts them.
    const root = outline ?? history.writeCommit(history.writeTree(new Map()), [], ROOT_MESSAGE);
    history.setRef(OUTLINE_REF, root);
    if (!main) history.setRef(history.currentRef(), root);
  }
}
