import { MARK, type Span } from "./blocks.js";

/** A finished piece of a line; `mark` is set while its delimiters are still to be chosen. */
export interface Piece {
  text: string;
  mark?: number;
}

/** How one side spells inline content. */
export interface Dialect {
  /** A span whose formatting and link are dealt with, but for being code. */
  leaf(span: Span, inLink: boolean): string;
  link(spans: Span[], label: () => string): string;
  /** Puts delimiters around `pieces[index]`; may respell its neighbours so that they hold. */
  wrap(pieces: Piece[], index: number, inLink: boolean): string;
}

const WRAPPING = [MARK.highlight, MARK.underline, MARK.strikethrough, MARK.strong, MARK.em];

/** Nests formatting by the longest run first, with white space kept outside the delimiters. */
export function writeInline(spans: Span[], dialect: Dialect, inLink = false): string {
  const pieces: Piece[] = [];
  const push = (text: string) => text && pieces.push({ text });
  for (let index = 0, span = spans[0]; span; span = spans[index]) {
    const first = span;
    const runOf = (holds: (next: Span) => boolean) => {
      let end = index;
      while (end < spans.length && holds(spans[end] as Span)) end++;
      return end - index;
    };
    const linked =
      inLink || first.href === undefined
        ? 0
        : first.node?.type === "mention"
          ? 1
          : runOf(
              (next) =>
                next.href === first.href &&
                next.title === first.title &&
                next.node?.type !== "mention",
            );
    let mark = 0;
    let length = Math.max(linked - 1, 0);
    for (const candidate of first.marks ? WRAPPING : []) {
      let run = runOf((next) => (next.marks & candidate) !== 0);
      // Formatting that ends inside a link stops before it, so the link stays in one piece.
      while (!inLink && run > 0 && sharesLink(spans[index + run - 1], spans[index + run])) run--;
      if (run > length) [mark, length] = [candidate, run];
    }
    const run = spans.slice(index, index + (mark ? length : linked || 1));
    index += run.length;
    if (mark) {
      const inner = writeInline(
        run.map((each) => ({ ...each, marks: each.marks & ~mark })),
        dialect,
        inLink,
      );
      const text = inner.trim();
      push(inner.slice(0, inner.length - inner.trimStart().length));
      if (!text) continue;
      pieces.push({ text, mark });
      push(inner.slice(inner.trimEnd().length));
    } else
      push(
        linked
          ? dialect.link(run, () => writeInline(run, dialect, true))
          : dialect.leaf(first, inLink),
      );
  }
  pieces.forEach((piece, index) => {
    if (piece.mark) pieces[index] = { text: dialect.wrap(pieces, index, inLink) };
  });
  // `!` before a link would make it an image.
  return pieces
    .map(({ text }, index) =>
      text.endsWith("!") && pieces[index + 1]?.text.startsWith("[")
        ? text.replace(/(?<!\\)((?:\\\\)*)!$/, "$1\\!")
        : text,
    )
    .join("");
}

const sharesLink = (a: Span | undefined, b: Span | undefined) =>
  a?.href !== undefined && a.href === b?.href;

export const entity = (character: string) => `&#${character.codePointAt(0)};`;

export const isWordCharacter = (character: string) => /[\p{L}\p{N}]/u.test(character);

export function longestRun(text: string, pattern: RegExp): number {
  return (text.match(pattern) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

export function codeSpan(code: string): string {
  const fence = "`".repeat(longestRun(code, /`+/g) + 1);
  const pad =
    /^`|`$/.test(code) || (code.startsWith(" ") && code.endsWith(" ") && code.trim()) ? " " : "";
  return fence + pad + code + pad + fence;
}

export function codeFence(language: string, code: string): string {
  const fence = "`".repeat(Math.max(2, longestRun(code, /`+/g)) + 1);
  return `${fence}${language}\n${code && `${code}\n`}${fence}`;
}

export const linkTitle = (title: string | undefined) =>
  title ? ` "${title.replace(/["\\&]|%(?=%)|(?<=%)%/g, "\\$&").replaceAll("\n", " ")}"` : "";

/** Puts `prefix` before every line but the first; blank lines get no trailing space. */
export function indent(text: string, prefix: string): string {
  if (!prefix) return text;
  return text.replace(
    /([\n\r])(?=([^\n\r])?)/g,
    (_, end: string, next?: string) => end + (next ? prefix : prefix.trimEnd()),
  );
}

export function delimiterRow(style: string): string {
  const cells = style
    .split(",")
    .map((align) => ({ left: ":--", center: ":-:", right: "--:" })[align] ?? "---");
  return `| ${cells.join(" | ")} |`;
}
