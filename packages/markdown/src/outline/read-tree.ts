import { nameToEmoji } from "gemoji";
import {
  type Block,
  block,
  breakSpan,
  JOINER,
  MARK,
  markListStarts,
  type Span,
  textSpan,
  tidy,
} from "../blocks/blocks.js";
import { noticeStyle } from "../blocks/callouts.js";
import { canonicalHref, relativeUrl } from "../links/addresses.js";
import { attachmentId, attachmentUrl, mentionUrl, pageUrl } from "../links/wiki-addresses.js";
import { checkCells, checkDepth } from "../note/parse/limits.js";
import { attr, type ContentNode, marksOf } from "../tree/content-node.js";
import { textOf } from "../tree/text.js";
import type { Links } from "../types.js";
import { AS_LINK } from "./cures.js";

export const INLINE = new Set(["text", "br", "image", "emoji", "mention", "math_inline"]);
const NOT_TEXT = new RegExp(`[\\r\\n${JOINER}]`);
const MARKS = new Map(Object.entries(MARK));
const EMOJI = new Map(Object.entries({ ...nameToEmoji, thumbs_up: "👍", thumbs_down: "👎" }));

/** What a document means. Empty paragraphs and what Markdown cannot show are left out. */
export function readTree(tree: ContentNode, links: Links): Block[] {
  return readTopNodes(tree, links).flat();
}

/** The blocks of each top-level node. */
export function readTopNodes(tree: ContentNode, links: Links): Block[][] {
  const groups = (tree.content ?? []).map((node) =>
    readNode(node, links, 0).flatMap(splitParagraph),
  );
  markListStarts(groups.flat());
  return groups;
}

/** Two line breaks in a row look like the end of a paragraph, and a note shows them as one. */
function splitParagraph(whole: Block): Block[] {
  const isGap = (index: number) =>
    whole.spans[index]?.kind === "break" && whole.spans[index + 1]?.kind === "break";
  const gaps = whole.type === "paragraph" ? [...whole.spans.keys()].filter(isGap) : [];
  if (gaps.length === 0) return [whole];
  return [0, ...gaps]
    .map((start, index) => ({ ...whole, spans: tidy(whole.spans.slice(start, gaps[index])) }))
    .filter((part) => part.spans.length > 0);
}

export function readNodes(nodes: ContentNode[], links: Links, depth: number): Block[] {
  checkDepth(depth);
  return markListStarts(nodes.flatMap((node) => readNode(node, links, depth)));
}

function readNode(node: ContentNode, links: Links, depth: number): Block[] {
  const content = node.content ?? [];
  const children = (parent = node) => readNodes(parent.content ?? [], links, depth + 1);
  const textblock = (type: "paragraph" | "heading", spans: Span[], style = "") =>
    spans.length > 0 ? [block(type, { node, style, spans })] : [];
  switch (node.type) {
    case "paragraph":
      return textblock("paragraph", readSpans(content, links));
    case "heading":
      return textblock(
        "heading",
        readSpans(content, links),
        String(Math.min(6, Number(attr(node, "level")) || 1)),
      );
    case "code_block":
    case "code_fence": {
      const [language = ""] = attr(node, "language").replaceAll("`", "").trim().split(/\s/);
      return [block("code", { node, style: language, text: textOf(node).replace(/\r\n?/g, "\n") })];
    }
    case "math_block":
      return [block("math", { node, text: textOf(node).trim() })];
    case "hr":
      return [block("rule", { node })];
    case "blockquote":
      return [block("quote", { node, children: children() })];
    case "container_notice":
      return [
        block("notice", {
          node,
          style: noticeStyle(attr(node, "style").trim()),
          children: children(),
        }),
      ];
    case "container_toggle": {
      const inner = children();
      const hasTitle =
        inner[0] !== undefined && inner[0].node === content[0] && inner[0].spans.length > 0;
      return [
        block("toggle", { node, children: hasTitle ? inner : [block("paragraph"), ...inner] }),
      ];
    }
    case "bullet_list":
    case "checkbox_list":
      return content.map((item) => {
        const style =
          item.type !== "checkbox_item" ? "bullet" : item.attrs?.checked ? "done" : "todo";
        return block("item", { node: item, style, children: children(item) });
      });
    case "ordered_list": {
      const order = Math.max(0, Math.trunc(Number(attr(node, "order") || 1)) || 0);
      const listStyle = attr(node, "listStyle");
      return content.map((item, index) =>
        block("item", {
          node: item,
          style: "ordered",
          number: order + index,
          listStyle,
          children: children(item),
        }),
      );
    }
    case "table":
      return readTable(node, links, depth);
    case "attachment":
    case "video": {
      const href = relativeUrl(attr(node, "href") || attr(node, "src"), links);
      const id = attachmentId(href);
      const text = attr(node, "title");
      if (id)
        return [
          block("file", {
            node,
            style: attachmentUrl(id),
            text,
            number: Number(attr(node, "size")) || 0,
          }),
        ];
      return textblock("paragraph", tidy([{ ...textSpan(text || href), href: href || undefined }]));
    }
    case "embed":
      return textblock(
        "paragraph",
        tidy([{ ...textSpan(attr(node, "href")), href: canonicalHref(attr(node, "href"), links) }]),
      );
    default:
      if (content.length > 0 && !content.some((child) => INLINE.has(child.type))) return children();
      return textblock("paragraph", readSpans([node], links));
  }
}

