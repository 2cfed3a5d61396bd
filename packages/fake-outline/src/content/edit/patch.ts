import { Fragment, type Node } from "prosemirror-model";
import type { Dialect } from "../dialect.js";
import { read } from "../read/index.js";
import { draft } from "../write/index.js";
import { merge } from "./merge.js";
import { patchText } from "./patch-text.js";

/** Replaces the first match in the document's Markdown. Blocks that it does not touch stay. */
export function patch(doc: Node, find: string, text: string, dialect: Dialect): Node | undefined {
  const { markdown, ends } = draft(doc, dialect);
  const from = find ? markdown.indexOf(find) : -1;
  if (from < 0) return undefined;
  const to = from + find.length;

  // The gap before a block counts as part of it.
  const first = ends.findIndex((end) => end > from);
  const last = ends.findIndex((end) => end >= to);
  const [start, end] = [ends[first - 1] ?? 0, ends[last]];
  const reread = () =>
    read(markdown.slice(start, from) + text + markdown.slice(to, end), dialect).children;

  function patchBlock(block: Node): readonly Node[] {
    if (block.isTextblock) {
      const patched = patchText(
        block,
        { markdown: markdown.slice(start, end), find },
        text,
        dialect,
      );
      return patched ? [patched] : reread();
    }
    const ofItsKind = ({ type }: Node) => type === block.type;
    const blocks = reread();
    const edited = blocks.find(ofItsKind);
    if (!edited) return blocks;
    const unedited = read(markdown.slice(start, end), dialect).children.find(ofItsKind);
    return [merge(block, unedited, edited, dialect)];
  }

  const blocks = first === last ? patchBlock(doc.child(first)) : reread();
  return doc.copy(Fragment.from(doc.children.toSpliced(first, last - first + 1, ...blocks)));
}
