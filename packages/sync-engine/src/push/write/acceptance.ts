import { attachmentsOf, missingWords } from "@outline-sync/markdown";
import type { TreeDocument } from "@outline-sync/outline-client";
import type { Reporter } from "../../report/reporter.js";
import { listWords } from "../../report/summary.js";
import type { FileRecord, Place } from "../../state/state.js";
import { packTree, saveTree } from "../../state/tree-cache.js";
import type { View } from "../../vault/view.js";
import type { LinkedNote } from "../apply/push-writer.js";
import type { ReferenceCache } from "../apply/reference-cache.js";
import type { CreateStep } from "../plan/steps.js";
import type { Journal, JournalEntry } from "../settle/journal.js";

/** A version of a note, with the id of its document. */
export type SentNote = FileRecord & { id: string };

/** What a push needs to know of a document that it has written. */
export type StoredDocument = Pick<TreeDocument, "data" | "updatedAt" | "urlId"> & {
  createdAt?: string | undefined;
};

/** Records what Outline made of a note, and warns of what it dropped. */
export class Acceptance {
  constructor(
    private readonly sources: {
      view: View;
      journal: Journal;
      references: ReferenceCache;
      reporter: Reporter;
    },
  ) {}

  /** A new document is in its place, and holds this note. */
  ofNew(step: CreateStep, place: Place, linked: LinkedNote, document: StoredDocument): void {
    const { id, path, isFolderNote } = step;
    const first = [{ type: "placed", id, path, isFolderNote, ...place } as const];
    this.ofText({ id, path, oid: linked.note.oid ?? "" }, linked, document, { first });
  }

  /** Unless `isExact`, the next pull compares the note with the document afresh. */
  ofText(
    { id, path, oid }: SentNote,
    linked: LinkedNote,
    document: StoredDocument,
    { wasWritten = true, isExact = true, first = [] as JournalEntry[] },
  ): void {
    const { view, journal } = this.sources;
    const tree = packTree(document.data);
    saveTree(view.vault, tree);
    const attachments = attachmentsOf(document.data).map((attachment) => attachment.id);
    journal.record(...first, {
      type: "accepted",
      id,
      path,
      oid,
      isImplied: !view.files.has(path),
      content: {
        version: wasWritten ? document.updatedAt : undefined,
        updatedAt: isExact ? document.updatedAt : null,
        tree: isExact ? tree.hash : undefined,
        urlId: document.urlId,
        createdAt: document.createdAt,
        attachments: attachments.length > 0 ? attachments : undefined,
        waiting: this.#waitingLinks(linked),
      },
    });
    if (isExact) this.#warnOf(missingWords(linked.note.body, document.data, linked.links), path);
  }

  warnOfLosses(losses: string[], path: string): void {
    for (const loss of losses) this.sources.reporter.warn(loss, path, "format-loss");
  }

  /** The links that lead to no document, or to one that this push has yet to create. */
  #waitingLinks({ note, links }: LinkedNote) {
    const { view, references } = this.sources;
    return references.of(note).flatMap(({ target, syntax }) => {
      const found = links.resolve({ target, syntax });
      if (!found) return { target, syntax };
      return found.kind === "document" && !view.state.documents.has(found.id)
        ? { target, syntax, id: found.id }
        : [];
    });
  }

  #warnOf(missing: string[], path: string): void {
    if (missing.length === 0) return;
    const message = `Outline dropped these words, which stay in the note: ${listWords(missing)}.`;
    this.sources.reporter.warn(message, path, "dropped-words");
  }
}
