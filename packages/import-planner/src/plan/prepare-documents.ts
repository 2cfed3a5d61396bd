import type { Warning } from "@outline-sync/backup";
import { MAX_TEXT_LENGTH, MAX_TITLE_LENGTH, shortenTitle } from "@outline-sync/outline-client";
import { spellText } from "../content/spell-for-outline.js";
import { lacksParent, skipAll } from "./steps.js";
import type { Body, DocumentStep, SourceDocument } from "./types.js";

/** The steps that would put these documents into an empty collection. */
export function prepareDocuments(documents: SourceDocument[], warnings: Warning[]): DocumentStep[] {
  const orphans: DocumentStep[] = [];

  const prepare = (document: SourceDocument): DocumentStep => {
    const step = stepFor(document, warnings);
    if (step.action === "fail") {
      return { ...step, children: skipAll(document.children, lacksParent(step)) };
    }
    if (step.action !== "skip") return { ...step, children: document.children.map(prepare) };

    warnings.push({ code: "file-missing", message: `${step.reason} The document is skipped.` });
    for (const child of document.children) {
      const message = `${labelOf(child)}: its parent's file is missing, so it goes to the top level.`;
      warnings.push({ code: "parent-missing", message });
      orphans.push(prepare(child));
    }
    return step;
  };

  return [...documents.map(prepare), ...orphans];
}

function stepFor(document: SourceDocument, warnings: Warning[]): DocumentStep {
  const { content, file, title: _, children: __, ...origin } = document;
  const label = labelOf(document);
  const title = shortenTitle(document.title);
  const base = { sourceId: document.id, title, file, origin, children: [] };
  if (content.type !== "text") {
    return {
      ...base,
      action: content.type === "missing" ? "skip" : "fail",
      reason: content.reason,
    };
  }

  const isShortened = title !== document.title;
  const text = isShortened ? `# ${asText(document.title)}\n\n${content.text}` : content.text;
  if (text.length > MAX_TEXT_LENGTH) {
    const reason = `${label} holds ${text.length} characters, and Outline takes ${MAX_TEXT_LENGTH}. Split it.`;
    return { ...base, action: "fail", reason };
  }
  if (isShortened) {
    // The tree lacks that heading.
    delete origin.tree;
    const message = `${label}: the title is over ${MAX_TITLE_LENGTH} characters. It is shortened, and kept whole as the first heading.`;
    warnings.push({ code: "title-shortened", message });
  }
  if (content.checksum === "mismatch") {
    const message = `${label} does not match its checksum. It is imported as it is now.`;
    warnings.push({ code: "checksum-mismatch", message });
  } else if (content.checksum === "absent") {
    const message = `${label} has no checksum, so it could not be checked.`;
    warnings.push({ code: "checksum-absent", message });
  }
  const body: Body = content.isSafe ? { text } : spellText(text, origin.tree);
  const { spelling = text } = body;
  const isNeeded = spelling !== text && spelling.length <= MAX_TEXT_LENGTH;
  return { ...base, action: "create", body: isNeeded ? body : { text } };
}

/** One line that Markdown reads as these very characters. */
const asText = (title: string) => title.replace(/\s+/g, " ").replace(/[\\`*_~[\]<&=$!#]/g, "\\$&");

/** The file of a draft, a template or an archived document is named by its id, which tells nobody. */
export function labelOf({ title, file }: { title: string; file?: string | undefined }): string {
  if (file === undefined) return `"${title}"`;
  return file.includes("_outline-sync/documents/") ? `${file} ("${title}")` : file;
}
