import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { type Disk, readIfPresent, statOf } from "./disk.js";
import { FileChangedError, hasCode } from "./errors.js";
import { type FilterRule, filterRules, isFiltered, loadKnown, saveKnown } from "./filters.js";
import { type GitIndex, type IndexEntry, NO_STAMP, type Stamp, sameStamp } from "./git-index.js";
import type { Objects, Oid } from "./objects.js";
import type { StateFiles } from "./state-files.js";
import { EXECUTABLE_MODE, FILE_MODE, type Snapshot } from "./trees.js";

export const LOG_FILE = "_sync_log.md";
export const IGNORE_FILE = ".outlineignore";

/** What a scan passes over. It is committed only if the owner has added it to git. */
function isHidden(file: string, name: string): boolean {
  if (name.startsWith(".")) return name !== ".gitignore" && file !== IGNORE_FILE;
  return file === LOG_FILE || /^(__MACOSX|[Tt]humbs\.db|[Dd]esktop\.ini)$/.test(name);
}

/** The work tree at one moment. */
export interface Scan {
  files: Snapshot;
  folders: ReadonlySet<string>;
  /** Why a path could not be read. What git knew under it stays in `files`. */
  unreadable: ReadonlyMap<string, string>;
  /** Files that git stores through a filter, such as Git LFS. Only the owner's git commits them. */
  filtered?: ReadonlySet<string>;
  /** Symbolic links and submodules. They are in `files` only because git tracks them. */
  foreign?: ReadonlySet<string>;
}

export interface ScanOptions {
  /** Also stores new content as git objects. */
  store: boolean;
  /** Paths to list even if `.gitignore` names them. Tracked files always are. */
  include?: Snapshot | undefined;
}

interface Seen {
  oid: Oid;
  stamp: Stamp;
  stored: boolean;
}

interface IgnoreRules {
  prefix: string;
  rules: Ignore;
}

