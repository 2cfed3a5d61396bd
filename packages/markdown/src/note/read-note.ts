import type {
  Blockquote,
  List,
  ListItem,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table,
} from "mdast";
import {
  type Block,
  block,
  MARK,
  markListStarts,
  type Span,
  textSpan,
  tidy,
} from "../blocks/blocks.js";
import { CALLOUT, impliedTitle, noticeStyle, withBold } from "../blocks/callouts.js";
import { relativeUrl } from "../links/addresses.js";
import { attachmentId, attachmentUrl } from "../links/wiki-addresses.js";
import { fitsNotice } from "../outline/cures.js";
import type { Links } from "../types.js";
import { checkDepth } from "./parse/limits.js";
import { isWikiLink, wikiParts } from "./parse/obsidian-syntax.js";
import { type ParsedBody, unmask } from "./parse/parse-body.js";
import { descendants, type Range, rangeOf } from "./parse/parse-chunks.js";
import { type NoteContext, readInline } from "./read-note-inline.js";
import { dropStart, splitAtFormulas, splitFirstLine } from "./split-paragraph.js";

/** Obsidian's `^id` at the end of a block. */
export const BLOCK_ID = /(?:^|\s)\^([A-Za-z\d-]+)$/;

/** What a note means, as blocks that know their place in its body. */
export function readNote(
  note: ParsedBody,
  links: Links,
  showsId: (id: string) => boolean = () => true,
) {
  const context: NoteContext = {
    source: note.source,
    rules: note.rules,
    links,
    showsId,
    definitions: new Map(),
    warnings: new Set(),
  };
  for (const node of descendants(note.root)) {
    if (node.type === "definition" && !context.definitions.has(node.identifier))
      context.definitions.set(node.identifier, node);
  }
  if (note.hasUnclearComment)
    context.warnings.add(
      "It is unclear where a %% comment starts or ends, so all that may be in it stays out of Outline. Close each code fence inside the comment, and write \\%\\% for two plain signs.",
    );
  else if (note.hasLooseHtmlComment)
    context.warnings.add(
      "It is unclear where a <!-- comment ends, so all that may be in it stays out of Outline. Close it with -->, or write \\<!-- for the plain signs.",
    );
  else if (note.hasOpenComment)
    context.warnings.add(
      "A %% comment is never closed, so everything after it stays out of Outline.",
    );
  const blocks = readBlocks(note.root.children, context, 0);
  // At the top level of a tree, two line breaks stand for the end of a paragraph.
  for (const each of blocks)
    each.spans = each.spans.filter(
      (span, index, all) => span.kind !== "break" || all[index - 1]?.kind !== "break",
    );
  return { blocks, warnings: context.warnings };
}

function readBlocks(nodes: RootContent[], context: NoteContext, depth: number): Block[] {
  checkDepth(depth);
  return markListStarts(nodes.flatMap((node) => readBlock(node, context, depth)));
}

function readBlock(node: RootContent, context: NoteContext, depth: number): Block[] {
  const range = rangeOf(node);
  switch (node.type) {
    case "paragraph": {
      const parts = context.rules === "early" ? [node] : splitAtFormulas(node, context.source);
      return parts.flatMap((part) => readParagraph(part, context));
    }
    case "heading": {
      const spans = tidy(readInline(node.children, context));
      if (spans.length > 0)
        return [block("heading", { ...range, style: String(node.depth), spans })];
      // A rule right under a comment parses as the underline of a heading.
      const start = context.source.lastIndexOf("\n", range.end - 1) + 1;
      return node.depth === 2 && start > range.start
        ? [block("rule", { start, end: range.end })]
        : [];
    }
    case "code":
      return [
        block("code", { ...range, style: (node.lang ?? "").replaceAll("`", ""), text: node.value }),
      ];
    case "math":
      return [block("math", { ...range, text: unmask(node.value) })];
    case "thematicBreak":
      return [block("rule", range)];
    case "blockquote":
      return [readQuote(node, context, depth + 1)];
    case "list":
      return node.children.map((item, index) => readItem(item, node, index, context, depth + 1));
    case "table":
      return [readTable(node, context)];
    case "footnoteDefinition": {
      context.warnings.add("Outline shows footnotes as plain text.");
      const label = `[^${unmask(node.label ?? node.identifier)}]: `;
      const blocks = readBlocks(node.children, context, depth + 1);
      const [first] = blocks;
      if (first?.type !== "paragraph") {
        const end = range.start + label.length - 1;
        return [
          block("paragraph", { start: range.start, end, spans: [textSpan(label.trim())] }),
          ...blocks,
        ];
      }
      return [
        { ...first, start: range.start, spans: tidy([textSpan(label), ...first.spans]) },
        ...blocks.slice(1),
      ];
    }
    default:
      return [];
  }
}

function readParagraph(node: Paragraph, context: NoteContext): Block[] {
  const range = rangeOf(node);
  const shown = node.children.filter(
    (child) => child.type !== "text" || unmask(child.value).trim(),
  );
  const alone = shown.length === 1 && shown[0] ? readAlone(shown[0], range, context) : undefined;
  if (alone) return [alone];
  const spans = tidy(readInline(node.children, context));
  const last = spans.at(-1);
  const id =
    last?.kind === "text" && !(last.marks & MARK.code_inline) ? BLOCK_ID.exec(last.text) : null;
  const isHidden = id?.[1] !== undefined && !context.showsId(id[1]);
  if (last && isHidden) last.text = last.text.slice(0, id.index);
  const visible = isHidden ? tidy(spans) : spans;
  return visible.length > 0 ? [block("paragraph", { ...range, spans: visible })] : [];
}

