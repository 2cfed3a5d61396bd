import { createHash } from "node:crypto";
import { flatten, isChangedByImport, isImportable, isPlainTitle } from "@outline-sync/markdown";
import type { BulkCollection, BulkDocument } from "./types.js";

export const digestOf = (key: string) =>
  createHash("sha256").update(key).digest("hex").slice(0, 16);

/**
 * The name of a bulk-imported collection until it is whole.
 * @internal
 */
export const stagingName = (key: string) => `Unfinished import (outline-sync ${digestOf(key)})`;

/**
 * Whether a collection only serves an import that is under way.
 * @internal
 */
export const isStagingName = (name: string) => / \(outline-sync [0-9a-f]{16}\)$/.test(name);

/** A document as it goes into the zip. */
export interface Staged {
  document: BulkDocument;
  /** A passing one, where the importer would change the title or its siblings share it. */
  title: string;
  /** In a JSON zip. It tells siblings with one title apart. */
  createdAt: number;
  /** Markdown that the zip cannot carry unharmed. */
  deferred: string | undefined;
  children: Staged[];
}

export type Service = "json" | "markdown";

export const serviceFor = (collections: BulkCollection[]): Service =>
  collections.some(({ documents }) => flatten(documents).some(({ content }) => "tree" in content))
    ? "json"
    : "markdown";

/** A longer file, at three bytes a character, could fail the whole import. */
const MAX_ZIPPED_TEXT = 400_000;

export function stage(documents: BulkDocument[], service: Service, now: number): Staged[] {
  const counts = new Map<string, number>();
  for (const { title } of documents) counts.set(title, (counts.get(title) ?? 0) + 1);
  const taken = new Set<string>();
  return documents.map((document, index) => {
    const { title, content, key } = document;
    const isPlain = counts.get(title) === 1 && isPlainTitle(title);
    // The importer puts the newest top-level document first.
    let createdAt = Date.parse(document.createdAt ?? "") || now - index;
    while (taken.has(`${createdAt} ${title}`)) createdAt++;
    taken.add(`${createdAt} ${title}`);
    const text = "markdown" in content ? content.markdown : "";
    const isUnsafe = service === "json" || text.length > MAX_ZIPPED_TEXT || isChangedByImport(text);
    return {
      document,
      title:
        (service === "json" && isImportable(title)) || isPlain
          ? title
          : `Importing ${digestOf(key)}`,
      createdAt: service === "json" ? createdAt : 0,
      deferred: text && isUnsafe ? text : undefined,
      children: stage(document.children, service, now),
    };
  });
}
