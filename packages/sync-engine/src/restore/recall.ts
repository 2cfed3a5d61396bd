import { PULL_MESSAGE } from "@outline-sync/vault";
import { isNote, parentFolder } from "../layout/paths.js";
import { blankState, copyState, rebuildState, type State } from "../state/state.js";
import type { View } from "../vault/view.js";

// A clone has none of our state, and an earlier release kept none of this. The history has it.

const RESTORED = "Restored: ";
const WIDER = "Wider: ";

/** The message of a pull, with the names that it gave to other ids and the collections that it held. */
export function pullMessage(before: State, after: State): string {
  const renamed = [...after.restored].filter(([name, id]) => before.restored.get(name) !== id);
  const wider = [...after.collections].filter(
    ([id, { isWider }]) => isWider && !before.collections.get(id)?.isWider,
  );
  const lines = [
    ...renamed.map(([name, id]) => `${RESTORED}${name} ${id}`),
    ...wider.map(([id]) => WIDER + id),
  ];
  return [PULL_MESSAGE, lines.join("\n")].filter(Boolean).join("\n\n");
}

const trailersOf = (message: string, key: string) =>
  message.split("\n").flatMap((line) => (line.startsWith(key) ? line.slice(key.length) : []));

/** The state with the restores and the lost documents that the `outline` branch tells of. */
export async function recall({ vault, notes, heads, state: known }: View): Promise<State> {
  const state = { ...copyState(known), isRecalled: true };
  const restored = new Map<string, string>();
  for await (const { message, changes, parents } of vault.history.walk(heads.outline)) {
    for (const line of trailersOf(message, RESTORED)) {
      const [name, id] = line.split(" ");
      if (name && id && !restored.has(name)) restored.set(name, id);
    }
    for (const id of trailersOf(message, WIDER)) {
      // A vault that has seen the collection knows whether its own user has agreed.
      const record = state.collections.get(id);
      if (record && record.isOpen === undefined)
        state.collections.set(id, { ...record, isWider: true });
    }
    const gone = new Map<string, string>();
    const folders = new Set<string>();
    for (const { path, from, to } of changes) {
      const id = from && !to && isNote(path) && (await notes.read(from, path)).sync.id;
      if (!id || [state.documents, state.lost, restored].some((map) => map.has(id))) continue;
      gone.set(id, from);
      for (let above = path; above; folders.add(above)) above = parentFolder(above);
    }
    if (gone.size === 0) continue;
    // Only the folders above these notes, since the history may hold many deletions.
    const near = [...(await vault.history.files(parents[0]))].filter(([path]) =>
      folders.has(parentFolder(path)),
    );
    const then = await rebuildState(blankState(), new Map(near), notes);
    for (const [id, oid] of gone) {
      const record = then.documents.get(id);
      if (!record) continue;
      state.lost.set(id, { record, oid });
      const { collectionId } = record;
      const collection = then.collections.get(collectionId);
      const isKnown = [state.collections, state.lostCollections, restored].some((map) =>
        map.has(collectionId),
      );
      if (collection && !isKnown) state.lostCollections.set(collectionId, collection);
    }
  }
  for (const [name, id] of restored) state.restored.set(name, id);
  for (const id of [...state.documents.keys(), ...restored.keys()]) state.lost.delete(id);
  return state;
}
