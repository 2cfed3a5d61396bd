import { childFolder, extensionOf, isNote, parentFolder } from "../layout/paths.js";
import type { View } from "../vault/view.js";
import type { Entry } from "./entries.js";

/**
 * An empty note only stands for its folder. When that folder is renamed or moved without it, the
 * note follows, so that the parent document keeps its id. Returns where each such note goes.
 */
export async function findFollowers(view: View, entries: Entry[]): Promise<Map<Entry, string>> {
  const followers = new Map<Entry, string>();
  const destinations = new Map<string, Set<string>>();
  for (const { base, local } of entries) {
    if (!base || !local || base === local || view.folders.has(parentFolder(base))) continue;
    const folders = destinations.get(parentFolder(base)) ?? new Set();
    destinations.set(parentFolder(base), folders.add(parentFolder(local)));
  }
  if (destinations.size === 0) return followers;
  const owned = new Set([...view.files.keys()].filter(isNote).map(childFolder));
  for (const entry of entries) {
    const { base, local } = entry;
    if (!base || base !== local || !isNote(base)) continue;
    const [folder, ...others] = destinations.get(childFolder(base)) ?? [];
    if (!folder?.includes("/") || others.length > 0 || owned.has(folder)) continue;
    if (folder.startsWith(`${childFolder(base)}/`)) continue;
    if ((await view.notes.at(view.files, local)).body.trim() !== "") continue;
    followers.set(entry, folder + extensionOf(local));
    owned.add(folder);
  }
  return followers;
}
