import { safeName } from "@outline-sync/markdown";
import { isStagingName } from "@outline-sync/outline-client";
import { spells } from "../paths.js";
import type { State } from "../state.js";
import type { PushStep } from "./steps.js";
import type { Titles } from "./titles.js";

/** Creates or renames the collections of `folders`, and names those that a killed push filled. */
export function planCollections(
  state: State,
  folders: Iterable<string>,
  known: ReadonlyMap<string, string>,
  titles: Titles,
  rootCollection: string | undefined,
): PushStep[] {
  const recordOf = (folder: string) => state.collections.get(known.get(folder) ?? "");
  const unnamed = [...known.keys()].filter((folder) => isStagingName(recordOf(folder)?.name ?? ""));
  return [...new Set([...unnamed, ...folders])].flatMap((path): PushStep[] => {
    const [id, record] = [known.get(path), recordOf(path)];
    const isNew = !id || !record || unnamed.includes(path);
    if (!isNew && record.folder === path) return [];
    const wanted = isNew ? rootCollection : record.name;
    const name = titles.fit(
      wanted && spells(path, safeName(wanted)) ? wanted : path.normalize(),
      path,
    );
    return isNew
      ? [{ kind: "create-collection", path, name, id: record && id }]
      : [{ kind: "rename-collection", id, path, from: record.folder, name }];
  });
}
