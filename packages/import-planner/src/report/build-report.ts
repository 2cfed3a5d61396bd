import { flatten, type Warning } from "@outline-sync/backup";
import { estimateOf } from "../plan/estimate-time.js";
import type { CollectionStep, ImportPlan } from "../plan/types.js";
import type { CollectionResult, DocumentResult, ImportReport, Shortfall } from "../types.js";
import { countInPlace, hasSucceeded } from "../verdict/judge.js";
import { leftOut } from "./left-out.js";

/** @param collections One result for each step of the plan. */
export function buildReport(
  plan: ImportPlan,
  collections: CollectionResult[],
  { documents: unfiled, shortfalls }: { documents: DocumentResult[]; shortfalls: Shortfall[] },
  warnings: Warning[],
): ImportReport {
  const documents = flatten([
    ...collections.flatMap((it) => [...it.documents, ...(it.unpublished ?? [])]),
    ...unfiled,
  ]);
  const counts = {
    collections: {
      created: count(collections, "created", "resumed", "replaced"),
      merged: count(collections, "merged"),
      skipped: count(collections, "skipped"),
      failed: count(collections, "failed"),
    },
    documents: {
      created: count(documents, "created"),
      updated: count(documents, "updated"),
      skipped: count(documents, "skipped"),
      failed: count(documents, "failed"),
    },
  };
  const miscounts = plan.collections.flatMap((step, index) => checkCount(step, collections[index]));
  // A translated note was never in Outline's spelling, so only lost words are news.
  const isTranslated = plan.format === "markdown-folder" || plan.format === "obsidian-vault";
  const isWorthTelling = ({ code }: Warning) => !isTranslated || code !== "text-changed";
  return {
    source: plan.source,
    format: plan.format,
    target: plan.target,
    mode: plan.mode,
    dryRun: false,
    way: plan.way,
    estimate: estimateOf(plan),
    collections,
    unfiled,
    ...(shortfalls.length > 0 && { unfiledShortfalls: shortfalls }),
    counts,
    warnings: [...plan.warnings, ...warnings, ...miscounts].filter(isWorthTelling),
    leftOut: leftOut(plan),
    ok: hasSucceeded(collections, shortfalls),
    durationMs: 0,
  };
}

function checkCount(step: CollectionStep, result: CollectionResult | undefined): Warning[] {
  const expected = "key" in step ? step.expectedCount : undefined;
  if (expected === undefined || !result || result.status === "failed") return [];
  const inPlace = countInPlace(result.documents);
  const message = `"${step.name}": the backup expects ${expected} documents, and Outline ends with ${inPlace} of them.`;
  return inPlace === expected ? [] : [{ code: "count-mismatch", message }];
}

const count = <Status>(items: { status: Status }[], ...statuses: NoInfer<Status>[]) =>
  items.filter(({ status }) => statuses.includes(status)).length;
