import { isMergedCell, isPlainCell } from "../outline/fragile-blocks.js";
import { attr, type ContentNode, marksInAttributes } from "../tree/content-node.js";
import { textOf } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";

const PLAIN_NODES = new Set(
  `doc text paragraph heading blockquote bullet_list ordered_list list_item checkbox_list checkbox_item
  code_block code_fence table tr th td hr br image video attachment emoji mention math_inline math_block
  container_notice container_toggle`.split(/\s+/),
);
const PLAIN_MARKS = new Set(["strong", "em", "underline", "strikethrough", "code_inline", "link"]);

/** What a node has that Markdown cannot say, by its name for people, and an identity to count by. */
export type Loss = { name: string; id: unknown };

export function markLosses(node: ContentNode): Loss[] {
  return (node.marks ?? []).flatMap((mark): Loss[] => {
    if (mark.type === "comment") return [{ name: "comment anchor", id: attr(mark, "id") }];
    if (mark.type === "highlight")
      return attr(mark, "color") ? [{ name: "highlight colour", id: node }] : [];
    return PLAIN_MARKS.has(mark.type) ? [] : [{ name: `${mark.type} mark`, id: node }];
  });
}

function ownLosses(node: ContentNode): Loss[] {
  const { attrs = {}, type } = node;
  const isCell = type === "td" || type === "th";
  const names = [
    !PLAIN_NODES.has(type) && (type === "embed" ? "embed" : `${type} block`),
    isCell && isMergedCell(node) && "merged cell",
    isCell && !isPlainCell(node) && "table cell layout",
    type === "table" && attrs.layout && "table width",
    type === "heading" && attrs.collapsed && "folded heading",
    type === "attachment" && attrs.preview && "file preview",
    type === "mention" && (attrs.href || attrs.anchorId) && "link preview",
    attrs.wrap && "code wrap setting",
  ];
  // A column's width is on each of its cells.
  const widths =
    type === "tr"
      ? (node.content ?? []).flatMap((cell, column) =>
          cell.attrs?.colwidth ? [{ name: "column width", id: column }] : [],
        )
      : [];
  return [
    ...names.flatMap((name) => (typeof name === "string" && name ? [{ name, id: node }] : [])),
    ...widths,
    ...markLosses(node),
    ...markLosses({ type, marks: marksInAttributes(node) }),
  ];
}

const cache = new WeakMap<ContentNode, Loss[]>();

/** What is lost when Outline makes this node anew from Markdown. */
export function lossesOf(node: ContentNode): Loss[] {
  const losses = cache.get(node) ?? [...walkNodes(node)].flatMap(ownLosses);
  cache.set(node, losses);
  return losses;
}

/** A sentence that counts the losses; `where` is the block that they are in. */
export function describeLosses(losses: Loss[], where: ContentNode | string): string[] {
  if (losses.length === 0) return [];
  const ids = new Map<string, Set<unknown>>();
  for (const { name, id } of losses) ids.set(name, (ids.get(name) ?? new Set()).add(id));
  const list = [...ids]
    .map(([name, { size }]) => `${size} ${name}${size === 1 ? "" : "s"}`)
    .join(", ");
  if (typeof where === "string") return [`${where}, which costs ${list} in Outline.`];
  const start = [...(textOf(where).trim() || attr(where, "href") || attr(where, "title"))]
    .slice(0, 40)
    .join("");
  return [`This edit costs ${list} in Outline, in the block that starts "${start}".`];
}
