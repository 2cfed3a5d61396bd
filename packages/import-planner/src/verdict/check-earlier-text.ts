import type { Warning } from "@outline-sync/backup";
import { anyAttachmentId, mentionAt, rewriteTextLinks } from "@outline-sync/markdown";
import { isPageUrl } from "../content/rewrite-links.js";
import { compareText } from "../content/text-changes.js";
import type { Body } from "../plan/types.js";

const isWikiAddress = (url: string) =>
  Boolean(mentionAt(url) ?? anyAttachmentId(url)) || isPageUrl(url);

/** Each run gives files and other collections new ids, which are no words of the document. */
const withoutIds = (text: string) =>
  rewriteTextLinks(text, (url) => (isWikiAddress(url) ? "https://wiki.invalid/" : url));

export const isWordLoss = ({ code }: Warning) => code === "words-lost";

/** Whether Outline's text has words that the source's lacks. */
export const hasOtherWords = (stored: string, source: string) =>
  compareText({ title: "", body: { text: withoutIds(stored) } }, withoutIds(source)).some(
    isWordLoss,
  );

/**
 * Holds a text that an earlier run wrote to the source. `isRewritable` means that it lacks words,
 * and has none that the source lacks, so that writing it again takes nobody's edit.
 */
export function checkEarlierText(
  document: { title: string; file?: string | undefined; body: Body },
  stored: string,
): { warnings: Warning[]; isRewritable: boolean } {
  const [ours, theirs] = [withoutIds(document.body.text), withoutIds(stored)];
  const compare = (text: string, other: string) =>
    compareText({ ...document, body: { text } }, other);
  const warnings = compare(ours, theirs);
  const isRewritable = warnings.some(isWordLoss) && !compare(theirs, ours).some(isWordLoss);
  return { warnings, isRewritable };
}
