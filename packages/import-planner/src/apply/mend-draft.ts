import type { LinkRewriter } from "../content/rewrite-links.js";
import { compareText } from "../content/text-changes.js";
import { labelOf } from "../plan/prepare-documents.js";
import type { DocumentStep } from "../plan/types.js";
import { expectedOfDocument } from "../report/expected-results.js";
import type { DocumentResult } from "../types.js";
import type { Connection } from "./connection.js";
import type { Progress } from "./progress.js";
import { updateText } from "./write-document.js";
import type { Writing } from "./written.js";

type Needs = Connection & { links: LinkRewriter; progress: Progress } & Omit<Writing, "results">;

/** Files a draft that outlived its collection, or gives a draft its text back. Any other step writes nothing. */
export async function mendDraft(
  step: DocumentStep,
  { name, collectionId }: { name: string; collectionId?: string },
  { client, links, reasonFor, progress, written, warnings }: Needs,
): Promise<DocumentResult> {
  const result = expectedOfDocument(step);
  if (step.action === "keep" && step.isStray && collectionId) {
    const { id } = step;
    const parentDocumentId = links.idOf(step.origin?.parentId);
    await client.documents.move({ id, collectionId, parentDocumentId }).catch(async (error) => {
      const message = `${labelOf(step)}: this draft stays without a collection. ${await reasonFor(error)}`;
      warnings.push({ code: "draft-unfiled", message });
    });
    written.push({ step, id, via: "text", sent: step.isOwn, isEarlier: true });
  }
  if (step.action !== "update") return result;
  try {
    const { id, changes } = step;
    const body = links.body(step.body);
    if (changes) await client.documents.update({ id, ...changes }, "text");
    warnings.push(...compareText({ ...step, body }, (await updateText(client, id, body)).text));
    written.push({ step, id, via: "text", sent: body });
  } catch (error) {
    Object.assign(result, {
      status: "failed",
      reason: `${labelOf(step)}: ${await reasonFor(error)}`,
    });
  }
  progress.document(name, step, result.status);
  return result;
}
