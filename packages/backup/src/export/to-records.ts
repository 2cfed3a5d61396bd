import type { Comment, TreeDocument } from "@outline-sync/outline-client";
import type { Listings } from "../listings.js";
import { checksumOf } from "../metadata.js";
import type { DocumentRecord } from "../records.js";
import type { BackupComment, DocumentState, Person } from "../types.js";

type Named = { id: string; name: string };
export type PersonOf = (user: Named) => Promise<Person>;

/** Outline names an author, and tells the e-mail address only in its list of users. */
export function namer(listings: Listings, known: (Person | undefined)[]): PersonOf {
  const emails = new Map(known.map((person) => [person?.id, person?.email]));
  return async ({ id, name }) => ({
    id,
    name,
    email: (emails.has(id) ? emails : await listings.emails()).get(id),
  });
}

export async function commentRecord(comment: Comment, personOf: PersonOf): Promise<BackupComment> {
  return {
    id: comment.id,
    parentId: comment.parentCommentId ?? undefined,
    tree: comment.data,
    author: comment.createdBy ? await personOf(comment.createdBy) : undefined,
    createdAt: comment.createdAt,
    resolvedAt: comment.resolvedAt ?? undefined,
    resolvedBy: comment.resolvedBy ? await personOf(comment.resolvedBy) : undefined,
  };
}

type Always = "id" | "title" | "data" | "urlId" | "fullWidth" | "createdAt" | "updatedAt";
/** A document, a template, or a document in Outline's own export. */
type Row = Pick<TreeDocument, Always> & {
  [Key in keyof TreeDocument]?: TreeDocument[Key] | undefined;
};

export async function documentRecordOf(
  document: Row,
  state: DocumentState,
  text: string,
  personOf: PersonOf,
): Promise<DocumentRecord> {
  return {
    id: document.id,
    title: document.title,
    state,
    textChecksum: checksumOf(text),
    tree: document.data,
    urlId: document.urlId,
    icon: document.icon ?? undefined,
    color: document.color ?? undefined,
    fullWidth: document.fullWidth,
    insightsEnabled: document.insightsEnabled === false ? false : undefined,
    createdAt: document.createdAt,
    updatedAt: document.updatedAt,
    publishedAt: document.publishedAt ?? undefined,
    archivedAt: document.archivedAt ?? undefined,
    createdBy: document.createdBy ? await personOf(document.createdBy) : undefined,
    updatedBy: document.updatedBy ? await personOf(document.updatedBy) : undefined,
    // The metadata has the place of a published document.
    parentId: (state !== "published" && document.parentDocumentId) || undefined,
  };
}
