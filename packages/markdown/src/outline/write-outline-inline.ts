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
          escapeText(span.text) === span.text),
    );
  const lineBreak = !isOneLine ? "\\\n" : isBare ? "<br>" : `${SEPARATOR}<br>${SEPARATOR}`;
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
  return isOneLine ? text : text.split("\n").map(escapeLineStart).join("\n");
}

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

function writeImage(span: Span): string {
  const source = attr(span.node, "source");
  const title = [
    source && `source=${source}`,
    attr(span.node, "layoutClass") || attr(span.node, "title"),
  ]
    .filter(Boolean)
    .join(" ");
  const size = span.width || span.height ? ` =${span.width ?? ""}x${span.height ?? ""}` : "";
  return `![${safeCaption(span.text)}](${encodeUrl(span.src ?? "")}${linkTitle(title + size)})`;
}

function writeLink(run: Span[], label: () => string): string {
  const { href = "", storedHref, title, node, text } = run[0] as Span;
  // Markdown has no place for a mention's anchor or outside address: those go as links.
  const isMention = node?.type === "mention" && !attr(node, "anchorId") && !attr(node, "href");
  if (isMention) {
    const [id, type, modelId] = [attr(node, "id"), attr(node, "type"), attr(node, "modelId")];
    const url = mentionUrl({ id, type: type || "user", modelId });
    return `@[${plainLabel(href.startsWith("mention:") ? text.slice(1) : text)}](${url})`;
  }
  const mention = mentionAt(href);
  if (run.length === 1 && mention && !mention.id && text.startsWith("@"))
    return `@[${plainLabel(text.slice(1))}](${href})`;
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
