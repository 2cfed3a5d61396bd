import { Fragment, type Node } from "prosemirror-model";
import type { Dialect } from "../dialect.js";
import { emojiText } from "../emoji.js";
import { read } from "../read/index.js";

/** What these count as when a match is located. It is not their text, so a patch lands amiss. */
const COUNTED_AS: Record<string, (node: Node) => string> = {
  math_inline: () => "",
  emoji: ({ attrs }) => emojiText(attrs["data-name"]) ?? `:${attrs["data-name"]}:`,
  image: ({ attrs }) => (attrs.alt ? `(image: ${attrs.alt})` : "(image)"),
};

/** The positions of a stretch of text, unless it overlaps a node whose size is not its length. */
function locate(block: Node, from: number, to: number): [number, number] | undefined {
  const spans: { start: number; end: number; position: number; size: number }[] = [];
  block.forEach((child, position) => {
    const start = spans.at(-1)?.end ?? 0;
    const end = start + (COUNTED_AS[child.type.name]?.(child) ?? child.textContent).length;
    spans.push({ start, end, position, size: child.nodeSize });
  });
  if (spans.some(({ start, end, size }) => from < end && to > start && end - start !== size)) {
    return undefined;
  }
  const positionOf = (offset: number) => {
    const span = spans.find(({ end }) => offset <= end);
    return span ? span.position + offset - span.start : block.content.size;
  };
  return [positionOf(from), positionOf(to)];
}

/** Text without markup goes in as it was sent, with its escapes and spaces. */
function replacementOf(text: string, dialect: Dialect): Fragment | undefined {
  const { childCount, firstChild: block } = read(text, dialect);
  if (childCount > 1 || !block?.isTextblock) return undefined;
  const isPlain = block.childCount === 1 && block.child(0).isText && !block.child(0).marks.length;
  if (isPlain && text.includes("\0")) throw new RangeError("A NUL cannot be stored.");
  return isPlain ? Fragment.from(block.type.schema.text(text)) : block.content;
}

/** A block's Markdown, and the match in it. */
interface Match {
  markdown: string;
  find: string;
}

/** Where the Markdown opens with the block's text, its own offsets are taken for those of the text. */
function offsetOf(block: Node, { markdown, find }: Match): number {
  const written = markdown.replace(/^\n+/, "");
  const opensWithText = block.childCount > 0 && written.startsWith(block.textContent);
  return (opensWithText ? written : block.textContent).indexOf(find);
}

/** Changes words within one block of text and keeps the rest, where that can be done. */
export function patchText(block: Node, match: Match, text: string, dialect: Dialect) {
  const at = offsetOf(block, match);
  const range = at >= 0 && locate(block, at, at + match.find.length);
  const replacement = range && replacementOf(text, dialect);
  if (!range || !replacement) return undefined;
  const { content } = block;
  if (range[0] > content.size) throw new RangeError("The patch starts beyond its paragraph.");
  return block.copy(content.cut(0, range[0]).append(replacement).append(content.cut(range[1])));
}
