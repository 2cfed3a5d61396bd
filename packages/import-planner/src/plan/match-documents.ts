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
    const { state, id, createdAt, publishedAt } = step.origin ?? {};
    // An earlier restore may have made a plain draft of a draft template.
    const states: unknown[] =
      state === "template" && createdAt && !publishedAt ? [state, "draft"] : [state];
    const fits = free.filter(
      (it) => states.includes(it.state) && plainName(it.title) === plainName(step.title),
    );
    const found = fits.find((it) => it.id === id) ?? fits[0];
    if (step.action !== "create" || !found) return step;
    free.splice(free.indexOf(found), 1);
    const children = skipAll(step.children, "Its parent already exists.");
    return { ...keep(step, found, "It already exists."), children };
  });
}
