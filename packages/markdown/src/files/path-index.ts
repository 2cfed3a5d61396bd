import { posix } from "node:path";
import type { Reference, VaultName } from "../types.js";
import { foldName } from "./names.js";
import { childFolder, fileName, isHidden, parentFolder } from "./paths.js";

const keyOf = (path: string) => foldName(childFolder(path));

/** Finds the file that a link names, and names a file for a link, by Obsidian's rules. */
export class PathIndex {
  readonly #paths: Iterable<string>;
  #byName: Map<string, string[]> | undefined;

  /** `paths` is read once, at the first question. */
  constructor(paths: Iterable<string>) {
    this.#paths = paths;
  }

  has(path: string): boolean {
    return this.namesakes(path).includes(path);
  }

  /** The files of that name, in any folder. */
  namesakes(path: string): string[] {
    this.#byName ??= byName(this.#paths);
    return this.#byName.get(keyOf(fileName(path))) ?? [];
  }

  resolve({ target, syntax }: Reference, from: string): string | undefined {
    const candidates = this.namesakes(target);
    const exactly = (path: string) => {
      const matches = candidates.filter((candidate) => keyOf(candidate) === keyOf(path));
      return matches.find((match) => childFolder(match) === childFolder(path)) ?? matches[0];
    };
    if (target.startsWith("/")) return exactly(target.slice(1));
    const relative = exactly(posix.join(parentFolder(from), target));
    if (/^\.\.?\//.test(target)) return relative;
    const absolute = exactly(target);
    const direct = syntax === "markdown" ? (relative ?? absolute) : (absolute ?? relative);
    if (direct !== undefined) return direct;
    // In or below the note's own folder first, and then the shortest path.
    const home = foldName(`${parentFolder(from)}/`);
    const distance = (path: string) => Number(!foldName(path).startsWith(home));
    return candidates
      .filter((candidate) => keyOf(candidate).endsWith(`/${keyOf(target)}`))
      .sort((a, b) => distance(a) - distance(b) || a.length - b.length || (a < b ? -1 : 1))[0];
  }

  nameOf(path: string, from: string): VaultName {
    const isUnique = this.namesakes(path).every((other) => other === path);
    return {
      wiki: (isUnique ? fileName(path) : path).replace(/\.md$/i, ""),
      relative: posix.relative(`/${parentFolder(from)}`, `/${path}`),
    };
  }
}

function byName(paths: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of new Set(paths)) {
    if (isHidden(path)) continue;
    const key = keyOf(fileName(path));
    const group = groups.get(key);
    if (group) group.push(path);
    else groups.set(key, [path]);
  }
  return groups;
}
