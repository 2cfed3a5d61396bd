import type { Nodes, TableCell } from "mdast";
import { keepLetters } from "../cures.js";
import { TRAPS } from "../traps.js";
import { type Edit, endOf, lineBefore, marginAt, sourceOf, startOf } from "./edits.js";
import { linesOf } from "./stretches.js";

/** Code or a formula, with its lettered lines kept. */
export function keepLetteredLines(node: Nodes, text: string): Edit[] {
  let at = startOf(node);
  // Indented code has no fence to hide its first line behind, so the line above serves.
  if (!/^\s*(?:```|~~~|\$\$)/.test(sourceOf(node, text))) {
    while (at > 0 && /\s/.test(text.charAt(at - 1))) at--;
  }
  const source = text.slice(at, endOf(node));
  const insert = keepLetters(source);
  return insert === source ? [] : [{ at, remove: source.length, insert }];
}

const CELL_TASKS = new RegExp(TRAPS.taskInCell.sign, "g");

/** Unless a cell is all tasks, its boxes are sent as text. */
export function keepCellLines(cell: TableCell, text: string): Edit[] {
  const source = sourceOf(cell, text);
  const edge = source.startsWith("|") ? "" : "|";
  const boxes = [...(edge + source).matchAll(CELL_TASKS)];
  const lines = source.split(/<br ?\/?>/).filter((line) => /[^\s|]/.test(line));
  const holdsBlock = /^[\s|]*(?::::|\+\+\+|```|\$\$)/.test(source);
  if (holdsBlock || boxes.length === lines.length) return [];
  return boxes.map(({ 0: box, index }) => ({
    at: startOf(cell) - edge.length + index + box.length - 1,
    insert: "\\",
  }));
}

/** A definition that no link uses is a line of text. */
export function keepDefinition(node: Nodes, text: string, isUsed: boolean): Edit[] {
  return isUsed ? [] : [{ at: text.indexOf("[", startOf(node)), insert: "\\" }];
}

/** In a quote or a list too, a lone backslash is an empty paragraph only before a blank line. */
export function keepEmptyParagraph(node: Nodes, text: string): Edit[] {
  const at = startOf(node);
  if (text[at] !== "\\") return [];
  if (!/^[ >]*(?:(?:[*+-]|\d+\.) (?:\[[x ]\] )?)?$/.test(lineBefore(at, text))) return [];
  return [{ at: at + 2, insert: `${marginAt(at, text).trimEnd()}\n` }];
}

/** Writes a top-level notice as a quote, if it holds what would make it vanish. */
export function quoteUnfitNotices(text: string): string {
  if (!/^:::/m.test(text)) return text;
  const lines = [...linesOf(text)];
  let open: { at: number; fence: string; isUnfit: boolean } | undefined;
  for (const [index, { line, isFenced }] of lines.entries()) {
    if (isFenced) continue;
    if (!open) {
      const fence = /^(:{3,}) *\w+\s*$/.exec(line)?.[1];
      if (fence) open = { at: index, fence, isUnfit: false };
    } else if (line.startsWith(open.fence) && /^:+\s*$/.test(line)) {
      const notice = open.isUnfit ? lines.slice(open.at, index + 1) : [];
      notice.forEach((each, at) => {
        each.line = at === 0 || at === notice.length - 1 ? "" : `> ${each.line}`;
      });
      open = undefined;
    } else open.isUnfit ||= TRAPS.blockInNotice.sign.test(line);
  }
  return lines.map(({ line }) => line).join("\n");
}
