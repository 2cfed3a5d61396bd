import { safeName } from "@outline-sync/markdown";
import { isStagingName } from "@outline-sync/outline-client";
import { spells } from "../../layout/paths.js";
import { staysInVault } from "../../local/stays-in-vault.js";
import type { Warning } from "../../report/reporter.js";
import type { State } from "../../state/state.js";
import type { View } from "../../vault/view.js";
import type { NoteStep, PushStep } from "./steps.js";
import type { Titles } from "./titles.js";

/** The id of each top-level folder's collection, under the name that the folder has now. */
export function collectionsByFolder(state: State, renames: ReadonlyMap<string, string>) {
  const collections = new Map<string, string>();
  for (const [id, { folder }] of state.collections) {
    const now = renames.get(folder) ?? folder;
    if (now !== folder || !collections.has(now)) collections.set(now, id);
  }
  return collections;
}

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

/** Whoever stopped a push, and then held a note back, would not want it shown after all. */
export async function keepPrivate(view: View, steps: PushStep[], warnings: Warning[]) {
  for (const step of steps) {
    if (step.kind !== "create-collection" || !step.id) continue;
    for (const { path, collectionId } of view.state.documents.values()) {
      if (collectionId !== step.id || !(await staysInVault(view, path))) continue;
      step.isPrivate = true;
      const message = "A stopped push had sent this note already, so its collection stays private.";
      warnings.push({ path, message });
    }
  }
}

/** A collection that is made anew for the notes of a gone one is no more open than that was. */
export async function keepClosed(
  view: View,
  steps: PushStep[],
  notes: NoteStep[],
): Promise<Warning[]> {
  const closed = new Map(
    [...view.state.lostCollections].filter(([, one]) => !one.isOpen || one.isWider),
  );
  const folders = new Set([...closed.values()].map(({ folder }) => folder));
  for (const step of closed.size > 0 ? notes : []) {
    const { collectionId = "" } = (await view.notes.at(view.files, step.path)).sync;
    if (step.kind === "create" && closed.has(collectionId)) folders.add(step.folder);
  }
  return steps.flatMap((step) => {
    if (step.kind !== "create-collection" || !folders.has(step.path)) return [];
    step.isPrivate = true;
    const message = "Its earlier collection was not known to be open, so the new one is private.";
    return { path: step.path, message };
  });
}
