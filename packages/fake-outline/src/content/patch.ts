import { isDeepStrictEqual } from "node:util";
import { Fragment, type Node } from "prosemirror-model";
import { type Dialect, parse } from "./parse.js";
import { schema } from "./schema.js";
import { serialize } from "./serialize.js";

/**
 * Replaces the first match of `find` in the document's Markdown; `undefined` if there is none.
 * Blocks outside the match stay as they are. Those inside may lose what Markdown cannot say.
 */
export function patch(
  doc: Node,
  find: string,
  replacement: string,
  dialect: Dialect,
): Node | undefined {
  const { markdown, ends } = serialize(doc, dialect);
  const at = markdown.indexOf(find);
  if (at < 0) return undefined;
  const first = ends.findIndex((end) => end > at);
  const last = ends.findIndex((end) => end >= at + find.length);
  const start = ends[first - 1] ?? 0;
  const source = markdown.slice(start, ends[last]);
  const edited = source.slice(0, at - start) + replacement + source.slice(at - start + find.length);

  const block = doc.child(first);
  let patched: Node | undefined;
  if (first === last && block.isTextblock) {
    const gap = source.search(/[^\n]|$/);
    patched = splice(block, source.slice(gap), at - start - gap, find, replacement, dialect);
  } else if (first === last) {
    // Only the first block of the same kind is taken: whatever else the patch adds is dropped.
    const sameKind = (text: string) =>
      parse(text, dialect).children.find(({ type }) => type === block.type);
    const next = sameKind(edited);
    patched = next && carryOver(block, next, sameKind(source));
  }
  const blocks = patched ? [patched] : parse(edited, dialect).children;
  return doc.copy(Fragment.from(doc.children.toSpliced(first, last - first + 1, ...blocks)));
}

/** Edits inside one text block, where the match can be found in its plain text. */
function splice(
  block: Node,
  source: string,
  at: number,
  find: string,
  replacement: string,
  dialect: Dialect,
) {
  const plain = block.textContent;
  const from = source.startsWith(plain) ? at : plain.indexOf(find);
  if (at < 0 || from < 0) return undefined;
  const to = from + find.length;

  // Images and emoji count here but not in `plain`, and math the other way round. So in Outline,
  // too, an edit after one of them lands in the wrong place.
  let counted = 0;
  let position = 0;
  const spans = block.children.map((child) => {
    const length = (child.text ?? child.type.spec.leafText?.(child) ?? "").length;
    const span = { start: counted, end: counted + length, position, child };
    counted += length;
    position += child.nodeSize;
    return span;
  });
  const isInTheWay = ({ start, end, child }: (typeof spans)[number]) =>
    end - start !== child.nodeSize && start < to && end > from;
  if (spans.length === 0 || spans.some(isInTheWay)) return undefined;
  const positionOf = (offset: number) => {
    const span = spans.find(({ end }) => offset <= end);
    return span ? span.position + offset - span.start : position;
  };

  const [only, ...others] = parse(replacement, dialect).children;
  if (!only?.isTextblock || others.length > 0) return undefined;
  // What parses to plain text goes in as it was typed, with its backslashes and its `#`.
  const isPlain = only.childCount === 1 && only.child(0).isText && !only.child(0).marks.length;
  const middle = isPlain ? Fragment.from(schema.text(replacement)) : only.content;
  const { content } = block;
  return block.copy(
    content
      .cut(0, positionOf(from))
      .append(middle)
      .append(content.cut(positionOf(to))),
  );
}

/** Keeps the old children that the edit left alone, as long as none was added or removed. */
function carryOver(old: Node, next: Node, unedited: Node | undefined): Node {
  const lineUp =
    old.childCount === next.childCount &&
    old.children.every((child, index) => child.type === next.child(index).type);
  if (old.isTextblock || old.isLeaf || !lineUp) return next;
  const children = old.children.map((child, index) => {
    const edited = next.child(index);
    const baseline = unedited?.maybeChild(index) ?? undefined;
    if (child.textContent === edited.textContent) {
      if (!child.sameMarkup(edited)) return rebuilt(child, edited, baseline, child.content);
      if (!baseline || baseline.eq(edited)) return child;
    }
    return carryOver(child, edited, baseline);
  });
  return rebuilt(old, next, unedited, Fragment.from(children));
}

/** The old node with those attributes that the edit changed. */
function rebuilt(old: Node, next: Node, unedited: Node | undefined, content: Fragment): Node {
  const changed = Object.entries(next.attrs).filter(
    ([name, value]) => !unedited || !isDeepStrictEqual(value, unedited.attrs[name]),
  );
  return old.type.create({ ...old.attrs, ...Object.fromEntries(changed) }, content, old.marks);
}
