import { type BackupAttachment, flatten } from "@outline-sync/backup";
import { attachmentsIn } from "../content/rewrite-links.js";
import type { CollectionStep, DocumentStep } from "./types.js";

/** The ids of the attachments that these steps would write a reference to. */
export function filesOf(step: Pick<CollectionStep, "documents" | "unpublished" | "details">) {
  const contentOf = (it: DocumentStep) => [
    "body" in it ? it.body.text + JSON.stringify(it.origin?.tree ?? "") : "",
    "body" in it || "isOwn" in it ? JSON.stringify(it.origin?.comments ?? "") : "",
  ];
  const texts = flatten([...step.documents, ...(step.unpublished ?? [])]).flatMap(contentOf);
  return [...texts, step.details?.description ?? ""].flatMap(attachmentsIn);
}

export function neededFiles(
  attachments: BackupAttachment[],
  steps: Parameters<typeof filesOf>[0][],
  stored: Record<string, string>,
): BackupAttachment[] {
  const needed = new Set(attachments.length > 0 ? steps.flatMap(filesOf) : []);
  return attachments.filter(({ id }) => needed.has(id) && !Object.hasOwn(stored, id));
}
