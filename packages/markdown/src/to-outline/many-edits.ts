import type { Block } from "../blocks/blocks.js";
import { groupByNode, nodeTypeOf } from "../outline/write-outline.js";
import { rangeOption } from "./patch-options.js";
import { comesBackEqual, isPrecious } from "./predict-losses.js";
import {
  blocksOf,
  isContainer,
  isPending,
  type Option,
  type StoredDocument,
  type Unit,
} from "./units.js";

/** Each edit is a request, so past this many, neighbouring edits share one where that is safe. */
const MANY_EDITS = 30;

export const hasManyEdits = (units: Unit[]) =>
  units.filter((unit) => isPending(unit) || unit.gap.length > 0).length > MANY_EDITS;

/** Whether one replace of the whole text would do as well as many patches. */
export const isBetterReplaced = (units: Unit[], after: Block[]) =>
  hasManyEdits(units) &&
  (units.every(isRewritten) || (after.length === 0 && units.every(staysInPlace)));

/** Whether a unit can share a patch with others, and an editor still pairs it with itself. */
function staysInPlace(unit: Unit): boolean {
  const [only, more] = groupByNode(blocksOf(unit));
  const isFlat = !isContainer(unit.node);
  const isEditedInPlace =
    isFlat && only?.[0] !== undefined && !more && nodeTypeOf(only[0]) === unit.node.type;
  return (
    unit.gap.length === 0 &&
    !isPrecious(unit.node) &&
    (isPending(unit) ? isEditedInPlace : comesBackEqual(unit.node))
  );
}

/** Whether no untouched block is at stake in a unit. */
const isRewritten = (unit: Unit) => unit.change !== "none" && !isPrecious(unit.node);

/** One patch for a long stretch of edits that ends at this unit. */
export function stretchOption(document: StoredDocument, index: number): Option | undefined {
  const { units } = document;
  const startOf = (belongs: (unit: Unit) => boolean) => {
    let start = index + 1;
    for (let at = index; at >= 0 && belongs(units[at] as Unit); at--)
      if (isPending(units[at] as Unit)) start = at;
    return start;
  };
  const start = Math.min(startOf(staysInPlace), startOf(isRewritten));
  return start < index
    ? rangeOption(document, { first: start, start, last: index }, false)
    : undefined;
}
