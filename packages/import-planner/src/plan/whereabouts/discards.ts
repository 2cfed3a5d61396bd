import { flatten } from "@outline-sync/backup";
import { textOf } from "@outline-sync/markdown";
import { groupBy } from "@outline-sync/outline-client";
import type { Match } from "../match-collections.js";
import { mergeUnpublished } from "../match-documents.js";
import { createsIn } from "../steps.js";
import type { Sighting, TargetCollection, TargetDocument } from "../target.js";
import type { CollectionStep, Discarded, SourceDocument } from "../types.js";
import { type Atlas, type Located, unclaimed } from "./locate.js";
import { hasGained } from "./reuse.js";

/**
 * Adds to a replacement what goes with the old collection.
 *
 * @param known.made The ids of the source's documents that any step of the plan makes.
 */
export function withDiscards(
  step: CollectionStep,
  match: Match | undefined,
  { atlas, located, made }: { atlas: Atlas; located: Located; made: Set<string> },
): CollectionStep {
  const { source, existing } = match ?? {};
  if (step.action !== "build" || !source || !existing) return step;
  const remade = new Map<string | undefined, SourceDocument>();
  for (const [document, { id }] of located) if (made.has(document.id)) remade.set(id, document);

  const isOld = (it?: Sighting) => it?.collectionId === existing.id;
  const untraced = flatten(source.unpublished ?? []).filter((it) => !isOld(located.get(it)));
  const byId = new Map(untraced.map((it) => [it.id, it]));
  const others = createsIn(step.unpublished ?? []).filter((it) => byId.has(it.sourceId));
  for (const it of mergeUnpublished(others, unclaimed(existing.unpublished, located))) {
    const document = byId.get(it.sourceId);
    if (it.action === "keep" && document) remade.set(it.id, document);
  }
  const drafts = (existing.unpublished ?? []).filter(
    (it) => it.state === "draft" && remade.has(it.id),
  );
  return {
    ...step,
    replacedDrafts: drafts.map(({ id }) => id),
    discards: discardsOf(existing, remade, atlas),
  };
}

/**
 * What goes with a replaced collection and does not come back as it is.
 *
 * @param remade The source's documents that the import makes again, by the ids that they have now.
 */
function discardsOf(
  old: TargetCollection,
  remade: Map<string | undefined, SourceDocument>,
  { index, target }: Atlas,
): Discarded[] {
  const comments = groupBy(target.comments ?? [], (it) => it.documentId);
  const judge = (found: Sighting & { id: string }, path: string): Discarded[] => {
    const { id } = found;
    const document = remade.get(id);
    const state =
      found.state === "published" || found.state === "hidden" ? {} : { state: found.state };
    if (!document) return [{ id, path, change: "new", ...state }];
    const { title, tree, content, state: was = "published" } = document;
    const text = content.type === "text" ? content.text : "";
    if (
      hasGained({ title, text, tree }, found) ||
      (found.state === "published" && was !== "published")
    ) {
      return [{ id, path, change: "edited", ...state }];
    }
    // A restored comment has a line with its author and date before its words.
    const held = (document.comments ?? []).map((it) => textOf(it.tree));
    const isHeld = ({ text }: { text: string }) =>
      held.some((it) => text.endsWith(it) || it.endsWith(text));
    return (comments.get(id) ?? []).every(isHeld)
      ? []
      : [{ id, path, change: "commented", ...state }];
  };
  const published = (nodes: TargetDocument[], above: string): Discarded[] =>
    nodes.flatMap(({ children, ...node }) => [
      ...judge({ ...node, state: "published" }, above + node.title),
      ...published(children, `${above}${node.title}/`),
    ]);
  const unpublished = (old.unpublished ?? []).flatMap(({ state = "published", ...row }) => {
    // A draft outlives its collection, unless it is made again.
    if (state === "draft" && !remade.has(row.id)) return [];
    return judge({ ...index.of(row).find((it) => it.id === row.id), ...row, state }, row.title);
  });
  return [...published(old.documents, ""), ...unpublished];
}
