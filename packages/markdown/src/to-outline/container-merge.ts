import { type Block, block, walk } from "../blocks/blocks.js";
import { contentKey } from "../blocks/meaning.js";
import { isPlainCell } from "../outline/fragile-blocks.js";
import { readNodes } from "../outline/read-tree.js";
import { isEmptyParagraph } from "../outline/stored-text.js";
import { groupByNode, nodeTypeOf } from "../outline/write-outline.js";
import { attr, type ContentNode } from "../tree/content-node.js";
import { textOf } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";
import type { Links } from "../types.js";
import { type Loss, lossesOf } from "./predict-losses.js";

/**
 * When a patch turns one list, quote or table into one of the same type, Outline merges the two:
 * where a node has as many children as before, those with unchanged text are kept as they are.
 * This adapts the blocks to that merge, and says what it will lose.
 */
export function prepareMerge(
  node: ContentNode,
  group: Block[],
  links: Links,
): { group: Block[]; losses: Loss[] } {
  const losses: Loss[] = [];
  const copy = (each: Block): Block => ({ ...each, children: each.children.map(copy) });

  const merge = (old: ContentNode, blocks: Block[], isTop = false): void => {
    const first = blocks[0] as Block;
    const isList = old.type.endsWith("_list");
    const content = old.content ?? [];
    const isKept = isList
      ? blocks.length === content.length &&
        blocks.every((item, index) => item.node === content[index] && !item.isEdited)
      : first.node === old && !first.isEdited;
    const isLeaf =
      !isList && first.children.length === 0 && !["item", "quote", "notice"].includes(first.type);
    if (isLeaf) {
      if (isKept) keep(old, first, losses);
      else replace(old, first, losses);
      return;
    }
    if (!isList) restoreEmptyParagraphs(content, first);
    const children =
      isList || first.type === "table" || first.type === "row"
        ? (isList ? blocks : first.children).map((each) => [each])
        : groupByNode(first.children);
    if (children.length === 0 && content.every(isEmptyParagraph)) return;
    const isHeader = first.type === "row" && rows.includes(first);
    const typeOf = (each: Block) =>
      ({ row: "tr", cell: isHeader ? "th" : "td" })[each.type as string] ?? nodeTypeOf(each);
    if (
      children.length !== content.length ||
      (!isList && children.some(([each], index) => typeOf(each as Block) !== content[index]?.type))
    ) {
      for (const loss of lossesOf(old)) losses.push(loss);
    } else for (const [index, child] of content.entries()) merge(child, children[index] as Block[]);

    // A node with the same text and other attributes keeps its old content, whatever changed in it.
    const differs =
      attr(old, "id") !== "" ||
      (!isList && hasNewStyle(old, first)) ||
      (isList && first.number !== (Number(attr(old, "order")) || undefined));
    if (
      !isTop &&
      !isKept &&
      differs &&
      hasSameText(old, blocks) &&
      hasNewContent(old, blocks, links)
    ) {
      const leaves = [...walk(blocks)].filter((each) => each.spans.length > 0);
      const leaf =
        leaves.find((each) => each.padded) ??
        leaves.find((each) => !each.node || lossesOf(each.node).length === 0) ??
        leaves[0];
      if (leaf?.node) replace(leaf.node, leaf, losses);
      else if (leaf) leaf.padded = true;
    }
  };

  const result = group.map(copy);
  const rows = [...walk(result)].flatMap((each) =>
    each.type === "table" ? each.children.slice(0, 1) : [],
  );
  merge(node, result, true);
  return { group: result, losses };
}

const squeeze = (text: string) => text.replace(/[\s@]/g, "");

/** Outline compares text alone: no formatting, no image and no emoji. */
function hasSameText(old: ContentNode, blocks: Block[]): boolean {
  const text = [...walk(blocks)].map(
    (each) =>
      (each.type === "file" ? "" : each.text) +
      each.spans
        .map((span) => (span.node?.type === "emoji" || span.kind === "image" ? "" : span.text))
        .join(""),
  );
  return (
    squeeze(text.join("")) ===
    squeeze([...walkNodes(old)].map((node) => node.text ?? attr(node, "label")).join(""))
  );
}

function hasNewStyle(old: ContentNode, now: Block): boolean {
  if (now.type === "item") return Boolean(old.attrs?.checked) !== (now.style === "done");
  return now.type === "table"
    ? Boolean(old.attrs?.layout)
    : now.type === "notice" && attr(old, "style") !== now.style;
}

function hasNewContent(old: ContentNode, blocks: Block[], links: Links): boolean {
  if (old.type.endsWith("_list") || old.type === "table") return true;
  return (
    contentKey(block("item", { children: readNodes(old.content ?? [], links, 0) })) !==
    contentKey(block("item", { children: blocks[0]?.children }))
  );
}

function replace(old: ContentNode, leaf: Block, losses: Loss[]): void {
  // A cell's own attributes outlive a change of its text.
  const isCell = leaf.type === "cell" && isPlainCell(old);
  for (const loss of isCell ? (old.content ?? []).flatMap(lossesOf) : lossesOf(old))
    losses.push(loss);
  leaf.padded = hasSameText(old, [leaf]) && !textOf(old).endsWith(" ");
}

/** An untouched node is kept only if it is sent as Outline itself would write it. */
function keep(old: ContentNode, leaf: Block, losses: Loss[]): void {
  if (old.type === "embed" || (leaf.type === "cell" && !isPlainCell(old))) {
    leaf.verbatim = leaf.type === "cell" ? blockInCell(old) : undefined;
    if (leaf.verbatim === undefined) losses.push(...lossesOf(old));
  } else if (lossesOf(old).length > 0 && leaf.type !== "cell") {
    // It writes a mention of a document as a link.
    leaf.spans = leaf.spans.map((span) =>
      attr(span.node, "type") === "document"
        ? { ...span, node: undefined, text: attr(span.node, "label") }
        : span,
    );
  }
}

/** The blocks that Outline can read back from a cell: a flat list of tasks, or code. */
function blockInCell(cell: ContentNode): string | undefined {
  const [only, more] = cell.content ?? [];
  if (!only || more) return undefined;
  if (only.type === "code_block")
    return `\`\`\`${attr(only, "language")}<br>${textOf(only).replace(/[\\|]/g, "\\$&").replaceAll("\n", "<br>")}<br>\`\`\``;
  const isFlat = (item: ContentNode) =>
    item.content?.length === 1 &&
    item.content[0]?.content?.length === 1 &&
    /^[^<|\\*`~[]+$/.test(textOf(item)) &&
    !item.content[0].content[0]?.marks;
  if (only.type !== "checkbox_list" || !only.content?.every(isFlat)) return undefined;
  return only.content
    .map((item) => `[${item.attrs?.checked ? "x" : " "}] ${textOf(item)}`)
    .join("<br>");
}

/** Empty paragraphs count as children, so they go back where they were. */
function restoreEmptyParagraphs(content: ContentNode[], parent: Block): void {
  const groups = groupByNode(parent.children);
  const empty = content.flatMap((child, index) =>
    index > 0 && isEmptyParagraph(child) ? [index] : [],
  );
  if (groups.length === 0 || groups.length + empty.length !== content.length) return;
  for (const index of empty)
    groups.splice(index, 0, [block("paragraph", { node: content[index] })]);
  parent.children = groups.flat();
}
