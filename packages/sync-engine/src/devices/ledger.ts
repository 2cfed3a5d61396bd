import { hashObject, type Oid, type Vault } from "@outline-sync/vault";
import { appendLine, readLines } from "../state/json-lines.js";
import { type Note, noteOf } from "../vault/notes.js";
import { type Entry, entrySchema } from "./records.js";

const FILE = "devices/ledger.jsonl";
/** Not git objects: `git gc` would drop those that no commit has. */
const TEXTS = "devices/texts";
const GONE_MILLISECONDS = 400 * 86_400_000;
/** The file is written anew when it has this many lines for each entry. */
const LINES_PER_ENTRY = 3;

/** What devices have been told of each path, and which versions they may have. A path's last line counts. */
export class Ledger {
  #entries = new Map<string, Entry>();
  #version: string | undefined;
  #lines = 0;
  #count = 0;
  /** The earliest second that any file has been shown with. */
  earliest = Infinity;

  constructor(private readonly vault: Vault) {}

  exists(): boolean {
    return this.vault.state.version(FILE) !== undefined;
  }

  /** Takes in what another server on the same vault has written. */
  reload(): void {
    const version = this.vault.state.version(FILE);
    if (version === this.#version) return;
    this.#entries = new Map();
    this.#lines = 0;
    for (const entry of readLines(this.vault, FILE, entrySchema)) this.#take(entry);
    this.#version = version;
  }

  /** A number above that of all which came before, whatever the clock does. */
  next(atLeast = 0): number {
    this.#count = Math.max(this.#count, atLeast) + 1;
    return this.#count;
  }

  get size(): number {
    return this.#entries.size;
  }

  get(path: string): Entry | undefined {
    return this.#entries.get(path);
  }

  all(): Entry[] {
    return [...this.#entries.values()];
  }

  set(entry: Entry): Entry {
    appendLine(this.vault, FILE, entry);
    this.#version = this.vault.state.version(FILE);
    this.#take(entry);
    return entry;
  }

  setAll(entries: Entry[]): void {
    this.vault.state.replace(FILE, entries.map((entry) => JSON.stringify(entry)).join("\n"));
    this.#version = this.vault.state.version(FILE);
    this.#entries = new Map();
    this.#lines = 0;
    for (const entry of entries) this.#take(entry);
  }

  keep(bytes: Uint8Array): Oid {
    const oid = hashObject("blob", bytes);
    if (!this.bytes(oid)) this.vault.state.replace(`${TEXTS}/${oid}`, bytes);
    return oid;
  }

  /** A text that a power cut has damaged counts as none. */
  bytes(oid: Oid | undefined): Uint8Array | undefined {
    const bytes = /^[\da-f]{40}$/.test(oid ?? "") && this.vault.state.readBytes(`${TEXTS}/${oid}`);
    return bytes && hashObject("blob", bytes) === oid ? bytes : undefined;
  }

  note(oid: Oid | undefined): Note | undefined {
    const bytes = this.bytes(oid);
    return bytes && noteOf(undefined, bytes, "");
  }

  /** Drops the lines that later ones have replaced, paths that are long gone, and texts that nothing names. */
  tidy(now: number): void {
    if (this.#lines <= LINES_PER_ENTRY * this.size + 100) return;
    const kept = this.all().filter(({ goneAt = now }) => now - goneAt < GONE_MILLISECONDS);
    this.setAll(kept);
    const used = new Set(
      kept.flatMap(({ stamp, copies }) => [
        stamp.oid,
        ...copies.flatMap((it) => [it.oid, it.root, it.from?.oid]),
      ]),
    );
    for (const name of this.vault.state.list(TEXTS)) {
      if (!used.has(name)) this.vault.state.remove(`${TEXTS}/${name}`);
    }
  }

  #take(entry: Entry): void {
    this.#entries.set(entry.path, entry);
    this.#lines++;
    this.#count = Math.max(this.#count, entry.stamp.count, ...entry.copies.map((it) => it.count));
    this.earliest = Math.min(this.earliest, entry.stamp.time);
  }
}
