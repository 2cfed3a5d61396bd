// Inside a list, a quote or a table, Outline 1.9 keeps a block only if what is sent for it parses
// to the same as Outline's own Markdown for it does.
import { MARK, type Span } from "../blocks/blocks.js";
import { isWordCharacter } from "../blocks/write-inline.js";
import { isFileUrl, mentionUrl, withoutHost } from "../links/wiki-addresses.js";
import { attr, type ContentNode } from "../tree/content-node.js";
import { comparedText, textOf } from "../tree/text.js";
import { AS_LINK } from "./cures.js";
import { INLINE } from "./read-tree.js";
import { storedSpans } from "./stored-blocks.js";
import { TRAPS } from "./traps.js";

const WRITTEN_MARKS = new Set(["comment", "link", ...Object.keys(MARK)]);
/** Outline escapes neither these at the start of an item, nor an underscore. */
const UNESCAPED_START = /^(?:[>#+-]+(?:\s|$)|>)/;
const UNDERSCORES = /(?<![\p{L}\p{N}])_\S(?:[^_]*\S)?_(?![\p{L}\p{N}])/u;

/** What holds a paragraph. A list around a cell does not count. */
export interface Setting {
  parent: ContentNode;
  isInList: boolean;
}

const anchorsOf = (node: ContentNode | undefined) =>
  (node?.marks ?? []).flatMap((mark) => (mark.type === "comment" ? [attr(mark, "id")] : []));
const formatOf = (node: ContentNode | undefined) => (node && storedSpans([node])[0]?.marks) ?? 0;

/**
 * The spans to send so that a paragraph or a heading is kept. `undefined` if Outline reads its own
 * Markdown as another text, so that nothing would do.
 */
export function spansToKeep(
  content: ContentNode[],
  { parent, isInList }: Setting,
): Span[] | undefined {
  const text = comparedText({ type: "paragraph", content });
  const isKnown = (node: ContentNode) =>
    INLINE.has(node.type) && (node.marks ?? []).every(({ type }) => WRITTEN_MARKS.has(type));
  const opensItem = parent.type.endsWith("_item") && parent.content?.[0]?.content === content;
  const opening = content[0]?.marks?.some(({ type }) => type !== "comment")
    ? ""
    : (content[0]?.text ?? "");
  const isMisread =
    !content.every(isKnown) ||
    (!isInList && content.some(({ type }, index) => type === "image" && index > 0)) ||
    (opensItem && TRAPS.boxInItem.sign.test(text)) ||
    (opensItem && (parent.type === "list_item" ? UNESCAPED_START : /^[`*\\~[\]]/).test(opening));
  const closed = isMisread ? undefined : closedAtAnchors(content);
  const spans = closed && storedSpans(closed);
  return spans?.every((span, index) => isReadBack(span, spans[index - 1], spans[index + 1]))
    ? spans.map(asWritten)
    : undefined;
}

/** Formatting that began within an anchor is closed and opened again where the anchor ends. */
function closedAtAnchors(content: ContentNode[]): ContentNode[] | undefined {
  const result: ContentNode[] = [];
  for (const [index, node] of content.entries()) {
    const previous = content[index - 1];
    const [before, now] = [anchorsOf(previous), anchorsOf(node)];
    const shared = formatOf(previous) & formatOf(node);
    if (before.join() !== now.join() && shared & MARK.code_inline) return undefined;
    const ended = before.find((id) => !now.includes(id));
    const outside = content
      .slice(0, ended ? index : 0)
      .findLast((each) => !anchorsOf(each).includes(ended ?? ""));
    const cut = ended ? shared & ~formatOf(outside) : 0;
    const last = result.at(-1);
    if (!cut || !last) {
      result.push(node);
      continue;
    }
    const [left, right] = [(last.text ?? "").trimEnd(), (node.text ?? "").trimStart()];
    const gap =
      (last.text ?? "").slice(left.length) + (node.text ?? "").slice(0, -right.length || undefined);
    if (!gap || !last.text || !node.text) return undefined;
    const marks = node.marks?.filter(({ type }) => !((MARK[type as keyof typeof MARK] ?? 0) & cut));
    result.splice(
      -1,
      1,
      { ...last, text: left },
      { type: "text", text: gap, marks },
      { ...node, text: right },
    );
  }
  return result;
}

function isReadBack(span: Span, previous: Span | undefined, next: Span | undefined): boolean {
  if (span.kind !== "text" || span.node) return true;
  const { text, marks, storedHref = "" } = span;
  if (marks & MARK.code_inline) return marks === MARK.code_inline;
  const touchesBreak = previous?.kind === "break" || next?.kind === "break";
  const isTrimmed =
    ((!previous || touchesBreak) && /^\s/.test(text)) ||
    ((!next || touchesBreak) && /\s$/.test(text));
  // Between a sign and a letter, a delimiter is only text.
  const holds = (other: Span | undefined, inner = "", outer = "") => {
    const opened = marks & ~(other?.marks ?? 0);
    const needsRoom = opened & MARK.underline || !isWordCharacter(inner);
    return (
      !opened || !inner.trim() || !needsRoom || !isWordCharacter(outer) || other?.href !== span.href
    );
  };
  return (
    !isTrimmed &&
    holds(previous, text.at(0), previous?.text.at(-1)) &&
    holds(next, text.at(-1), next?.text.at(0)) &&
    !TRAPS.unescapedText.sign.test(previous ? `,${text}` : text) &&
    !UNDERSCORES.test(text) &&
    !(isFileUrl(withoutHost(storedHref)) && !storedHref.includes(AS_LINK.slice(1)))
  );
}

/** Outline writes no source for an image, and a mention of a page as a link. */
function asWritten(span: Span): Span {
  const { node } = span;
  if (node?.type === "image")
    return { ...span, node: { ...node, attrs: { ...node.attrs, source: null } } };
  if (node?.type !== "mention") return span;
  const [id, type, modelId, label] = ["id", "type", "modelId", "label"].map((name) =>
    attr(node, name),
  );
  if (type === "document" || type === "collection") return { ...span, node: undefined };
  const href = mentionUrl({ type: type ?? "", modelId: modelId ?? "" });
  return {
    ...span,
    href,
    text: `@${label}`,
    node: { type: "mention", attrs: { id, type, modelId } },
  };
}

/** Whether Outline reads a code block or a formula back as it is. */
export const isCodeReadBack = (node: ContentNode) =>
  !TRAPS.fenceInCode.sign.test(textOf(node)) && !TRAPS.letteredLine.sign.test(textOf(node));

/** The blocks that Outline can read back from a cell: a flat list of tasks, or code. */
export function blockInCell(cell: ContentNode): string | undefined {
  const [only, more] = cell.content ?? [];
  if (!only || more) return undefined;
  if (only.type === "code_block")
    return `\`\`\`${attr(only, "language")}<br>${textOf(only).replace(/[\\|]/g, "\\$&").replaceAll("\n", "<br>")}<br>\`\`\``;
  const isFlat = (item: ContentNode) =>
    item.content?.length === 1 &&
    /^[^<|\\*`~[]*[^<|\\*`~[\s]$/.test(textOf(item)) &&
    item.content[0]?.content?.every(
      (each) =>
        each.text !== undefined && (each.marks ?? []).every(({ type }) => type === "comment"),
    );
  if (only.type !== "checkbox_list" || !only.content?.every(isFlat)) return undefined;
  return only.content
    .map((item) => `[${item.attrs?.checked ? "x" : " "}] ${textOf(item)}`)
    .join("<br>");
}
