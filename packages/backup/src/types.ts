import type { OutlineClient, WaitEvent } from "@outline-sync/outline-client";
import type { Warning } from "./model.js";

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
}

export interface ExportReport {
  /** Outline's address. */
  source: string;
  /** The absolute path of the backup. */
  output: string;
  dryRun: boolean;
  collections: ExportedCollection[];
  counts: {
    collections: { exported: number; failed: number };
    documents: { written: number; unchanged: number; removed: number };
    /** Outline does not have a `missing` one. A `failed` one is tried again by the next export. */
    attachments: { written: number; unchanged: number; missing: number; failed: number };
    /** What the backup holds beside the published `documents`. */
    included: { drafts: number; archived: number; templates: number; comments: number };
  };
  /** What the backup does not hold. */
  leftOut: Warning[];
  warnings: Warning[];
  /** Whether the files were read back. A collection that does not read back is `failed`. */
  verified: boolean;
  /** No collection or attachment failed. */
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
  };
  warnings: Warning[];
  /** No collection failed. */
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
}

/** Its `ok` also means that there is no difference. */
export interface RemoteVerifyReport extends VerifyReport {
  remote: {
    /** Outline's address. */
    address: string;
    /** How many were found on both sides. */
    compared: { collections: number; documents: number; attachments: number };
    differences: Difference[];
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
