// Outline's editor holds an image's link in an attribute, which Markdown cannot set. A link that is
// sent as Markdown lasts only until the editor next stores the document. So a note and a tree may
// disagree about an image's link although nobody changed it.
import { marksInAttributes } from "../tree/content-node.js";
import { type Block, type Span, walk } from "./blocks.js";

const isImage = (span: Span) => span.kind === "image";
const imagesIn = (blocks: Block[]) =>
  [...walk(blocks)].flatMap(({ spans }) => spans.filter(isImage));
const withLinkOf = (span: Span, { href, storedHref, title }: Span): Span => ({
  ...span,
  href,
  storedHref,
  title,
});

/** Finds each image's partner: the first of `images` with the same source that is not taken yet. */
function partnersIn(images: Span[]): (image: Span) => Span | undefined {
  const left = new Map<string | undefined, Span[]>();
  for (const image of images.toReversed()) {
    if (!left.has(image.src)) left.set(image.src, []);
    left.get(image.src)?.push(image);
  }
  return ({ src }) => left.get(src)?.pop();
}

/** The images of a tree whose link the editor has set, as source and address. */
export function heldImageLinks(blocks: Block[]): Set<string> {
  const isHeld = ({ node }: Span) =>
    node && marksInAttributes(node).some(({ type }) => type === "link");
  return new Set(
    imagesIn(blocks)
      .filter(isHeld)
      .map(({ src, href }) => `${src} ${href}`),
  );
}

/** Gives each image with no link the link that it has in `others`, unless that is `excluded`. */
export function withImageLinks(
  blocks: Block[],
  others: Block[],
  excluded = new Set<string>(),
): Block[] {
  const images = imagesIn(others);
  if (images.every(({ href }) => href === undefined)) return blocks;
  const partnerOf = partnersIn(images);
  const linked = (span: Span) => {
    const partner = isImage(span) ? partnerOf(span) : undefined;
    const isLacking = span.href === undefined && !excluded.has(`${span.src} ${partner?.href}`);
    return partner && isLacking ? withLinkOf(span, partner) : span;
  };
  const visit = (each: Block): Block => ({
    ...each,
    spans: each.spans.map(linked),
    children: each.children.map(visit),
  });
  return blocks.map(visit);
}

/** An edited block's spans, where an image has its `stored` link unless the note changed the link. */
export function keepImageLinks(spans: Span[], base: Span[], stored: Span[]): Span[] {
  const [inBase, inTree] = [partnersIn(base.filter(isImage)), partnersIn(stored.filter(isImage))];
  return spans.map((span) => {
    const [before, held] = isImage(span) ? [inBase(span), inTree(span)] : [];
    const isSame = before && before.href === span.href && before.title === span.title;
    return isSame && held && (held.href === undefined || span.href === undefined)
      ? withLinkOf(span, held)
      : span;
  });
}
