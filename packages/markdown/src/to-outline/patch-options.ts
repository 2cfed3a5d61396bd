import { type Block, block, breakSpan, type Span, textSpan } from "../blocks/blocks.js";
import { spansKey } from "../blocks/meaning.js";
import { EMPTY_PARAGRAPH } from "../outline/cures.js";
import { remakeGroup, remakeSpans } from "../outline/remake.js";
import { storedSpans } from "../outline/stored-blocks.js";
import { groupByNode, nodeTypeOf, writeGroups } from "../outline/write-outline.js";
import { attr, type ContentNode } from "../tree/content-node.js";
import { ANCHOR } from "../tree/facts.js";
import { textOf } from "../tree/text.js";
import { planContainer } from "./container-patches.js";
import { glyphsOf, spliced, writeReplacement } from "./glyphs.js";
import { planSplices } from "./inline-patch.js";
import { comesBackEqual, isWrittenAlike, keptAs, lostExtras } from "./predict-losses.js";
import { addPatch } from "./twins.js";
import {
  blocksOf,
  COST,
  costOf,
  type Option,
  patch,
  type StoredDocument,
  type Unit,
} from "./units.js";

const MAX_SPLICES = 12;
const TEXTBLOCKS = new Set([
  "paragraph",
  "heading",
  "code_block",
  "code_fence",
  "math_block",
  "embed",
]);

function optionFor(
  document: StoredDocument,
  first: number,
  last: number,
  nodes: ContentNode[],
): Option {
  const old = document.units.slice(first, last + 1).map(({ node }) => node);
  const cost = costOf(lostExtras(old, nodes));
  return { edits: [], cost, first, last, nodes, done: first, frayed: [], repairs: [] };
}

/** Two line breaks are read as the end of a paragraph, so even a new one can be spliced in. */
const asOneParagraph = (blocks: Block[]): Span[] =>
  blocks.flatMap((each, at) => [...(at > 0 ? [breakSpan(), breakSpan()] : []), ...each.spans]);
const joinCost = (blocks: Block[]) =>
  blocks.length > 1 && blocks.some(({ node }) => !node) ? COST.joinedParagraph : 0;

/** Changes words inside a paragraph, a heading or code, and nothing else. */
export function inlineOption(
  document: StoredDocument,
  index: number,
  mayDisguise: boolean,
): Option | undefined {
  const unit = document.units[index] as Unit;
  const { node, place, stored } = unit;
  const blocks = blocksOf(unit);
  const [first] = blocks;
  const isSame =
    blocks.length === 1 && first?.type === stored[0]?.type && first?.style === stored[0]?.style;
  const isFit =
    node.type === "paragraph"
      ? blocks.every(({ type }) => type === "paragraph")
      : isSame && (node.type === "heading" || first?.type === "code");
  if (!place || !first || !isFit || unit.change === "replaced") return undefined;
  const old = glyphsOf(node, document.links);
  const isCode = first.type === "code";
  const own = document.raw.slice(place.start, place.end);
  const isFirst = (findText: string) => document.raw.indexOf(findText) >= place.start;
  const splices = planSplices(
    old,
    isCode
      ? [textSpan(first.text)]
      : asOneParagraph(
          blocks.flatMap((each) =>
            each.node === node && unit.change === "none"
              ? { ...each, spans: old.map(({ span }) => span) }
              : each,
          ),
        ),
    (findText) => own.includes(findText) && (mayDisguise || isFirst(findText)),
    { prefersLong: mayDisguise, isCode },
  );
  if (!splices || splices.length > MAX_SPLICES) return undefined;
  const option = optionFor(document, index, index, [spliced(node, old, splices)]);
  const harmed = splices.flatMap((splice) => splice.harmed);
  // An anchor that keeps other characters still holds its comment.
  option.frayed = harmed.filter(({ name }) => name !== ANCHOR);
  option.cost +=
    joinCost(blocks) +
    (harmed.length > 0 ? COST.harm : 0) +
    (option.frayed.length > 0 ? COST.harm : 0);
  return splices.every((splice) => addPatch(option, document, splice, place.start, mayDisguise))
    ? option
    : undefined;
}

/**
 * Adds to a paragraph that ends in an image, and leaves the image alone. By the trap `miscount`,
 * a match far enough into the image's address lies past the paragraph's end, and removes nothing.
 */
export function afterImageOption(document: StoredDocument, index: number): Option | undefined {
  const unit = document.units[index] as Unit;
  const { node, place } = unit;
  const content = node.content ?? [];
  const blocks = blocksOf(unit);
  const isFit =
    node.type === "paragraph" &&
    content.at(-1)?.type === "image" &&
    content.every(({ type }) => type === "text" || type === "image") &&
    blocks.every(({ type }) => type === "paragraph");
  if (!place || !isFit) return undefined;
  const [old, wanted] = [storedSpans(content), asOneParagraph(blocks)];
  const added = wanted.slice(old.length);
  const own = document.raw.slice(place.start, place.end).replace(/^\n+/, "");
  const counted = content.map(
    (each) => each.text ?? (attr(each, "alt") ? `(image: ${attr(each, "alt")})` : "(image)"),
  );
  const findText = own.slice(counted.join("").length + 1);
  const text = writeReplacement(added.map((span) => ({ span })));
  const isAddition =
    spansKey(wanted.slice(0, old.length)) === spansKey(old) && own.startsWith(textOf(node));
  if (
    !isAddition ||
    !text ||
    !findText ||
    document.raw.indexOf(findText) !== place.end - findText.length
  )
    return undefined;
  const option = optionFor(document, index, index, [
    keptAs(node, { content: [...content, ...remakeSpans(added)] }),
  ]);
  return { ...option, edits: [patch({ findText, text })], cost: COST.neighbour + joinCost(blocks) };
}

