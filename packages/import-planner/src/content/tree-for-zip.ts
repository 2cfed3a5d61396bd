import { isFragile, isMiscounted, pageUrl } from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";
import { anchorIdFor } from "../plan/identity.js";
import { deferEmoji } from "./defer-emoji.js";
import type { LinkRewriter } from "./rewrite-links.js";

// The importer breaks most mentions and drops a file's size. Only Markdown can be written after
// it, so `apply/mend-tree.ts` patches each, which leaves the other blocks alone. A block that a patch
// would harm is not mended: its words count for more.

export const STAND_IN = "outlinesyncmention";
export const standInFor = (index: number) => `${STAND_IN}${index}x`;

/** The documents and collections of a zip, by their ids and `urlId`s in the source. Only a document has a key. */
export type Zipped = Map<string, { key?: string; urlId: string | undefined }>;

export function treeForZip(tree: ContentNode, links: LinkRewriter, zipped: Zipped): ContentNode {
  const followed = new Set<unknown>();
  const anchors = new Map<string, string>();
  let mentions = 0;

  const markFor = (mark: NonNullable<ContentNode["marks"]>[number]) => {
    if (mark.type === "comment") {
      const old = String(mark.attrs?.id);
      const id = anchors.get(old) ?? anchorIdFor(old);
      anchors.set(old, id);
      return { ...mark, attrs: { ...mark.attrs, id } };
    }
    const link = mark.type === "link" ? links.parse(String(mark.attrs?.href)) : undefined;
    const urlId = link && (zipped.get(link.slug) ?? zipped.get(link.urlId))?.urlId;
    if (!link || !urlId) return mark;
    // The importer follows only a relative address that ends in a `urlId`.
    const words = zipped.has(link.urlId) && link.words ? `${link.words}-` : "";
    const href = pageUrl(link.kind, words + urlId) + link.rest;
    return { ...mark, attrs: { ...mark.attrs, href } };
  };

  // Only a top-level paragraph or heading is patched in place.
  const relinked = deferEmoji(links.tree(tree));
  const tops = new Set(relinked.content);
  const isPastReach = (parent: ContentNode, at: number) =>
    tops.has(parent) && parent.content?.[at]?.type === "mention" && isMiscounted(parent, at);

  const convert = (node: ContentNode, canMend: boolean): ContentNode => {
    const marks = node.marks && { marks: node.marks.map(markFor) };
    if (node.type !== "mention") {
      const content = node.content?.map((child, at) =>
        convert(child, node.type === "doc" ? !isFragile(child) : canMend && !isPastReach(node, at)),
      );
      return { ...node, ...marks, ...(content && { content }) };
    }
    const index = mentions++;
    const { type, modelId, href, label } = node.attrs ?? {};
    if (href) {
      const link = { type: "link", attrs: { href } };
      return { type: "text", text: String(label || href), marks: [link] };
    }
    const key = type === "document" && zipped.get(String(modelId))?.key;
    // It can give a second mention of the same document a wrong id.
    if (!key || followed.has(key)) {
      if (canMend) return { type: "text", text: standInFor(index), ...marks };
      if (type !== "document") return { type: "text", text: `@${label ?? ""}`, ...marks };
      const link = markFor({ type: "link", attrs: { href: pageUrl("doc", String(modelId)) } });
      return { type: "text", text: String(label || "@"), marks: [link] };
    }
    followed.add(key);
    return { ...node, ...marks, attrs: { ...node.attrs, modelId: key } };
  };
  return convert(relinked, true);
}
