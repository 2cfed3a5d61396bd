import type { View } from "../../vault/view.js";
import type { CreateStep, PushPlan, PushStep } from "./steps.js";

/** What Outline made of the folders, under the ids that the plan had for them. */
export interface Imported {
  collections: Map<string, string>;
  documents: Map<string, string>;
}

/** The new documents that an import can make, by folder: it makes only new collections. */
export async function findImportable(view: View, plan: PushPlan) {
  const folders = new Map<string, CreateStep[]>();
  const parents = new Set<string | null>([null]);
  const records = [...view.state.documents.values()];
  const awaited = new Set(records.flatMap(({ waiting = [] }) => waiting.map(({ id }) => id)));
  for (const step of plan.steps) {
    if (step.kind === "create-collection" && !step.id) folders.set(step.path, []);
    if (step.kind !== "create" || !folders.has(step.folder) || !parents.has(step.parentId))
      continue;
    const { id: former = "" } = (await view.notes.at(view.files, step.path)).sync;
    // These need the id that the plan has for them: links, or another vault, already rely on it.
    if (awaited.has(step.id) || view.state.removed.has(former)) continue;
    folders.get(step.folder)?.push(step);
    parents.add(step.id);
  }
  return new Map([...folders].filter(([, steps]) => steps.length > 0));
}

/** The plan with the ids that Outline chose. The imported documents leave it as `blanks`. */
export function withImported(plan: PushPlan, { collections, documents }: Imported) {
  const idOf = (id: string) => documents.get(id) ?? id;
  const below = <T extends { parentId: string | null }>(target: T): T => ({
    ...target,
    parentId: target.parentId && idOf(target.parentId),
  });
  const blanks: CreateStep[] = [];
  const steps = plan.steps.flatMap((step): PushStep[] => {
    if (step.kind === "create-collection")
      return [{ ...step, id: step.id ?? collections.get(step.path) }];
    if (step.kind === "change") return [{ ...step, move: step.move && below(step.move) }];
    if (step.kind !== "create") return [step];
    if (!documents.has(step.id)) return [below(step)];
    blanks.push({ ...below(step), id: idOf(step.id) });
    return [];
  });
  return {
    ...plan,
    steps,
    blanks,
    collections: new Map([...plan.collections, ...collections]),
    paths: new Map([...plan.paths].map(([id, path]) => [idOf(id), path])),
  } satisfies PushPlan;
}
