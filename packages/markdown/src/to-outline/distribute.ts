import type { Step } from "../blocks/align.js";
import { type Block, isOrdered } from "../blocks/blocks.js";
import { asStored, storedBlocks } from "../outline/stored-blocks.js";
import { isEmptyParagraph } from "../outline/stored-text.js";
import { groupByNode, nodeTypeOf } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import { mergeInto } from "./container-merge.js";
import type { Restorer } from "./keep-from-tree.js";
import { extrasIn } from "./predict-losses.js";
import type { Unit } from "./units.js";

/** A document's top-level nodes with their new blocks, and the blocks that come after the last. */
export interface Distribution {
  units: Unit[];
  after: Block[];
}

/** Gives each top-level node the blocks that the steps leave of it. `groups` are those it has now. */
export function distribute(
  nodes: ContentNode[],
  groups: Block[][],
  steps: Step[],
  restorer: Restorer,
): Distribution {
  const unitOf = new Map(
    groups.flatMap((group, index) => group.map((each) => [each, index] as const)),
  );
  const units = nodes.map((node): Unit => {
    const stored = storedBlocks(node);
    return {
      node,
      original: node,
      place: undefined,
      stored,
      target: [],
      change: "none",
      gap: [],
      lead: [],
      trail: [],
    };
  });
  const after: Block[] = [];
  const staying = new Set<Unit>();
  let current = -1;
  let inserted: Block[] = [];
  const placeInserted = (next: number) => {
    const unit = units[current];
    const isWithin = unit && next === current && staying.has(unit);
    if (isWithin && inserted.length > 0) unit.change = "edited";
    const place = isWithin ? unit.target : units[Math.min(next, current + 1)]?.gap;
    for (const each of inserted) (place ?? after).push(each);
    inserted = [];
  };
  for (const step of steps) {
    if (step.kind === "insert") {
      inserted.push(...restorer.apply(step));
      continue;
    }
    const index = unitOf.get(step.from) ?? 0;
    placeInserted(index);
    const unit = units[index] as Unit;
    unit.target.push(...restorer.apply(step));
    if (step.kind !== "keep") unit.change = "edited";
    if (step.kind !== "remove") staying.add(unit);
    current = index;
  }
  placeInserted(units.length);
  for (const [index, unit] of units.entries()) {
    if (unit.change === "edited" && !staying.has(unit)) unit.change = "replaced";
    if (isRenumbered(units, index)) unit.change = "edited";
    if (unit.change === "none") unit.target = unit.stored;
  }
  return { units, after };
}

/** A numbered list must follow when the edit changes the numbers that lead up to it. */
function isRenumbered(units: Unit[], index: number): boolean {
  const { change, stored, target } = units[index] as Unit;
  const [was, now] = [stored[0], target[0]];
  if (change !== "none" || !isOrdered(was) || was?.number === now?.number) return false;
  let top = index - 1;
  while (units[top] && isEmptyParagraph((units[top] as Unit).node)) top--;
  if (units.slice(top + 1, index + 1).some(({ gap }) => gap.length > 0)) return true;
  const above = units[top];
  const last = above?.stored.at(-1);
  const restarts = isOrdered(last) && was?.number !== (last?.number ?? 0) + 1;
  return above?.change === "replaced" || (above?.change === "edited" && !restarts);
}

/**
 * Makes the units ready to be sent. A list that gains an item is made anew, so if `maySplit`, new
 * items at the edge of a list with something to lose become a list of their own. Those lists are
 * returned as `split`.
 */
export function arrange(given: Distribution, maySplit: boolean): Distribution & { split: Unit[] } {
  const units = given.units.map((unit) => ({
    ...unit,
    gap: asStored(unit.gap),
    lead: [],
    trail: [],
    target: exactly(unit),
  }));
  const after = asStored(given.after);
  const split: Unit[] = [];
  const isSeen = ({ target }: Unit) =>
    target.some((each) => each.type !== "paragraph" || each.spans.length > 0);
  const join = (list: Unit | undefined, gap: Block[], side: 0 | -1) => {
    const [edge, items] = [list?.target.at(side), groupByNode(gap).at(-1 - side)];
    if (!list || edge?.type !== "item" || !items?.[0] || nodeTypeOf(items[0]) !== nodeTypeOf(edge))
      return;
    if (side === -1 && isOrdered(edge) && items[0].number === 1) return;
    for (const item of items) item.listStyle = edge.listStyle;
    // New numbers at the top would have to change those of the whole list.
    if (maySplit && !(side === 0 && isOrdered(edge)) && keepsExtras(list)) {
      split.push(list);
      return;
    }
    gap.splice(side === 0 ? -items.length : 0, items.length);
    list.target = side === 0 ? [...items, ...list.target] : [...list.target, ...items];
    list.change = "edited";
  };
  for (let index = 0; index <= units.length; index++) {
    const gap = units[index]?.gap ?? after;
    if (gap.length === 0) continue;
    let [up, down] = [index - 1, index];
    while (units[up] && !isSeen(units[up] as Unit)) up--;
    while (units[down] && !isSeen(units[down] as Unit)) down++;
    join(units[up], gap, -1);
    join(units[down], gap, 0);
    const above = units[index - 1];
    if (above?.change === "replaced") above.target = gap.splice(0);
  }
  return { units, after, split };
}

function exactly(unit: Unit): Block[] {
  if (unit.change === "none") return unit.target;
  // A note shows a paragraph with two line breaks in a row as several, and none is all of it.
  const isWhole = unit.node.type !== "paragraph";
  return asStored(unit.target.map((each) => (isWhole ? each : { ...each, isEdited: true })));
}

function keepsExtras({ node, target, change }: Unit): boolean {
  const [only, more] = groupByNode(target);
  const isMerged = only?.[0] && !more && nodeTypeOf(only[0]) === node.type;
  const left = change === "none" ? node : isMerged && mergeInto(node, only).node;
  return Boolean(left && extrasIn(left).some(({ canResend }) => !canResend));
}
