import { MARK, type Span } from "../blocks/blocks.js";
import { safeCaption } from "../blocks/meaning.js";
import {
  entity,
  isWordCharacter,
  linkTitle,
  type Piece,
  writeInline,
} from "../blocks/write-inline.js";
import { encodeUrl } from "../links/addresses.js";
import { mentionAt, mentionUrl } from "../links/wiki-addresses.js";
import { attr } from "../tree/content-node.js";
import { codeAroundBoxes, formulaAroundBoxes, SEPARATOR } from "./cures.js";

const DELIMITERS = new Map([
  [MARK.strong, "**"],
  [MARK.em, "*"],
  [MARK.underline, "__"],
  [MARK.strikethrough, "~~"],
  [MARK.highlight, "=="],
]);
const CUSTOM_EMOJI = /:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}:/;
const SPECIAL = new RegExp(
  `${CUSTOM_EMOJI.source}|[\\\\\`*[\\]<$~]|(?<![a-zA-Z\\d])_|_(?![a-zA-Z\\d])|[=!](?=[=!]|$)|(?<=^|[=!])[=!]|&(?=#?\\w+;)|:(?=[\\w+-]+:)`,
  "g",
);

/** Inline content in the spellings that Outline's parser reads back as they are meant. */
export function writeOutlineInline(spans: Span[], isOneLine = false): string {
  // Outline trims the text around a `<br>`, up to the nearest formatting or escape.
  const isBare =
    isOneLine &&
    spans.every(
      (span) =>
        span.kind === "break" ||
        (span.kind === "text" &&
          !span.marks &&
          span.href === undefined &&
          !span.node &&
          span.text === span.text.trim() &&
          escapeText(span.text) === span.text),
    );
  const hasEdgeBreak = spans[0]?.kind === "break" || spans.at(-1)?.kind === "break";
  const lineBreak =
    !isOneLine && !hasEdgeBreak ? "\\\n" : isBare ? "<br>" : `${SEPARATOR}<br>${SEPARATOR}`;
  const hasMath = spans.some((span) => span.kind === "math");
  const text = writeInline(spans, {
    leaf(span) {
      if (span.kind === "break") return lineBreak;
      if (span.kind === "image") return writeImage(span);
      if (span.kind === "math")
        return `$${formulaAroundBoxes(span.text.replace(/(?<!\\)\$/g, "\\$"))}$`;
      if (span.node?.type === "emoji") return `:${attr(span.node, "data-name")}:`;
      if (span.marks & MARK.code_inline) return codeAroundBoxes(span.text);
      // A digit after the closing `$` would undo a formula.
      const followsMath = /^\d/.test(span.text) && hasMath;
      return followsMath
        ? entity(span.text) + escapeText(span.text.slice(1))
        : escapeText(span.text);
    },
    link: writeLink,
    wrap,
  });
  return isOneLine
    ? keepEdges(text)
    : text.split("\n").map(keepEdges).map(escapeLineStart).join("\n");
}

/** Markdown trims a line, but not an entity. */
const keepEdges = (line: string) => line.replace(/^\s|\s$/g, entity);

const escapeText = (text: string) =>
  text.replace(SPECIAL, (found) => (found.length > 1 ? found : `\\${found}`));

function escapeLineStart(line: string): string {
  if (/^(?:[#>+|-]|:(?![\w+-]+:)|=(?!=[^=\s]))/.test(line)) return `\\${line}`;
  return line.replace(/^(\d+(?=[.)](?:\s|\\?$))|[a-zA-Z](?=\.(?:\s|$)))/, "$1\\");
}

function wrap(pieces: Piece[], index: number, inLink: boolean): string {
  const { text, mark = 0 } = pieces[index] as Piece;
  const delimiter = DELIMITERS.get(mark) ?? "";
  const [previous, next] = [pieces[index - 1], pieces[index + 1]];
  // Next to punctuation a delimiter needs punctuation or space outside too; an entity is both ends.
  const needsRoom = (inner: string) => mark === MARK.underline || !isWordCharacter(inner);
  if (previous && needsRoom(text.charAt(0)))
    previous.text = previous.text.replace(/[^\s!-/:-@[-`{-~]$/u, entity);
  if (next && !next.mark && needsRoom(text.slice(-1)))
    next.text = next.text.replace(/^[^\s!-/:-@[-`{-~]/u, entity);
  const touches = !inLink && previous?.text.endsWith(delimiter.charAt(0));
  return (touches ? SEPARATOR : "") + delimiter + text + delimiter;
}

/** An image's title in Markdown carries its source and its layout too. */
export function imageTitle({ node }: Span): string {
  const source = attr(node, "source");
  return [source && `source=${source}`, attr(node, "layoutClass") || attr(node, "title")]
    .filter(Boolean)
    .join(" ");
}

function writeImage(span: Span): string {
  const title = imageTitle(span);
  const size = span.width || span.height ? ` =${span.width ?? ""}x${span.height ?? ""}` : "";
  return `![${safeCaption(span.text)}](${encodeUrl(span.src ?? "")}${linkTitle(title + size)})`;
}

/** The mention that a link is sent as, if any. */
export function mentionOf({ href = "", node, text }: Span) {
  // Markdown has no place for a mention's anchor or outside address: those go as links.
  if (node?.type === "mention" && !attr(node, "anchorId") && !attr(node, "href")) {
    const [id, type, modelId] = [attr(node, "id"), attr(node, "type"), attr(node, "modelId")];
    const label = plainLabel(href.startsWith("mention:") ? text.slice(1) : text);
    return { id, type: type || "user", modelId, label };
  }
  const mention = mentionAt(href);
  return mention && !mention.id && text.startsWith("@")
    ? { ...mention, label: plainLabel(text.slice(1)) }
    : undefined;
}

function writeLink(run: Span[], label: () => string): string {
  const { href = "", storedHref, title } = run[0] as Span;
  const mention = run.length === 1 ? mentionOf(run[0] as Span) : undefined;
  if (mention) return `@[${mention.label}](${mentionUrl(mention)})`;
  const destination = `](${encodeUrl(storedHref ?? href)}${linkTitle(title)})`;
  // A link cannot hold another, so it ends where its label needs a separator.
  return `[${label().replaceAll(`\`${SEPARATOR}\``, () => `\`${destination}[\``)}${destination}`;
}

/** The label of a mention or a file must parse as one piece of text, with no escape in it. */
export function plainLabel(text: string): string {
  return (
    text.replace(/[[\]\\`*$<\n]|~~|==|!!|(?<![a-z\d])_|&(?=#?\w+;)|:(?=[\w+-]+:)/gi, " ").trim() ||
    "_"
  );
}
