import { type Block, isOrdered, isTask, MARK, type Span } from "../blocks/blocks.js";
import { safeCaption } from "../blocks/meaning.js";
import { attr, type ContentNode, type Mark } from "../tree/content-node.js";
import { walkNodes } from "../tree/walk.js";
import { storedBlocks } from "./stored-blocks.js";
import { groupByNode, isLettered, nodeTypeOf } from "./write-outline.js";
import { imageTitle, mentionOf, plainLabel } from "./write-outline-inline.js";

/** Told of each node that is made, and of the block that it is made from. */
type Listener = (node: ContentNode, from: Block) => void;

const LAYOUT = /^(?:right-50|left-50|full-width)$/;

/** The nodes that Outline's parser makes of what `writeOutline` sends for these blocks. */
export function remake(blocks: Block[], onMade: Listener = () => {}): ContentNode[] {
  return groupByNode(blocks).map((group) => remakeGroup(group, onMade));
}

export function remakeGroup(group: Block[], onMade: Listener = () => {}): ContentNode {
  const first = group[0] as Block;
  if (first.type !== "item") return remakeBlock(first, onMade);
  const listStyle = isLettered(group) ? first.listStyle : "number";
  return {
    type: nodeTypeOf(first),
    ...(isOrdered(first) && { attrs: { order: first.number || 1, listStyle } }),
    content: group.map((item) => remakeBlock(item, onMade)),
  };
}

const withContent = (node: ContentNode, content: ContentNode[]) =>
  content.length > 0 ? { ...node, content } : node;
const textIn = (text: string) => (text ? [{ type: "text", text }] : []);

function remakeBlock(from: Block, onMade: Listener): ContentNode {
  const made = <Node extends ContentNode>(node: Node, source = from) => {
    onMade(node, source);
    return node;
  };
  const children = (needsParagraph = false) => {
    const nodes = remake(from.children, onMade);
    const isFit = needsParagraph ? nodes[0]?.type === "paragraph" : nodes.length > 0;
    return isFit ? nodes : [{ type: "paragraph" }, ...nodes];
  };
  const { style, text, spans } = from;
  const type = nodeTypeOf(from);
  switch (from.type) {
    case "item":
      return made(
        isTask(from)
          ? { type: "checkbox_item", attrs: { checked: style === "done" }, content: children(true) }
          : { type: "list_item", content: children() },
      );
    case "heading":
      return made(withContent({ type, attrs: { level: Number(style) } }, remakeSpans(spans)));
    case "code":
      return made(withContent({ type, attrs: { language: style } }, textIn(text)));
    case "math":
      return made(withContent({ type }, textIn(text)));
    case "rule":
      return made({ type, attrs: { markup: attr(from.node, "markup") === "***" ? "***" : "---" } });
    case "file": {
      const { width, height } = from.node?.attrs ?? {};
      const own = type === "video" ? { src: style, width, height } : { href: style };
      const size = type === "video" ? undefined : String(from.number ?? 0);
      return made({ type, attrs: { ...own, size, title: plainLabel(text) } });
    }
    case "notice":
      return made({ type, attrs: { style }, content: children() });
    case "quote":
    case "toggle":
      return made({ type, content: children() });
    case "table": {
      const alignments = style.split(",");
      const cellOf = (cell: Block, column: number, isHeader: boolean) => {
        const paragraph = made(withContent({ type: "paragraph" }, remakeSpans(cell.spans)), cell);
        const attrs = { colspan: 1, rowspan: 1, alignment: alignments[column] || null };
        return made({ type: isHeader ? "th" : "td", attrs, content: [paragraph] }, cell);
      };
      const rows = from.children.map((row, index) => {
        const content = row.children.map((cell, column) => cellOf(cell, column, index === 0));
        return made({ type: "tr", content }, row);
      });
      return made({ type, content: rows });
    }
    default:
      return made(withContent({ type: "paragraph" }, remakeSpans(spans)));
  }
}

export const remakeSpans = (spans: Span[]): ContentNode[] => spans.map(remakeSpan);

function remakeSpan(span: Span): ContentNode {
  const { kind, text, href, title, width, height } = span;
  if (kind === "break") return { type: "br" };
  const mention = href === undefined ? undefined : mentionOf(span);
  const marks: Mark[] = Object.entries(MARK).flatMap(([type, bit]) =>
    span.marks & bit ? [{ type }] : [],
  );
  if (href !== undefined && !mention)
    marks.unshift({ type: "link", attrs: { href: span.storedHref ?? href, title } });
  const format = marks.length > 0 && { marks };
  if (mention) return { type: "mention", attrs: mention, ...format };
  if (kind === "math") return { type: "math_inline", content: textIn(text), ...format };
  if (span.node?.type === "emoji")
    return { type: "emoji", attrs: { "data-name": attr(span.node, "data-name") }, ...format };
  if (kind === "text") return { type: "text", text, ...format };
  // No release up to 1.9.2 reads an image's source from its title.
  const sent = imageTitle(span);
  const layoutClass = sent.split(" ").find((word) => LAYOUT.test(word));
  const rest = sent || width || height ? sent.replace(layoutClass ?? "", "") : null;
  const alt = safeCaption(text) || null;
  const attrs = { src: span.src, alt, title: rest, layoutClass, width, height };
  return { type: "image", attrs, ...format };
}

/** What each block node within `node` would become, were it made anew from these blocks. */
export function counterparts(
  node: ContentNode,
  blocks = storedBlocks(node),
): Map<ContentNode, ContentNode> {
  const found = new Map<ContentNode, ContentNode>();
  const parents = new Map<ContentNode | undefined, ContentNode>();
  const made = remake(blocks, (each, from) => from.node && found.set(from.node, each));
  for (const each of walkNodes({ type: "doc", content: made }))
    for (const child of each.content ?? []) parents.set(child, each);
  // A list and a cell's paragraph have no block of their own.
  for (const each of walkNodes(node)) {
    const [first] = each.content ?? [];
    const list = first && each.type.endsWith("_list") && parents.get(found.get(first));
    if (list) found.set(each, list);
    const paragraph = /^t[dh]$/.test(each.type) && found.get(each)?.content?.[0];
    if (paragraph && first?.type === "paragraph") found.set(first, paragraph);
  }
  return found;
}
