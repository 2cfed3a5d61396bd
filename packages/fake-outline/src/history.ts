import type { DocumentRecord, RevisionRecord } from "./records.js";

/** What Outline notes of a document's past. */
export class History {
  readonly revisions: RevisionRecord[] = [];
  readonly deletions: { id: string; name: string; documentId: string; createdAt: string }[] = [];

  constructor(private readonly workspaceId: string) {}

  keepRevision(document: DocumentRecord): void {
    const { title, content, updatedBy: createdBy, updatedAt: createdAt } = document;
    const id = this.#nextIdIn(this.revisions);
    this.revisions.push({ id, document, title, content, createdBy, createdAt, deletedAt: null });
  }

  noteDeletion({ id: documentId, updatedAt: createdAt }: DocumentRecord): void {
    const id = this.#nextIdIn(this.deletions);
    this.deletions.push({ id, name: "documents.delete", documentId, createdAt });
  }

  /** Counted and not drawn, so that a note changes no seeded run. */
  #nextIdIn(log: unknown[]): string {
    return (log.length + 1).toString(16).padStart(8, "0") + this.workspaceId.slice(8);
  }
}
