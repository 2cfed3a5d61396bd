import fs from "node:fs";
import path from "node:path";
import { renamePatiently, stampAsNewer, type Vault } from "@outline-sync/vault";
import { isGitName, type Places, statOf } from "./places.js";
import type { Replaced } from "./replaced.js";
import { Refusal } from "./replies.js";

/** Files are compared while jobs wait, so only small ones are. */
const COMPARE_BYTES = 4 * 1024 ** 2;

/** Every change to the vault. Each is a rename, and belongs inside `exclusively`. */
export class Writer {
  /** Files that left so lately that a successor could get the same second. */
  readonly #departed = new Map<string, fs.Stats>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly vault: Vault,
    private readonly places: Places,
    private readonly replaced: Replaced,
    private readonly onChange: (file: string) => void,
  ) {}

  /** Runs a check and its change while no job and no other request can write. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => this.vault.withWriteLock(work));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Puts a staged file or folder at a path, in place of what is there. */
  install(staged: string, file: string): void {
    // To other devices, a new time alone would look like an edit.
    if (isSameContent(staged, this.places.locate(file))) return;
    this.#rename(staged, contentsOf(staged, file), file);
  }

  move(from: string, to: string): void {
    const source = this.places.locate(from);
    const contents = contentsOf(source, from);
    if (this.isRespelling(from, to)) {
      renamePatiently(source, this.places.locate(to));
      this.onChange(to);
    } else {
      this.#rename(source, contents, to);
    }
    this.#noteDeparture(from, contents);
    this.onChange(from);
  }

  remove(file: string): void {
    const location = this.places.locate(file);
    const contents = contentsOf(location, file);
    this.replaced.take(file, location);
    this.#noteDeparture(file, contents);
    this.onChange(file);
  }

  makeFolder(file: string): void {
    fs.mkdirSync(this.places.locate(file));
    this.onChange(file);
  }

  /** Whether two paths are one file, on a disk that ignores letter case or Unicode form. */
  isRespelling(from: string, to: string): boolean {
    const fold = (file: string) => file.normalize().toLowerCase();
    return fold(from) === fold(to) && this.places.stat(from)?.ino === this.places.stat(to)?.ino;
  }

  #rename(source: string, contents: Contents, file: string): void {
    const target = this.places.locate(file);
    const old = statOf(target);
    const oldContents = contentsOf(target, file);
    for (const inner of contents.keys()) {
      const earlier = oldContents.get(inner) ?? this.#departed.get(file + inner);
      stampAsNewer(source + inner, earlier, this.vault.clock);
    }
    // A job removes the folders that it empties, and may have done so during the upload.
    fs.mkdirSync(path.dirname(target), { recursive: true });
    let taken: string | undefined;
    if (old?.isFile() && contents.has("")) this.replaced.keep(file, target);
    else if (old) taken = this.replaced.take(file, target);
    try {
      renamePatiently(source, target);
    } catch (error) {
      if (taken) renamePatiently(taken, target);
      throw error;
    }
    if (taken) this.#noteDeparture(file, oldContents);
    this.onChange(file);
  }

  #noteDeparture(file: string, contents: Contents): void {
    const isRecent = (stat: fs.Stats) => stat.mtimeMs > this.vault.clock.now() - 2000;
    for (const [other, stat] of this.#departed) if (!isRecent(stat)) this.#departed.delete(other);
    for (const [inner, stat] of contents) {
      if (isRecent(stat)) this.#departed.set(file + inner, stat);
    }
  }
}

/** The files at or below a path, by what follows it: "" or "/a/b.md". */
type Contents = Map<string, fs.Stats>;

/** Refuses a folder with a repository in it, which would move or vanish along with it. */
function contentsOf(location: string, file: string): Contents {
  const contents: Contents = new Map();
  const visit = (inner: string) => {
    const stat = statOf(location + inner);
    if (stat?.isFile()) contents.set(inner, stat);
    for (const name of stat?.isDirectory() ? fs.readdirSync(location + inner) : []) {
      if (isGitName(name)) throw new Refusal(403, `${file} holds a git repository.`);
      visit(`${inner}/${name}`);
    }
  };
  visit("");
  return contents;
}

function isSameContent(one: string, other: string): boolean {
  const [a, b] = [statOf(one), statOf(other)];
  if (!a?.isFile() || !b?.isFile() || a.size !== b.size || a.size > COMPARE_BYTES) return false;
  return fs.readFileSync(one).equals(fs.readFileSync(other));
}
