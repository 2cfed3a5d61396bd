import type { Node } from "prosemirror-model";
import { since } from "../dialect.js";
import { Output, type WriteNode } from "./output.js";

const NARROWEST = 3;
const RULE_ENDS: Record<string, [string, string]> = {
  left: [":", "-"],
  center: [":", ":"],
  right: ["-", ":"],
};

/** A cell's blocks follow each other with nothing between them. */
function cellText(table: Output, cell: Node, writeNode: WriteNode): string {
  // Before 1.9.2, a cell goes on in its row's line, and its newlines break the table.
  const isOneLine = since(table.dialect, "1.9.2");
  const out = new Output(table.dialect, true, isOneLine ? "" : table.indent);
  out.inList = table.inList;
  if (!isOneLine) out.raw("|");
  for (const block of cell.children) {
    writeNode(out, block);
    out.ended = undefined;
  }
  if (!isOneLine) return out.text.slice(1);
  return out.text.replace(/^\n+|\n+$/g, "").replaceAll("\n", "<br>");
}

/** Rows are never indented, and only the first one sets the widths. */
export function writeTable(out: Output, table: Node, writeNode: WriteNode): void {
  const head = table.firstChild?.children ?? [];
  const widths = head.map(({ textContent }) => Math.max(textContent.length, NARROWEST));
  const rule = head.map(({ attrs }, column) =>
    (RULE_ENDS[attrs.alignment] ?? ["-", "-"]).join("-".repeat(widths[column] ?? 0)),
  );
  const rows = table.children.map((row) => {
    const cells = row.children.map((cell, column) =>
      cellText(out, cell, writeNode).padEnd(widths[column] ?? 0),
    );
    return `| ${cells.join(" | ")} |\n`;
  });
  out.gap(0);
  out.raw(`\n${rows.toSpliced(1, 0, `|${rule.join("|")}|\n`).join("")}`);
  out.ended = table;
}
