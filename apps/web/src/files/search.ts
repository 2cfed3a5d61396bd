import type { Vault } from "@outline-sync/sync-engine";
import { isMarkdown } from "./media-types.js";
import { readText, type VaultFile } from "./vault-files.js";

const MAX_HITS = 100;
const MAX_WORDS = 8;
const MAX_QUERY_LENGTH = 200;
/** Notes beyond this many characters in all are read again for each search. */
const REMEMBERED_CHARACTERS = 32_000_000;
/** Every synced note has these lines. Parsing each frontmatter to find them is far slower. */
const SYNC_KEYS = /^outline_(?:id|collection_id|updated_at):.*\n/gm;
/** Normalising takes time in the square of the accents on one letter. */
const MANY_ACCENTS = /(\p{M}{30})\p{M}+/gu;
const EXCERPT = { before: 40, after: 90 };

export interface SearchResult {
  total: number;
  /** The best of them: names first. */
  hits: { file: VaultFile; excerpt: string }[];
  /** Splits a text so that every second piece is a match. */
  marks: RegExp;
}

const escaped = (word: string) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Finds the files whose path and text together hold every word, in any letter case. */
export class Search {
  readonly #vault: Vault;
  #texts = new Map<string, { stamp: string; text: string }>();
  #characters = 0;

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  async find(query: string, files: VaultFile[], signal?: AbortSignal): Promise<SearchResult> {
    const words = query.normalize().slice(0, MAX_QUERY_LENGTH).trim().split(/\s+/, MAX_WORDS);
    const patterns = words.map((word) => new RegExp(escaped(word), "iu"));
    const marks = new RegExp(`(${words.map(escaped).join("|")})`, "iu");
    this.#forgetAllBut(files);
    const found: { file: VaultFile; rank: number }[] = [];
    for (const file of files) {
      await this.#vault.breathe();
      if (signal?.aborted) break;
      const path = file.path.normalize();
      const name = path.slice(path.lastIndexOf("/") + 1);
      const missing = patterns.filter((pattern) => !pattern.test(path));
      const text = missing.length > 0 ? this.#textOf(file) : "";
      if (!missing.every((pattern) => pattern.test(text))) continue;
      const inName = patterns.filter((pattern) => pattern.test(name)).length;
      found.push({ file, rank: missing.length - inName });
    }
    found.sort((a, b) => a.rank - b.rank || a.file.path.localeCompare(b.file.path));
    const hits: SearchResult["hits"] = [];
    for (const { file } of found.slice(0, MAX_HITS)) {
      await this.#vault.breathe();
      hits.push({ file, excerpt: excerptOf(this.#textOf(file), marks) });
    }
    return { total: found.length, hits, marks };
  }

  #textOf(file: VaultFile): string {
    if (!isMarkdown(file.path) && !/\.txt$/i.test(file.path)) return "";
    const stamp = `${file.size} ${file.mtimeMs}`;
    const known = this.#texts.get(file.path);
    if (known?.stamp === stamp) return known.text;
    this.#forget(file.path);
    let text: string;
    try {
      text = (readText(this.#vault, file).text ?? "")
        .replace(SYNC_KEYS, "")
        .replace(MANY_ACCENTS, "$1")
        .normalize();
    } catch {
      // One file that is gone or unreadable must not end the search. Its name is still found.
      return "";
    }
    if (this.#characters + text.length <= REMEMBERED_CHARACTERS) {
      this.#texts.set(file.path, { stamp, text });
      this.#characters += text.length;
    }
    return text;
  }

  #forget(path: string): void {
    this.#characters -= this.#texts.get(path)?.text.length ?? 0;
    this.#texts.delete(path);
  }

  #forgetAllBut(files: VaultFile[]): void {
    const present = new Set(files.map(({ path }) => path));
    for (const path of this.#texts.keys()) if (!present.has(path)) this.#forget(path);
  }
}

/** The words around the first match, within its line. */
function excerptOf(text: string, marks: RegExp): string {
  const at = text.search(marks);
  if (at < 0) return "";
  const before = text.slice(Math.max(0, at - EXCERPT.before), at).replace(/^.*\n/s, "");
  const after = text.slice(at, at + EXCERPT.after).replace(/\n.*/s, "");
  const start =
    before.length < EXCERPT.before
      ? before.replace(/^[\s>#*-]+/, "")
      : `…${before.replace(/^\S*\s/, "")}`;
  return start + (after.length < EXCERPT.after ? after : `${after.replace(/\s\S*$/, "")}…`);
}