function readSpans(nodes: ContentNode[], links: Links): Span[] {
  const spans: Span[] = [];
  for (const node of nodes) for (const span of readSpan(node, links)) spans.push(span);
  return tidy(spans);
}

/** The spans of one inline node, with its white space. */
export function readSpan(node: ContentNode, links: Links): Span[] {
  const base = textSpan("");
  for (const mark of marksOf(node)) {
    base.marks |= MARKS.get(mark.type) ?? 0;
    if (mark.type !== "link") continue;
    base.storedHref = attr(mark, "href");
    base.href = canonicalHref(base.storedHref, links);
    base.title = attr(mark, "title") || undefined;
  }
  if (base.marks & MARK.code_inline)
    base.marks &= node.type === "text" ? ~MARK.highlight : ~MARK.code_inline;
  switch (node.type) {
    case "br":
      return [breakSpan()];
    case "math_inline":
      return [{ ...base, kind: "math", text: textOf(node).replace(/\s+/g, " ").trim() }];
    case "emoji": {
      const name = attr(node, "data-name");
      return [{ ...base, node, text: EMOJI.get(name) ?? `:${name}:` }];
    }
    case "image": {
      const [width, height] = ["width", "height"].map(
        (name) => Math.round(Number(attr(node, name))) || undefined,
      );
      return [
        {
          ...base,
          kind: "image",
          node,
          text: attr(node, "alt"),
          src: relativeUrl(attr(node, "src"), links),
          width,
          height,
        },
      ];
    }
    case "mention":
      return [{ ...textSpan("", base.marks), node, ...readMention(node, links) }];
    default: {
      const text =
        node.text ??
        (textOf(node) || attr(node, "label") || attr(node, "title") || attr(node, "text"));
      if (!NOT_TEXT.test(text)) return [Object.assign(base, { text })];
      return text
        .replaceAll(JOINER, "")
        .split(/\r\n?|\n/)
        .flatMap((line, index) => [...(index > 0 ? [breakSpan()] : []), { ...base, text: line }]);
    }
  }
}

function readMention(node: ContentNode, links: Links): Pick<Span, "text" | "href"> {
  const type = attr(node, "type") || "user";
  const id = attr(node, "modelId");
  const label = attr(node, "label").replace(/\s+/g, " ").trim() || type;
  if (type === "collection") return { text: label, href: pageUrl("collection", id) };
  if (type === "document") {
    const anchor = attr(node, "anchorId");
    // Outline shows the document's current title, whatever the label says.
    return {
      text: links.note(id)?.title || label,
      href: canonicalHref(pageUrl("doc", id) + (anchor && `#${anchor}`), links),
    };
  }
  const href = attr(node, "href");
  return href
    ? { text: label, href: canonicalHref(href, links) }
    : { text: `@${label}`, href: mentionUrl({ type, modelId: id }) };
}

const MAX_SPAN = 1000;

/** A merged cell becomes its first cell and empty ones. */
function readTable(node: ContentNode, links: Links, depth: number): Block[] {
  const rows = (node.content ?? []).map((row) => block("row", { node: row }));
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.node?.content ?? []) {
      while (row.children[left]) left++;
      const [across = 1, down = 1] = ["colspan", "rowspan"].map((name) =>
        Math.min(MAX_SPAN, Number(attr(cell, name)) || 1),
      );
      checkCells(rows.length * (left + across));
      for (const covered of rows.slice(top, top + down)) {
        for (let column = left; column < left + across; column++)
          covered.children[column] = block("cell");
      }
      row.children[left] = block("cell", {
        node: cell,
        spans: tidy(asLines(readNodes(cell.content ?? [], links, depth + 1))),
      });
    }
  });
  const width = rows.reduce((most, row) => Math.max(most, row.children.length), 0);
  for (const row of rows)
    row.children = Array.from(
      { length: width },
      (_, index) => row.children[index] ?? block("cell"),
    );
  const style = rows[0]?.children
    .map((cell) => /^(?:left|center|right)$/.exec(attr(cell.node, "alignment"))?.[0] ?? "")
    .join(",");
  return width > 0 ? [block("table", { node, style, children: rows })] : [];
}

/** A Markdown cell holds one paragraph, so the blocks of Outline's cell become its lines. */
function asLines(blocks: Block[]): Span[] {
  return blocks.flatMap((each): Span[] => {
    if (each.type === "item") {
      const marker = { todo: "[ ]", done: "[x]", ordered: `${each.number}.` }[each.style] ?? "•";
      return [
        textSpan(`${marker} `),
        ...(each.children.length > 0 ? asLines(each.children) : [breakSpan()]),
      ];
    }
    if (each.type === "code")
      return each.text
        .split("\n")
        .flatMap((line) => [textSpan(line, MARK.code_inline), breakSpan()]);
    if (each.type === "math")
      return [{ kind: "math", text: each.text.replace(/\s+/g, " "), marks: 0 }, breakSpan()];
    if (each.type === "file")
      return [{ ...textSpan(each.text || "file"), href: each.style + AS_LINK }, breakSpan()];
    return each.children.length > 0 ? asLines(each.children) : [...each.spans, breakSpan()];
  });
}
