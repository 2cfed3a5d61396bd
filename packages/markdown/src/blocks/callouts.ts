import { type Block, MARK, type Span } from "./blocks.js";

/**
 * `[!type]`, the sign that makes it foldable, and the space before the title.
 * @internal
 */
export const CALLOUT = /^\[!([^\]\s|]+)(?:\|[^\]\n]*)?\]([+-]?)[ \t]*/;

const STYLES = {
  tip: ["tip", "hint", "important"],
  success: ["success", "check", "done"],
  warning: [
    "warning",
    "caution",
    "attention",
    "danger",
    "error",
    "bug",
    "failure",
    "fail",
    "missing",
  ],
};

/**
 * The nearest of Outline's four notice styles.
 * @internal
 */
export function noticeStyle(type: string): string {
  return (
    Object.entries(STYLES).find(([, types]) => types.includes(type.toLowerCase()))?.[0] ?? "info"
  );
}

/** Obsidian titles a callout by its type; Outline needs that word where its style does not say it. */
export function impliedTitle(type: string, isFolded: boolean): string {
  const name = type.toLowerCase();
  if (name === "note" || (!isFolded && name === noticeStyle(name))) return "";
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** A notice has no title, so a first line that is all bold stands for one. */
export function isBoldLine(first: Block | undefined): first is Block {
  if (first?.type !== "paragraph" || first.spans.length === 0) return false;
  return first.spans.every(
    (span) =>
      span.kind !== "break" &&
      (span.marks & MARK.strong || (span.kind === "text" && !span.text.trim())),
  );
}

export const withBold = (spans: Span[]) =>
  spans.map((span) => ({ ...span, marks: span.marks | MARK.strong }));
export const withoutBold = (spans: Span[]) =>
  spans.map((span) => ({ ...span, marks: span.marks & ~MARK.strong }));
