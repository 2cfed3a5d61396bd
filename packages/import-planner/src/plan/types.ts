import type {
  BackupAttachment,
  CollectionDetails,
  DocumentDetails,
  Warning,
} from "@outline-sync/backup";
import type { BulkSupport, Collection, Group, User } from "@outline-sync/outline-client";
import type { SourceFormat } from "../sources/types.js";

/** What every member of the workspace may do. `null` is a private collection. */
export type Permission = Collection["permission"];

/** What is to be imported, in a form that does not depend on where it was read from. */
export interface Source {
  /** The absolute path that was read. */
  path: string;
  /** What `readSource` found there. */
  format?: SourceFormat | undefined;
  /** The address of the Outline that it came from. Links under it are internal ones. */
  address?: string | undefined;
  collections: SourceCollection[];
  /** Drafts and templates that belong to no collection. */
  unfiled?: SourceDocument[] | undefined;
  attachments?: BackupAttachment[] | undefined;
  /** Folders that could not be read as collections. */
  invalid: { name: string; reason: string }[];
  warnings: Warning[];
}

export interface SourceCollection extends CollectionDetails {
  /** Unique in the source, and the same on every read, from any path. A rerun resumes by it. */
  key: string;
  /** Its id in the Outline that it came from. */
  id?: string | undefined;
  name: string;
  /** `undefined` if the source does not record one. */
  permission?: Permission | undefined;
  expectedCount?: number | undefined;
  documents: SourceDocument[];
  /** Drafts, archived documents and templates. */
  unpublished?: SourceDocument[] | undefined;
  /** Absent where the backup is of a kind that holds no attachments. */
  attachments?: BackupAttachment[] | undefined;
  /** One sentence for each record of the backup that could not be read. */
  damage?: string[] | undefined;
  warnings: Warning[];
}

/** A link to one reads `/doc/ID` or `/doc/any-words-URLID`. */
export interface SourceDocument extends DocumentDetails {
  /** Unique in its collection, and the same on every read. */
  id: string;
  title: string;
  file?: string | undefined;
  content:
    | {
        type: "text";
        text: string;
        checksum?: "match" | "mismatch" | "absent";
        /** Set for a text that was written for Outline's parser, and is to be sent as it is. */
        isSafe?: boolean;
      }
    | { type: "missing" | "unreadable"; reason: string };
  /** Not chosen itself, but the parent of one that is. It is never updated. */
  isOnlyParent?: boolean | undefined;
  children: SourceDocument[];
}

/** The part of Outline that bears on an import. */
export interface Target {
  address: string;
  /** An ISO time. A `single` import is named after it. */
  readAt: string;
  /** The key's owner. */
  userId: string;
  canCreateCollections: boolean;
  bulk?: BulkSupport | undefined;
  /** The source has templates, and this server or key takes none. */
  lacksTemplates?: boolean | undefined;
  collections: TargetCollection[];
  /** The keys of collections that a killed run imported in bulk, and did not get to name. */
  staged?: string[] | undefined;
  users?: User[] | undefined;
  groups?: Group[] | undefined;
  unfiled?: TargetUnpublished[] | undefined;
  /** The copies that Outline has of the source's attachments, by their ids in the source. */
  files?: Record<string, string> | undefined;
  /** The ids of attachments that the source refers to and lacks, and that Outline still has. */
  unsavedFiles?: string[] | undefined;
}

/**
 * A document or a collection in the Outline that is imported into.
 *
 * @internal
 */
export interface Copy {
  id: string;
  url: string;
}

/**
 * What links in the source call a document or a collection.
 *
 * @internal
 */
export interface Names {
  id?: string | undefined;
  urlId?: string | undefined;
}

/** @internal */
export interface TargetUnpublished extends Copy {
  title: string;
  state: DocumentDetails["state"];
}

/** @internal */
export interface TargetCollection extends Copy {
  name: string;
  permission: Permission;
  /** Set while an import has not finished this collection. */
  unfinished?: Unfinished | undefined;
  documents: TargetDocument[];
  unpublished?: TargetUnpublished[] | undefined;
}

