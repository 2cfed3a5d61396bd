import type { Warning } from "@outline-sync/backup";
import { labelOf } from "../plan/prepare-documents.js";
import type { Body } from "../plan/types.js";

const WORDS_SHOWN = 8;

/** Markdown's own letters and digits, which Outline may respell at no cost. */
const SYNTAX = new RegExp(
  [
    /\\+n?/, // an escape, or Outline's line break
    /<br\s*\/?>/,
    /&#?\w{1,32};/,
    /^[ \t>]*(?:\d{1,9}|[a-z])[.)](?= )/, // a list's number
    /^ {0,3}\[[^\]\n]{1,200}\]:/, // a link definition's label
    /(?<=\])\[[^\]\n]{1,200}\]/,
    /\[[xX]\]/,
    /mention:\/\/(?:[\w-]+\/){1,2}/, // all but the id of what is mentioned
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const LINK = /\[([^[\]\n]{1,2000})\]\(((?:[^\s()]|\([^\s()]*\)){1,2000})\)/g;

/** Outline spells a link that shows its own address once, as `<address>`. */
const isAddress = (label: string, href: string) =>
  label.replaceAll("\\", "") === href.replaceAll("\\", "");

/** An editor's final newline is not part of a document. */
export const isSameText = (sent: string, returned: string) =>
  returned === sent || returned === sent.replace(/(?<!\n)\n+$/, "");

/** A warning if Outline returns something other than the source's text. */
export function compareText(
  document: { title: string; file?: string | undefined; body: Body },
  returned: string,
): Warning[] {
  if (isSameText(document.body.text, returned)) return [];
  const label = labelOf(document);
  const where = `from line ${firstDifferentLine(document.body.text, returned)}`;
  const lost = lostWords(document.body.text, returned);
  if (lost.length === 0) {
    const message = `${label}: Outline returns different Markdown, ${where}. No words are lost.`;
    return [{ code: "text-changed", message }];
  }
  const shown = lost.slice(0, WORDS_SHOWN).map((word) => word.slice(0, 40));
  if (lost.length > WORDS_SHOWN) shown.push("…");
  const count = lost.length === 1 ? "1 word" : `${lost.length} words`;
  const message = `${label}: Outline changed the text ${where}, and lost ${count} (${shown.join(" ")}). The file still has the whole text.`;
  return [{ code: "words-lost", message }];
}

function lostWords(sent: string, returned: string): string[] {
  const left = new Map<string, number>();
  for (const word of wordsOf(returned)) left.set(word, (left.get(word) ?? 0) + 1);
  return wordsOf(sent).filter((word) => {
    const count = left.get(word) ?? 0;
    left.set(word, count - 1);
    return count <= 0;
  });
}

const wordsOf = (text: string): string[] =>
  decodeEscapes(text)
    .replace(LINK, (link, label: string, href: string) => (isAddress(label, href) ? href : link))
    .replace(SYNTAX, " ")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Outline percent-encodes the letters in a link's address. */
const decodeEscapes = (text: string) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll("%", ""), "hex").toString(),
  );

function firstDifferentLine(sent: string, returned: string): number {
  const theirs = returned.split("\n");
  const ours = sent.split("\n");
  return ours.findIndex((line, index) => line !== theirs[index]) + 1 || ours.length;
}
