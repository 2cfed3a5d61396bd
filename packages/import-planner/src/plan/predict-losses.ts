import { flatten, type Warning } from "@outline-sync/backup";
import { type ContentNode, walkNodes } from "@outline-sync/markdown";
import { userFor } from "./match-people.js";
import { labelOf } from "./prepare-documents.js";
import { createsIn, isBulk } from "./steps.js";
import type { Target } from "./target.js";
import type { DocumentStep, ImportPlan } from "./types.js";

/** What a tree can hold, and the Markdown that Outline makes of it cannot. */
const UNSPELLED: Record<string, (node: ContentNode) => boolean> = {
  "colours and column widths": ({ attrs, marks }) =>
    !!attrs?.colwidth || !!marks?.some((mark) => mark.attrs?.color),
  "merged cells": ({ attrs }) => Number(attrs?.colspan) > 1 || Number(attrs?.rowspan) > 1,
  "mentions of documents and collections, which become links": ({ type, attrs }) =>
    type === "mention" && (attrs?.type === "document" || attrs?.type === "collection"),
  "comment anchors": ({ marks }) => !!marks?.some(({ type }) => type === "comment"),
};

/** What these steps lose by being written as Markdown, as the key's owner. */
export function predictMarkdownLosses(steps: DocumentStep[]): Warning[] {
  const written = flatten(steps).filter((it) => "body" in it && it.origin?.state !== "template");
  const authored = written.filter((it) => it.action === "create" && it.origin?.createdBy).length;
  const message = `A single create cannot name an author, so the key's owner becomes the author of ${authored} of the documents.`;
  return [
    ...written.flatMap((step) => {
      const nodes = step.origin?.tree ? [...walkNodes(step.origin.tree)] : [];
      const lost = Object.entries(UNSPELLED).flatMap(([what, test]) =>
        nodes.some(test) ? what : [],
      );
      const message = `${labelOf(step)} is written as Markdown, which cannot carry its ${lost.join(", nor its ")}.`;
      return lost.length > 0 ? { code: "formatting-lost", message } : [];
    }),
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
