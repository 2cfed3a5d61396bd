import { JOINER } from "../blocks/blocks.js";
import type { ContentNode } from "../tree/content-node.js";
import { ANCHOR } from "../tree/facts.js";
import { glyphsOf, spliced } from "./glyphs.js";
import { planDisguise, type Splice } from "./inline-patch.js";
import { lostExtras } from "./predict-losses.js";
import { COST, type Option, patch, type StoredDocument } from "./units.js";

const MAX_TWINS = 8;

/**
 * For the trap `firstMatch`: where twins stand before ours, each gets an invisible
 * character for the time of the patch. False if that is not allowed or not possible.
 */
export function addPatch(
  option: Pick<Option, "edits" | "cost">,
  document: StoredDocument,
  wanted: Pick<Splice, "findText" | "text">,
  start: number,
  mayDisguise: boolean,
): boolean {
  const { findText } = wanted;
  const disguises: Splice[] = [];
  let { raw } = document;
  // Each disguise moves all that follows it by one character.
  const placeOf = (text: string) => raw.indexOf(text) - disguises.length;
  const disguised = new Set<ContentNode>();
  for (let at = placeOf(findText); at < start; at = placeOf(findText)) {
    if (
      !mayDisguise ||
      !raw.includes(findText) ||
      disguises.length === MAX_TWINS ||
      document.raw.includes(JOINER)
    )
      return false;
    const twin = document.units.find(({ place }) => place && place.end > at + 1);
    if (!twin?.place || !["paragraph", "heading"].includes(twin.node.type)) return false;
    const { place } = twin;
    const own = document.raw.slice(place.start, place.end);
    const glyphs = glyphsOf(twin.node, document.links);
    const isFree = (text: string) => own.includes(text) && placeOf(text) >= place.start;
    const splice = disguised.has(twin.node)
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
    // A twin is no part of the edit, so it may lose no more than some letters of an anchor.
    if (!splice || splice.harmed.some(({ name }) => name !== ANCHOR)) return false;
    if (lostExtras([twin.node], [spliced(twin.node, glyphs, [splice])]).length > 0) return false;
    disguises.push(splice);
    option.cost += COST.disguise + (splice.harmed.length > 0 ? COST.harm : 0);
    disguised.add(twin.node);
    const spot = raw.indexOf(splice.findText) + splice.offset;
    raw = raw.slice(0, spot) + JOINER + raw.slice(spot);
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
