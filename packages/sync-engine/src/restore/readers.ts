import { isInside } from "../layout/paths.js";
import type { Pairing } from "../local/pair-notes.js";
import type { Observation } from "../pull/observe/observation.js";
import type { Warning } from "../report/reporter.js";
import { collectionOf, copyState, type State } from "../state/state.js";
import { reconcile, type WorkingCopy } from "../working-copy/working-copy.js";

const WIDER =
  "the whole workspace can read its restored collection, and perhaps could not before; make that private, or push with --accept-readers";

/** Why nothing is sent to this top-level folder's collection for now. */
export function holdOn({ collections, awaited }: State, folder: string): string | undefined {
  if (awaited.includes(folder)) return AWAITED;
  const isWider = [...collections.values()].some((one) => one.isWider && one.folder === folder);
  return isWider ? WIDER : undefined;
}

export const AWAITED = "the import of its collection is not finished";

/**
 * Marks the open collections that have taken over from one that was not known to be open: by its
 * documents, or by its folder with notes that are left in it. `before` has the old ids.
 */
export function markWider(
  state: State,
  before: State,
  { restores, places, absences, isElsewhere }: Observation,
  { added, pairs }: Pairing,
): Warning[] {
  const heirs = new Set<string | undefined>();
  const take = (from: string, to: string | undefined) => {
    const { isOpen, isWider } = collectionOf(before, from) ?? {};
    if (from !== to && (!isOpen || isWider)) heirs.add(to);
  };
  for (const [id, from] of restores.collections) take(from, id);
  for (const [id, { record, by }] of restores.documents)
    if (by !== "id") take(record.collectionId, places.get(id)?.collectionId);

  const kept = [...absences].flatMap(([id, { kind }]) =>
    kind === "unknown" ? (before.documents.get(id)?.path ?? []) : [],
  );
  const unsent = [...added, ...pairs.values(), ...kept];
  for (const [from, { folder, isOpen }] of state.lostCollections) {
    if (isOpen === undefined && !isElsewhere) continue;
    const [id] = [...state.collections].find(([, one]) => one.folder === folder) ?? [];
    if (id && !before.collections.has(id) && unsent.some((path) => isInside(path, folder)))
      take(from, id);
  }

  return [...state.collections].flatMap(([id, record]) => {
    if (!heirs.has(id) || !record.isOpen) return [];
    state.collections.set(id, { ...record, isWider: true });
    return { path: record.folder, message: `Nothing is sent from this folder: ${WIDER}.` };
  });
}

/** The user has agreed to the readers that the restored collections have now. */
export async function acceptReaders(copy: WorkingCopy): Promise<void> {
  const state = copyState(copy.view.state);
  const wider = [...state.collections].filter(([, { isWider }]) => isWider);
  if (wider.length === 0) return;
  for (const [id, record] of wider) state.collections.set(id, { ...record, isWider: undefined });
  await reconcile(copy, state);
}
