import { IGNORE_FILE } from "@outline-sync/vault";
import { isInside, parentFolder } from "../layout/paths.js";
import type { View } from "../vault/view.js";
import type { Entry } from "./entries.js";
import type { Merge } from "./merge.js";

/**
 * The patterns that keep ignored files ignored where a merge puts them. `sources` has each path
 * after the merge, with the path that its file had in the vault.
 */
function patternsToFollow(
  { isIgnored }: Pick<View, "isIgnored">,
  sources: ReadonlyMap<string, string | undefined>,
): string[] {
  const wholeMoves = new Map<string, boolean>();
  const movedWhole = (from: string, to: string) => {
    const key = `${from}\0${to}`;
    const isWhole =
      wholeMoves.get(key) ??
      [...sources].every(([path, source]) => !isInside(path, to) || isInside(source ?? "", from));
    wholeMoves.set(key, isWhole);
    return isWhole;
  };
  const patterns = new Set<string>();
  for (const [path, source] of sources) {
    if (!source || source === path || !isIgnored(source) || isIgnored(path)) continue;
    // An ignored folder is named as a folder again, for the notes that it has yet to get.
    let named = path;
    let [from, to] = [parentFolder(source), parentFolder(path)];
    while (from && to && isIgnored(`${from}/`) && movedWhole(from, to)) {
      named = `${to}/`;
      [from, to] = [parentFolder(from), parentFolder(to)];
    }
    patterns.add(`/${named.normalize().replace(/[\\*?[\]]/g, "\\$&")}`);
  }
  return [...patterns];
}

/** A rename in Outline must not publish what `.outlineignore` names by its old path. */
export async function keepIgnored(merge: Merge, paths: Map<Entry, string>): Promise<string[]> {
  const entries = [...merge.results.keys()];
  // A published note that Outline moves out of Obsidian's exclusions simply syncs again.
  const sourceOf = ({ local, remote }: Entry) =>
    remote && merge.view.isSetApart(local ?? "") ? undefined : local;
  const moves = new Map(entries.map((entry) => [paths.get(entry) ?? "", sourceOf(entry)]));
  const patterns = patternsToFollow(merge.view, moves);
  if (patterns.length === 0) return [];
  // What Obsidian's own settings set apart needs no such file until it moves.
  const entry = entries.find(({ local }) => local === IGNORE_FILE) ?? { local: IGNORE_FILE };
  paths.set(entry, IGNORE_FILE);
  const file = await merge.view.notes.at(merge.view.files, IGNORE_FILE);
  const text = `${file.text.replace(/(?<=[^\n])$/, "\n")}${patterns.join("\n")}\n`;
  merge.results.set(entry, { oid: merge.view.notes.replace(file, text) });
  merge.warn(
    IGNORE_FILE,
    `Files that stay in the vault have moved, so it now names ${patterns.join(", ")}.`,
  );
  return patterns;
}
