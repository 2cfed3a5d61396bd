import { bySendingOrder } from "../sending-order.js";
import type { Hierarchy } from "./hierarchy.js";
import type { PlannedNotes } from "./plan-notes.js";
import { type NoteStep, targetOf } from "./steps.js";

/**
 * The steps of the chosen notes, with the new and moved parents that they need, parents first.
 * `paths` has the note of each document that will exist once those steps are taken.
 */
export function selectNotes(
  planned: PlannedNotes,
  hierarchy: Hierarchy,
  isChosen: (path: string) => boolean,
): { notes: NoteStep[]; paths: Map<string, string> } {
  const all = new Map([...planned.steps, ...hierarchy.emptyParents].map((step) => [step.id, step]));
  const chosen = new Set<NoteStep>();
  for (const step of planned.steps) {
    if (!isChosen(step.path)) continue;
    chosen.add(step);
    if (!targetOf(step)) continue;
    for (const id of hierarchy.ancestorsOf(step.path)) {
      const parent = all.get(id);
      if (parent && targetOf(parent)) chosen.add(parent);
    }
  }

  const paths = new Map(planned.paths);
  for (const [id, step] of all) {
    if (chosen.has(step)) paths.set(id, step.path);
    else if (step.kind === "create") paths.delete(id);
  }
  const notes = [...chosen].sort((a, b) =>
    bySendingOrder(hierarchy.seatOf(a.path), hierarchy.seatOf(b.path)),
  );
  return { notes, paths };
}
