import { flatten } from "@outline-sync/backup";
import { topStepsOf } from "./steps.js";
import type { ImportPlan } from "./types.js";

/** The ids of the collections that the plan would replace or write into. */
export function collectionsAtRisk(plan: ImportPlan): string[] {
  const ids = plan.collections.flatMap((step) => {
    const written = flatten(topStepsOf(step)).filter((it) => "body" in it || "changes" in it);
    const own = step.action === "merge" ? step.id : undefined;
    const replaced = step.action === "build" ? (step.replaces ?? []) : [];
    return [replaced, written.flatMap(({ away = own }) => away ?? [])].flat();
  });
  return [...new Set(ids)];
}
