import { MARK, type Span, tidy } from "../blocks/blocks.js";
import { safeCaption } from "../blocks/meaning.js";
import {
  codeSpan,
  entity,
  isWordCharacter,
  linkTitle,
  type Piece,
  writeInline,
} from "../blocks/write-inline.js";
import { absoluteUrl, encodePath, encodeUrl, IMAGE_NAME, linkedNote } from "../links/addresses.js";
import { headingFor, OWN_DOCUMENT } from "../links/anchors.js";
import { attachmentId } from "../links/wiki-addresses.js";
import type { Links } from "../types.js";
import { WIKI_LINK } from "./parse/obsidian-syntax.js";
import { wikiLabel } from "./read-note-inline.js";

const SPELLINGS = new Map([
  [MARK.strong, ["**", "strong"]],
  [MARK.em, ["*", "em"]],
  [MARK.strikethrough, ["~~", "s"]],
  [MARK.highlight, ["==", "mark"]],
  [MARK.underline, ["", "u"]],
]);

/** HTML that a note sent to Outline as text, and that should be HTML again in another vault. */
const KEPT_TAG = /<\/?(?:kbd|su[bp]|small|abbr|details|summary)>/;
const SPECIAL = new RegExp(
  `${WIKI_LINK.source}|${KEPT_TAG.source}|\\*+|_+|~+|=+|%+|[\\\\\`$[\\]<&]`,
  "g",
);
const LINE_START =
  /^(?:#{1,6}(?=\s|$)|>|[-+*](?=\s|$)|=+$|[:| ]*-[-:| ]*$|\*[* ]*$|_[_ ]*$|~~~|\[(?!\^)[^\]`]*(?<!\\)\]:)/;

export const fitsWikiLink = (name: string) => !/[[\]|#^\n]|%%/.test(name);

/** Inline content for a note. Where a block cannot span lines, pass `<br>` as `lineBreak`. */
export function writeNoteInline(original: Span[], links: Links, lineBreak = "\n"): string {
  const spans = original.some((span) => span.node?.type === "emoji")
    ? tidy(
        original.map((span) => (span.node?.type === "emoji" ? { ...span, node: undefined } : span)),
      )
    : original;
  const whole = new Whole(spans);
  const isPlain = spans.every((span) => !span.marks);
  const text = writeInline(spans, {
    leaf(span, inLink) {
      if (span.kind === "break") return lineBreak;
      if (span.kind === "math")
        return `$${span.text.replace(/(?<!\\)\$/g, "\\$").replace(/%(?=%)/g, "% ")}$`;
      if (span.kind === "image") return writeImage(span, links, inLink);
      if (span.marks & MARK.code_inline) return codeSpan(span.text);
      const escaped = escapeText(span.text, whole, isPlain, inLink);
      // A digit after the closing `$` would undo a formula.
      return /^\d/.test(escaped) && whole.followsFormula(span.text)
        ? escaped.replace(/^\d/, entity)
        : escaped;
    },
    link: (run, label) => writeLink(run, label, links),
    wrap,
  });
  if (lineBreak !== "\n") return text.replace(/(?<!\\)(?:\\\\)*\\$/, "$&\\");
  return text
    .replace(/\n(?=\n)/g, "<br>")
    .split("\n")
    .map((line, index) =>
      index > 0 && /^\[\^[^\]]*\]:/.test(line) ? `\\${line}` : escapeLineStart(line),
    )
    .join("\n");
}

/** What escaping asks about a paragraph's text. Each sign asks, so each answer is found once. */
class Whole {
  readonly text: string;
  readonly hasFormula: boolean;
  readonly #spreads = new Map<string, number>();
  #afterFormulas: Set<string> | undefined;

  constructor(spans: Span[]) {
    this.text = spans.map((span) => (span.kind === "math" ? "$x$" : span.text)).join("");
    this.hasFormula = /\$[^$]*[^\s$]\$(?!\d)|\$\$/.test(this.text);
  }

  /** How far the last occurrence stands from the first; -1 if there is none. */
  spread(part: string): number {
    let spread = this.#spreads.get(part);
    if (spread === undefined) {
      const first = this.text.indexOf(part);
      spread = first < 0 ? -1 : this.text.lastIndexOf(part) - first;
      this.#spreads.set(part, spread);
    }
    return spread;
  }

  has(part: string): boolean {
    return this.spread(part) >= 0;
  }

  /** Whether `text` stands right after a formula. Only its start is compared. */
  followsFormula(text: string): boolean {
    this.#afterFormulas ??= new Set(
      Array.from(this.text.matchAll(/\$x\$(?=(\d[\s\S]{0,31}))/g)).flatMap(([, next = ""]) =>
        Array.from({ length: next.length }, (_, index) => next.slice(0, index + 1)),
      ),
    );
    return this.#afterFormulas.has(text.slice(0, 32));
  }
}

function escapeLineStart(line: string): string {
  const [footnotes = ""] = /^(?:\[\^[^\]\s]+\]: *)+/.exec(line) ?? [];
  if (footnotes) return footnotes + escapeLineStart(line.slice(footnotes.length));
  return LINE_START.test(line) ? `\\${line}` : line.replace(/^(\d{1,9})([.)](?:\s|$))/, "$1\\$2");
}

