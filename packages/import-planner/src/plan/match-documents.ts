import { linksToPages } from "../content/rewrite-links.js";
import { isSameText } from "../content/text-changes.js";
import type { PlanOptions } from "../types.js";
import { idStem, PLACEHOLDER, stemOfId } from "./identity.js";
import { plainName } from "./match-collections.js";
import { type CreateStep, keep, lacksParent, skipAll } from "./steps.js";
import type {
  Body,
  DocumentStep,
  TargetCollection,
  TargetDocument,
  TargetUnpublished,
} from "./types.js";

/** Pairs `steps` with the documents that have their titles under the same parents. */
export function mergeDocuments(
  steps: DocumentStep[],
  key: string,
  existing: TargetCollection,
  onExists: NonNullable<PlanOptions["onDocumentExists"]>,
): DocumentStep[] {
  const isOwn = (step: DocumentStep, { id }: TargetDocument) =>
    stemOfId(id) === idStem(existing.id, key, step.sourceId);

  const decide = (step: CreateStep, found: TargetDocument): DocumentStep => {
    const { id } = found;
    if (found.text === PLACEHOLDER) return { ...step, action: "fill", id };
    if (step.origin?.isOnlyParent) return keep(step, found, "It already exists.");
    if (onExists === "update") {
      // Writing even the same text would destroy comment anchors, colours and column widths.
      // Its links may lead to what has moved, which `withoutIdleUpdates` can tell.
      const mayBeStale = !isOwn(step, found) && linksToPages(step.body.text);
      return holds(found, step.body) && !mayBeStale
        ? keep(step, found, "It already has this text.", isOwn(step, found))
        : { ...step, action: "update", id };
    }
    // What an earlier run made is no clash, or a merge could not be resumed.
    if (onExists === "skip" || isOwn(step, found)) {
      return keep(step, found, "It already exists.", isOwn(step, found));
    }
    const { body: _, ...rest } = step;
    const reason = `"${step.title}" already exists, and import.on_document_exists is "error".`;
    return { ...rest, action: "fail", reason };
  };

  const merge = (family: DocumentStep[], siblings: TargetDocument[]): DocumentStep[] => {
    const pairs = pairUp(family, siblings, [
      isOwn,
      (step, found) => step.sourceId === found.id,
      (step, found) => holds(found, step.body),
      () => true,
    ]);
    return family.map((step) => {
      const found = pairs.get(step);
      if (step.action !== "create" || !found) return step;
      const decided = decide(step, found);
      const children =
        decided.action === "fail"
          ? skipAll(step.children, lacksParent(step))
          : merge(step.children, found.children);
      return { ...decided, children };
    });
  };
  return merge(steps, existing.documents);
}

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

/** Siblings may share a title, so each is paired once, by the surest test that it passes. */
function pairUp(
  family: DocumentStep[],
  siblings: TargetDocument[],
  tests: ((step: CreateStep, found: TargetDocument) => boolean)[],
) {
  const free = new Map<string, TargetDocument[]>();
  for (const sibling of siblings) {
    const title = plainName(sibling.title);
    free.set(title, [...(free.get(title) ?? []), sibling]);
  }
  const pairs = new Map<DocumentStep, TargetDocument | undefined>();
  for (const test of tests) {
    for (const step of family) {
      if (step.action !== "create" || pairs.has(step)) continue;
      const namesakes = free.get(plainName(step.title)) ?? [];
      const index = namesakes.findIndex((found) => test(step, found));
      if (index >= 0) pairs.set(step, namesakes.splice(index, 1)[0]);
    }
  }
  return pairs;
}

const holds = ({ text }: TargetDocument, body: Body) =>
  text !== undefined && isSameText(body.text, text);
