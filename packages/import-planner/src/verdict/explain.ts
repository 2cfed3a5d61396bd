import type { BuildStep, MergeStep } from "../plan/types.js";
import type { CollectionResult, Shortfall } from "../types.js";
import type { Verdict } from "./judge.js";

const CAUSES: Record<Shortfall, string> = {
  collection: "a step failed",
  documents: "documents are missing",
  words: "words are lost",
  attachments: "attachments are missing",
  links: "links still point at the old wiki",
  comments: "comments are missing",
};

/** Says in a collection's result what the verdict means, and what to do next. */
export function withVerdict(
  result: CollectionResult,
  step: BuildStep | MergeStep,
  verdict: Verdict,
  failure?: string,
): CollectionResult {
  const { shortfalls, fate } = verdict;
  if (shortfalls.length === 0) return result;
  const replaces = step.action === "build" && step.replaces !== undefined;
  const cause = failure ?? `It is not complete: ${shortfalls.map((it) => CAUSES[it]).join(", ")}.`;
  const hasFailed = replaces || fate === "remove" || failure !== undefined;
  // The old collection stays, so nothing is discarded.
  const { discarded: _, ...rest } = result;
  return {
    ...rest,
    status: hasFailed ? "failed" : result.status,
    reason: replaces ? `${cause} The old collection stays.` : cause,
    shortfalls,
    advice: adviceFor(step, verdict),
  };
}

function adviceFor(step: BuildStep | MergeStep, { shortfalls, fate }: Verdict): string[] {
  const rerun = "Put right what the report names, and run the same import again.";
  if (fate === "remove") return [rerun, "To keep what does arrive, leave out --atomic."];
  const ifWords = (sentence: string) => (shortfalls.includes("words") ? [sentence] : []);
  if (step.action === "merge") {
    const byHand =
      "Copy lost words from the source by hand: a merge without --force leaves a document that exists.";
    return [rerun, ...ifWords(byHand)];
  }
  const goOn = [
    `${rerun} It goes on with the unfinished collection, and makes no other copy.`,
    ...ifWords(
      "Where words stay lost, type them into the new document, or delete that document so that it is made anew.",
    ),
  ];
  if (shortfalls.includes("collection")) return goOn;
  const unmark = 'delete the line "This import is not finished" from its description';
  return [
    ...goOn,
    step.replaces
      ? `To accept the new collection as it is, ${unmark}, and delete the old collection yourself.`
      : `To accept the collection as it is, ${unmark}.`,
  ];
}
