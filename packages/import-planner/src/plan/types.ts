import type {
  BackupAttachment,
  BackupEmoji,
  CollectionDetails,
  DocumentDetails,
  MentionedGroup,
  Warning,
} from "@outline-sync/backup";
import type { UpdateInput } from "@outline-sync/outline-client";
import type { SourceFormat } from "../sources/types.js";
import type { Copy, Grant, Names, Permission } from "./target.js";

/** What is to be imported, in a form that does not depend on where it was read from. */
export interface Source {
  /** The absolute path that was read. */
  path: string;
  /** What `readSource` found there. */
  format?: SourceFormat | undefined;
  /** The address of the Outline that it came from. Links under it are internal ones. */
  address?: string | undefined;
  /** The workspace that it came from. One address may serve several. */
  workspaceId?: string | undefined;
  collections: SourceCollection[];
  /** Drafts and templates that belong to no collection. */
  unfiled?: SourceDocument[] | undefined;
  attachments?: BackupAttachment[] | undefined;
  /** All custom emoji of the workspace that it came from, whether or not anything shows them. */
  emoji?: BackupEmoji[] | undefined;
  /** The groups that what belongs to no collection mentions. */
  mentionedGroups?: MentionedGroup[] | undefined;
  /** The ids of the half-made collections that an export into this backup has met. */
  halfMade?: string[] | undefined;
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
  /** Where `only` has chosen some of its documents: the collection with all of them. */
  whole?: SourceCollection | undefined;
  /** Its folder was renamed, so it is restored apart from the collection that it was. */
  isRenamed?: boolean | undefined;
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
  /** The custom emoji and the groups to make first. Until then, the plan has their ids in the source. */
  newEmoji?: (BackupEmoji & { image: BackupAttachment })[] | undefined;
  newGroups?: MentionedGroup[] | undefined;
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
  /** It is someone else's private collection, so the key's owner leaves it once it is whole. */
  leaves?: boolean | undefined;
  bulk?: boolean | undefined;
  /** A killed run has imported it in bulk, under a passing name. */
  isStaged?: boolean | undefined;
  /** The half-made collection to go on with. */
  resumes?: string | undefined;
  /** The collection to delete once this one is whole. */
  replaces?: string | undefined;
  /** The drafts of that collection which this step makes again. They go to the trash with it. */
  replacedDrafts?: string[] | undefined;
  /** What goes with that collection and does not come back as it is. */
  discards?: Discarded[] | undefined;
  /** The end of the address that a bulk import gives it. */
  urlId?: string | undefined;
  /** The words that the half-made collection lacks, and that this step cannot put back. */
  losses?: Warning[] | undefined;
}

export interface Discarded {
  id: string;
  /** Its title, after those of its parents, as in `Travel/Trains`. */
  path: string;
  /**
   * `new` is not in the source at all. `edited` has a title or words that the source lacks, or was
   * published since. `commented` has only comments that the source lacks.
   */
  change: "new" | "edited" | "commented";
  /** Absent for a published document. */
  state?: Exclude<DocumentDetails["state"], "published">;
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
  /** The id of the other collection that it is in, or `""` if it is left in none that the import writes. */
  away?: string | undefined;
  /** Set if it comes out of the trash or the archive first, with the parent that it has there. */
  revived?: { parentId?: string | undefined } | undefined;
  /** What else the report says of it. */
  reason?: string;
  children: DocumentStep[];
} & (
  | {
      action: "create";
      body: Body;
      /** Its id if it is made by a single create, and its `urlId` if by a bulk import. */
      names?: Names | undefined;
    }
  /** `fill` gives its text to a document that an earlier run left without it, or without part of it. */
  | {
      action: "update" | "fill";
      id: string;
      body: Body;
      changes?: Changes | undefined;
    }
  /** It has its text, and gets its title or its look back. */
  | { action: "amend"; id: string; changes: Changes }
  | {
      action: "keep";
      id: string;
      reason: string;
      /** An earlier run made it, and its links and comments may be unfinished. */
      isOwn?: { text: string };
      /** It is a draft that has lost its collection. */
      isStray?: boolean;
    }
  | { action: "skip" | "fail"; reason: string }
);

/** @internal */
export type Changes = Pick<UpdateInput, "title" | "icon" | "color" | "fullWidth">;

/** @internal */
export interface Body {
  /** Whether `spelling` was written from the tree, because `text` has some of its words wrong. */
  isFromTree?: boolean | undefined;
  /** What Outline should return afterwards. */
  text: string;
  /** What is sent, where Outline would misread `text`. */
  spelling?: string | undefined;
}
