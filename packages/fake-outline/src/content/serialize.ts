import type { Node } from "prosemirror-model";
import { type Dialect, languageOf } from "./parse.js";
import { writeInline } from "./serialize-inline.js";
import { Writer } from "./writer.js";

/** The Markdown that patches search, and the offset at which each top-level block ends in it. */
export function serialize(doc: Node, dialect: Dialect): { markdown: string; ends: number[] } {
  const out = new Writer(dialect);
  const ends = doc.children.map((child) => {
    writeBlock(out, child);
    return out.text.length;
  });
  return { markdown: out.text, ends };
}

/** The `text` of an API reply, which hides most empty paragraphs. */
export const textOf = (doc: Node, dialect: Dialect): string =>
  serialize(doc, dialect)
    .markdown.replace(/(?:^|\n)\\(?:\n|$)/g, "\n\n")
    .trim();

/** A block that returns `"open"` leaves no gap after itself. */
type BlockWriter = (out: Writer, node: Node) => unknown;

function writeBlock(out: Writer, node: Node): void {
  const write = BLOCKS[node.type.name];
  if (!write) throw new Error(`A ${node.type.name} cannot stand where a block belongs.`);
  if (write(out, node) !== "open") out.ended = node;
}

function writeChildren(out: Writer, node: Node): void {
  for (const child of node.children) writeBlock(out, child);
}

function fenced(out: Writer, node: Node, fence: string, info = ""): void {
  out.put(`${fence}${info}\n`);
  out.lines(out.inCell ? node.textContent.replace(/[\\|]/g, "\\$&") : node.textContent);
  out.endLine();
  out.put(fence);
}

const code: BlockWriter = (out, node) => {
  if (out.dialect === "released") return fenced(out, node, "```", node.attrs.language ?? "");
  const runs = node.textContent.match(/```+/g) ?? [];
  const length = runs.reduce((most, run) => Math.max(most, run.length + 1), 3);
  fenced(out, node, "`".repeat(length), languageOf(node.attrs.language));
};

function linkLine(out: Writer, label: string, href: string) {
  out.endLine();
  out.put(`[${label}](${href})\n\n`);
  return "open";
}

function list(out: Writer, node: Node, indent: number, markerOf: (index: number) => string) {
  const boxOf = (item: Node) =>
    item.type.name === "checkbox_item" ? `[${item.attrs.checked ? "x" : " "}] ` : "";
  if (out.inCell) {
    node.forEach((item, _, index) => {
      out.raw(`${index > 0 ? " <br> " : ""}${markerOf(index).trim()} ${boxOf(item)}`);
      item.forEach((block, offset) => {
        if (offset > 0) out.raw(" ");
        if (block.isTextblock) writeInline(out, block);
        else writeChildrenFlat(out, block);
      });
    });
    return "open";
  }
  const { inList } = out;
  if (out.ended?.type === node.type) out.gap(2);
  else if (inList) out.gap(0);
  out.inList = true;
  node.forEach((item, _, index) => {
    if (index > 0) out.gap(0);
    out.nested(markerOf(index) + boxOf(item), " ".repeat(indent), () => writeChildren(out, item));
    out.ended = node;
  });
  out.inList = inList;
  return "ended";
}

/** A list nested in a cell's list loses its markers. */
function writeChildrenFlat(out: Writer, node: Node): void {
  node.descendants((child) => {
    if (child.isTextblock) writeInline(out, child);
    return !child.isTextblock;
  });
}

const letters = (position: number): string =>
  position > 0
    ? letters(Math.floor((position - 1) / 26)) + (((position - 1) % 26) + 10).toString(36)
    : "";

const orderedList: BlockWriter = (out, node) => {
  const { order, listStyle } = node.attrs;
  out.put("\n");
  if (listStyle === "lower-alpha" || listStyle === "upper-alpha") {
    const cased = (text: string) => (listStyle === "upper-alpha" ? text.toUpperCase() : text);
    return list(out, node, 4, (index) => `${cased(letters(order + index))}. `);
  }
  const width = String(order + node.childCount - 1).length + 2;
  return list(out, node, width, (index) => `${order + index}. `.padStart(width));
};

function cellText(cell: Node, { dialect, inList }: Writer): string {
  const out = new Writer(dialect, inList, true);
  for (const child of cell.children) {
    if (child.type.name === "paragraph" && child.childCount === 0) continue;
    // No gap: the paragraphs of a cell run into each other.
    out.ended = undefined;
    writeBlock(out, child);
  }
  return out.text.replace(/^\n+|\n+$/g, "").replaceAll("\n", "<br>");
}

const table: BlockWriter = (out, node) => {
  const header = node.child(0).children;
  const widths = header.map((cell) => Math.max(3, cell.textContent.length));
  const rule = header.map(({ attrs: { alignment } }, column) => {
    const left = alignment === "left" || alignment === "center" ? ":" : "-";
    const right = alignment === "right" || alignment === "center" ? ":" : "-";
    return left + "-".repeat(widths[column] ?? 0) + right;
  });
  const rows = node.children.map((row) => {
    const cells = row.children.map((cell, at) => cellText(cell, out).padEnd(widths[at] ?? 0));
    return `| ${cells.join(" | ")} |`;
  });
  out.gap(0);
  out.raw(`\n${rows.toSpliced(1, 0, `|${rule.join("|")}|`).join("\n")}\n`);
};

const heightOf = (node: Node): number =>
  node.isLeaf ? 0 : 1 + node.children.reduce((most, child) => Math.max(most, heightOf(child)), 0);

const BLOCKS: Record<string, BlockWriter> = {
  paragraph(out, node) {
    if (node.childCount > 0 || out.inCell) return writeInline(out, node);
    out.put("\\\n");
    return "open";
  },
  heading(out, node) {
    out.put(`${"#".repeat(node.attrs.level)} `);
    writeInline(out, node);
  },
  blockquote: (out, node) => out.nested("> ", "> ", () => writeChildren(out, node)),
  hr: (out, node) => out.put(`\n${node.attrs.markup}`),
  code_block: code,
  code_fence: code,
  math_block: (out, node) => fenced(out, node, "$$"),
  bullet_list: (out, node) => list(out, node, 2, () => "* "),
  checkbox_list: (out, node) => list(out, node, 2, () => "- "),
  ordered_list: orderedList,
  table,
  container_notice(out, node) {
    out.put(`\n:::${node.attrs.style || "info"}\n`);
    writeChildren(out, node);
    out.endLine();
    out.put(":::");
  },
  container_toggle(out, node) {
    const fence = `${"+".repeat(3 + heightOf(node))}\n`;
    out.put(fence);
    writeChildren(out, node);
    out.put(fence);
    return "open";
  },
  attachment: (out, { attrs }) => linkLine(out, `${attrs.title} ${attrs.size}`, attrs.href),
  video: (out, { attrs }) =>
    linkLine(out, `${attrs.title} ${attrs.width ?? ""}x${attrs.height ?? ""}`, attrs.src),
  embed(out, { attrs }) {
    const href = out.escape(attrs.href.replaceAll("_", "%5F"));
    if (!out.inCell) return linkLine(out, href, href);
    out.put(`[${href}](${href})`);
    return "open";
  },
};
