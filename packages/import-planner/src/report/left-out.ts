import type { Warning } from "@outline-sync/backup";
import { attachmentsIn, linksToPages } from "../content/rewrite-links.js";
import { createsIn, topStepsOf } from "../plan/steps.js";
import type { ImportPlan } from "../plan/types.js";

/** What Outline lets no restore set, as far as the plan makes anything that had it. */
export function leftOut(plan: ImportPlan): Warning[] {
  const made = createsIn([...plan.collections.flatMap(topStepsOf), ...plan.unfiled]);
  if (!made.some(({ origin }) => origin?.createdAt)) return [];
  const comments = made.flatMap(({ origin }) => origin?.comments ?? []).length;
  const notes = {
    history: "Revision history.",
    dates:
      "The dates of last edits and of archiving, those of collections, templates, files and emoji, and after a single create that of publishing.",
    people:
      "The creators of collections, files and emoji, and the last editors of documents. The key's owner stands in for them, and is a manager of each new collection. Who made a mention is not kept either.",
    addresses:
      "Some addresses. Drafts, archived documents, templates, empty collections and all that single creates make get new addresses, as does anything whose address is already taken on this server. Old links to them from outside this import do not work.",
    files:
      made.some(({ body }) => attachmentsIn(body.text).length > 0) &&
      "Which document a file was uploaded to, and the content type in a file's block. The files themselves keep their types.",
    links:
      plan.way.kind === "bulk" &&
      made.some(({ body }) => linksToPages(body.text)) &&
      "The backlinks that Outline lists below a document. Each returns when the document with the link is next edited. A link to a collection works, but shows the import's temporary name in its address.",
    comments:
      comments > 0 &&
      `The authors and dates of the comments (${comments}), and who resolved them. The key's owner stands in, and each opens with a line that has its author and date.`,
  };
  return Object.entries(notes).flatMap(([code, message]) => (message ? { code, message } : []));
}
