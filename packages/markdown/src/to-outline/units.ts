import type { Block } from "../blocks/blocks.js";
import { INLINE } from "../outline/read-tree.js";
import type { Place } from "../outline/stored-text.js";
import type { ContentNode } from "../tree/content-node.js";
import { ANCHOR } from "../tree/facts.js";
import type { Links, TextEdit } from "../types.js";
import type { Extra } from "./predict-losses.js";

/** A top-level node, and the blocks that should stand in its place. */
export interface Unit {
  /** As it stands when its own patch is sent. It may have carried a neighbour's patch by then. */
  node: ContentNode;
  /** The node that its blocks refer to. */
  original: ContentNode;
  place: Place | undefined;
  /** The blocks that it is. */
  stored: Block[];
  target: Block[];
  /** `replaced` if none of its blocks stays. */
  change: "none" | "edited" | "replaced";
  /** New blocks between the previous unit and this one, until a neighbour takes them along. */
  gap: Block[];
  /** New blocks that it takes along, above and below itself. */
  lead: Block[];
  trail: Block[];
}

export interface StoredDocument {
  units: Unit[];
  /** The Markdown that a patch searches. */
  raw: string;
  links: Links;
}

/** One way to bring a unit up to date. */
export interface Option {
  edits: TextEdit[];
  cost: number;
  /** The edits put `nodes` in the place of the units from `first` to `last`. */
  first: number;
  last: number;
  nodes: ContentNode[];
  /** The units from here on are up to date. Those above come back with the same Markdown. */
  done: number;
  /** What goes from some characters, and stays on others. */
  frayed: Extra[];
  /** Those of `edits` that set right what the edit before them left wrong. */
  repairs: TextEdit[];
}

/** Losing anything outweighs every blemish, and a comment's anchor outweighs the other losses. */
export const COST = {
  neighbour: 1,
  secondPatch: 1,
  /** A neighbour that comes back with other ids, which an open editor takes for a change. */
  unequal: 10,
  /** An edited list or table that is made anew in one patch, where an editor may mistake its items. */
  remadeContainer: 15,
  emptyParagraph: 20,
  disguise: 30,
  joinedParagraph: 40,
  harm: 100,
  splitList: 500,
  loss: 1000,
  anchor: 5000,
  impossible: 1e9,
};

export function costOf(lost: Extra[]): number {
  const costs = new Map(
    lost.map(({ id, name }) => [id, name === ANCHOR ? COST.anchor : COST.loss]),
  );
  return [...costs.values()].reduce((sum, cost) => sum + cost, 0);
}

export const patch = ({ findText, text }: { findText: string; text: string }): TextEdit => ({
  editMode: "patch",
  findText,
  text,
});

export const blocksOf = ({ lead, target, trail }: Unit): Block[] => [...lead, ...target, ...trail];
export const isPending = ({ change, lead, trail }: Unit) =>
  change !== "none" || lead.length + trail.length > 0;
export const isDeleted = (unit: Unit | undefined) =>
  unit?.change === "replaced" && blocksOf(unit).length === 0;
export const isContainer = ({ content = [] }: ContentNode) =>
  content.some(({ type }) => !INLINE.has(type));
