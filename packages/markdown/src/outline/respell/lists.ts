import type { List, ListItem, Nodes, Parents } from "mdast";
import { indent } from "../../blocks/write-inline.js";
import { descendants } from "../../note/parse/parse-chunks.js";
import {
  afterBox,
  bulletFor,
  codeAroundBoxes,
  END_OF_TASKS,
  formulaAroundBoxes,
  leavesTasksOpen,
  SEPARATOR,
} from "../cures.js";
import { TRAPS } from "../traps.js";
import { type Edit, endOf, marginAt, replace, sourceOf, startOf } from "./edits.js";

const OPENING_BOX = /^[-*+][ \t]+\[[xX ]\](?:\s|$)/;
const BOXES = new RegExp(TRAPS.boxInItem.sign, "g");

/** The bullet and box of a task. Outline has no numbered tasks. */
const boxOf = (item: ListItem, text: string) =>
  OPENING_BOX.exec(text.slice(startOf(item), startOf(item) + 12))?.[0];

/** Parts tasks from plain items, and ends the task lists that Outline would leave open. */
export function separateLists(parent: Parents, text: string): Edit[] {
  return neighbouringLists(parent).flatMap((lists) => {
    const groups = lists.flatMap((list) => groupsOf(list, text));
    const open = groups.flatMap((group) => {
      const last = group.at(-1) as ListItem;
      return boxOf(last, text) && leavesTasksOpen(last.children) ? [last] : [];
    });
    if (groups.length === lists.length && open.length === 0) return [];
    const bullets = groups.flatMap((group, index) =>
      group.map((item) => ({ at: startOf(item), remove: 1, insert: bulletFor(index % 2 === 1) })),
    );
    const ends = open.map((item) => ({
      at: endOf(item),
      insert: indent(`\n\n${END_OF_TASKS}`, marginAt(startOf(item), text)),
    }));
    return [...bullets, ...ends];
  });
}

/** The runs of bullet lists with nothing between them. */
function neighbouringLists({ children }: Parents): List[][] {
  const isBullets = (node: Nodes | undefined): node is List =>
    node?.type === "list" && !node.ordered;
  const runs: List[][] = [];
  children.forEach((node, index) => {
    if (!isBullets(node)) return;
    if (isBullets(children[index - 1])) runs.at(-1)?.push(node);
    else runs.push([node]);
  });
  return runs;
}

/** The runs of tasks and of plain items. */
function groupsOf({ children }: List, text: string): ListItem[][] {
  const groups: ListItem[][] = [];
  children.forEach((item, index) => {
    const previous = children[index - 1];
    if (previous && !boxOf(previous, text) === !boxOf(item, text)) groups.at(-1)?.push(item);
    else groups.push([item]);
  });
  return groups;
}

/** Keeps a task's text apart from its box, and a box in a plain item from making it a task. */
export function spellBoxes(item: ListItem, text: string): Edit[] {
  const [first] = item.children;
  if (first?.type !== "paragraph") return [];
  const box = boxOf(item, text);
  if (box) {
    const close = startOf(item) + box.trimEnd().length;
    // With nothing after it, a box is the text of a plain item.
    if (!text.slice(close, endOf(first)).trim()) return [{ at: close, insert: ` ${SEPARATOR}` }];
    const at = close + 1;
    const isTrapped = TRAPS.escapeAfterBox.sign.test(text.slice(at - 4, at + 2));
    return isTrapped ? [{ at, insert: afterBox(text.charAt(at)) }] : [];
  }
  const boxes = [...text.slice(startOf(item), endOf(first)).matchAll(BOXES)];
  if (boxes.length === 0) return [];
  const opaque = [...descendants(first)].filter(
    (node) => node.type === "inlineCode" || node.type === "inlineMath",
  );
  let next = 0;
  const isOpaque = (at: number) => {
    while (next < opaque.length && endOf(opaque[next] as Nodes) <= at) next++;
    return next < opaque.length && startOf(opaque[next] as Nodes) < at;
  };
  const escapes = boxes
    .map(({ index }) => startOf(item) + index + 2)
    .filter((at) => !isOpaque(at))
    .map((at) => ({ at, insert: "\\" }));
  const respelled = opaque.flatMap((node) => {
    const source = sourceOf(node, text);
    if (!TRAPS.boxInItem.sign.test(source)) return [];
    const isCode = node.type === "inlineCode";
    return replace(node, isCode ? codeAroundBoxes(node.value) : formulaAroundBoxes(source));
  });
  return [...escapes, ...respelled];
}
