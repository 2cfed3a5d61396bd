import type { Warning } from "@outline-sync/backup";
import type { OutlineClient, WaitEvent } from "@outline-sync/outline-client";
import type { Discarded, ImportPlan, Way } from "./plan/types.js";

/** The choices that shape a plan. */
export interface PlanOptions {
  /**
   * Put everything into one new collection `import_YYYYMMDD_HHMMSS`.
   * @default false
   */
  single?: boolean | undefined;
  /**
   * Replace a collection that exists. Under `merge`, update a document that exists.
   * @default false
   */
  force?: boolean | undefined;
  /** @default "skip" */
  onCollectionExists?: "skip" | "error" | "merge" | undefined;
  /**
   * Under `merge`, for a document that exists: the same one, or one of its title under the same parent.
   * @default "skip"
   */
  onDocumentExists?: "skip" | "error" | "update" | undefined;
  /**
   * For a collection whose permission the source does not record.
   * @default "read_write"
   */
  defaultPermission?: "read" | "read_write" | "private" | undefined;
  /**
   * Globs that choose documents by title, by file, or by a path such as `Handbook/Travel/Trains`.
   * Their parents come too. A collection that exists is merged into, and never replaced.
   */
  only?: readonly string[] | undefined;
  /**
   * `false` never uses Outline's bulk import, and `true` uses it even for a few documents.
   * @default chosen by the plan
   */
  bulk?: boolean | undefined;
  /**
   * Restore sibling order, which the bulk import scrambles.
   * @default true
   */
  order?: boolean | undefined;
  /**
   * Remove a new collection that is not whole, also when the signal fires.
   * @default false
   */
  atomic?: boolean | undefined;
}

export interface ApplyOptions {
  client: OutlineClient;
  signal?: AbortSignal | undefined;
  onEvent?: ((event: ImportEvent) => void) | undefined;
}

export interface ImportOptions extends PlanOptions, ApplyOptions {
  /** A backup, or one collection's folder. */
  source: string;
  /**
   * Report what would be done, and make no call that writes.
   * @default false
   */
  dryRun?: boolean | undefined;
  /** The encoding of a zip's file names where they are not UTF-8, such as `gbk`. */
  encoding?: string | undefined;
  /** A folder to export to first, for the collections that would be replaced or written into. */
  backup?: string | undefined;
}

/** What an import reports while it runs. `done` and `total` count the documents to be written. */
export type ImportEvent =
  | { type: "start"; collections: number; total: number; plan: ImportPlan }
  | { type: "collection"; name: string }
  | {
      type: "document";
      collection: string;
      title: string;
      status: DocumentStatus;
      done: number;
      total: number;
    }
  /** Work other than writing documents one by one. `total` is 0 where it is not known. */
  | { type: "phase"; phase: Phase; done: number; total: number }
  | { type: "wait"; wait: WaitEvent };

/** `queue` is the wait for another import to end. */
export type Phase = "backup" | "attachments" | "queue" | "bulk" | "check" | "comments" | "order";

/** The time on an Outline with its default limits, with that for sibling order apart. */
export interface Estimate {
  seconds: number;
  orderSeconds: number;
}

export type DocumentStatus = "created" | "updated" | "skipped" | "failed";

/** `resumed` is a collection that an interrupted import left half-made. */
export type CollectionStatus = "created" | "resumed" | "replaced" | "merged" | "skipped" | "failed";

/** What of the source did not arrive. `collection` is a step on the collection itself, such as its order. */
export type Shortfall = "collection" | "documents" | "words" | "attachments" | "links" | "comments";

/** In a dry run, each status is the one that the real run would report. */
export interface ImportReport {
  /** The absolute path of the source. */
  source: string;
  /** What kind of source that is. */
  format?: ImportPlan["format"];
  /** Outline's address. */
  target: string;
  mode: ImportPlan["mode"];
  dryRun: boolean;
  way: Way;
  estimate: Estimate;
  /** Of a real run: until every document was in place, for links and comments, and for order. */
  phases?: { placedMs: number; finishMs: number; orderMs: number; moves: number };
  /** Where `backup` went, and how many collections it holds. With none, nothing is written. */
  backup?: { path: string; collections: number };
  collections: CollectionResult[];
  /** Drafts and templates that belong to no collection. */
  unfiled: DocumentResult[];
  /** What keeps those from being whole. Absent if nothing does. */
  unfiledShortfalls?: Shortfall[];
  counts: {
    /** `created` includes resumed and replaced collections. */
    collections: { created: number; merged: number; skipped: number; failed: number };
    documents: Record<DocumentStatus, number>;
  };
  warnings: Warning[];
  /** What the source has or had, and no restore can bring back. */
  leftOut?: Warning[];
  /** No collection failed, and all that the import wrote is whole. */
  ok: boolean;
  durationMs: number;
}

export interface CollectionResult {
  name: string;
  /** Its id in Outline, once it has one. */
  id?: string;
  status: CollectionStatus;
  reason?: string;
  /** What keeps it from being whole. Absent if nothing does, or if it was left alone. */
  shortfalls?: Shortfall[];
  /** What to do about the shortfalls, in sentences. */
  advice?: string[];
  documents: DocumentResult[];
  /** Drafts, archived documents and templates. */
  unpublished?: DocumentResult[];
  /** What goes to the trash with the collection that it replaces, and is not in the source. Absent if nothing does. */
  discarded?: Discarded[];
}

export interface DocumentResult {
  title: string;
  /** The file's path from the source's folder. A folder that became a document has none. */
  file?: string;
  /** Its id in Outline, once it has one. */
  id?: string;
  /** Absent for a published document. */
  state?: "draft" | "archived" | "template";
  status: DocumentStatus;
  /** Why it was skipped or failed, or what else became of it. */
  reason?: string;
  children: DocumentResult[];
}
