// Outline carries each write into the open editors by comparing the old and the new document. A
// block keeps what someone is typing in it only if it is paired with itself, which is certain when
// the write changes one run of blocks and the others come back equal. So each patch does just that.
import { type Block, plainText } from "../blocks/blocks.js";
import { remake } from "../outline/remake.js";
import { leavesSeparator } from "../outline/stored-text.js";
import { nodeTypeOf, writeOutline } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import type { TextEdit } from "../types.js";
import { hasManyEdits, stretchOption } from "./many-edits.js";
import { afterImageOption, inlineOption, rangeOption } from "./patch-options.js";
import { type Extra, isPrecious, isWrittenAlike } from "./predict-losses.js";
import {
  COST,
  isContainer,
  isDeleted,
  isPending,
  type Option,
  type StoredDocument,
  type Unit,
} from "./units.js";

export interface Patches {
  edits: TextEdit[];
  repairs: TextEdit[];
  /** The top-level nodes after the edits. */
  nodes: ContentNode[];
  frayed: Extra[];
}

/** How many neighbours a patch may take in, on each side, to become unique or valid. */
const MAX_NEIGHBOURS = 3;

const costOfBest = (option: Option | undefined) => option?.cost ?? COST.impossible;

/** Works from the end, so that no patch changes the text in which a later one is searched for. */
export function planPatches(document: StoredDocument, after: Block[]): Patches | undefined {
  const { units } = document;
  const isMany = hasManyEdits(units);
  // A blank line on the inner side keeps Outline from joining two paragraphs.
  const plan: Patches = {
    edits: after.length > 0 ? [{ editMode: "append", text: `\n\n${writeOutline(after)}` }] : [],
    repairs: [],
    nodes: [...units.map(({ node }) => node), ...remake(after)],
    frayed: [],
  };
  const take = (option: Option) => {
    const { first, last, done, nodes } = option;
    plan.edits.push(...option.edits);
    plan.repairs.push(...option.repairs);
    plan.frayed = plan.frayed.concat(option.frayed);
    plan.nodes = plan.nodes.slice(0, first).concat(nodes, plan.nodes.slice(last + 1));
    for (let at = first; at < done; at++)
      (units[at] as Unit).node = nodes[at - first] as ContentNode;
  };
  let limit = units.length;
  for (let index = limit - 1; index >= 0; index--) {
    const unit = units[index] as Unit;
    if (index > 0) chooseHost(document, index, limit);
    const trail = trailOption(document, index, limit);
    if (trail) {
      take({ ...trail, done: index + 1 });
      unit.trail = [];
      limit = index + 1;
    }
    if (!isPending(unit)) continue;
    const option = (isMany && stretchOption(document, index)) || unitOption(document, index, limit);
    if (!option) return undefined;
    take(option);
    index = limit = option.done;
    const above = units[index - 1];
    if (above) above.trail = above.trail.concat(units[index]?.gap ?? []);
  }
  const top = units[0]?.gap ?? [];
  if (top.length > 0) plan.edits.push({ editMode: "prepend", text: `${writeOutline(top)}\n\n` });
  return { ...plan, nodes: [...remake(top), ...plan.nodes] };
}

/** What `work` finds while a unit is changed like this. */
function supposing<T>(
  document: StoredDocument,
  index: number,
  changes: Partial<Unit>,
  work: () => T,
): T {
  const unit = document.units[index] as Unit;
  document.units[index] = { ...unit, ...changes };
  const result = work();
  document.units[index] = unit;
  return result;
}

const unedited = ({ stored }: Unit): Partial<Unit> => ({ target: stored, change: "none" });

/** Whether a later patch can still find a unit that has been made anew as this node. */
const comesThrough = ({ node }: Unit, made: ContentNode | undefined) =>
  made !== undefined && isWrittenAlike(node, [made]);

/** A patch cannot just insert, so new blocks ride on the neighbour that it costs less to touch. */
function chooseHost(document: StoredDocument, index: number, limit: number): void {
  const [above, unit] = [document.units[index - 1] as Unit, document.units[index] as Unit];
  const { gap } = unit;
  if (gap.length === 0) return;
  unit.gap = [];
  const extraCost = (at: number, changes: Partial<Unit>) => {
    const end = at < index && isPending(unit) ? index : limit;
    const cost = () =>
      isPending(document.units[at] as Unit) ? costOfBest(unitOption(document, at, end)) : 0;
    return supposing(document, at, changes, cost) - cost();
  };
  if (extraCost(index - 1, { trail: gap }) <= extraCost(index, { lead: gap })) above.trail = gap;
  else unit.lead = gap;
}

/** Inserts the blocks below a unit in a patch of their own, if the unit has another change to come. */
function trailOption(document: StoredDocument, index: number, limit: number): Option | undefined {
  const unit = document.units[index] as Unit;
  const hasMore =
    unit.lead.length > 0 || isDeleted(document.units[index - 1]) || unit.change === "edited";
  if (
    unit.trail.length === 0 ||
    unit.change === "replaced" ||
    !hasMore ||
    !isWrittenAlike(unit.node)
  )
    return undefined;
  const option = supposing(document, index, { ...unedited(unit), lead: [] }, () =>
    bestRange(document, index, index, limit),
  );
  if (option?.done !== index || !comesThrough(unit, option.nodes[index - option.first]))
    return undefined;
  // A block that loses something either way may as well lose it now.
  return option.cost < COST.harm || option.cost <= costOfBest(unitOption(document, index, limit))
    ? option
    : undefined;
}

