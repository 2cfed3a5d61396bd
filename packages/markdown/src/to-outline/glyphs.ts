import { type Span, textSpan } from "../blocks/blocks.js";
import { entity } from "../blocks/write-inline.js";
import { upsetsCount } from "../outline/fragile-blocks.js";
import { readSpan } from "../outline/read-tree.js";
import { remakeSpans } from "../outline/remake.js";
import { withoutHeldLink } from "../outline/stored-blocks.js";
import { TRAPS } from "../outline/traps.js";
import { writeOutlineInline } from "../outline/write-outline-inline.js";
import type { ContentNode } from "../tree/content-node.js";
import { comparedText } from "../tree/text.js";
import type { Links } from "../types.js";
import { type Extra, keptAs, ownExtras } from "./predict-losses.js";

/** One character of a paragraph, or one thing in it that is not text. */
export interface Glyph {
  span: Span;
  /** What Outline counts as its text. */
  text: string;
  /** Glyphs of one run stand next to each other in Outline's Markdown; none if it cannot be matched. */
  run?: string;
  /** The stored node that it is part of. */
  node?: ContentNode;
  extras: Extra[];
}

export const isText = (span: Span) => span.kind === "text" && !span.node;

export function glyphsOf(node: ContentNode, links: Links): Glyph[] {
  const isCode = node.type.startsWith("code");
  let isReliable = true;
  return (node.content ?? []).flatMap((child): Glyph[] => {
    const span = withoutHeldLink(readSpan(child, links)[0] ?? textSpan(""));
    const own = { node: child, extras: ownExtras(child) };
    if (child.text === undefined) {
      if (upsetsCount(child)) isReliable = false;
      return [{ span, text: comparedText(child), ...own }];
    }
    const run = JSON.stringify(child.marks?.filter((mark) => mark.type !== "comment") ?? []);
    const isEscaped = (text: string) => text === "\n" || (!isCode && "`*\\~".includes(text));
    return [...child.text].map((text) => ({
      span: { ...span, text },
      text,
      ...own,
      run: isReliable && !isEscaped(text) ? run : undefined,
    }));
  });
}

export const toGlyphs = (spans: Span[]): Glyph[] =>
  spans.flatMap((span) =>
    isText(span)
      ? [...span.text].map((text) => ({ span: { ...span, text }, text, extras: [] }))
      : [{ span, text: span.text, extras: [] }],
  );

/** The paragraph once Outline has made these splices, last first. */
export function spliced(
  node: ContentNode,
  old: Glyph[],
  splices: { start: number; end: number; glyphs: Glyph[] }[],
): ContentNode {
  const glyphs = splices.reduce(
    (sofar, { start, end, glyphs: own }) => sofar.slice(0, start).concat(own, sofar.slice(end)),
    old,
  );
  const runs: Glyph[][] = [];
  for (const [index, glyph] of glyphs.entries()) {
    if (index > 0 && glyphs[index - 1]?.node === glyph.node) runs.at(-1)?.push(glyph);
    else runs.push([glyph]);
  }
  const content = runs.flatMap((run) => {
    const stored = run[0]?.node;
    if (!stored) return remakeSpans(spansOf(run));
    return stored.text === undefined
      ? stored
      : keptAs(stored, { text: run.map(({ text }) => text).join("") });
  });
  return keptAs(node, { content });
}

function spansOf(glyphs: Pick<Glyph, "span">[]): Span[] {
  const spans: Span[] = [];
  for (const { span } of glyphs) {
    const last = spans.at(-1);
    if (
      last &&
      isText(last) &&
      isText(span) &&
      last.marks === span.marks &&
      last.href === span.href &&
      last.title === span.title
    )
      last.text += span.text;
    else spans.push({ ...span });
  }
  return spans;
}

/** What to send as the `text` of a splice. `undefined` if Outline would not read it as meant. */
export function writeReplacement(glyphs: Pick<Glyph, "span">[]): string | undefined {
  const spans = spansOf(glyphs);
  const [first] = spans;
  if (!first) return "";
  const isFormatted = (span: Span) =>
    !isText(span) || (span.text.trim() !== "" && (span.marks !== 0 || span.href !== undefined));
  if (spans.some(isFormatted)) return escapeEdges(writeOutlineInline(spans, true));
  const text = spans.map((span) => span.text).join("");
  return text.trim() && !TRAPS.rawReplacement.sign.test(text) ? text : undefined;
}

/** Keeps the white space at both ends, and the start from being read as a block's marker. */
const escapeEdges = (text: string) => text.replace(/^(?:[\s#>|+\d-]|[a-z](?=\.))|\s$/gi, entity);
