import type { CollectionStep, DocumentStep } from "../plan/types.js";
import type {
  CollectionResult,
  CollectionStatus,
  DocumentResult,
  DocumentStatus,
} from "../types.js";

const STATUS_OF: Record<DocumentStep["action"], DocumentStatus> = {
  create: "created",
  fill: "created",
  update: "updated",
  amend: "updated",
  keep: "skipped",
  skip: "skipped",
  fail: "failed",
};

/** The result of a step that Outline accepts. */
export function expectedOfCollection(step: CollectionStep): CollectionResult {
  const id = step.action === "merge" ? step.id : step.action === "build" && step.resumes;
  return {
    name: step.name,
    ...(id && { id }),
    status: statusOf(step),
    ...("reason" in step && { reason: step.reason }),
    documents: step.documents.map(expectedOfDocument),
    ...(step.action === "build" && step.discards?.length && { discarded: step.discards }),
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
    // What comes out of the trash is new to the wiki, whatever is written after that.
    status: step.revived ? "created" : STATUS_OF[step.action],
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
