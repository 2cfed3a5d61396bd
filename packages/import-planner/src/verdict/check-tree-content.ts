import type { Warning } from "@outline-sync/backup";
import { attachmentsOf } from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { isGarbled } from "../content/tree-changes.js";
import { labelOf } from "../plan/prepare-documents.js";

const filesIn = (tree: ContentNode) => attachmentsOf(tree).map(({ id }) => id);

/** Warns if the tree that Outline stored lacks words or attachments of the source's. */
export function checkTreeContent(
  document: { title: string; file?: string | undefined },
  { source, stored }: { source: ContentNode; stored: ContentNode },
  links: LinkRewriter,
): Warning[] {
  const warnings: Warning[] = [];
  if (isGarbled(source, stored)) {
    const message = `${labelOf(document)}: Outline lost some of its words. The backup still has the whole text.`;
    warnings.push({ code: "words-lost", message });
  }
  // They are counted, since an earlier run's copies have ids that this run does not know.
  const shown = filesIn(stored).filter((id) => (links.files.get(id) ?? id) === id);
  if (shown.length < filesIn(source).length) {
    const message = `${labelOf(document)} does not show all its restored attachments. Delete the new document, and run the import again.`;
    warnings.push({ code: "attachment-lost", message });
  }
  return warnings;
}
