import { decodeString } from "micromark-util-decode-string";
import { comparableUrl, decode } from "../links/addresses.js";
import { lostWords } from "../tree/lost-words.js";
import { linesOf } from "./respell/stretches.js";

const ENTITIES = /&#?\w{1,32};/g;

/** Markdown's own letters and digits, which Outline may respell at no cost. */
const SYNTAX = new RegExp(
  [
    /\\+n?/, // an escape, or Outline's line break
    /<br\s*\/?>/,
    ENTITIES,
    /^(?:[ \t>]*(?:[*+-]|\d{1,9}[.)]|[a-zA-Z][.)])(?= ))+/, // a list's number
    /^[ \t>]*:::+ *\w+$/, // a notice's style
    /^ {0,3}\[[^\]\n^]{1,200}\]:/, // a link definition's label
    /(?<=\])\[[^\]\n]{1,200}\]/,
    /\[[xX]\]/,
    /\]\(data:image\/[^\s()]*/, // a picture, which Outline stores as a file
    / "(?:full-width|left-50|right-50)[^"\n]*"/, // Outline returns the layout in the title's place
    /mention:\/\/(?:[\w-]+\/){1,2}/, // all but the id of what is mentioned
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

const LINK = /\[([^[\]\n]{1,2000})\]\(((?:[^\s()]|\([^\s()]*\)){1,2000})\)/g;

/** Outline spells a link that shows its own address once, as `<address>`. */
const isAddress = (label: string, href: string) =>
  label.replaceAll("\\", "") === href.replaceAll("\\", "");

/** Outline percent-encodes the letters in a link's address, and punycodes its host. */
const decoded = (line: string) =>
  decode(
    line.replace(LINK, (_, label: string, href: string) =>
      isAddress(label, href) ? label : `[${label}](${comparableUrl(href)})`,
    ),
  ).replace(ENTITIES, (entity) => decodeString(entity));

/** In code, every letter is content. Elsewhere, syntax is replaced by `standIn`. */
const contentOf = (markdown: string, standIn: string) =>
  Array.from(linesOf(markdown.replace(/\r\n?/g, "\n")), ({ line, isFenced }) =>
    isFenced ? line : decoded(line).replace(SYNTAX, standIn),
  ).join("\n");

/**
 * The words of a Markdown text that are not in the text that Outline returned for it.
 * @internal
 */
export function wordsLostFromText(sent: string, returned: string): string[] {
  const ours = contentOf(sent, " ");
  // Outline returns some plain text unescaped, and code without a fence that is long enough. So
  // what looks like syntax there may be content, and a word is lost only if neither reading has it.
  const lostAsTyped = new Set(lostWords(ours, returned));
  return lostWords(ours, contentOf(returned, " $& ")).filter((word) => lostAsTyped.has(word));
}
