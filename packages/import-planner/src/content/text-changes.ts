import type { Warning } from "@outline-sync/backup";
import { wordsLostFromText } from "@outline-sync/markdown";
import { labelOf } from "../plan/prepare-documents.js";
import type { Body } from "../plan/types.js";
import { straighten } from "./curly-quotes.js";

const WORDS_SHOWN = 8;

/** An editor's final newline is not part of a document. Either text may be of an older Outline. */
export const isSameText = (sent: string, returned: string) =>
  [sent, sent.replace(/(?<!\n)\n+$/, "")].some(
    (text) => text === returned || straighten(text) === returned || text === straighten(returned),
  );

/** A warning if Outline returns something other than the source's text. */
export function compareText(
  document: { title: string; file?: string | undefined; body: Body },
  returned: string,
): Warning[] {
  if (isSameText(document.body.text, returned)) return [];
  const label = labelOf(document);
  const where = `from line ${firstDifferentLine(document.body.text, returned)}`;
  const { text, spelling = text, isFromTree } = document.body;
  const lost = wordsLostFromText(straighten(isFromTree ? spelling : text), straighten(returned));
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

function firstDifferentLine(sent: string, returned: string): number {
  const theirs = returned.split("\n");
  const ours = sent.split("\n");
  return ours.findIndex((line, index) => line !== theirs[index]) + 1 || ours.length;
}
