import { labelOf } from "../plan/prepare-documents.js";
import type { DocumentResult } from "../types.js";

/** The results, with a failure for each document that the collection does not hold after all. */
export function checkPresence(
  documents: DocumentResult[],
  isPresent: (id: string) => boolean,
): DocumentResult[] {
  return documents.map((document) => {
    const children = checkPresence(document.children, isPresent);
    if (!document.id || isPresent(document.id)) return { ...document, children };
    const reason = `${labelOf(document)} was written, but is not in the collection now.`;
    return { ...document, status: "failed", reason, children };
  });
}
