import type { Revision } from "@outline-sync/outline-client";
import { markdownOf } from "../spell.js";

/** Sorts by date, and is a safe name on every system. */
export const revisionFileOf = ({ id, createdAt }: Revision) =>
  `${createdAt.slice(0, 19).replaceAll(":", "")}Z-${id.slice(0, 8)}.md`.replace(/[^\w.-]/g, "_");

/** Markdown, under frontmatter that says who wrote it and when. */
export function revisionText(revision: Revision, documentId: string): string {
  const { id, title, name, createdAt, createdBy, collaborators, data, text } = revision;
  const others = collaborators.filter((it) => it.id !== createdBy?.id).map((it) => it.name);
  const fields = {
    title,
    name: name || undefined,
    author: createdBy?.name,
    collaborators: others.length > 0 ? others : undefined,
    date: createdAt,
    revision: id,
    document: documentId,
  };
  // JSON is YAML too, and keeps any name on one line.
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${JSON.stringify(value)}`,
  );
  const body = text ?? `# ${title}\n\n${data ? markdownOf(data) : ""}`;
  return `---\n${lines.join("\n")}\n---\n\n${body.trimEnd()}\n`;
}
