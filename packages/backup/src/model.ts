import type { Collection, ContentNode } from "@outline-sync/outline-client";

/** Something the user should know. The message stands alone, and names its file or document. */
export interface Warning {
  code: string;
  message: string;
}

/**
 * A backup with its hierarchy resolved. A zip or a plain folder can be read into the same shape:
 * an optional field is absent when the source does not say.
 */
export interface Backup {
  /** The absolute path that was read. */
  path: string;
  /** The address of the Outline that it came from. Links under it are internal ones. */
  address?: string | undefined;
  /** The workspace that it came from. One address may serve several. */
  workspaceId?: string | undefined;
  collections: (BackupCollection | InvalidCollection)[];
  /** Drafts and templates that belong to no collection. */
  unfiled?: BackupDocument[] | undefined;
  /** The folder that holds them, as it was read. */
  unfiledFolder?: BackupCollection | InvalidCollection | undefined;
  /** Each file once. Content refers to one as `/api/attachments.redirect?id=ID`. */
  attachments?: BackupAttachment[] | undefined;
  /** Which collections Outline had at the last export, where folders could be taken for each other. */
  rollCall?: { live: string[]; gone: string[] } | undefined;
  /** The ids of the half-made imports that `currentOf` has passed over. */
  halfMade?: string[] | undefined;
  /** The folders that hold collections as they were before a restore. They are not read. */
  earlier?: string[] | undefined;
  warnings: Warning[];
}

export interface BackupAttachment {
  id: string;
  name: string;
  contentType: string;
  /** In bytes. */
  size: number;
  /** SHA-256, in hex. */
  checksum?: string | undefined;
  /** Streams the bytes, anew for each call. The stream fails if they are missing or damaged. */
  open(): AsyncIterable<Uint8Array>;
}

export interface Person {
  /** The id on the source server, by which mentions refer to them. */
  id?: string | undefined;
  name: string;
  /** Absent when Outline did not show it to the exporting key. */
  email?: string | undefined;
}

export type Permission = NonNullable<Collection["permission"]>;

export interface BackupMember extends Person {
  permission: Permission;
}

export interface BackupGroup {
  /** The id on the source server. There, it tells a renamed group from a new one of its old name. */
  id?: string | undefined;
  name: string;
  permission: Permission;
}

/** Content and icons refer to a custom emoji by its id. */
export interface BackupEmoji {
  id: string;
  name: string;
  /** Its image, among the backup's attachments. */
  attachmentId?: string | undefined;
}

export interface MentionedGroup {
  /** The id on the source server, by which mentions refer to it. */
  id: string;
  name: string;
  description?: string | undefined;
  disableMentions?: boolean | undefined;
}

/** What a whole backup knows of a collection beyond its name and permission. */
export interface CollectionDetails {
  urlId?: string | undefined;
  /** The description as Markdown. */
  description?: string | undefined;
  descriptionTree?: ContentNode | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  sort?: { field: string; direction: string } | undefined;
  /** Whether its documents may be shared by public link. */
  sharing?: boolean | undefined;
  /** Whether its readers may comment. `null` follows the workspace's setting. */
  commenting?: boolean | null | undefined;
  /** The least access that lets someone manage its templates. */
  templateManagement?: string | undefined;
  /** Its place in the sidebar. Collections are ordered by the bytes of this. */
  index?: string | undefined;
  createdAt?: string | undefined;
  /** Set for an archived collection. Its documents are held in the state that they had before. */
  archivedAt?: string | undefined;
  /** It is private, and the admin who exported it was not among its members. */
  isClosed?: boolean | undefined;
  /** The custom emoji that it shows. What belongs to no collection has all of the workspace's. */
  emoji?: BackupEmoji[] | undefined;
  mentionedGroups?: MentionedGroup[] | undefined;
  members?: BackupMember[] | undefined;
  groups?: BackupGroup[] | undefined;
}

export interface BackupCollection extends CollectionDetails {
  valid: true;
  /** The folder's name. */
  directory: string;
  id: string | undefined;
  name: string;
  /** Someone renamed or copied the folder, so `name` is no longer the collection's own. */
  isRenamed?: boolean | undefined;
  /** It was exported while an import was still making it. */
  isUnfinished?: boolean | undefined;
  /** The id of the collection that such an import was to replace. */
  replaces?: string | undefined;
  /** `null` is private. `undefined` means that the backup does not say. */
  permission: Collection["permission"] | undefined;
  expectedCount: number | undefined;
  /** Top-level published documents, in sibling order. */
  documents: BackupDocument[];
  /**
   * Drafts, archived documents and templates, which `expectedCount` leaves out. One whose parent is
   * among them is nested under it; one whose parent is published has `parentId`.
   */
  unpublished?: BackupDocument[] | undefined;
  /** The address of the Outline that it came from. */
  address?: string | undefined;
  workspaceId?: string | undefined;
  /** Those of the backup's attachments that lie in this folder. */
  attachments?: BackupAttachment[] | undefined;
  /** Ids of the attachments that its content refers to, and that it does not hold. */
  missingAttachments?: string[] | undefined;
  /** Those of them that Outline had, and that the export could not fetch. */
  unfetched?: string[] | undefined;
  /** What the export could not list, as in "Comments". */
  unlisted?: string[] | undefined;
  /** A sentence for each record that is missing or damaged. They are among the warnings too. */
  damage?: string[] | undefined;
  warnings: Warning[];
}

/** A folder whose metadata cannot be used. */
export interface InvalidCollection {
  valid: false;
  directory: string;
  reason: string;
}

export type DocumentState = "published" | "draft" | "archived" | "template";

export interface BackupComment {
  /** A `comment` mark in the document's tree has this as `attrs.id`, if the comment is anchored. */
  id: string;
  /** The comment that this one answers. */
  parentId?: string | undefined;
  tree: ContentNode;
  author?: Person | undefined;
  createdAt: string;
  resolvedAt?: string | undefined;
  resolvedBy?: Person | undefined;
}

/** What a whole backup knows of a document beyond its title, text and place. */
export interface DocumentDetails {
  /** @default "published" */
  state?: DocumentState | undefined;
  /** The content as Outline stores it. Absent once the Markdown was edited by hand, which wins. */
  tree?: ContentNode | undefined;
  /** The end of its address, as in `/doc/travel-URLID`. */
  urlId?: string | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  fullWidth?: boolean | undefined;
  /** `false` where readers are not shown who has viewed it. */
  insightsEnabled?: boolean | undefined;
  createdAt?: string | undefined;
  updatedAt?: string | undefined;
  publishedAt?: string | undefined;
  archivedAt?: string | undefined;
  createdBy?: Person | undefined;
  updatedBy?: Person | undefined;
  /** Oldest first, so a reply follows the comment that it answers. */
  comments?: BackupComment[] | undefined;
  /** The published parent of a draft or an archived document. */
  parentId?: string | undefined;
}

export interface BackupDocument extends DocumentDetails {
  /** Unique in its collection. It need not be a UUID. */
  id: string;
  title: string;
  /** The file's path from the backup's folder, as in `Handbook/Travel.md`. */
  file: string;
  content: DocumentContent;
  children: BackupDocument[];
}

/** A template that Outline gave as a tree only has an empty text. */
export type DocumentContent =
  | {
      type: "text";
      text: string;
      checksum: "match" | "mismatch" | "absent";
      /** Set for a text that was written for Outline's parser, and is to be sent as it is. */
      isSafe?: boolean;
    }
  | { type: "missing"; reason: string }
  | { type: "unreadable"; reason: string };
