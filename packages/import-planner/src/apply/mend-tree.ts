import { randomUUID } from "node:crypto";
import { addressesInTree, isFragile, mentionUrl, textOf, walkNodes } from "@outline-sync/markdown";
import { type ContentNode, hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import { emojiPatches } from "../content/defer-emoji.js";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { standInFor } from "../content/tree-for-zip.js";

/** Mends what the importer changed in `stored`, and returns the tree as it then stands. */
export async function mendTree(
  client: OutlineClient,
  id: string,
  trees: { source: ContentNode; stored: ContentNode },
  links: LinkRewriter,
): Promise<ContentNode> {
  const wanted = [...walkNodes(links.tree(trees.source))];
  const stored = [...walkNodes(trees.stored)];
  const patches: [findText: string, text: string][] = [];

  // A patch takes the first match, so an address that a fragile block has stays everywhere.
  const fragile = new Set((trees.stored.content ?? []).filter(isFragile).flatMap(addressesInTree));
  for (const href of links.staleIn(trees.stored)) {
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
  patches.push(...emojiPatches(trees.source, text));

  // An older server would take a patch for the whole text.
  if (patches.length === 0 || !(await client.capabilities.patch())) return trees.stored;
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