/** @internal */
export interface Unfinished {
  /** The `key` of the collection's plan. */
  key: string;
  /** The id of the collection to delete once this one is whole. */
  replaces?: string | undefined;
  /** The bulk importer made it, so its ids do not derive from the key. */
  bulk?: boolean | undefined;
}

/** @internal */
export interface TargetDocument extends Copy {
  title: string;
  /** Read only where the import may write into the collection. */
  text?: string;
  children: TargetDocument[];
}

/** Which way documents are written. `reason` is a clause, as in "bulk import is turned off". */
export interface Way {
  kind: "bulk" | "single";
  reason: string;
}

/** Everything an import will do. It is plain data, but for the attachments' streams. */
export interface ImportPlan {
  /** The absolute path of the source. */
  source: string;
  format?: SourceFormat | undefined;
  /** Outline's address. */
  target: string;
  /** `collections` makes one collection of each folder; `single` makes one of them all. */
  mode: "collections" | "single";
  way: Way;
  collections: CollectionStep[];
  unfiled: DocumentStep[];
  order: boolean;
  atomic: boolean;
  /** The same for every read of this source. */
  sourceKey: string;
  sourceAddress?: string | undefined;
  userId: string;
  /** What Outline already has of the source, for links to point at. */
  copies: { origin: Names; copy: Copy }[];
  /** The documents of collections to be replaced, at which an earlier run may have pointed links. */
  formerCopies?: { sourceId: string; former: Names }[] | undefined;
  /** The ids of Outline's users, by their ids in the source. */
  people: Record<string, string>;
  /** The attachments to upload, and whether many may go by bulk import. */
  attachments: BackupAttachment[];
  bulkFiles: boolean;
  storedFiles: Record<string, string>;
  warnings: Warning[];
}

export type CollectionStep = BuildStep | MergeStep | LeaveStep;

interface CollectionStepBase {
  name: string;
  documents: DocumentStep[];
  unpublished?: DocumentStep[] | undefined;
  details?: (CollectionDetails & Names) | undefined;
}

/**
 * A user's or a group's access to a collection.
 *
 * @internal
 */
export interface Grant {
  type: "user" | "group";
  id: string;
  name: string;
  permission: NonNullable<Permission>;
}

interface WritingStep extends CollectionStepBase {
  /** Names the source collection. The ids of new documents derive from it. */
  key: string;
  expectedCount?: number | undefined;
}

/** Makes a collection, or finishes the one that an interrupted import began. */
export interface BuildStep extends WritingStep {
  action: "build";
  permission: Permission;
  grants?: Grant[] | undefined;
  bulk?: boolean | undefined;
  /** A killed run has imported it in bulk, under a passing name. */
  isStaged?: boolean | undefined;
  /** The half-made collection to go on with. */
  resumes?: string | undefined;
  /** The collection to delete once this one is whole. */
  replaces?: string | undefined;
  /** The drafts of that collection which this step makes again. They go to the trash with it. */
  replacedDrafts?: string[] | undefined;
  /** The words that the half-made collection lacks, and that this step cannot put back. */
  losses?: Warning[] | undefined;
}

export interface MergeStep extends WritingStep {
  action: "merge";
  id: string;
}

export interface LeaveStep extends CollectionStepBase {
  action: "skip" | "fail";
  reason: string;
}

/**
 * What the source knows of a document beyond its title and text.
 *
 * @internal
 */
export type Origin = DocumentDetails & Pick<SourceDocument, "id" | "isOnlyParent">;

export type DocumentStep = {
  sourceId: string;
  title: string;
  file?: string | undefined;
  origin?: Origin | undefined;
  children: DocumentStep[];
} & (
  | { action: "create"; body: Body }
  /** `fill` gives its text to a document that an earlier run left without it, or without part of it. */
  | { action: "update" | "fill"; id: string; body: Body }
  /** `isOwn` is one that an earlier run made, whose links and comments may be unfinished. */
  | { action: "keep"; id: string; reason: string; isOwn?: { text: string } }
  | { action: "skip" | "fail"; reason: string }
);

/** @internal */
export interface Body {
  /** Whether `spelling` was written from the tree, because `text` has some of its words wrong. */
  isFromTree?: boolean | undefined;
  /** What Outline should return afterwards. */
  text: string;
  /** What is sent, where Outline would misread `text`. */
  spelling?: string | undefined;
}