/** A formula or a file that has a paragraph to itself is a block in Outline. */
function readAlone(node: PhrasingContent, range: Range, context: NoteContext): Block | undefined {
  if (node.type === "link") {
    const id = node.url.includes("display=link")
      ? undefined
      : attachmentId(relativeUrl(node.url, context.links));
    const [label, more] = id ? tidy(readInline(node.children, context)) : [];
    if (!id || more || label?.kind !== "text") return undefined;
    const [, name = label.text, size = 0] = /^(.*\.\w+) (\d+)$/.exec(label.text) ?? [];
    return block("file", { ...range, style: attachmentUrl(id), text: name, number: Number(size) });
  }
  if (node.type !== "obsidianAtom") return undefined;
  if (node.value.startsWith("$$"))
    return block("math", { ...range, text: unmask(node.value.slice(2, -2)).trim() });
  if (!isWikiLink(node)) return undefined;
  const { target, alias } = wikiParts(unmask(node.value));
  const to = target && !alias ? context.links.resolve({ target, syntax: "wiki" }) : undefined;
  if (to?.kind !== "attachment" || readInline([node], context)[0]?.kind === "image")
    return undefined;
  return block("file", { ...range, style: attachmentUrl(to.id), text: to.name, number: to.size });
}

const sourceOf = (node: RootContent, context: NoteContext) =>
  context.source.slice(rangeOf(node).start, rangeOf(node).end);

function readItem(
  item: ListItem,
  list: List,
  index: number,
  context: NoteContext,
  depth: number,
): Block {
  const range = rangeOf(item);
  range.start += sourceOf(item, context).search(/\S/);
  const [first, ...rest] = item.children;
  const box =
    first?.type === "paragraph" ? /^\[([^\]])\](?=\s|$)/.exec(sourceOf(first, context)) : null;
  const state = box?.[1]?.toLowerCase();
  if (box && first?.type === "paragraph" && !list.ordered && (state === " " || state === "x")) {
    const label = dropStart(first, box[0], context.source) ?? {
      ...first,
      children: first.children.slice(1),
    };
    return block("item", {
      ...range,
      style: state === "x" ? "done" : "todo",
      children: readBlocks([label, ...rest], context, depth),
    });
  }
  if (box)
    context.warnings.add(
      "Outline shows custom task states, and tasks in numbered lists, as plain text.",
    );
  const children = readBlocks(item.children, context, depth);
  if (!list.ordered) return block("item", { ...range, style: "bullet", children });
  return block("item", { ...range, style: "ordered", number: (list.start ?? 1) + index, children });
}

function readQuote(node: Blockquote, context: NoteContext, depth: number): Block {
  const range = rangeOf(node);
  const [first, ...rest] = node.children;
  const marker = first?.type === "paragraph" ? CALLOUT.exec(sourceOf(first, context)) : null;
  const opening =
    marker && first?.type === "paragraph" ? dropStart(first, marker[0], context.source) : undefined;
  if (!marker || !opening)
    return block("quote", { ...range, children: readBlocks(node.children, context, depth) });

  const [, type = "", fold] = marker;
  const { head, tail } = splitFirstLine(opening, context.source);
  const body = readBlocks(tail ? [tail, ...rest] : rest, context, depth);
  let spans = tidy(readInline(head.children, context));
  if (spans.length === 0) spans = tidy([textSpan(impliedTitle(unmask(type), Boolean(fold)))]);
  const title = block("paragraph", { ...rangeOf(head), isTitle: true, spans });
  const heading = asHeading(title, context.source);
  if (fold) return block("toggle", { ...range, children: [heading, ...body] });

  if (context.rules === "current") spans = heading.spans;
  const children = spans.length > 0 ? [{ ...title, spans: withBold(spans) }, ...body] : body;
  if (body.every(fitsNotice))
    return block("notice", { ...range, style: noticeStyle(type), children });
  context.warnings.add(
    "Outline shows a callout that holds a table, a formula or another callout as a quote.",
  );
  return block("quote", { ...range, children });
}

function asHeading(title: Block, source: string): Block {
  const [first, ...rest] = title.spans;
  const level = /^(#{1,6})[ \t]/.exec(source.slice(title.start, title.start + 7))?.[1]?.length;
  if (!first || !level) return title;
  const spans: Span[] = tidy([{ ...first, text: first.text.slice(level) }, ...rest]);
  const last = spans.at(-1);
  if (last && /\s#+\s*$/.test(source.slice(title.start, title.end)))
    last.text = last.text.replace(/(?<!#)#+$/, "").trimEnd();
  return { ...title, type: "heading", style: String(level), spans: tidy(spans) };
}

function readTable(node: Table, context: NoteContext): Block {
  const inTable = { ...context, inTable: true };
  const rows = node.children.map((row) =>
    block("row", {
      ...rangeOf(row),
      children: row.children.map((cell) => {
        const [first, last] = [cell.children[0], cell.children.at(-1)];
        const range = first && last ? { start: rangeOf(first).start, end: rangeOf(last).end } : {};
        return block("cell", { ...range, spans: tidy(readInline(cell.children, inTable)) });
      }),
    }),
  );
  // Cells past the header's last are kept if they hold words.
  const width = rows.reduce(
    (most, row) => Math.max(most, row.children.findLastIndex((cell) => cell.spans.length > 0) + 1),
    node.align?.length ?? 1,
  );
  for (const row of rows)
    row.children = Array.from(
      { length: width },
      (_, index) => row.children[index] ?? block("cell"),
    );
  const style = Array.from({ length: width }, (_, index) => node.align?.[index] ?? "").join(",");
  return block("table", { ...rangeOf(node), style, children: rows });
}
