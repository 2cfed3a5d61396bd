import { keyOfAll } from "../blocks/meaning.js";
import { repeatsTitle, withoutTitle } from "../blocks/title-heading.js";
import { checkLength } from "../note/parse/limits.js";
import { blockIds, readAsSent } from "../note/read-beside.js";
import { readTopNodes } from "../outline/read-tree.js";
import { remakeGroup } from "../outline/remake.js";
import { locateNodes } from "../outline/stored-text.js";
import { writeGroups } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import { walkNodes } from "../tree/walk.js";
import type { Links, TextEdit } from "../types.js";
import { linksWithin } from "../whole-body.js";
import { deletedOnPurpose } from "./deleted-on-purpose.js";
import { describeLosses, placeOf } from "./describe-losses.js";
import { arrange, type Distribution, distribute } from "./distribute.js";
import { carryToTree, Restorer } from "./keep-from-tree.js";
import { isBetterReplaced } from "./many-edits.js";
import { groupsOf } from "./patch-options.js";
import { type Patches, planPatches } from "./plan-patches.js";
import { type Extra, extrasIn, findExtras, lostExtras, release } from "./predict-losses.js";
import { COST, costOf } from "./units.js";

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
  /**
   * The indexes of the edits that must not be left out once the edit before them is made. To keep
   * what a task holds, its box is flipped by one edit and flipped back by the next.
   */
  repairs: number[];
  /** The tree that Outline should hold after the edits, for `checkEdits`. */
  expected: ContentNode;
  /** What the edits cost, and what Outline will show differently. */
  warnings: string[];
  /** Those of `warnings` that name something which Outline will lose. */
  losses: string[];
}

/** A way to make the edits, and what it costs. */
interface Way extends Patches {
  lost: Extra[];
  /** The lists that will have their new items in a list of their own. */
  split: ContentNode[];
  cost: number;
}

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
  const nothing = { edits: [], repairs: [], expected: tree, warnings: noteWarnings, losses: [] };
  if (keyOfAll(wanted) === keyOfAll(stored)) return nothing;
  for (const node of nodes) findExtras(node);
  const steps = carryToTree(stored, before, wanted);
  if (steps.every((step) => step.kind === "keep")) return nothing;

  const given = distribute(stored.length > 0 ? nodes : [], groups, steps, new Restorer(stored));
  const target = [...given.units.flatMap((unit) => [...unit.gap, ...unit.target]), ...given.after];
  for (const extra of deletedOnPurpose(nodes, stored, target, links)) release(extra);
  const whole = replacing(nodes, given);
  const patches = canPatch && stored.length > 0 ? patching(nodes, given, text, links) : undefined;
  const way = patches ?? whole;
  const reason = canPatch
    ? "This edit needs the whole text replaced."
    : "This version of Outline can only have the whole text replaced.";
  const named = describe(nodes, way);
  const losses = patches || named.length === 0 ? named : [[reason, ...named].join(" ")];
  return {
    edits: way.edits,
    repairs: way.repairs.map((edit) => way.edits.indexOf(edit)),
    expected: { ...tree, content: way.nodes },
    warnings: [...noteWarnings, ...losses],
    losses,
  };
}

function replacing(nodes: ContentNode[], given: Distribution): Way {
  const { units, after } = arrange(given, false);
  const groups = groupsOf([...units.map((unit) => [...unit.gap, ...unit.target]), after]);
  const text = writeGroups(groups);
  checkLength(text);
  const made =
    groups.length > 0 ? groups.map((group) => remakeGroup(group)) : [{ type: "paragraph" }];
  const lost = lostExtras(nodes, made);
  const edits: TextEdit[] = [{ editMode: "replace", text }];
  return { edits, repairs: [], nodes: made, frayed: [], lost, split: [], cost: costOf(lost) };
}

function patching(
  nodes: ContentNode[],
  given: Distribution,
  text: string,
  links: Links,
): Way | undefined {
  const located = locateNodes(nodes, text);
  const attempt = (maySplit: boolean): Way | undefined => {
    const { units, after, split: lists } = arrange(given, maySplit);
    if (!located || isBetterReplaced(units, after)) return undefined;
    for (const [index, unit] of units.entries()) unit.place = located.places[index];
    const apart = lists.map(({ node }) => node);
    const plan = planPatches({ units, raw: located.raw, links }, after);
    if (!plan) return undefined;
    const lost = lostExtras(nodes, plan.nodes);
    // A list that was made anew after all has taken in its new items.
    const kept = new Set(apart.length > 0 ? plan.nodes.flatMap(extrasIn) : []);
    const split = apart.filter((list) => extrasIn(list).some((extra) => kept.has(extra)));
    return { ...plan, lost, split, cost: costOf(lost) + COST.splitList * split.length };
  };
  const first = attempt(true);
  const joined = first && first.split.length > 0 && first.lost.length > 0 && attempt(false);
  return joined && joined.cost <= first.cost ? joined : first;
}

function describe(nodes: ContentNode[], { lost, frayed, split }: Way): string[] {
  if (lost.length + frayed.length + split.length === 0) return [];
  const tops = new Map(
    nodes.flatMap((top, at) => Array.from(walkNodes(top), (node) => [node, at] as const)),
  );
  const gone = new Set(lost.map(({ id }) => id));
  const parts = frayed.flatMap((extra) =>
    gone.has(extra.id) ? [] : [{ ...extra, name: `part of a ${extra.name}` }],
  );
  const losses = [...lost, ...parts].map((extra) => ({ ...extra, at: tops.get(extra.node) ?? 0 }));
  return [
    ...describeLosses(nodes, losses, (things) => `will lose ${things}`),
    ...[...new Set(split)].map((list) => {
      const place = placeOf(nodes, nodes.indexOf(list));
      return `${place} will become two lists, so that its old items keep their comments and colours.`;
    }),
  ];
}
