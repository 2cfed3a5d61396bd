import { plainName } from "./match-collections.js";
import { keep, skipAll } from "./steps.js";
import type { TargetUnpublished } from "./target.js";
import type { DocumentStep } from "./types.js";

/** Keeps the drafts, archived documents and templates of which Outline has a namesake. */
export function mergeUnpublished(
  steps: DocumentStep[],
  existing: TargetUnpublished[] = [],
): DocumentStep[] {
  const free = [...existing];
  return steps.map((step) => {
    const { state, id } = step.origin ?? {};
    const fits = free.filter(
      (it) => it.state === state && plainName(it.title) === plainName(step.title),
    );
    const found = fits.find((it) => it.id === id) ?? fits[0];
    if (step.action !== "create" || !found) return step;
    free.splice(free.indexOf(found), 1);
    const children = skipAll(step.children, "Its parent already exists.");
    return { ...keep(step, found, "It already exists."), children };
  });
}
