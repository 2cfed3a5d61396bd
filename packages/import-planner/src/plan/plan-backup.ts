import { topStepsOf, writesIn } from "./steps.js";
import type { ImportPlan } from "./types.js";

/** The ids of the collections that the plan would replace or write into. */
export const collectionsAtRisk = (plan: ImportPlan): string[] =>
  plan.collections.flatMap((step) => {
    if (step.action === "build") return step.replaces ?? [];
    return step.action === "merge" && writesIn(topStepsOf(step)).length > 0 ? step.id : [];
  });
