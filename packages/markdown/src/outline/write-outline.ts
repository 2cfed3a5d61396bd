import { type Block, isOrdered, isTask } from "../blocks/blocks.js";
import { codeFence, delimiterRow, indent, longestRun } from "../blocks/write-inline.js";
import { attr } from "../tree/content-node.js";
import {
  afterBox,
  bulletFor,
  EMPTY_PARAGRAPH,
  END_OF_TASKS,
  keepLetters,
  leavesTasksOpen,
  SEPARATOR,
} from "./cures.js";
import { plainLabel, writeOutlineInline } from "./write-outline-inline.js";

const NODE_TYPES: Partial<Record<Block["type"], string>> = {
  code: "code_block",
  math: "math_block",
  rule: "hr",
  quote: "blockquote",
  notice: "container_notice",
  toggle: "container_toggle",
};

/** The type of the node that Outline makes of a block; for an item, that of its list. */
export function nodeTypeOf(block: Block): string {
  if (block.type === "item")
    return isOrdered(block) ? "ordered_list" : isTask(block) ? "checkbox_list" : "bullet_list";
  if (block.type === "file") return block.node?.type ?? "attachment";
  return NODE_TYPES[block.type] ?? block.type;
}

/** Blocks by the node they become. Tasks and plain items make separate lists. */
export function groupByNode(blocks: Block[]): Block[][] {
  const groups: Block[][] = [];
  blocks.forEach((each, index) => {
    const previous = blocks[index - 1];
    const restarts = each.opensList || (isOrdered(each) && each.number === 1);
    const continues =
      each.type === "item" && previous && nodeTypeOf(previous) === nodeTypeOf(each) && !restarts;
    if (continues) groups.at(-1)?.push(each);
    else groups.push([each]);
  });
  return groups;
}

/** Markdown that Outline parses into exactly these blocks. */
export function writeOutline(blocks: Block[]): string {
  return writeGroups(groupByNode(blocks));
}

/** The last tasks that need `END_OF_TASKS`, because a plain list comes after them. */
function openTaskLists(top: Block[][]): Set<Block> {
  const needed = new Set<Block>();
  const open: Block[] = [];
  const visit = (groups: Block[][]) => {
    for (const group of groups) {
      const last = group.at(-1) as Block;
      for (const each of group) {
        if (each.type === "item" && !isTask(each))
          for (const task of open.splice(0)) needed.add(task);
        if (each.type !== "table") visit(groupByNode(each.children));
      }
      if (isTask(last) && leavesTasksOpen(last.children)) open.push(last);
    }
  };
  visit(top);
  return needed;
}

export function writeGroups(groups: Block[][], open = openTaskLists(groups)): string {
  // Neighbouring lists stay apart by taking turns in their markers.
  let isOther = false;
  return groups
    .map((group, index) => {
      const first = group[0] as Block;
      isOther = groups[index - 1]?.[0]?.type === "item" && !isOther;
      if (first.type !== "item") return writeBlock(first, open);
      // Only a dot makes a letter a marker.
      if (isLettered(group) && !isOrdered(groups[index - 1]?.[0])) isOther = false;
      const items = group.map((item, offset) =>
        writeItem(item, markerOf(group, offset, isOther), open),
      );
      return items.join("\n") + (open.has(group.at(-1) as Block) ? `\n\n${END_OF_TASKS}` : "");
    })
    .join("\n\n");
}

const LETTER_A: Record<string, number> = { "lower-alpha": 97, "upper-alpha": 65 };

/** Whether these items are sent with letters for their numbers. */
export function isLettered(items: Block[]): boolean {
  const { listStyle = "", number = 1 } = items[0] ?? {};
  return isOrdered(items[0]) && listStyle in LETTER_A && number > 0 && number + items.length <= 27;
}

function markerOf(items: Block[], offset: number, isOther: boolean): string {
  const first = items[0] as Block;
  if (!isOrdered(first)) return bulletFor(isOther);
  const start = first.number ?? 1;
  const letterA = LETTER_A[first.listStyle ?? ""];
  if (letterA && !isOther && isLettered(items))
    return `${String.fromCharCode(letterA + start + offset - 1)}.`;
  return `${start + offset}${isOther ? ")" : "."}`;
}

function writeItem(item: Block, marker: string, open: Set<Block>): string {
  const [first] = item.children;
  let text = writeGroups(groupByNode(item.children), open);
  if (isTask(item)) {
    const label =
      first?.type !== "paragraph" ? `${SEPARATOR}${first ? "\n\n" : ""}` : afterBox(text);
    text = `[${item.style === "done" ? "x" : " "}] ${label}${text}`;
  } else if (first && ["item", "table", "rule"].includes(first.type)) text = `\n${text}`;
  // A letter becomes a number of up to two digits before Outline measures the indentation.
  const width = /^[a-z]/i.test(marker) ? (parseInt(marker, 36) > 18 ? 4 : 3) : marker.length + 1;
  return `${marker} ${indent(text, " ".repeat(width))}`;
}

function writeBlock(block: Block, open: Set<Block>): string {
  if (block.verbatim !== undefined) return block.verbatim;
  switch (block.type) {
    case "heading":
      return `${"#".repeat(Number(block.style))} ${writeOutlineInline(block.spans, true).replace(/#$/, "\\#")}`;
    case "code":
      return keepLetters(codeFence(block.style, block.text));
    case "math":
      return keepLetters(`$$\n${block.text.replace(/\$\$(?=\s*$)/gm, "$$$${}")}\n$$`);
    case "rule":
      return attr(block.node, "markup") === "***" ? "***" : "---";
    case "file": {
      const size =
        block.node?.type === "video"
          ? `${attr(block.node, "width")}x${attr(block.node, "height")}`
          : (block.number ?? 0);
      return `[${plainLabel(block.text)} ${size}](${block.style})`;
    }
    case "quote":
      return `> ${indent(writeGroups(groupByNode(block.children), open), "> ")}`;
    case "notice":
    case "toggle": {
      const inner = writeGroups(groupByNode(block.children), open) || EMPTY_PARAGRAPH;
      const [sign, runs] = block.type === "notice" ? [":", /:+/g] : ["+", /\++/g];
      const fence = sign.repeat(Math.max(2, longestRun(inner, runs)) + 1);
      return `${fence}${block.style}\n${inner}\n\n${fence}`;
    }
    case "table": {
      const [head, ...rows] = block.children.map(
        (row) => `| ${row.children.map((cell) => writeBlock(cell, open)).join(" | ")} |`,
      );
      return [head, delimiterRow(block.style), ...rows].join("\n");
    }
    case "cell":
      // Outline reads a cell that starts like a fence as a block.
      return writeOutlineInline(block.spans, true)
        .replaceAll("|", "\\|")
        .replace(/^(?=:::|\+\+\+|```)/, SEPARATOR);
    default:
      return writeOutlineInline(block.spans) || EMPTY_PARAGRAPH;
  }
}
