import { flatten, type Warning } from "@outline-sync/backup";
import { walkNodes } from "@outline-sync/markdown";
import { userFor } from "./match-people.js";
import { labelOf } from "./prepare-documents.js";
import { createsIn, isBulk } from "./steps.js";
import type { Target } from "./target.js";
import type { DocumentStep, ImportPlan } from "./types.js";

/** What these steps lose by being written as Markdown, as the key's owner. */
export function predictMarkdownLosses(steps: DocumentStep[]): Warning[] {
  const written = flatten(steps).filter((it) => "body" in it && it.origin?.state !== "template");
  const styled = written.filter(
    ({ origin }) =>
      origin?.tree &&
      [...walkNodes(origin.tree)].some(
        ({ attrs, marks }) => attrs?.colwidth || marks?.some((mark) => mark.attrs?.color),
      ),
  );
  const authored = written.filter((it) => it.action === "create" && it.origin?.createdBy).length;
  const message = `A single create cannot name an author, so the key's owner becomes the author of ${authored} of the documents.`;
  return [
    ...styled.map((step) => ({
      code: "formatting-lost",
      message: `${labelOf(step)} is written as Markdown, which cannot carry its colours and column widths.`,
    })),
    ...(authored > 0 ? [{ code: "authors-lost", message }] : []),
  ];
}

/** What the chosen ways cannot restore. */
export function predictLosses(plan: Pick<ImportPlan, "collections" | "unfiled">, target: Target) {
  const bulk = plan.collections.filter(isBulk).flatMap((it) => createsIn(it.documents));
  const strangers = bulk.flatMap(({ origin }) =>
    origin?.createdBy && !userFor(origin.createdBy, target) ? origin.createdBy.name : [],
  );
  const singles = plan.collections.flatMap((step) => [
    ...(isBulk(step) ? [] : step.documents),
    ...(step.unpublished ?? []),
  ]);
  return [
    ...predictMarkdownLosses([...singles, ...plan.unfiled]),
    ...[...new Set(strangers)].map((name) => ({
      code: "author-unmatched",
      message: `No user has the e-mail address of ${name}, so the key's owner becomes the author of their documents.`,
    })),
  ];
}
