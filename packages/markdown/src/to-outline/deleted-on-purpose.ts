import { hunksOf } from "../blocks/align.js";
import { type Block, isOrdered, MARK, plainText, walk } from "../blocks/blocks.js";
import { readSpan } from "../outline/read-tree.js";
import type { ContentNode } from "../tree/content-node.js";
import { COLOUR, IMAGE_LINK, LETTERING } from "../tree/facts.js";
import { wordsIn } from "../tree/lost-words.js";
import { walkNodes } from "../tree/walk.js";
import type { Links } from "../types.js";
import { type Extra, extrasIn, ownExtras } from "./predict-losses.js";

const isLeaf = (each: Block) => each.children.length === 0;
const wordsOf = (blocks: Block[]) => blocks.flatMap((each) => wordsIn(plainText(each)));

/**
 * The extras that go because the note deleted what they were on. What was moved, reworded or made
 * into another kind of block is not deleted.
 */
export function deletedOnPurpose(
  nodes: ContentNode[],
  stored: Block[],
  target: Block[],
  links: Links,
): Extra[] {
  const [before, now] = [byNode(stored), byNode(target)];
  const fresh = [...walk(target)].filter((each) => isLeaf(each) && (!each.node || each.isEdited));
  const freshWords = fresh.map((each) => new Set(wordsOf([each])));

  /** What a leaf has become: itself, or else a new block with half of its words. */
  const successors = (node: ContentNode): Block[] => {
    const own = now.get(node);
    if (own) return own;
    const words = wordsOf(before.get(node) ?? []);
    const shares = (_: Block, index: number) =>
      2 * words.filter((word) => freshWords[index]?.has(word)).length >= Math.max(1, words.length);
    return fresh.filter(shares).slice(0, 1);
  };

  const inLeaf = (leaf: ContentNode): Extra[] => {
    const extras = extrasIn(leaf);
    const own = now.get(leaf);
    if (
      extras.length === 0 ||
      (own?.length === before.get(leaf)?.length && !own?.some((each) => each.isEdited))
    )
      return [];
    const next = successors(leaf);
    const around = [...next, ...fresh];
    const spans = around.flatMap((each) => each.spans);
    const cut = cutNodes(leaf, next, links);
    return extras.filter(({ node, name }) => {
      if (node.text !== undefined) {
        const text = node.text.trim();
        const holds = around.some((each) => plainText(each).includes(text));
        if (name !== COLOUR || !holds) return !holds && cut.has(node);
        const marked = spans.filter((span) => span.marks & MARK.highlight);
        return !marked.some((span) => span.text.includes(text) || text.includes(span.text));
      }
      if (node.type !== "image" && node.type !== "mention") return next.length === 0;
      const [{ src, href } = {}] = readSpan(node, links);
      const same = spans.filter((span) => (src ? span.src === src : span.href === href));
      return !same.some((span) => name !== IMAGE_LINK || span.href !== undefined);
    });
  };

  const visit = (node: ContentNode): Extra[] => {
    if (before.get(node)?.every(isLeaf)) return inLeaf(node);
    const lives = (name: string) =>
      name === LETTERING
        ? node.content?.some((item) => isOrdered(now.get(item)?.[0] ?? successorItem(item)))
        : [...walkNodes(node)].some((each) => before.has(each) && successors(each).length > 0);
    // A block that the note does not show cannot have been deleted from it.
    const isShown = () => [...walkNodes(node)].some((each) => before.has(each));
    return [
      ...ownExtras(node).filter(({ name }) => isShown() && !lives(name)),
      ...(node.content ?? []).flatMap(visit),
    ];
  };
  const successorItem = (item: ContentNode) => {
    const [leaf] = item.content?.[0] ? successors(item.content[0]) : [];
    return leaf && [...walk(target)].find((each) => each.children[0] === leaf);
  };
  return nodes.flatMap(visit);
}

function byNode(blocks: Block[]): Map<ContentNode, Block[]> {
  const found = new Map<ContentNode, Block[]>();
  for (const each of walk(blocks))
    if (each.node) found.set(each.node, [...(found.get(each.node) ?? []), each]);
  return found;
}

/** The pieces of a leaf's text whose words are all gone, with none in their place. */
function cutNodes(leaf: ContentNode, next: Block[], links: Links): Set<ContentNode> {
  const pieces = [...walkNodes(leaf)].filter(
    (node) => node.text !== undefined || node.type === "mention",
  );
  const words = pieces.flatMap((node) =>
    readSpan(node, links).flatMap((span) => wordsIn(span.text).map((word) => ({ word, node }))),
  );
  const isCut = words.map(() => false);
  for (const hunk of hunksOf(
    words.map(({ word }) => word),
    wordsOf(next),
  ))
    isCut.fill(hunk.bStart === hunk.bEnd, hunk.aStart, hunk.aEnd);
  const staying = new Set(words.flatMap(({ node }, index) => (isCut[index] ? [] : [node])));
  return new Set(pieces.filter((node) => !staying.has(node)));
}
