import { type Block, block, breakSpan, JOINER, textSpan } from "../blocks/blocks.js";
import { EMPTY_PARAGRAPH } from "../outline/cures.js";
import type { Place } from "../outline/stored-text.js";
import { groupByNode, nodeTypeOf, writeGroups } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import type { Links, TextEdit } from "../types.js";
import { prepareMerge } from "./container-merge.js";
import { glyphsOf, planDisguise, planSplices, type Splice } from "./inline-patch.js";
import { describeLosses, type Loss, lossesOf } from "./predict-losses.js";

/** A top-level node, and the blocks that should stand in its place. */
export interface Unit {
  node: ContentNode;
  place: Place | undefined;
  target: Block[];
  isChanged: boolean;
  /** Whether a block leaves it for another place in the document. */
  isMoved?: boolean;
  /** New blocks between the previous unit and this one. */
  before: Block[];
}

export interface StoredDocument {
  units: Unit[];
  raw: string;
  links: Links;
}

/** One way to bring the units from `first` on up to date. */
export interface Option {
  edits: TextEdit[];
  first: number;
  cost: number;
  warnings: string[];
}

/** Losing anything outweighs every blemish, and a comment's anchor outweighs the other losses. */
export const COST = {
  neighbour: 1,
  emptyParagraph: 20,
  disguise: 30,
  joinedParagraph: 40,
  harm: 100,
  loss: 1000,
  anchor: 5000,
};
const MAX_SPLICES = 12;
const MAX_TWINS = 8;
const TEXTBLOCKS = new Set([
  "paragraph",
  "heading",
  "code_block",
  "code_fence",
  "math_block",
  "embed",
]);

const patch = ({ findText, text }: Pick<Splice, "findText" | "text">): TextEdit => ({
  editMode: "patch",
  findText,
  text,
});
const costOf = (losses: Loss[]) =>
  (losses.some(({ name }) => name === "comment anchor") ? COST.anchor : 0) +
  COST.loss * new Set(losses.map(({ id }) => id)).size;

function ofSplices(splices: Splice[], node: ContentNode): Pick<Option, "cost" | "warnings"> {
  const losses = splices.flatMap((splice) => splice.losses);
  return {
    cost: costOf(losses) + (splices.some((splice) => splice.harmed > 0) ? COST.harm : 0),
    warnings: describeLosses(losses, node),
  };
}

/** Changes words inside a paragraph, a heading or code, and nothing else. */
export function inlineOption(
  document: StoredDocument,
  index: number,
  mayDisguise: boolean,
): Option | undefined {
  const { node, place, target } = document.units[index] as Unit;
  const [first] = target;
  const isSame =
    target.length === 1 &&
    first?.node === node &&
    first.style === String(node.attrs?.level ?? node.attrs?.language ?? "");
  const areParagraphs =
    node.type === "paragraph" && target.every((each) => each.type === "paragraph");
  if (
    !place ||
    !first ||
    !(areParagraphs || (isSame && (first.type === "heading" || first.type === "code")))
  )
    return undefined;
  const old = glyphsOf(node, document.links);
  // Two line breaks are read as the end of a paragraph, so even a new one can be spliced in.
  const spans =
    first.type === "code"
      ? [textSpan(first.text)]
      : target.flatMap((each, at) => [
          ...(at > 0 ? [breakSpan(), breakSpan()] : []),
          ...each.spans,
        ]);
  const own = document.raw.slice(place.start, place.end);
  const isFirst = (findText: string) => document.raw.indexOf(findText) >= place.start;
  const splices = planSplices(
    old,
    spans,
    (findText) => own.includes(findText) && (mayDisguise || isFirst(findText)),
    mayDisguise,
  );
  if (!splices || splices.length > MAX_SPLICES) return undefined;
  const option: Option = { edits: [], first: index, ...ofSplices(splices, node) };
  if (target.some((each) => each.node !== node))
    option.cost += target.length > 1 ? COST.joinedParagraph : 0;
  return splices.every((splice) => addPatch(option, document, splice, place.start, mayDisguise))
    ? option
    : undefined;
}

