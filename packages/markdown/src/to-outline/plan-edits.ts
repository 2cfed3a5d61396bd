import type { Step } from "../blocks/align.js";
import { type Block, block, isOrdered } from "../blocks/blocks.js";
import { keyOf, keyOfAll } from "../blocks/meaning.js";
import { repeatsTitle, withoutTitle } from "../blocks/title-heading.js";
import { checkLength } from "../note/parse/limits.js";
import { blockIds, readAsSent } from "../note/read-beside.js";
import { readTopNodes } from "../outline/read-tree.js";
import { isEmptyParagraph, locateNodes } from "../outline/stored-text.js";
import { nodeTypeOf, writeOutline } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import type { Links, TextEdit } from "../types.js";
import { linksWithin } from "../whole-body.js";
import { carryToTree, Restorer } from "./keep-from-tree.js";
import {
  COST,
  inlineOption,
  type Option,
  rangeOption,
  type StoredDocument,
  type Unit,
} from "./patch-options.js";
import { describeLosses, lossesOf } from "./predict-losses.js";

export interface PlanEditsOptions {
  /** The note's body when it was last synced with `tree`. */
  baseBody: string;
  /**
   * The document's title at that time.
   * @default links.title
   */
  baseTitle?: string | undefined;
  body: string;
  tree: ContentNode;
  /** What `documents.info` returns as the text of `tree`. */
  text: string;
  links: Links;
  /** Whether the server has `editMode: "patch"`. */
  canPatch: boolean;
}

export interface EditPlan {
  /** To be sent in this order. The document is whole after each. */
  edits: TextEdit[];
  /** What the edits cost, and what Outline will show differently. */
  warnings: string[];
  /** Those of `warnings` that name something which Outline will lose. */
  losses: string[];
}

type Patches = Pick<EditPlan, "edits" | "warnings">;

/** Each edit is a request, so past this many one replace is better, if it loses nothing. */
const MANY_EDITS = 30;
/** How many neighbours a patch may take in, on each side, to become unique or valid. */
const MAX_NEIGHBOURS = 3;

/** The updates that carry a note's change to Outline, and leave the rest of the document alone. */
export function planEdits({
  baseBody,
  body,
  tree,
  text,
  links,
  baseTitle = links.title,
  canPatch,
}: PlanEditsOptions): EditPlan {
  const nodes = tree.content ?? [];
  const groups = readTopNodes(tree, links);
  const stored = groups.flat();
  const storedIds = blockIds(stored);
  const base = readAsSent(baseBody, stored, linksWithin(baseBody, links), (id) =>
    storedIds.has(id),
  );
  const note = readAsSent(
    body,
    stored,
    linksWithin(body, links),
    (id) => storedIds.has(id) || !baseBody.includes(`^${id}`),
  );
  const before = withoutTitle(base.blocks, baseTitle, stored);
  const showsTitle = before === base.blocks && repeatsTitle(before[0], baseTitle);
  const wanted = showsTitle ? note.blocks : withoutTitle(note.blocks, links.title);
  const noteWarnings = [...note.warnings].filter((warning) => !base.warnings.has(warning));
  // New text that a comment swallowed makes no edit, and still needs its warning.
  const nothing = { edits: [], warnings: noteWarnings, losses: [] };
  if (keyOfAll(wanted) === keyOfAll(stored)) return nothing;
  const steps = carryToTree(stored, before, wanted);
  if (steps.every((step) => step.kind === "keep")) return nothing;

  const located = canPatch && stored.length > 0 ? locateNodes(nodes, text) : undefined;
  const units = nodes.map((node, index): Unit => {
    return {
      node,
      place: located?.places[index],
      target: isEmptyParagraph(node) && stored.length > 0 ? [block("paragraph")] : [],
      isChanged: false,
      before: [],
    };
  });
  const after = distribute(steps, units, groups, new Restorer(stored));
  const whole = writeOutline([
    ...units.flatMap((unit) => [...unit.before, ...unit.target]),
    ...after,
  ]);
  checkLength(whole);
  const losses = units.flatMap((unit) =>
    unit.target.length > 0 || unit.isMoved ? lossesOf(unit.node) : [],
  );
  const isMany =
    units.filter((unit) => unit.isChanged || unit.before.length > 0).length > MANY_EDITS;
  const plan =
    located && !(isMany && losses.length === 0)
      ? planPatches({ units, raw: located.raw, links }, after)
      : undefined;
  const reason = canPatch
    ? "This edit needs the whole text replaced"
    : "This version of Outline can only have the whole text replaced";
  const named = plan?.warnings ?? describeLosses(losses, reason);
  return {
    edits: plan?.edits ?? [{ editMode: "replace", text: whole }],
    warnings: [...noteWarnings, ...named],
    losses: named,
  };
}

