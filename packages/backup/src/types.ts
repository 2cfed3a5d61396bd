import type { OutlineClient, WaitEvent } from "@outline-sync/outline-client";
import type { DocumentState, Warning } from "./model.js";

export type {
  Backup,
  BackupAttachment,
  BackupCollection,
  BackupComment,
  BackupDocument,
  BackupGroup,
  BackupMember,
  CollectionDetails,
  DocumentContent,
  DocumentDetails,
  DocumentState,
  InvalidCollection,
  Permission,
  Person,
  Warning,
} from "./model.js";

/** What a job reports while it runs. `done` and `total` count documents over the whole job. */
export type BackupEvent =
  | { type: "start"; collections: number; total: number }
  | { type: "collection"; name: string }
  | { type: "document"; collection: string; title: string; done: number; total: number }
  | { type: "wait"; wait: WaitEvent };

interface JobOptions {
  signal?: AbortSignal | undefined;
  onEvent?: ((event: BackupEvent) => void) | undefined;
}

export interface ExportOptions extends JobOptions {
  client: OutlineClient;
  /** The backup's folder. It is made if need be, and may hold other things. */
  output: string;
  /**
   * Names or ids of the collections to export.
   * @default every collection that the key can read
   */
  collections?: readonly string[] | undefined;
  /**
   * Report what would be written, and leave the disk alone.
   * @default false
   */
  dryRun?: boolean | undefined;
  /**
   * Do not read the written files back.
   * @default false
   */
  skipVerify?: boolean | undefined;
  /**
   * Read every document and every collection's members, not only what Outline shows as changed.
   * @default false
   */
  full?: boolean | undefined;
  /**
   * Also save other people's private collections, through Outline's own export. Needs an admin's key.
   * @default false
   */
  includePrivate?: boolean | undefined;
  /**
   * Also save each document's revisions. Those that are saved stay, with or without this.
   * @default false
   */
  revisions?: boolean | undefined;
}

export interface ExportReport {
  /** Outline's address. */
  source: string;
  /** The absolute path of the backup. */
  output: string;
  dryRun: boolean;
  collections: ExportedCollection[];
  counts: {
    /** The `closed` ones are other people's private collections that this export did not read. */
    collections: { exported: number; failed: number; closed?: number };
    /** A document that was renamed or moved is not `removed`. */
    documents: { written: number; unchanged: number; removed: number };
    /** Outline does not have a `missing` one. A `failed` one is tried again by the next export. */
    attachments: { written: number; unchanged: number; missing: number; failed: number };
    /** What the backup holds beside the published `documents`. */
    included: { drafts: number; archived: number; templates: number; comments: number };
    /** With `revisions`. The history of a `failed` document is tried again by the next export. */
    revisions?: { written: number; unchanged: number; failed: number };
  };
  /** What the backup does not hold. */
  leftOut: Warning[];
  warnings: Warning[];
  /** Whether the files were read back. A collection that does not read back is `failed`. */
  verified: boolean;
  /** Nothing failed: no collection, attachment, listing or history. */
  ok: boolean;
  durationMs: number;
}

export interface ExportedCollection {
  id: string;
  name: string;
  directory: string;
  /** A collection that could not be fetched or written keeps its previous backup. */
  status: "exported" | "failed";
  reason?: string;
  documents: ExportedDocument[];
  /** Files of the previous backup that no document has any more. */
  removed: string[];
  /** The documents that leave the backup with this export. None that was renamed or moved. */
  removedDocuments?: RemovedDocument[];
  /** It is in Outline's archive. */
  isArchived?: boolean;
  /** It is someone else's private collection, and came through Outline's own export. */
  isClosed?: boolean;
}

export interface RemovedDocument {
  id: string;
  title: string;
  state: DocumentState;
}

export interface ExportedDocument {
  id: string;
  title: string;
  /** The file's path from the backup's folder. */
  file: string;
  status: "written" | "unchanged";
  children: ExportedDocument[];
}

export interface VerifyOptions extends JobOptions {
  /** A backup, or one collection's folder. */
  source: string;
}

export interface VerifyReport {
  /** The absolute path that was checked. */
  source: string;
  collections: VerifiedCollection[];
  counts: {
    collections: { ok: number; failed: number };
    documents: { ok: number; unchecked: number; failed: number };
    attachments: { ok: number; failed: number };
    /** Where the backup holds any. */
    revisions?: { ok: number; failed: number };
  };
  warnings: Warning[];
  /** No collection or revision failed. */
  ok: boolean;
  durationMs: number;
}

export interface VerifiedCollection {
  name: string;
  directory: string;
  /** `failed` when its metadata is invalid, its count is off, or a file is not intact. */
  status: "ok" | "failed";
  reason?: string;
  /** The published documents, then the unpublished ones. */
  documents: VerifiedDocument[];
  attachments: { ok: number; failed: number };
}

export interface VerifiedDocument {
  title: string;
  /** The file's path from the backup's folder. */
  file: string;
  /** `unchecked` is a readable file for which the backup has no checksum. */
  status: "ok" | "unchecked" | "failed";
  reason?: string;
  children: VerifiedDocument[];
}

export interface RemoteVerifyOptions extends VerifyOptions {
  client: OutlineClient;
  /**
   * Also compare the documents of other people's private collections, through Outline's own export.
   * @default false
   */
  includePrivate?: boolean | undefined;
}

/** Its `ok` also means that there is no difference. */
export interface RemoteVerifyReport extends VerifyReport {
  remote: {
    /** Outline's address. */
    address: string;
    /** How many were found on both sides. */
    compared: { collections: number; documents: number; attachments: number };
    differences: Difference[];
    /** Whether all that the backup holds could be compared. If not, the warnings say what was not. */
    isComplete?: boolean;
  };
}

export interface Difference {
  /** `missing` is only in the backup, and `extra` only in Outline. */
  kind:
    | "missing"
    | "extra"
    | "place"
    | "order"
    | "content"
    | "attachment"
    | "comment"
    | "setting"
    | "access";
  /** The collection's name. */
  collection: string;
  /** The document's title. Absent where the collection itself differs. */
  document?: string;
  /** The document's file, from the backup's folder. */
  file?: string;
  /** A sentence about that document or collection. */
  message: string;
}