/** Has Outline merge a list, a quote or a table with its new version. */
function mergeOption(
  document: StoredDocument,
  index: number,
  group: Block[],
  mayDisguise: boolean,
) {
  const unit = document.units[index] as Unit;
  const { place } = unit;
  const plan = place && planContainer(unit, document.raw.slice(place.start, place.end), group);
  if (!plan) return undefined;
  const option = optionFor(document, index, index, [plan.node]);
  option.cost += COST.neighbour + (plan.patches.length > 1 ? COST.secondPatch : 0);
  for (const each of plan.patches) {
    const raw = document.raw.slice(0, place.start) + each.findText;
    if (!addPatch(option, { ...document, raw }, each, place.start, mayDisguise)) return undefined;
    if (each.isRepair) option.repairs.push(option.edits.at(-1) ?? patch(each));
  }
  return option;
}

/** The units that a patch has Outline make anew: those that change, and neighbours to carry them. */
export interface Range {
  first: number;
  /** The first of the units that change. */
  start: number;
  last: number;
}

/** Has Outline make a range of units anew. */
export function rangeOption(
  document: StoredDocument,
  { first, start, last }: Range,
  mayDisguise: boolean,
): Option | undefined {
  const units = document.units.slice(first, last + 1);
  const [head, tail] = [units[0] as Unit, units.at(-1) as Unit];
  if (!head.place || !tail.place || units.some((unit) => !unit.place)) return undefined;
  // A neighbour above goes as it is, unless no later patch could find it again.
  const [next] = units.slice(start - first).flatMap(blocksOf);
  const gainsItem = (node: ContentNode, offset: number) =>
    first + offset === start - 1 &&
    next?.type === "item" &&
    !next.node &&
    nodeTypeOf(next) === node.type;
  const lost = units
    .slice(0, start - first)
    .findIndex(({ node }, offset) => !isWrittenAlike(node) || gainsItem(node, offset));
  const done = lost < 0 ? start : first + lost;
  const parts = units.map((unit, offset) => {
    if (first + offset < done) return unit.stored;
    return [...(first + offset > done ? unit.gap : []), ...blocksOf(unit)];
  });
  const groups = groupsOf(parts);
  const [only] = groups;
  const isOwnKind = ([each]: Block[]) => nodeTypeOf(each as Block) === head.node.type;
  if (units.length === 1 && !TEXTBLOCKS.has(head.node.type) && groups.some(isOwnKind)) {
    // The trap `firstOfKind` would drop the rest.
    if (!only || groups.length > 1) return undefined;
    if (head.node.content) return mergeOption(document, first, only, mayDisguise);
  }
  let text = writeGroups(groups);
  const nodes = groups.map((group) => remakeGroup(group));
  const isSpliced =
    units.length === 1 &&
    head.node.type === "paragraph" &&
    !head.place.hasSeparator &&
    groups.length === 1;
  const leavesEmpty = groups.length === 0 || (isSpliced && isSplicedWrongly(only?.[0], text));
  if (leavesEmpty) nodes.push({ type: "paragraph" });
  if (leavesEmpty && groups.length > 0) text += `\n\n${EMPTY_PARAGRAPH}`;
  const option = { ...optionFor(document, first, last, nodes), done };
  const carriers = units.filter((unit, offset) => unit.change === "none" || first + offset < done);
  const containers = units
    .slice(done - first)
    .filter(({ change, node }) => change === "edited" && !TEXTBLOCKS.has(node.type));
  option.cost +=
    COST.neighbour * units.length +
    COST.unequal * carriers.filter(({ node }) => !comesBackEqual(node)).length +
    COST.remadeContainer * containers.length +
    (leavesEmpty ? COST.emptyParagraph : 0);
  const findText = document.raw.slice(head.place.start, tail.place.end);
  return addPatch(option, document, { findText, text }, head.place.start, mayDisguise)
    ? option
    : undefined;
}

/** Lists that Outline holds apart stay apart. */
export function groupsOf(parts: Block[][]): Block[][] {
  const blocks = parts.flatMap(([first, ...rest], index) => {
    const follows = first?.node && parts[index - 1]?.at(-1)?.node;
    return first ? [follows ? { ...first, opensList: true } : first, ...rest] : [];
  });
  return groupByNode(blocks);
}

/** A match that is all of a paragraph's text is spliced: the type stays, and plain text is not unescaped. */
function isSplicedWrongly(only: Block = block("paragraph"), text: string): boolean {
  if (only.type !== "paragraph") return TEXTBLOCKS.has(nodeTypeOf(only));
  return (
    only.spans.every((span) => span.kind === "text" && !span.marks && !span.href && !span.node) &&
    text !== only.spans.map((span) => span.text).join("")
  );
}
