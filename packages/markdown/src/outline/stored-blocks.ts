// A note does not show the spaces around a line, nor empty paragraphs. A block that is sent only
// because it stands next to an edit must have them back, to come back as it was.
import { type Block, block, canJoin, type Span } from "../blocks/blocks.js";
import { attr, type ContentNode, marksInAttributes } from "../tree/content-node.js";
import type { Links } from "../types.js";
import { isPlainCell } from "./fragile-blocks.js";
import { readNodes, readSpan } from "./read-tree.js";
import { isEmptyParagraph } from "./stored-text.js";
import { groupByNode } from "./write-outline.js";

const none = () => undefined;
/** Reads a tree with every address as it is stored. */
export const NO_LINKS: Links = { address: "", resolve: none, note: none, file: none };

/** Sent again, the link that the editor gave an image would not last, so it is left out. */
export function withoutHeldLink(span: Span): Span {
  const held = span.node && marksInAttributes(span.node).find(({ type }) => type === "link");
  return held && attr(held, "href") === span.storedHref
    ? { ...span, href: undefined, storedHref: undefined, title: undefined }
    : span;
}

/** The spans of these inline nodes, with all their white space. */
export function storedSpans(content: ContentNode[] = []): Span[] {
  const spans: Span[] = [];
  for (const span of content.flatMap((child) => readSpan(child, NO_LINKS))) {
    const last = spans.at(-1);
    if (last && canJoin(last, span)) last.text += span.text;
    else if (span.text || span.kind === "image") spans.push(withoutHeldLink(span));
  }
  return spans;
}

/** The blocks that Outline parses into a node as like this one as can be. */
export function storedBlocks(node: ContentNode): Block[] {
  const blocks = asStored(readNodes([node], NO_LINKS, 0));
  if (blocks.length > 0) return blocks;
  const spans = storedSpans(node.content);
  return node.type === "heading"
    ? [block("heading", { node, spans, style: attr(node, "level") || "1" })]
    : [block("paragraph", { node, spans })];
}

/** Copies of a document's blocks, in which those that nobody edited are as Outline holds them. */
export function asStored(blocks: Block[]): Block[] {
  return blocks.map((each) => {
    const { node, isEdited, type } = each;
    const holder = type === "cell" && node && isPlainCell(node) ? node.content?.[0] : node;
    const isExact = !isEdited && (holder?.type === "paragraph" || holder?.type === "heading");
    const spans = isExact ? storedSpans(holder.content) : each.spans.map(withoutHeldLink);
    const children = asStored(each.children);
    const isPlain = !node || type === "table" || type === "row" || children.length === 0;
    return { ...each, spans, children: isPlain ? children : withLayout(children, node) };
  });
}

/** Which of a node's children a block stands for. An item stands for its list. */
export function slotsOf({ content = [] }: ContentNode): Map<ContentNode | undefined, number> {
  return new Map(
    content.flatMap((child, index) =>
      [child, ...(child.type.endsWith("_list") ? (child.content ?? []) : [])].map(
        (each) => [each, index] as const,
      ),
    ),
  );
}

/** Puts a node's empty paragraphs back among its children, and keeps its lists apart. */
function withLayout(children: Block[], parent: ContentNode): Block[] {
  const content = parent.content ?? [];
  const slots = slotsOf(parent);
  const result: Block[] = [];
  let done = 0;
  const addEmptyUpTo = (end: number) => {
    for (const node of content.slice(done + 1, end).filter(isEmptyParagraph))
      result.push(block("paragraph", { node }));
    done = Math.max(done, end);
  };
  for (const child of children) {
    const slot = slots.get(child.node);
    const last = result.at(-1);
    if (slot !== undefined) addEmptyUpTo(slot);
    const isNext = slot !== undefined && slots.get(last?.node) === slot - 1;
    const wouldJoin = isNext && last && groupByNode([last, child]).length === 1;
    result.push(wouldJoin ? { ...child, opensList: true } : child);
  }
  addEmptyUpTo(content.length);
  return result;
}
