import { randomUUID } from "node:crypto";
import {
  addressesInTree,
  anyAttachmentId,
  comparableBlocks,
  firstDifference,
  isFragile,
  marksOf,
  mentionUrl,
  pageUrl,
  textOf,
  wordsLostFromTree,
} from "@outline-sync/markdown";
import { type ContentNode, hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import { anchorIdFor } from "../plan/identity.js";
import type { Origin } from "../plan/types.js";
import { type LinkRewriter, nodesOf } from "./rewrite-links.js";

// The importer breaks most mentions and drops a file's size. Only Markdown can be written after
// it, so each is mended by a patch, which leaves the other blocks alone. A block that a patch
// would harm is not mended: its words count for more.

const STAND_IN = "outlinesyncmention";
const standInFor = (index: number) => `${STAND_IN}${index}x`;

/** @param zipped The documents of the same zip, by id and by `urlId`. */
export function treeForZip(
  tree: ContentNode,
  links: LinkRewriter,
  zipped: Map<string, { key: string; origin: Origin }>,
): ContentNode {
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
    const urlId = link && (zipped.get(link.slug) ?? zipped.get(link.urlId))?.origin.urlId;
    if (!link || !urlId) return mark;
    // The importer follows only a relative address that ends in a `urlId`.
    const href = urlId === link.urlId ? link.path : pageUrl("doc", urlId) + link.rest;
    return { ...mark, attrs: { ...mark.attrs, href } };
  };

  const convert = (node: ContentNode, canMend: boolean): ContentNode => {
    const marks = node.marks && { marks: node.marks.map(markFor) };
    if (node.type !== "mention") {
      const content = node.content?.map((child) =>
        convert(child, node.type === "doc" ? !isFragile(child) : canMend),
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
  return convert(links.tree(tree), true);
}

/** Mends what the importer changed in `stored`, and returns the tree as it then stands. */
export async function mendTree(
  client: OutlineClient,
  id: string,
  trees: { source: ContentNode; stored: ContentNode },
  links: LinkRewriter,
): Promise<ContentNode> {
  const wanted = nodesOf(links.tree(trees.source));
  const stored = nodesOf(trees.stored);
  const patches: [findText: string, text: string][] = [];

  // A patch takes the first match, so an address that a fragile block has stays everywhere.
  const fragile = new Set((trees.stored.content ?? []).filter(isFragile).flatMap(addressesInTree));
  for (const href of staleLinks(trees.stored, links)) {
    if (!fragile.has(href)) patches.push([`](${href})`, `](${links.href(href)})`]);
  }
  const files = wanted.filter(({ type }) => type === "attachment");
  for (const [index, { attrs }] of stored.filter(({ type }) => type === "attachment").entries()) {
    const size = Number(files[index]?.attrs?.size);
    // A patch would turn a preview into a plain block.
    if (!size || Number(attrs?.size) || attrs?.preview || fragile.has(String(attrs?.href)))
      continue;
    patches.push([` ${attrs?.size}](${attrs?.href})`, ` ${size}](${attrs?.href})`]);
  }
  const text = textOf(trees.stored);
  for (const [index, { attrs }] of wanted.filter(({ type }) => type === "mention").entries()) {
    if (!text.includes(standInFor(index))) continue;
    const label = String(attrs?.label ?? "").replace(/[[\]\n]/g, " ");
    const address = mentionUrl({
      id: randomUUID(),
      type: String(attrs?.type),
      modelId: String(attrs?.modelId),
    });
    patches.push([standInFor(index), `@[${label}](${address})`]);
  }

  // An older server would take a patch for the whole text.
  if (patches.length === 0 || !(await client.documents.supportsPatch())) return trees.stored;
  let tree = trees.stored;
  for (const [findText, text] of patches) {
    try {
      tree = (await client.documents.update({ id, editMode: "patch", findText, text }, "tree"))
        .data;
    } catch (error) {
      // One patch mends a link that spans several nodes. The comparison names any that is left.
      if (!hasStatus(error, 400, 404)) throw error;
    }
  }
  return tree;
}

/** The addresses that still lead to the source, though there is a copy. */
export const staleLinks = (tree: ContentNode, links: LinkRewriter) =>
  addressesInTree(tree).filter((href) => links.href(href) !== href);

/** Whether words of the source are gone, or a mention's stand-in is left. */
export function isGarbled(source: ContentNode, stored: ContentNode): boolean {
  const hasStandIn = (tree: ContentNode) => textOf(tree).includes(STAND_IN);
  return (
    wordsLostFromTree(source, stored).length > 0 || (hasStandIn(stored) && !hasStandIn(source))
  );
}

const countAnchors = (tree: ContentNode) =>
  new Set(
    nodesOf(tree)
      .flatMap(marksOf)
      .flatMap(({ type, attrs }) => (type === "comment" ? [attrs?.id] : [])),
  ).size;

/** What `stored` lacks of `source`, apart from ids and internal addresses. */
export function treeDifference(
  source: ContentNode,
  stored: ContentNode,
  links: LinkRewriter,
): string | undefined {
  const naming = {
    address: (url: string) => (anyAttachmentId(url) || links.parse(url) ? "internal" : url),
    place: () => "internal",
  };
  const difference = firstDifference(
    comparableBlocks(source, naming),
    comparableBlocks(stored, naming),
  );
  if (difference) return difference.what;
  return countAnchors(stored) < countAnchors(source) ? "a comment anchor" : undefined;
}
