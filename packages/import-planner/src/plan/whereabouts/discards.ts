import { flatten } from "@outline-sync/backup";
import { hasOtherWords } from "../../verdict/check-earlier-text.js";
import type { Match } from "../match-collections.js";
import { mergeUnpublished } from "../match-documents.js";
import { createsIn } from "../steps.js";
import type { Sighting, TargetCollection, TargetDocument } from "../target.js";
import type { CollectionStep, Discarded, SourceDocument } from "../types.js";
import { type Atlas, type Located, unclaimed } from "./locate.js";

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
  { index }: Atlas,
): Discarded[] {
  const judge = (id: string, path: string, text?: string): Discarded[] => {
    const content = remade.get(id)?.content;
    if (!content) return [{ id, path, change: "new" }];
    const isEdited =
      text !== undefined && content.type === "text" && hasOtherWords(text, content.text);
    return isEdited ? [{ id, path, change: "edited" }] : [];
  };
  const published = (nodes: TargetDocument[], above: string): Discarded[] =>
    nodes.flatMap(({ id, title, text, children }) => [
      ...judge(id, above + title, text),
      ...published(children, `${above}${title}/`),
    ]);
  const unpublished = (old.unpublished ?? []).flatMap(({ id, title, state }) => {
    // A draft outlives its collection, unless it is made again.
    if (state === "draft" && !remade.has(id)) return [];
    return judge(id, title, index.of({ id }).find((it) => it.id === id)?.text).map((it) => ({
      ...it,
      ...(state !== "published" && { state }),
    }));
  });
  return [...published(old.documents, ""), ...unpublished];
}
