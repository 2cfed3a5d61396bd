import type { Node } from "prosemirror-model";
import { since } from "../dialect.js";
import { writeInline } from "./inline.js";
import { INLINE_NODES } from "./inline-nodes.js";
import { writeList } from "./lists.js";
import { longestBackticks } from "./marks.js";
import type { Output, WriteNode } from "./output.js";
import { writeTable } from "./table.js";

export const writeNode: WriteNode = (out, node) => WRITERS[node.type.name]?.(out, node);

function writeChildren(out: Output, node: Node): void {
  for (const child of node.children) writeNode(out, child);
}

/** A block that wants a gap after it. */
const spaced =
  (write: WriteNode): WriteNode =>
  (out, node) => {
    write(out, node);
    out.ended = node;
  };

function fenced(out: Output, node: Node, fence: string, info = ""): void {
  out.put(`${fence}${info}\n`);
  const isEscaped = out.inCell && since(out.dialect, "1.9.2");
  out.lines(isEscaped ? node.textContent.replace(/[\\|]/g, "\\$&") : node.textContent);
  out.endLine();
  out.put(fence);
}

const code = spaced((out, node) => {
  const held = out.dialect === "latest" ? longestBackticks(node.textContent) : 0;
  fenced(out, node, "`".repeat(Math.max(3, held + 1)), node.attrs.language ?? "");
});

const list: WriteNode = (out, node) => writeList(out, node, writeNode);

/** In a cell, an item's blocks lose their own markup and share one line. */
const item: WriteNode = (out, node) => {
  if (node.type.name === "checkbox_item") {
    const box = node.attrs.checked ? "[x] " : "[ ] ";
    if (out.inCell) out.raw(box);
    else out.put(box);
  }
  for (const [index, block] of node.children.entries()) {
    if (out.inCell && index > 0) out.raw(" ");
    if (out.inCell) writeInline(out, block, writeNode);
    else writeNode(out, block);
  }
};

function linkBlock(out: Output, label: string, href: string): void {
  out.endLine();
  out.put(`[${label}](${href})\n\n`);
}

/** How many nodes lie within each other here, leaves aside. */
const depthOf = (node: Node): number =>
  node.isLeaf ? 0 : 1 + node.children.reduce((most, child) => Math.max(most, depthOf(child)), 0);

const WRITERS: Record<string, WriteNode> = {
  ...INLINE_NODES,
  paragraph(out, node) {
    if (node.childCount === 0 && !out.inCell) return out.put("\\\n");
    writeInline(out, node, writeNode);
    out.ended = node;
  },
  heading: spaced((out, node) => {
    out.put(`${"#".repeat(node.attrs.level)} `);
    writeInline(out, node, writeNode);
  }),
  blockquote: spaced((out, node) => out.indented("> ", "> ", () => writeChildren(out, node))),
  hr: spaced((out, { attrs }) => out.put(`\n${attrs.markup}`)),
  code_block: code,
  code_fence: code,
  math_block: spaced((out, node) => fenced(out, node, "$$")),
  bullet_list: list,
  ordered_list: list,
  checkbox_list: list,
  list_item: item,
  checkbox_item: item,
  table: (out, node) => writeTable(out, node, writeNode),
  container_notice: spaced((out, node) => {
    out.put(`\n:::${node.attrs.style || "info"}\n`);
    writeChildren(out, node);
    out.endLine();
    out.put(":::");
  }),
  container_toggle(out, node) {
    const fence = `${"+".repeat(3 + depthOf(node))}\n`;
    out.put(fence);
    writeChildren(out, node);
    out.put(fence);
  },
  attachment: (out, { attrs }) => linkBlock(out, `${attrs.title} ${attrs.size}`, attrs.href),
  video(out, { attrs: { title, width, height, src } }) {
    const unknown = since(out.dialect, "1.9.2") ? "" : "null";
    linkBlock(out, `${title} ${width ?? unknown}x${height ?? unknown}`, src);
  },
  embed(out, { attrs }) {
    const href = out.escape(attrs.href).replaceAll("_", "%5F");
    if (out.inCell && !since(out.dialect, "1.9.2")) out.put(`[${href}](${href})`);
    else linkBlock(out, href, href);
  },
};
