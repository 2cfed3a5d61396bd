import { groupBy } from "@outline-sync/outline-client";
import { seatOf } from "../../layout/folder-notes.js";
import { depthOf } from "../../layout/paths.js";
import type { LocalChanges } from "../../local/changes.js";
import { isMassDeletion } from "../../state/mass-deletion.js";
import type { SyncOptions } from "../../types.js";
import type { View } from "../../vault/view.js";
import { type NoteStep, type PushStep, targetOf } from "./steps.js";

export const HAS_CHILDREN = "Outline would delete the documents below it too";

/** Deletions from the bottom up, after the moves that take surviving children away. */
export function planDeletions(
  { state }: View,
  { changes }: LocalChanges,
  notes: NoteStep[],
  isChosen: (path: string) => boolean,
  options: Pick<SyncOptions, "confirmDeletions">,
): { steps: PushStep[]; unconfirmed: string[] } {
  const wanted = new Set(
    changes.flatMap(({ action, path }) => (action === "delete" && isChosen(path) ? path : [])),
  );
  if (wanted.size === 0) return { steps: [], unconfirmed: [] };
  const parents = new Map([...state.documents].map(([id, { parentId }]) => [id, parentId]));
  for (const step of notes) {
    const target = targetOf(step);
    if (target) parents.set(step.id, target.parentId);
  }
  const children = groupBy(parents, ([, parentId]) => parentId ?? "");
  const deleted = new Set<string>();
  const steps = [...state.documents]
    .filter(([, { path }]) => wanted.has(path))
    .sort(
      ([, a], [, b]) =>
        depthOf(seatOf(b.path, b.isFolderNote)) - depthOf(seatOf(a.path, a.isFolderNote)),
    )
    .map(([id, { path }]): PushStep => {
      if (children.get(id)?.some(([child]) => !deleted.has(child))) {
        return { kind: "skip", path, reason: HAS_CHILDREN };
      }
      deleted.add(id);
      return { kind: "delete", id, path };
    });
  const total = [...state.documents.values()].filter(({ detached }) => !detached).length;
  if (options.confirmDeletions || !isMassDeletion(deleted.size, total))
    return { steps, unconfirmed: [] };
  const reason = `deleting ${deleted.size} of ${total} documents needs confirmation`;
  return {
    steps: steps.map((step) =>
      step.kind === "delete" ? { kind: "skip", path: step.path, reason } : step,
    ),
    unconfirmed: steps.flatMap((step) => (step.kind === "delete" ? step.path : [])),
  };
}
