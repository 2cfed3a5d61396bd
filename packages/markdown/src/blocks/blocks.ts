import type { ContentNode } from "../tree/content-node.js";

/** Marks are bits, so that a set of them compares as a number. */
export const MARK = {
  strong: 1,
  em: 2,
  underline: 4,
  strikethrough: 8,
  highlight: 16,
  code_inline: 32,
};

/** Takes no room and means nothing: a push may park one in a paragraph to tell it from its twin. */
export const JOINER = "\u2060";

/** A run of inline content with one formatting. */
export interface Span {
  kind: "text" | "break" | "math" | "image";
  /** The words, the formula, or an image's caption. */
  text: string;
  marks: number;
  href?: string;
  title?: string;
  src?: string;
  width?: number;
  height?: number;
  /** The mention, emoji or image in Outline that this stands for. */
  node?: ContentNode;
  /** `href` as Outline holds it. */
  storedHref?: string;
  /** Whether a reference to a file of the vault gave `href` or `src`. */
  resolved?: boolean;
  /** Whether `text` is only the name of the note that it links to. */
  isName?: boolean;
}

/**
 * The common ground of a note and a tree: what both can say. Lists have no block of their own,
 * because one list in a note can be several in Outline; their items stand among the other blocks.
 */
export interface Block {
  type:
    | "paragraph"
    | "heading"
    | "code"
    | "math"
    | "rule"
    | "file"
    | "quote"
    | "notice"
    | "toggle"
    | "item"
    | "table"
    | "row"
    | "cell";
  /**
   * A heading's level, a language, a file's address, a notice's style, a table's alignments, or
   * an item's kind: `bullet`, `todo`, `done` or `ordered`.
   */
  style: string;
  spans: Span[];
  /** Code, a formula, or a file's name. */
  text: string;
  children: Block[];
  /** An ordered item's number, or a file's size. */
  number?: number;
  /** Set on the first item of a numbered list that does not start at 1. */
  startsAt?: number;
  /** Where it stands in the note. */
  start: number;
  end: number;
  /** Set on the first child of a callout when it is the callout's title. */
  isTitle?: boolean;
  /** Where it stands in the tree. */
  node?: ContentNode;
  /** The `listStyle` of an ordered item's list in Outline. */
  listStyle?: string;
  /** Whether the note has changed what `node` holds. */
  isEdited?: boolean;
  /** Outline Markdown to send in place of the content. */
  verbatim?: string;
  /** Set on the first item of a list that Outline holds apart from the list before it. */
  opensList?: boolean;
}

export function block(type: Block["type"], fields: Partial<Block> = {}): Block {
  return { type, style: "", spans: [], text: "", children: [], start: 0, end: 0, ...fields };
}

export const textSpan = (text: string, marks = 0): Span => ({ kind: "text", text, marks });
export const breakSpan = (): Span => ({ kind: "break", text: "\n", marks: 0 });
export const isOrdered = (item: Block | undefined) =>
  item?.type === "item" && item.style === "ordered";
export const isTask = (item: Block) =>
  item.type === "item" && (item.style === "todo" || item.style === "done");

/** Records where each run of numbered items starts: the other numbers follow from it. */
export function markListStarts(blocks: Block[]): Block[] {
  blocks.forEach((item, index) => {
    if (isOrdered(item) && !isOrdered(blocks[index - 1]) && item.number !== 1)
      item.startsAt = item.number;
  });
  return blocks;
}

export function* walk(blocks: Block[]): Generator<Block> {
  for (const each of blocks) {
    yield each;
    if (each.children.length > 0) yield* walk(each.children);
  }
}

export function plainText(each: Block): string {
  return (
    each.text +
    each.spans.map((span) => span.text).join("") +
    each.children.map(plainText).join("\n")
  );
}

/** Joins equal neighbours, and drops the white space around lines, which Markdown cannot hold. */
export function tidy(spans: Span[]): Span[] {
  const result: Span[] = [];
  const isBare = (span: Span) =>
    span.kind === "text" && !(span.marks & MARK.code_inline && span.text.trim());
  const trimEnd = () => {
    for (let last = result.at(-1); last && isBare(last); last = result.at(-1)) {
      last.text = last.text.trimEnd();
      if (last.text) return;
      result.pop();
    }
  };
  for (const original of spans) {
    const span = { ...original };
    const last = result.at(-1);
    if (span.kind === "break") {
      trimEnd();
      if (result.length > 0) result.push(span);
      continue;
    }
    if (isBare(span) && (!last || last.kind === "break")) span.text = span.text.trimStart();
    if (span.kind !== "image" && !span.text) continue;
    if (last && canJoin(last, span)) last.text += span.text;
    else result.push(span);
  }
  trimEnd();
  while (result.at(-1)?.kind === "break") result.pop();
  return result;
}

export function canJoin(a: Span, b: Span): boolean {
  if (a.kind !== "text" || b.kind !== "text" || a.node || b.node) return false;
  return (
    a.marks === b.marks &&
    a.href === b.href &&
    a.title === b.title &&
    !a.href?.startsWith("mention:")
  );
}
