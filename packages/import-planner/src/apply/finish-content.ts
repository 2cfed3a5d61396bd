import type { Warning } from "@outline-sync/backup";
import { safeSpelling } from "@outline-sync/markdown";
import type { ContentNode, OutlineClient } from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { compareText } from "../content/text-changes.js";
import { treeDifference } from "../content/tree-changes.js";
import { labelOf } from "../plan/prepare-documents.js";
import { checkEarlierText, isWordLoss } from "../verdict/check-earlier-text.js";
import { checkTreeContent } from "../verdict/check-tree-content.js";
import { mendTree } from "./mend-tree.js";
import { updateText } from "./write-document.js";
import type { Written } from "./written.js";

// Each function points one document's links at the new copies, and checks what Outline then holds.

interface Needs {
  client: OutlineClient;
  links: LinkRewriter;
}

/** @param listed Its tree, if a listing has brought it. */
export async function finishTree(
  { id, step }: Written,
  listed: ContentNode | undefined,
  { client, links }: Needs,
): Promise<{ stored: ContentNode; warnings: Warning[] }> {
  const source = step.origin?.tree;
  const found = listed ?? (await client.documents.get(id, "tree")).data;
  if (!source) return { stored: found, warnings: [] };
  const stored = await mendTree(client, id, { source, stored: found }, links);
  const warnings = checkTreeContent(step, { source, stored }, links);
  const difference = treeDifference(source, stored, links);
  const message = `${labelOf(step)}: Outline's importer did not keep ${difference}.`;
  if (difference) warnings.push({ code: "tree-changed", message });
  for (const href of new Set(links.staleIn(stored))) {
    const message = `${labelOf(step)}: its link to ${href} could not be changed to ${links.href(href)}.`;
    warnings.push({ code: "link-unchanged", message });
  }
  return { stored, warnings };
}

/** @param listed Its text, if a listing has brought it. */
export async function finishZippedText(
  written: Written,
  listed: string | undefined,
  { client, links }: Needs,
): Promise<Warning[]> {
  const { id, step, isEarlier } = written;
  if (!("body" in step)) return [];
  let text = listed ?? (await client.documents.get(id, "text")).text;
  const body = links.body(step.body);
  const earlier = isEarlier ? checkEarlierText(step, text) : undefined;
  if (earlier && !earlier.isRewritable) {
    const relinked = await relink(written, text, { client, links });
    return [...earlier.warnings, ...relinked];
  }
  if (isEarlier || links.text(text) !== text) ({ text } = await updateText(client, id, body));
  return compareText({ ...step, body }, text);
}

export async function finishText(written: Written, needs: Needs): Promise<Warning[]> {
  const { id, sent } = written;
  if (!sent || needs.links.text(sent.text) === sent.text) return [];
  return relink(written, (await needs.client.documents.get(id, "text")).text, needs);
}

/** Returns the words that this second write lost. */
async function relink({ id, step, isEarlier }: Written, text: string, { client, links }: Needs) {
  const moved = links.text(text);
  if (moved === text) return [];
  const body =
    "body" in step && !isEarlier
      ? links.body(step.body)
      : { text: moved, spelling: safeSpelling(moved) };
  const after = await updateText(client, id, body);
  return compareText({ ...step, body }, after.text).filter(isWordLoss);
}