/** Escapes only what would otherwise be read as syntax, judged within the `whole` paragraph. */
function escapeText(text: string, whole: Whole, isPlain: boolean, inLink: boolean): string {
  return text.replace(SPECIAL, (found, offset: number) => {
    const before = text.charAt(offset - 1);
    const after = text.charAt(offset + found.length);
    const atEdge = (!before || !after) && whole.text.length > text.length;
    // Formatting moves the spaces at its ends outside the delimiters.
    const isSpaced =
      before === " " &&
      after === " " &&
      (isPlain ||
        (/\S/.test(text.charAt(offset - 2)) && /\S/.test(text.charAt(offset + found.length + 1))));
    const isAlone = isPlain && whole.spread(found.charAt(0)) < found.length;
    const escaped = found.replace(/[!-/:-@[-`{-~]/g, "\\$&");
    const when = (isSyntax: boolean) => (isSyntax ? escaped : found);
    if (found.length > 1 && found.endsWith("]")) return when(inLink || found.includes("%%"));
    switch (found.charAt(0)) {
      case "*":
        return when(!isSpaced && !isAlone);
      case "_":
        return when(!isSpaced && !isAlone && !(isWordCharacter(before) && isWordCharacter(after)));
      case "~":
      case "=":
        return when(
          !isSpaced && !isAlone && (found.length > 1 || (!isPlain && (!before || !after))),
        );
      case "%":
        return when(found.length > 1);
      case "\\":
        return when(
          after
            ? /[!-/:-@[-`{-~]|\s/.test(after) && (after !== " " || !isPlain)
            : atEdge || !isPlain || inLink,
        );
      case "$":
        return when(
          after === "$" ||
            before === "$" ||
            whole.hasFormula ||
            (!isPlain && !isAlone && !/\d/.test(after)),
        );
      case "[":
        return when(
          inLink || whole.has("](") || (after === "[" && whole.has("]]")) || (!after && atEdge),
        );
      case "]":
        return when(inLink);
      case "<":
        return when(
          found === "<" && after !== " " && (!isPlain || after === "!" || whole.has(">")),
        );
      case "&":
        return when(/^#?\w+;/.test(text.slice(offset + 1, offset + 40)));
      default:
        return escaped;
    }
  });
}

/** Delimiters do not hold between a letter and punctuation (`**a:**b`); tags hold anywhere. */
function wrap(pieces: Piece[], index: number): string {
  const { text, mark = 0 } = pieces[index] as Piece;
  const [delimiter = "", tag] = SPELLINGS.get(mark) ?? [];
  const before = pieces[index - 1]?.text.at(-1) ?? " ";
  const next = pieces[index + 1];
  const after = next?.mark ? "<" : (next?.text.charAt(0) ?? " ");
  const holds = (inner: string, outer: string) =>
    isWordCharacter(inner) || /[\s\p{P}<>$`|+]/u.test(outer);
  const isSafe =
    delimiter &&
    before !== delimiter.charAt(0) &&
    !(mark === MARK.highlight && /^=|(?<!\\)=$/.test(text)) &&
    !(mark === MARK.strikethrough && /^~|(?<!\\)~$/.test(text)) &&
    holds(text.charAt(0), before) &&
    holds(text.slice(-1), after);
  return isSafe ? delimiter + text + delimiter : `<${tag}>${text}</${tag}>`;
}

function writeImage(span: Span, links: Links, inLink: boolean): string {
  const id = attachmentId(span.src ?? "");
  const file = id ? links.file(id) : undefined;
  const caption = safeCaption(span.text);
  // A caption that is a number would be read as a width, unless a size follows it.
  const size = span.width
    ? `${span.width}${span.height ? `x${span.height}` : ""}`
    : /^\d+(?:x\d+)?$/.test(caption)
      ? "0"
      : "";
  const label = [caption, size].filter(Boolean).join("|");
  if (file && !inLink && fitsWikiLink(file.wiki + caption) && IMAGE_NAME.test(file.wiki))
    return `![[${file.wiki}${label && `|${label}`}]]`;
  const isShown = file && (IMAGE_NAME.test(file.relative) || !/\.\w+$/.test(file.relative));
  const url = isShown ? encodePath(file.relative) : encodeUrl(absoluteUrl(span.src ?? "", links));
  return `![${label.replace(/[*~&]|%(?=%)|(?<=%)%|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")}](${url})`;
}

function writeLink(run: Span[], label: () => string, links: Links): string {
  const { href = "", title } = run[0] as Span;
  const text = run.map((span) => span.text).join("");
  const isSimple = !title && run.every((span) => span.kind === "text" && !span.marks);
  if (
    isSimple &&
    text === absoluteUrl(href, links) &&
    /^[a-z][a-z\d+.-]+:[^\s<>]*$/i.test(text) &&
    !text.includes("%%")
  ) {
    return /^https?:\/\/(?:[a-z\d/.:?&#%+=-]|(?<=[a-z\d])_(?=[a-z\d]))*[a-z\d/]$/i.test(text) &&
      !text.includes("==")
      ? text
      : `<${text}>`;
  }
  const id = attachmentId(href);
  const file = id ? links.file(id) : undefined;
  const linked = linkedNote(href, links);
  let url = file ? encodePath(file.relative) : encodeUrl(absoluteUrl(href, links));
  if (linked || href.startsWith("#h-")) {
    const name = linked?.note.wiki ?? "";
    // Without an alias, the label is the path to the heading.
    const path = text.split(" > ").slice(linked ? 1 : 0);
    const heading = headingFor(
      linked ? linked.anchor : href.slice(1),
      linked?.note.id ?? OWN_DOCUMENT,
      links,
      [path.join("#"), linked?.note.title ?? links.title ?? ""],
    );
    if (isSimple && fitsWikiLink(name) && !/[[\]|]|%%|^\s|[\s\\]$/.test(text)) {
      return `[[${name}${heading && `#${heading}`}${text === wikiLabel(name, heading) ? "" : `|${text}`}]]`;
    }
    url =
      encodePath(linked?.note.relative ?? "") +
      (heading && `#${heading.split("#").map(encodePath).join("#")}`);
  }
  return `[${label()}](${url}${linkTitle(title)})`;
}