/** Gives each unit its new blocks, and returns those that come after the last unit. */
function distribute(steps: Step[], units: Unit[], groups: Block[][], restorer: Restorer): Block[] {
  const unitOf = new Map(
    groups.flatMap((group, index) => group.map((each) => [each, index] as const)),
  );
  const arrivals = new Set(
    steps.flatMap((step) =>
      step.kind === "insert" || step.kind === "change" ? [keyOf(step.to)] : [],
    ),
  );
  const after: Block[] = [];
  let current = -1;
  let inserted: Block[] = [];
  const placeInserted = (next: number) => {
    const [previous, following] = [units[current], units[next]];
    // A list that gains an item is made anew, so one with something to lose gets a list next to it.
    const joins = (unit: Unit | undefined, item: Block | undefined) =>
      item?.type === "item" &&
      unit?.node.type === nodeTypeOf(item) &&
      (lossesOf(unit.node).length === 0 || (unit === following && isOrdered(item)));
    while (
      previous &&
      inserted[0] &&
      (next === current || previous.target.length === 0 || joins(previous, inserted[0]))
    ) {
      const count = next === current || previous.target.length === 0 ? inserted.length : 1;
      previous.target = previous.target.concat(inserted.splice(0, count));
      previous.isChanged = true;
    }
    while (following && joins(following, inserted.at(-1))) {
      following.target.unshift({
        ...(inserted.pop() as Block),
        listStyle: groups[next]?.[0]?.listStyle,
      });
      following.isChanged = true;
    }
    const host = units[current + 1];
    for (const each of inserted) (host?.before ?? after).push(each);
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
    unit.isChanged ||= step.kind !== "keep";
    unit.isMoved ||= step.kind === "remove" && arrivals.has(keyOf(step.from));
    current = index;
  }
  placeInserted(units.length);
  return after;
}

/** Works from the end, so that no patch changes the text in which a later one is searched for. */
function planPatches(document: StoredDocument, after: Block[]): Patches | undefined {
  const { units } = document;
  // A blank line on the inner side keeps Outline from joining two paragraphs.
  const plan: Patches = {
    edits: after.length > 0 ? [{ editMode: "append", text: `\n\n${writeOutline(after)}` }] : [],
    warnings: [],
  };
  let limit = units.length;
  for (let index = limit - 1; index >= 0; index--) {
    if (index > 0) chooseHost(document, index, limit);
    if (!units[index]?.isChanged) continue;
    const option = withDeletedTop(document, index, bestOption(document, index, limit));
    if (!option) return undefined;
    plan.edits.push(...option.edits);
    plan.warnings.push(...option.warnings);
    index = limit = option.first;
    const [above, top] = [units[index - 1], units[index] as Unit];
    if (above && top.before.length > 0)
      Object.assign(above, { target: [...above.target, ...top.before], isChanged: true });
  }
  const before = units[0]?.before ?? [];
  if (before.length > 0)
    plan.edits.push({ editMode: "prepend", text: `${writeOutline(before)}\n\n` });
  return plan;
}

/** Deleted by themselves, the blocks at the top would leave an empty paragraph. */
function withDeletedTop(document: StoredDocument, index: number, best: Option | undefined) {
  const above = document.units.slice(0, best?.first ?? 0);
  const isDeleted = (unit: Unit) => unit.isChanged && unit.target.length + unit.before.length === 0;
  if (!best || above.length === 0 || !above.every(isDeleted)) return best;
  const whole = rangeOption(document, 0, index, false);
  return whole && whole.cost < best.cost + COST.emptyParagraph + index ? whole : best;
}

/** A patch cannot just insert, so new blocks ride on the neighbour that it costs less to touch. */
function chooseHost(document: StoredDocument, index: number, limit: number): void {
  const { units } = document;
  const [above, unit] = [units[index - 1] as Unit, units[index] as Unit];
  const { before } = unit;
  if (before.length === 0) return;
  unit.before = [];
  const hosts = [
    { at: index - 1, unit: { ...above, target: [...above.target, ...before], isChanged: true } },
    { at: index, unit: { ...unit, target: [...before, ...unit.target], isChanged: true } },
  ];
  const costAt = (at: number) =>
    units[at]?.isChanged
      ? (bestOption(document, at, at < index && unit.isChanged ? index : limit)?.cost ??
        COST.anchor ** 2)
      : 0;
  const [up = 0, down = 0] = hosts.map((host) => {
    const [original, without] = [units[host.at] as Unit, costAt(host.at)];
    units[host.at] = host.unit;
    const cost = costAt(host.at) - without;
    units[host.at] = original;
    return cost;
  });
  const chosen = hosts[up <= down ? 0 : 1];
  if (chosen) units[chosen.at] = chosen.unit;
}

/** The cheapest way to update one unit. Units from `limit` on are already done. */
function bestOption(document: StoredDocument, index: number, limit: number): Option | undefined {
  let best: Option | undefined;
  const consider = (floor: number, make: () => Option | undefined) => {
    const option = best && best.cost <= floor ? undefined : make();
    if (option && (!best || option.cost < best.cost)) best = option;
  };
  const { node } = document.units[index] as Unit;
  // A paragraph with nothing to lose is sent whole, in one step.
  const hasMention = node.content?.some((child) => child.type === "mention");
  if (lossesOf(node).length === 0 && !hasMention)
    consider(0, () => rangeOption(document, index, index, false));
  consider(COST.neighbour, () => inlineOption(document, index, false));
  for (let extra = 0; extra <= 2 * MAX_NEIGHBOURS; extra++) {
    for (
      let first = Math.max(0, index - Math.min(extra, MAX_NEIGHBOURS));
      first <= index;
      first++
    ) {
      const last = first + extra;
      if (last < limit && last - index <= MAX_NEIGHBOURS)
        consider(COST.neighbour * (extra + 1), () => rangeOption(document, first, last, false));
    }
  }
  consider(COST.disguise, () => inlineOption(document, index, true));
  consider(COST.disguise, () => rangeOption(document, index, index, true));
  const top = document.units.findIndex((unit) => unit.place);
  return best ?? (top >= 0 && top <= index ? rangeOption(document, top, index, false) : undefined);
}
