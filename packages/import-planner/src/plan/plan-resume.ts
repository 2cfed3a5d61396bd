import { flatten, type Warning } from "@outline-sync/backup";
import { checkEarlierText, isWordLoss } from "../verdict/check-earlier-text.js";
import { idStem, PLACEHOLDER, stemOfId } from "./identity.js";
import { keep } from "./steps.js";
import type { BuildStep, DocumentStep, Target, TargetCollection } from "./types.js";

interface Earlier {
  key: string;
  halfMade: TargetCollection | undefined;
  staged: Target["staged"];
}

/** Takes out of `steps` what an earlier run has already put into its collection. */
export function planResume(
  steps: DocumentStep[],
  { key, halfMade, staged }: Earlier,
  warnings: Warning[],
): Pick<BuildStep, "resumes" | "bulk" | "isStaged" | "documents" | "losses"> {
  const isStaged = !halfMade && staged?.includes(key);
  const bulk = isStaged || halfMade?.unfinished?.bulk;
  const begun = { resumes: halfMade?.id, bulk, isStaged };
  // A collection is finished the way it was begun. After a bulk import, no step can be told apart.
  if (!halfMade || bulk) return { ...begun, documents: steps };

  const made = new Map(flatten(halfMade.documents).map((it) => [stemOfId(it.id), it]));
  const losses: Warning[] = [];
  const resume = (step: DocumentStep): DocumentStep => {
    const found = made.get(idStem(halfMade.id, key, step.sourceId));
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
  return { ...begun, documents: steps.map(resume), losses };
}
