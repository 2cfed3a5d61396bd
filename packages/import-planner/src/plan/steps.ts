import { flatten } from "@outline-sync/backup";
import { attachmentsOf, type ContentNode } from "@outline-sync/markdown";
import { attachmentsIn } from "../content/rewrite-links.js";
import type {
  CollectionStep,
  DocumentStep,
  LeaveStep,
  SourceCollection,
  SourceDocument,
} from "./types.js";

// What planning, applying and the report all ask of a plan's steps.

export type CreateStep = Extract<DocumentStep, { action: "create" }>;

type Contents = Pick<CollectionStep, "documents" | "unpublished" | "details">;

/** Published or not, without their descendants. */
export const topStepsOf = ({ documents, unpublished = [] }: Contents) => [
  ...documents,
  ...unpublished,
];

export const writesIn = (steps: DocumentStep[]) => flatten(steps).filter((step) => "body" in step);

export const createsIn = (steps: DocumentStep[]) =>
  flatten(steps).filter((step) => step.action === "create");

export const hasTrees = (steps: DocumentStep[]) => createsIn(steps).some((it) => it.origin?.tree);

export const isBulk = (step: CollectionStep) => step.action === "build" && step.bulk === true;

/** The ids of the attachments that these steps would write or mend a reference to. */
export function filesOf(contents: Contents): string[] {
  const inTree = (tree: ContentNode | undefined) =>
    tree ? attachmentsOf(tree).map(({ id }) => id) : [];
  const inStep = (step: DocumentStep) => {
    const inComments = (step.origin?.comments ?? []).flatMap(({ tree }) => inTree(tree));
    if ("body" in step)
      return [...attachmentsIn(step.body.text), ...inTree(step.origin?.tree), ...inComments];
    // A file that an earlier run could not upload still has the source's id there.
    return step.action === "keep" && step.isOwn
      ? [...attachmentsIn(step.isOwn.text), ...inComments]
      : [];
  };
  return [
    ...flatten(topStepsOf(contents)).flatMap(inStep),
    ...attachmentsIn(contents.details?.description ?? ""),
  ];
}

export function leave(
  action: LeaveStep["action"],
  { name, documents }: Pick<SourceCollection | CollectionStep, "name" | "documents">,
  reason: string,
): LeaveStep {
  const why = action === "skip" ? "Its collection is skipped." : "Its collection failed.";
  return { action, name, reason, documents: skipAll(documents, why) };
}

export const lacksParent = (failed: { title: string }) =>
  `It lies under "${failed.title}", which failed.`;

export function skipAll(
  documents: (SourceDocument | DocumentStep)[],
  reason: string,
): DocumentStep[] {
  return documents.map((document) => ({
    sourceId: "sourceId" in document ? document.sourceId : document.id,
    title: document.title,
    file: document.file,
    origin: "sourceId" in document ? document.origin : { id: document.id, state: document.state },
    action: "skip",
    reason,
    children: skipAll(document.children, reason),
  }));
}

export function keep(
  { body: _, ...step }: CreateStep,
  { id, text = "" }: { id: string; text?: string },
  reason: string,
  isOwn = false,
): DocumentStep {
  return { ...step, action: "keep", id, reason, ...(isOwn && { isOwn: { text } }) };
}