/** The cheapest way to update a unit, and the units that go with it. Those from `limit` on are done. */
function unitOption(document: StoredDocument, index: number, limit: number): Option | undefined {
  const { units } = document;
  const unit = units[index] as Unit;
  let start = index;
  const joins =
    unit.change === "replaced" ? ({ change }: Unit) => change === "replaced" : isDeleted;
  while (start > 0 && joins(units[start - 1] as Unit)) start--;
  if (unit.change === "replaced")
    return withContainerAbove(document, bestRange(document, start, index, limit), index, limit);
  const alone = inSteps(document, index, index, limit) ?? bestAlone(document, index, limit);
  if (start === index || unit.lead.length > 0)
    return withContainerAbove(document, alone, index, limit);
  // Once this unit has changed, it can no longer carry the deletion of those above it.
  const together =
    inSteps(document, start, index, limit) ?? bestRange(document, start, index, limit);
  const apart =
    costOfBest(alone) +
    (alone?.done === index ? costOfBest(bestRange(document, start, index - 1, index)) : 0);
  return together && together.cost < apart ? together : alone;
}

/** A list that is cut in two needs a neighbour, and the one below it is gone once it has changed. */
function withContainerAbove(
  document: StoredDocument,
  option: Option | undefined,
  index: number,
  limit: number,
): Option | undefined {
  const at = (option?.done ?? index) - 1;
  const above = document.units[at];
  if (above?.change !== "edited" || !isContainer(above.node)) return option;
  const own = costOfBest(bestRange(document, at, at, at + 1));
  const together = own > COST.harm ? bestRange(document, at, index, limit) : undefined;
  return together && together.cost + COST.harm < costOfBest(option) + own ? together : option;
}

/**
 * An editor would pair an edited block with a new or deleted one of its kind just above. So those
 * come or go first, and the edit follows in a patch of its own.
 */
function inSteps(
  document: StoredDocument,
  start: number,
  index: number,
  limit: number,
): Option | undefined {
  const { units, raw } = document;
  const unit = units[index] as Unit;
  const { node, place, lead } = unit;
  const rivals = [
    ...lead.map(nodeTypeOf),
    ...units.slice(start, index).map((each) => each.node.type),
  ];
  const mayMistake = isContainer(node) ? rivals.length > 0 : rivals.includes(node.type);
  if (unit.change !== "edited" || !place || !mayMistake || !isWrittenAlike(node)) return undefined;
  const first = supposing(document, index, { ...unedited(unit), trail: [] }, () =>
    bestRange(document, start, index, limit),
  );
  if (!first || first.cost >= COST.harm || first.done !== start) return undefined;
  const at = first.nodes.length - 1 - (first.last - index);
  if (!comesThrough(unit, first.nodes[at])) return undefined;
  // Outline's Markdown for the new blocks is unknown, but holds no words that these do not.
  const above = `${raw.slice(0, units[start]?.place?.start)}\n${writeOutline(lead)}\n${lead.map(plainText).join("\n")}\n\n`;
  const hasSeparator = leavesSeparator(first.nodes[at - 1] ?? units[first.first - 1]?.node);
  const own = raw.slice(place.start + (place.hasSeparator ? 1 : 0), place.end);
  const moved = {
    start: above.length - (hasSeparator ? 1 : 0),
    end: above.length + own.length,
    hasSeparator,
  };
  const next = { ...unit, node: first.nodes[at] as ContentNode, place: moved, lead: [] };
  const second = bestAlone({ ...document, raw: above + own, units: [next] }, 0, 1);
  if (!second || second.cost >= COST.remadeContainer) return undefined;
  return {
    ...first,
    edits: [...first.edits, ...second.edits],
    cost: first.cost + second.cost,
    nodes: first.nodes.toSpliced(at, 1, ...second.nodes),
    repairs: second.repairs,
  };
}

function bestAlone(document: StoredDocument, index: number, limit: number): Option | undefined {
  const { node, change } = document.units[index] as Unit;
  let best: Option | undefined;
  const consider = (floor: number, make: () => Option | undefined) => {
    const option = best && best.cost <= floor ? undefined : make();
    if (option && option.cost < costOfBest(best)) best = option;
  };
  // A paragraph with nothing to lose is sent whole, in one step.
  const hasMention = node.content?.some((child) => child.type === "mention");
  if (!isContainer(node) && !isPrecious(node) && !hasMention)
    consider(0, () => rangeOption(document, { first: index, start: index, last: index }, false));
  consider(COST.neighbour, () => inlineOption(document, index, false));
  consider(COST.neighbour, () => bestRange(document, index, index, limit));
  consider(COST.neighbour, () => afterImageOption(document, index));
  if (change !== "replaced") consider(COST.disguise, () => inlineOption(document, index, true));
  return best;
}

/** Makes the units from `start` to `end` anew, with the neighbours that this costs least with. */
function bestRange(
  document: StoredDocument,
  start: number,
  end: number,
  limit: number,
): Option | undefined {
  let best: Option | undefined;
  const consider = (floor: number, first: number, last: number, mayDisguise = false) => {
    if (first < 0 || last >= limit || costOfBest(best) <= floor) return;
    const option = rangeOption(document, { first, start, last }, mayDisguise);
    if (option && option.cost < costOfBest(best)) best = option;
  };
  for (let extra = 0; extra <= 2 * MAX_NEIGHBOURS; extra++) {
    for (
      let above = Math.min(extra, MAX_NEIGHBOURS);
      above >= Math.max(0, extra - MAX_NEIGHBOURS);
      above--
    )
      consider(COST.neighbour * (end - start + 1 + extra), start - above, end + extra - above);
  }
  consider(COST.disguise, start, end, true);
  const top = document.units.findIndex((unit) => unit.place);
  if (!best && top <= start) consider(0, top, end);
  return best;
}
