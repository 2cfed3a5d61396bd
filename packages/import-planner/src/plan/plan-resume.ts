import { flatten, type Warning } from "@outline-sync/backup";
import { groupBy, PLACEHOLDER } from "@outline-sync/outline-client";
import { checkEarlierText, isWordLoss } from "../verdict/check-earlier-text.js";
import { idStem, stemOfId } from "./identity.js";
import { keep } from "./steps.js";
import type { Target } from "./target.js";
import type { BuildStep, DocumentStep } from "./types.js";

/** Takes out of a step what an earlier run has already put into its collection. */
export function planResume(
  step: BuildStep,
  { collections, staged }: Target,
  warnings: Warning[],
): BuildStep {
  const { key, documents: steps } = step;
  const halfMade = collections.find(({ unfinished }) => unfinished?.key === key);
  const isStaged = !halfMade && staged?.includes(key);
  const bulk = isStaged || halfMade?.unfinished?.bulk;
  const begun = { ...step, resumes: halfMade?.id, bulk, isStaged };
  // A collection is finished the way it was begun. After a bulk import, no step can be told apart.
  if (!halfMade || bulk) return begun;

  const made = groupBy(flatten(halfMade.documents), (it) => stemOfId(it.id));
  const ownStemOf = ({ sourceId }: DocumentStep) => idStem(halfMade.id, key, sourceId);
  const take = (step: DocumentStep) => {
    const inherited = step.action === "create" && step.names?.id;
    const copies = made.get(ownStemOf(step)) ?? made.get(stemOfId(inherited || "")) ?? [];
    // A source may hold two documents of one lineage.
    const at = copies.findIndex(({ title }) => title === step.title);
    return copies.splice(Math.max(at, 0), 1)[0];
  };
  // An earlier release knew no lineage, and its drafts are found by the ids that it gave.
  const isEarlier = flatten(steps).some((it) => made.has(ownStemOf(it)));
  const unnamed = (it: DocumentStep): DocumentStep => ({
    ...it,
    ...("names" in it && { names: undefined }),
    children: it.children.map(unnamed),
  });
  const losses: Warning[] = [];
  const resume = (step: DocumentStep): DocumentStep => {
    const found = take(step);
    const children = step.children.map(resume);
    if (step.action !== "create" || !found) return { ...step, children };
    const check = checkEarlierText(step, found.text ?? step.body.text);
    if (found.text === PLACEHOLDER || check.isRewritable) {
      return { ...step, action: "fill", id: found.id, children };
    }
    warnings.push(...check.warnings);
    losses.push(...check.warnings.filter(isWordLoss));
    return { ...keep(step, found, "An interrupted import already made it.", true), children };
  };
  const unpublished = isEarlier ? step.unpublished?.map(unnamed) : step.unpublished;
  return { ...begun, documents: steps.map(resume), unpublished, losses };
}
