import { flatten, type Warning } from "@outline-sync/backup";
import type { BuildStep, MergeStep } from "../plan/types.js";
import type { CollectionResult, DocumentResult, Shortfall } from "../types.js";

// Whether an import succeeded. Deleting an old collection, `atomic`, the report and its `ok` all
// follow from here, in a dry run too.

/** The warnings that mean that something of the source did not arrive. Any other is only news. */
const SHORTFALL_OF = new Map<string, Shortfall>([
  ["words-lost", "words"],
  ["attachment-failed", "attachments"],
  ["attachment-lost", "attachments"],
  ["links-failed", "links"],
  ["comments-failed", "comments"],
]);

/** What is known of a collection, or of the documents that are in none. */
export interface Evidence {
  documents: DocumentResult[];
  unpublished?: DocumentResult[] | undefined;
  warnings: Warning[];
  /** Why a step on the collection itself failed. */
  failure?: string | undefined;
}

export interface Verdict {
  /** Empty if the collection is whole. */
  shortfalls: Shortfall[];
  /**
   * - `finish`: delete the collection that it replaces, and take away its mark.
   * - `keep`: change nothing more, so that a rerun goes on with it.
   * - `remove`: delete the new collection.
   */
  fate: "finish" | "keep" | "remove";
}

export function judge(step: BuildStep | MergeStep, evidence: Evidence, atomic: boolean): Verdict {
  if (step.action === "merge") return { shortfalls: shortfallsOf(evidence), fate: "keep" };

  const warnings = [...(step.losses ?? []), ...evidence.warnings];
  // What the backup itself lacks is only a warning, unless the result must be whole.
  const mustHave = step.replaces || atomic ? (step.expectedCount ?? 0) : 0;
  const shortfalls = shortfallsOf({ ...evidence, warnings }, mustHave);
  if (shortfalls.length === 0) return { shortfalls, fate: "finish" };
  // Other words in what an earlier run left may be someone's edit, which has no other copy.
  const mayBeEdited = step.resumes !== undefined && shortfalls.includes("words");
  return { shortfalls, fate: atomic && !mayBeEdited ? "remove" : "keep" };
}

/** @param mustHave The least number of published documents. */
export function shortfallsOf(evidence: Evidence, mustHave = 0): Shortfall[] {
  const { documents, unpublished = [], warnings, failure } = evidence;
  const lacksDocuments =
    flatten([...documents, ...unpublished]).some(({ status }) => status === "failed") ||
    countInPlace(documents) < mustHave;
  const found = new Set<Shortfall>(warnings.flatMap(({ code }) => SHORTFALL_OF.get(code) ?? []));
  if (lacksDocuments) found.add("documents");
  if (failure !== undefined) found.add("collection");
  return [...found].sort();
}

/** A skipped document with an id is one that Outline already had. */
export const countInPlace = (documents: DocumentResult[]) =>
  flatten(documents).filter(({ id, status }) => status !== "failed" && (status !== "skipped" || id))
    .length;

export const hasSucceeded = (collections: CollectionResult[], unfiled: Shortfall[]) =>
  unfiled.length === 0 &&
  collections.every(({ status, shortfalls }) => status !== "failed" && !shortfalls);
