import { flatten } from "@outline-sync/backup";
import { filesOf, topStepsOf } from "../plan/steps.js";
import type { DocumentStep } from "../plan/types.js";

interface Contents {
  documents: DocumentStep[];
  unpublished: DocumentStep[] | undefined;
  expectedCount: number | undefined;
  damage: string[] | undefined;
  /** Attachments that the backup lacks, and that would go with the collection it replaces. */
  unsavedFiles?: string[] | undefined;
}

/** Why a backup cannot make a whole collection, as far as that shows before anything is written. */
export function findGap(contents: Contents): string | undefined {
  const { documents, expectedCount = 0, damage = [], unsavedFiles = [] } = contents;
  for (const step of flatten(topStepsOf(contents)))
    if (step.action === "skip" || step.action === "fail") return step.reason;
  const listed = flatten(documents).length;
  if (listed < expectedCount) return `it expects ${expectedCount} documents and lists ${listed}.`;
  const file = unsavedFiles.length > 0 && filesOf(contents).find((id) => unsavedFiles.includes(id));
  return file ? `it lacks the attachment ${file}, which Outline still has.` : damage[0];
}