/** Lists the work tree, and reads only files that changed since git's index or the last look. */
export class WorkTree {
  /** The files that are not plain ones. */
  readonly modes = new Map<string, number>();
  readonly #seen = new Map<string, Seen>();
  readonly #unstored = new Map<Oid, string>();
  #filters: FilterRule[] = [];
  #known: ReturnType<typeof loadKnown> | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly objects: Objects,
    private readonly index: GitIndex,
    private readonly state: StateFiles,
  ) {}

  async scan({ store, include }: ScanOptions): Promise<Scan> {
    const tracked = new Map(this.index.read().map((entry) => [entry.path, entry]));
    const files = new Map<string, Oid>();
    const folders = new Set<string>();
    const unreadable = new Map<string, string>();
    const passedOver = new Set<string>();
    const filtered = new Set<string>();
    const foreign = new Set<string>();
    const attributes = readIfPresent(path.join(this.disk.gitDir, "info", "attributes"));
    const ownFilters = filterRules(attributes?.toString(), "");
    const filters: FilterRule[] = [];
    const isKnown = (file: string) => tracked.has(file) || include?.has(file) === true;
    const holdsKnown = (folder: string) =>
      [...tracked.keys(), ...(include?.keys() ?? [])].some((file) => file.startsWith(folder));

    const visit = async (prefix: string, outer: IgnoreRules[]): Promise<void> => {
      const folder = path.join(this.disk.root, prefix);
      const entries = fs.readdirSync(folder, { withFileTypes: true });
      // Of two notes with an equal claim the first wins, and each file system has its own order.
      entries.sort((a, b) => (a.name < b.name ? -1 : 1));
      const textOf = (wanted: string) =>
        entries.find(({ name }) => name === wanted)?.isFile()
          ? readIfPresent(path.join(folder, wanted))?.toString()
          : undefined;
      filters.push(...filterRules(textOf(".gitattributes"), prefix));
      const text = textOf(".gitignore");
      const rules = text ? [...outer, { prefix, rules: ignoreRules(text) }] : outer;
      for (const entry of entries) {
        const file = prefix + entry.name;
        try {
          if (isHidden(file, entry.name) || !(entry.isFile() || entry.isDirectory())) {
            passedOver.add(file);
          } else if (entry.isFile()) {
            if (!isKnown(file) && isIgnored(rules, file)) continue;
            if (isFiltered([...filters, ...ownFilters], file)) filtered.add(file);
            const oid = filtered.has(file)
              ? await this.#identifyFiltered(file, store)
              : await this.#identify(file, tracked.get(file), store);
            files.set(file, oid);
          } else if (tracked.get(file)?.mode === 0o160000) {
            passedOver.add(file);
          } else if (!isIgnored(rules, `${file}/`) || holdsKnown(`${file}/`)) {
            folders.add(file);
            await visit(`${file}/`, rules);
          }
        } catch (error) {
          const cause = whyUnreadable(error, entry.name);
          if (cause) unreadable.set(file, cause);
          if (cause) passedOver.add(file);
        }
      }
      await this.disk.breathe();
    };
    if (fs.existsSync(this.disk.root)) await visit("", []);
    this.#filters = [...filters, ...ownFilters];
    if (store) this.#rememberFiltered(filtered);

    // What we pass over must not look deleted: git's record of it stands.
    for (const { path: file, oid, mode } of tracked.values()) {
      if (files.has(file) || !withAncestors(file).some((part) => passedOver.has(part))) continue;
      files.set(file, oid);
      this.#setMode(file, mode);
      if (mode !== FILE_MODE && mode !== EXECUTABLE_MODE) foreign.add(file);
    }
    for (const file of this.#seen.keys()) if (!files.has(file)) this.#seen.delete(file);
    for (const [oid, file] of this.#unstored) {
      if (this.#seen.get(file)?.stored !== false) this.#unstored.delete(oid);
    }
    for (const [file, { oid, stored }] of this.#seen) if (!stored) this.#unstored.set(oid, file);
    return { files, folders, unreadable, filtered, foreign };
  }

  /**
   * The files as git may hold them. We cannot run its filters, so its record of those stands. A
   * note that a sync has `written` anew goes in as it is: to a clone it would look deleted.
   */
  forGit(files: Snapshot, written: ReadonlySet<string> = new Set()): Snapshot {
    if (this.#filters.length === 0) return files;
    const tracked = new Map(
      this.index.read().flatMap(({ path: file, oid, stage }) => (stage ? [] : [[file, oid]])),
    );
    return new Map(
      [...files].flatMap(([file, content]) => {
        const fresh = written.has(file) && isMarkdown(file) ? content : undefined;
        const oid = isFiltered(this.#filters, file) ? (tracked.get(file) ?? fresh) : content;
        return oid ? [[file, oid] as const] : [];
      }),
    );
  }

  /** The index's entries for files that `forGit` has chosen. */
  entriesFor(files: Iterable<readonly [string, Oid]>): IndexEntry[] {
    const kept = this.index.read().filter((entry) => isFiltered(this.#filters, entry.path));
    const own = new Map(kept.map((entry) => [`${entry.stage} ${entry.oid} ${entry.path}`, entry]));
    return [...files].map(([file, oid]) => own.get(`0 ${oid} ${file}`) ?? this.entryFor(file, oid));
  }

  /** The id of what is at a path right now, or `undefined` if no file is. */
  async current(file: string): Promise<Oid | undefined> {
    const stat = statOf(this.disk.locate(file));
    return stat?.isFile() ? this.#identify(file, undefined, false) : undefined;
  }

  /** Notes a file that was just written, so that it need not be read back. */
  wrote(file: string, oid: Oid): void {
    const stat = statOf(path.join(this.disk.root, file));
    const stored = !isFiltered(this.#filters, file) || this.objects.isLoose(oid);
    if (stat) this.#seen.set(file, { oid, stamp: this.#stampOf(stat), stored });
  }

  /** The file that holds content which was seen but not stored. */
  unstoredFile(oid: Oid): string | undefined {
    return this.#unstored.get(oid);
  }

  entryFor(file: string, oid: Oid, stage = 0): IndexEntry {
    const seen = this.#seen.get(file);
    const stamp = stage === 0 && seen?.oid === oid ? seen.stamp : NO_STAMP;
    return { path: file, oid, mode: this.modes.get(file) ?? FILE_MODE, stage, stamp };
  }

  async #identify(file: string, tracked: IndexEntry | undefined, store: boolean): Promise<Oid> {
    const location = `${this.disk.root}${path.sep}${file}`;
    const stat = fs.lstatSync(location);
    const canRun =
      process.platform === "win32" ? tracked?.mode === EXECUTABLE_MODE : stat.mode & 0o100;
    this.#setMode(file, canRun ? EXECUTABLE_MODE : FILE_MODE);
    const seen = this.#seen.get(file);
    const stamp = this.#stampOf(stat);
    if (seen && (seen.stored || !store) && sameStamp(seen.stamp, stamp)) return seen.oid;
    const { ctimeMs, size } = stamp;
    if (tracked?.stage === 0 && sameStamp(tracked.stamp, stamp)) {
      this.#seen.set(file, { oid: tracked.oid, stamp, stored: true });
      return tracked.oid;
    }
    // A second write within the file system's tick would leave the same stamp.
    const isSettled = this.disk.clock.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 20);
    const oid = await this.objects.addFile(location, size, store);
    this.#seen.set(file, { oid, stamp: isSettled ? stamp : NO_STAMP, stored: store });
    await this.disk.breathe();
    return oid;
  }

  /** Only a note is stored: the owner keeps the other files out of the repository on purpose. */
  #identifyFiltered(file: string, store: boolean): Promise<Oid> {
    if (isMarkdown(file)) return this.#identify(file, undefined, store);
    this.#known ??= loadKnown(this.state);
    const known = this.#seen.has(file) ? undefined : this.#known.get(file);
    if (known) this.#seen.set(file, { ...known, stored: false });
    return this.#identify(file, undefined, false);
  }

  #rememberFiltered(files: Set<string>): void {
    const known = [...files].flatMap((file) => {
      const seen = isMarkdown(file) ? undefined : this.#seen.get(file);
      return seen ? [[file, { oid: seen.oid, stamp: seen.stamp }] as const] : [];
    });
    saveKnown(this.state, new Map(known));
  }

  #stampOf(stat: fs.Stats): Stamp {
    const { mtimeMs, ino, size } = stat;
    return { ctimeMs: this.disk.clock.changedAt(stat), mtimeMs, ino, size };
  }

  #setMode(file: string, mode: number): void {
    if (mode === FILE_MODE) this.modes.delete(file);
    else this.modes.set(file, mode);
  }
}

/** Matches paths against patterns in the syntax of `.gitignore`. */
export function ignoreRules(patterns: string): Ignore {
  return ignore({ allowRelativePaths: true }).add(patterns);
}

function isIgnored(rules: IgnoreRules[], file: string): boolean {
  return rules.reduce((verdict, { prefix, rules }) => {
    const { ignored, unignored } = rules.test(file.slice(prefix.length));
    return ignored || (verdict && !unignored);
  }, false);
}

const isMarkdown = (file: string) => /\.(md|markdown)$/i.test(file);

function withAncestors(file: string): string[] {
  return file.split("/").map((_, index, names) => names.slice(0, index + 1).join("/"));
}

/** `undefined` for a file that was deleted a moment ago. Any other failure is the job's. */
function whyUnreadable(error: unknown, name: string): string | undefined {
  if (error instanceof FileChangedError) return "it is still being written";
  if (hasCode(error, "EACCES", "EPERM")) return "permission to read it is denied";
  if (hasCode(error, "ERR_FS_FILE_TOO_LARGE", "ENAMETOOLONG", "EBUSY")) return "it cannot be read";
  if (!hasCode(error, "ENOENT", "ENOTDIR")) throw error;
  return name.includes("\ufffd") ? "its name is not valid UTF-8" : undefined;
}