/** Has Outline make the units from `first` to `last` anew. */
export function rangeOption(
  document: StoredDocument,
  first: number,
  last: number,
  mayDisguise: boolean,
): Option | undefined {
  const units = document.units.slice(first, last + 1);
  const [head, tail] = [units[0] as Unit, units.at(-1) as Unit];
  if (!head.place || !tail.place || units.some((unit) => !unit.place)) return undefined;
  let groups = groupByNode(
    units.flatMap((unit) => [...(unit === head ? [] : unit.before), ...unit.target]),
  );
  let losses = units.map((unit) => lossesOf(unit.node));
  let cost = COST.neighbour * units.length + (groups.length === 0 ? COST.emptyParagraph : 0);
  const [only] = groups;
  if (
    units.length === 1 &&
    !TEXTBLOCKS.has(head.node.type) &&
    groups.some(([each]) => nodeTypeOf(each as Block) === head.node.type)
  ) {
    // The trap `firstOfKind` would drop the rest.
    if (!only || groups.length > 1) return undefined;
    if (head.node.content) {
      const merged = prepareMerge(head.node, only, document.links);
      [groups, losses] = [[merged.group], [merged.losses]];
    }
  }
  let text = writeGroups(groups);
  if (
    units.length === 1 &&
    head.node.type === "paragraph" &&
    !head.place.hasSeparator &&
    groups.length === 1 &&
    isSplicedWrongly(only?.[0], text)
  ) {
    text += `\n\n${EMPTY_PARAGRAPH}`;
    cost += COST.emptyParagraph;
  }
  // Deleted content takes its formatting along: that is no loss.
  losses = losses.map((each, index) =>
    units[index]?.target.length === 0 && !units[index].isMoved ? [] : each,
  );
  const warnings = units.flatMap((unit, index) => describeLosses(losses[index] ?? [], unit.node));
  const option: Option = { edits: [], first, cost: cost + costOf(losses.flat()), warnings };
  const findText = document.raw.slice(head.place.start, tail.place.end);
  return addPatch(option, document, { findText, text }, head.place.start, mayDisguise)
    ? option
    : undefined;
}

/** A match that is all of a paragraph's text is spliced: the type stays, and plain text is not unescaped. */
function isSplicedWrongly(only: Block = block("paragraph"), text: string): boolean {
  if (only.type !== "paragraph") return TEXTBLOCKS.has(nodeTypeOf(only));
  return (
    only.spans.every((span) => span.kind === "text" && !span.marks && !span.href && !span.node) &&
    text !== only.spans.map((span) => span.text).join("")
  );
}

/**
 * For the trap `firstMatch`: where twins stand before ours, each gets an invisible
 * character for the time of the patch. False if that is not allowed or not possible.
 */
function addPatch(
  option: Option,
  document: StoredDocument,
  wanted: Pick<Splice, "findText" | "text">,
  start: number,
  mayDisguise: boolean,
): boolean {
  const { findText } = wanted;
  const disguises: Splice[] = [];
  let { raw } = document;
  for (let at = raw.indexOf(findText); at < start; at = raw.indexOf(findText)) {
    if (!mayDisguise || at < 0 || disguises.length === MAX_TWINS || document.raw.includes(JOINER))
      return false;
    const twin = document.units.find(({ place }) => place && place.end > at + 1);
    if (!twin?.place || !["paragraph", "heading"].includes(twin.node.type)) return false;
    const { place } = twin;
    const own = raw.slice(place.start, place.end);
    const glyphs = glyphsOf(twin.node, document.links);
    const isFree = (text: string) => own.includes(text) && raw.indexOf(text) >= place.start;
    const splice = own.includes(JOINER)
      ? undefined
      : planDisguise(
          glyphs,
          placesWithin(
            glyphs.map((glyph) => glyph.text),
            findText.trim(),
            own,
          ),
          isFree,
        );
    if (!splice) return false;
    disguises.push(splice);
    const { cost, warnings } = ofSplices([splice], twin.node);
    option.cost += COST.disguise + cost;
    option.warnings.push(...warnings);
    // Only to search on: overwriting a character keeps every offset, and spoils the same matches.
    const spoiled = raw.indexOf(splice.findText) + splice.offset;
    raw = raw.slice(0, spoiled) + JOINER + raw.slice(spoiled + 1);
  }
  option.edits.push(
    ...disguises.map(patch),
    patch(wanted),
    ...disguises.map(() => patch({ findText: JOINER, text: "" })),
  );
  return true;
}

const MAX_PLACES = 12;

/** Some places between two glyphs that lie inside the match, those after a space first. */
function placesWithin(glyphs: string[], match: string, markdown: string): number[] {
  const found = glyphs.join("").indexOf(match);
  if (found < 0 && !match.includes(markdown.trim())) return [];
  let offset = 0;
  const inside = glyphs.flatMap((glyph, index) => {
    const isInside = found < 0 || (offset > found && offset < found + match.length);
    offset += glyph.length;
    return isInside ? [index] : [];
  });
  const afterSpace = inside.filter((index) => glyphs[index - 1] === " ");
  const step = Math.ceil(afterSpace.length / MAX_PLACES);
  return [
    ...afterSpace.filter((_, index) => index % step === 0),
    ...inside.slice(0, 2),
    ...inside.slice(-1),
  ];
}
