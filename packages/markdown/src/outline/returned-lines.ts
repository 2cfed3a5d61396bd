// A patch must quote Outline's own Markdown. For the second patch of one container, that Markdown
// is worked out here from the first, for the few changes whose effect on it is certain.
import { attr, type ContentNode } from "../tree/content-node.js";
import { comparedText } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";
import { contentLineCount, hasContent, isEmptyParagraph } from "./stored-text.js";

const FENCED = new Set(["container_notice", "container_toggle"]);
const NARROWEST = 3;
const WRITTEN_AS_IT_IS = /^(?!\d+\.)[\p{L}\p{N}][^\\`*~[\]|\n]*$/u;

export const nodeAt = (root: ContentNode, path: number[]) =>
  path.reduce((node, index) => node.content?.[index] as ContentNode, root);

const filledLines = (lines: string[]) =>
  lines.flatMap((line, index) => (hasContent(line) ? [index] : []));

/** The index of the line on which the descendant at `path` ends. */
function lastLineOf(root: ContentNode, path: number[], lines: string[]): number {
  let fences = 0;
  const cut = (node: ContentNode, [index, ...rest]: number[]): ContentNode => {
    if (index === undefined) return node;
    if (FENCED.has(node.type)) fences++;
    const content = node.content ?? [];
    return {
      ...node,
      content: [...content.slice(0, index), cut(content[index] as ContentNode, rest)],
    };
  };
  const count = contentLineCount(cut(root, path)) - fences;
  return filledLines(lines)[count - 1] ?? -1;
}

/** A container's Markdown once the tasks at `flips` have the other box, and the leaves at `pads` end in a space. */
export function afterMarking(
  root: ContentNode,
  markdown: string,
  flips: number[][],
  pads: number[][],
): string | undefined {
  if (root.type === "table") return flips.length > 0 ? undefined : padCells(root, markdown, pads);
  const lines = markdown.split("\n");
  const isInTable = (path: number[]) =>
    path.some((_, end) => nodeAt(root, path.slice(0, end)).type === "table");
  if ([...flips, ...pads].some(isInTable)) return undefined;
  for (const path of flips) {
    const at = lastLineOf(root, [...path, 0], lines);
    const [box, other] = nodeAt(root, path).attrs?.checked
      ? ["- [x] ", "- [ ] "]
      : ["- [ ] ", "- [x] "];
    if (!lines[at]?.includes(box)) return undefined;
    lines[at] = lines[at].replace(box, other);
  }
  for (const path of pads) {
    const at = lastLineOf(root, path, lines);
    if (at < 0) return undefined;
    lines[at] += " ";
  }
  return lines.join("\n");
}

const widthsOf = (table: ContentNode, extra = (_column: number) => 0) =>
  (table.content?.[0]?.content ?? []).map((cell, column) =>
    Math.max(NARROWEST, comparedText(cell).length + extra(column)),
  );
const rowLine = (cells: string[], widths: number[]) =>
  `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;

function padCells(table: ContentNode, markdown: string, pads: number[][]): string | undefined {
  const lead = markdown.startsWith("\n") ? "\n" : "";
  const [head = "", rule = "", ...body] = markdown.slice(lead.length).split("\n");
  const layOut = (padded: number[][]) => {
    const extra = (row: number, column: number) =>
      padded.filter(([y, x]) => y === row && x === column).length;
    const widths = widthsOf(table, (column) => extra(0, column));
    const rows = [head, ...body].map((line, row) => {
      const cells = line
        .slice(2, -2)
        .split(" | ")
        .map((cell, column) => {
          const text = comparedText(table.content?.[row]?.content?.[column] ?? { type: "td" });
          return (
            cell.trimEnd() + text.slice(text.trimEnd().length) + " ".repeat(extra(row, column))
          );
        });
      return rowLine(cells, widths);
    });
    const dashes = rule
      .slice(1, -1)
      .split("|")
      .map((part, column) => part.charAt(0) + "-".repeat(widths[column] ?? 0) + part.slice(-1));
    return lead + rows.toSpliced(1, 0, `|${dashes.join("|")}|`).join("\n");
  };
  return layOut([]) === markdown ? layOut(pads) : undefined;
}

/** The text of a new item or cell, if Outline writes it back with no escape. */
function plainTextOf({ content = [] }: ContentNode): string | undefined {
  const [only, more] =
    content.length === 1 && content[0]?.type === "paragraph"
      ? (content[0].content ?? [])
      : [{ type: "" }];
  if (!only) return "";
  return !more && !only.marks && WRITTEN_AS_IT_IS.test(only.text ?? "") ? only.text : undefined;
}

/** A list's or a table's Markdown once it has these `children`: some of its own, and plain new ones. */
export function withChildren(
  root: ContentNode,
  markdown: string,
  children: ContentNode[],
): string | undefined {
  const own = root.content ?? [];
  const isSimple = (node: ContentNode) =>
    /^(?:\w+_list|\w+_item|paragraph|code_block)$/.test(node.type) && !isEmptyParagraph(node);
  const blocks = own
    .flatMap((child) => [...walkNodes(child)])
    .flatMap((node) => (node.type.endsWith("_item") ? (node.content ?? []) : []));
  const lead = markdown.startsWith("\n") ? "\n" : "";
  const lines = markdown.slice(lead.length).split("\n");
  const first = Number(attr(root, "order")) || 1;
  const digits = (count: number) => String(first + count - 1).length;
  const isOrdered = root.type === "ordered_list";
  const isRenumbered =
    isOrdered &&
    (digits(own.length) !== digits(children.length) || /alpha/.test(attr(root, "listStyle")));
  if (isRenumbered || !blocks.every(isSimple) || (root.type === "table" && children[0] !== own[0]))
    return undefined;
  // The API trims the end of a document, so the last line may be longer than it looks.
  if (/\s$/.test(comparedText(root)) && /\S$/.test(markdown) && root.type !== "table")
    return undefined;
  const filled = filledLines(lines);
  // A table has its line of dashes once, but each part of it is counted with one.
  let count = 0;
  const ends = own.map((child, index) => {
    count +=
      contentLineCount({ ...root, content: [child] }) - (index > 0 && child.type === "tr" ? 1 : 0);
    return (filled[count - 1] ?? -1) + 1;
  });
  const indexes = new Map(own.map((child, index) => [child, index]));
  const parts = children.map((child, position) => {
    const index = indexes.get(child) ?? -1;
    const number = `${String(first + position).padStart(digits(own.length))}. `;
    if (index >= 0) {
      const text = lines.slice(ends[index - 1] ?? 0, ends[index]).join("\n");
      return isOrdered ? text.replace(/^ *\d+\. /, number) : text;
    }
    const texts = (child.type === "tr" ? (child.content ?? []) : [child]).map(plainTextOf);
    if (!texts.every((text) => text !== undefined)) return undefined;
    if (child.type === "tr")
      return texts.length === own[0]?.content?.length ? rowLine(texts, widthsOf(root)) : undefined;
    const box = child.attrs?.checked ? "- [x] " : "- [ ] ";
    return texts[0]
      ? (isOrdered ? number : child.type === "list_item" ? "* " : box) + texts[0]
      : undefined;
  });
  return parts.includes(undefined) ? undefined : lead + parts.join("\n");
}
