import type { CollectionStep, ImportPlan } from "../plan/types.js";
import type { CollectionResult, ImportReport } from "../types.js";
import { withVerdict } from "../verdict/explain.js";
import { judge, shortfallsOf } from "../verdict/judge.js";
import { buildReport } from "./build-report.js";
import { expectedOfCollection, expectedOfDocument } from "./expected-results.js";

/** The report that `applyImport` gives when Outline accepts every step. It calls nothing. */
export function previewImport(plan: ImportPlan): ImportReport {
  const collections = plan.collections.map((step) => previewCollection(step, plan.atomic));
  const documents = plan.unfiled.map(expectedOfDocument);
  const shortfalls = shortfallsOf({ documents, warnings: [] });
  return { ...buildReport(plan, collections, { documents, shortfalls }, []), dryRun: true };
}

function previewCollection(step: CollectionStep, atomic: boolean): CollectionResult {
  const result = expectedOfCollection(step);
  if (step.action !== "build" && step.action !== "merge") return result;
  return withVerdict(result, step, judge(step, { ...result, warnings: [] }, atomic));
}
