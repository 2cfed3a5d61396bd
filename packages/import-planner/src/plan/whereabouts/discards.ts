import { hasOtherWords } from "../../verdict/check-earlier-text.js";
import type { TargetCollection, TargetDocument } from "../target.js";
import type { Discarded, SourceDocument } from "../types.js";

/**
 * What goes with a replaced collection and does not come back as it is.
 *
 * @param remade The source's documents that the import makes again, by the ids that they have now.
 */
export function discardsOf(
  old: TargetCollection,
  remade: Map<string | undefined, SourceDocument>,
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
    return judge(id, title).map((it) => ({ ...it, ...(state !== "published" && { state }) }));
  });
  return [...published(old.documents, ""), ...unpublished];
}
