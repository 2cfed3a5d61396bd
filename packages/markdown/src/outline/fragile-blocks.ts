import { isFileUrl, withoutHost } from "../links/wiki-addresses.js";
import { attr, type ContentNode, marksInAttributes } from "../tree/content-node.js";
import { spacedTextOf, textOf } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";
import { TRAPS } from "./traps.js";

const isCode = ({ marks = [] }: ContentNode) => marks.some(({ type }) => type === "code_inline");

/** Markdown holds one paragraph in a cell. */
export const isPlainCell = (cell: ContentNode) =>
  (cell.content ?? []).every((child, index) => index === 0 && child.type === "paragraph");

export const isMergedCell = ({ attrs }: ContentNode) =>
  Number(attrs?.colspan) > 1 || Number(attrs?.rowspan) > 1;

/** `miscount`: whether Outline loses count of a paragraph's positions at this inline node. */
export const upsetsCount = ({ type }: ContentNode) => !["text", "br", "mention"].includes(type);

/**
 * `miscount`: whether a patch of the child at this index would land in the wrong place.
 * @internal
 */
export const isMiscounted = ({ content = [] }: ContentNode, index: number) =>
  content[index - 1]?.type === "mention" || content.slice(0, index).some(upsetsCount);

const isLinkedImage = (node: ContentNode) =>
  marksInAttributes(node).some(({ type }) => type === "link");

/**
 * Whether a patch would harm this top-level block. Outline patches a paragraph or a heading in
 * place, but reads any other block anew from its own Markdown, which does not spell everything.
 * @internal
 */
export function isFragile(block: ContentNode): boolean {
  const nodes = [...walkNodes(block)];
  if (nodes.some(isLinkedImage)) return true;
  return block.type !== "paragraph" && block.type !== "heading" && nodes.some(isMisread);
}

/**
 * Whether the Markdown that Outline returns for a tree says other words than the tree, in a way
 * that no respelling can tell from that Markdown alone.
 * @internal
 */
export const isMisspelled = (tree: ContentNode) => [...walkNodes(tree)].some(passesForSyntax);

function passesForSyntax(node: ContentNode): boolean {
  const { type, content = [] } = node;
  if (type === "code_block" || type === "code_fence")
    return TRAPS.fenceInCode.sign.test(textOf(node));
  return (
    (type === "paragraph" || type === "heading") &&
    content.some((it) => !isCode(it) && TRAPS.unescapedText.sign.test(it.text ?? ""))
  );
}

function isMisread(node: ContentNode): boolean {
  const { type, marks = [], content = [], text = "" } = node;
  switch (type) {
    case "list_item":
      return TRAPS.boxInItem.sign.test(spacedTextOf(node));
    case "checkbox_item":
      return (
        TRAPS.boxInItem.sign.test(spacedTextOf(node)) ||
        /^ *[`*\\~[\]]/.test(content[0]?.content?.[0]?.text ?? "")
      );
    case "table":
      return content.some((row, index) =>
        row.content?.some((cell) => cell.type !== (index === 0 ? "th" : "td")),
      );
    case "td":
    case "th":
      return isMergedCell(node) || !isPlainCell(node);
    default:
      return (
        passesForSyntax(node) ||
        TRAPS.letteredLine.sign.test(text) ||
        marks.some((mark) => isFileUrl(withoutHost(attr(mark, "href"))))
      );
  }
}
