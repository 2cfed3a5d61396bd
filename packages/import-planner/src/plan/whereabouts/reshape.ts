import { flatten } from "@outline-sync/backup";
import { leave, topStepsOf } from "../steps.js";
import type { BuildStep, CollectionStep, DocumentStep, MergeStep } from "../types.js";

// What becomes of a collection's step when documents have left it or joined it.

/** Adds at the top level the documents that another collection has handed over. */
export function withGained<Step extends BuildStep | MergeStep>(
  step: Step,
  gained: DocumentStep[],
): Step {
  if (gained.length === 0) return step;
  const isPublished = ({ origin }: DocumentStep) => (origin?.state ?? "published") === "published";
  const published = gained.filter(isPublished);
  const others = gained
    .filter((it) => !isPublished(it))
    .map((it) => ({ ...it, origin: it.origin && { ...it.origin, parentId: undefined } }));
  return {
    ...step,
    documents: [...step.documents, ...published],
    unpublished: [...(step.unpublished ?? []), ...others],
    expectedCount:
      step.expectedCount === undefined ? undefined : step.expectedCount + published.length,
  };
}

/**
 * A new collection of which every document has turned out to be somewhere else. It is needless
 * if only those documents were asked for, or if it seems to be there already.
 */
export function unlessEmptied(
  step: BuildStep,
  { isNeedless, hasHidden }: { isNeedless: boolean; hasHidden: boolean },
): CollectionStep {
  const steps = flatten(topStepsOf(step));
  const belongs = (it: DocumentStep) =>
    it.action === "keep" ? it.isStray : it.action === "create" && it.away === undefined;
  if (step.replaces || steps.some(belongs)) return step;
  const { name, key, documents, unpublished } = step;
  const home = steps.find((it) => it.away)?.away;
  if (isNeedless && home) return { action: "merge", id: home, name, key, documents, unpublished };
  if (hasHidden) {
    return leave(
      "fail",
      step,
      `The documents of "${name}" are where this key cannot see them, so they are not made again. --single makes a private copy.`,
    );
  }
  return isNeedless
    ? {
        action: "skip",
        name,
        documents,
        unpublished,
        reason: "It would be empty now, and is not made again.",
      }
    : step;
}
