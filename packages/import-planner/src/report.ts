import { flatten, type Warning } from "@outline-sync/backup";
import { estimateOf } from "./plan/plan-way.js";
import type { CollectionStep, DocumentStep, ImportPlan } from "./plan/types.js";
import type {
  CollectionResult,
  CollectionStatus,
  DocumentResult,
  DocumentStatus,
  ImportReport,
} from "./types.js";

const STATUS_OF: Record<DocumentStep["action"], DocumentStatus> = {
  create: "created",
  fill: "created",
  update: "updated",
  keep: "skipped",
  skip: "skipped",
  fail: "failed",
};

/** The report that `applyImport` gives when Outline accepts every step. It calls nothing. */
export function previewImport(plan: ImportPlan): ImportReport {
  const collections = plan.collections.map(expectedOfCollection);
  return { ...reportOf(plan, collections, plan.unfiled.map(expectedOfDocument), []), dryRun: true };
}

export function expectedOfCollection(step: CollectionStep): CollectionResult {
  const id = step.action === "merge" ? step.id : step.action === "build" && step.resumes;
  return {
    name: step.name,
    ...(id && { id }),
    status: statusOf(step),
    ...("reason" in step && { reason: step.reason }),
    documents: step.documents.map(expectedOfDocument),
    ...(step.unpublished && { unpublished: step.unpublished.map(expectedOfDocument) }),
  };
}

export function expectedOfDocument(step: DocumentStep): DocumentResult {
  const state = step.origin?.state;
  return {
    title: step.title,
    ...(step.file !== undefined && { file: step.file }),
    ...("id" in step && { id: step.id }),
    ...(state && state !== "published" && { state }),
    status: STATUS_OF[step.action],
    ...("reason" in step && { reason: step.reason }),
    children: step.children.map(expectedOfDocument),
  };
}

function statusOf(step: CollectionStep): CollectionStatus {
  if (step.action === "build") {
    if (step.replaces) return "replaced";
    return step.resumes || step.isStaged ? "resumed" : "created";
  }
  return ({ merge: "merged", skip: "skipped", fail: "failed" } as const)[step.action];
}

/** @param collections One result for each step of the plan. */
export function reportOf(
  plan: ImportPlan,
  collections: CollectionResult[],
  unfiled: DocumentResult[],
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
    counts,
    warnings: [...plan.warnings, ...warnings, ...miscounts].filter(isWorthTelling),
    ok: counts.collections.failed + counts.documents.failed === 0,
    durationMs: 0,
  };
}

function checkCount(step: CollectionStep, result: CollectionResult | undefined): Warning[] {
  const expected = "key" in step ? step.expectedCount : undefined;
  if (expected === undefined || !result || result.status === "failed") return [];
  const inPlace = flatten(result.documents).filter(
    ({ id, status }) => status !== "failed" && (status !== "skipped" || id),
  ).length;
  const message = `"${step.name}": the backup expects ${expected} documents, and Outline ends with ${inPlace} of them.`;
  return inPlace === expected ? [] : [{ code: "count-mismatch", message }];
}

const count = <Status>(items: { status: Status }[], ...statuses: NoInfer<Status>[]) =>
  items.filter(({ status }) => statuses.includes(status)).length;
