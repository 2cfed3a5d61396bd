import type { DocumentDetails, DocumentState } from "@outline-sync/backup";
import type {
  BulkSupport,
  Collection,
  ContentNode,
  Emoji,
  Group,
  Named,
  Unfinished,
  User,
} from "@outline-sync/outline-client";

/** What every member of the workspace may do. `null` is a private collection. */
export type Permission = Collection["permission"];

/** The part of Outline that bears on an import. */
export interface Target {
  address: string;
  /** An ISO time. A `single` import is named after it. */
  readAt: string;
  /** The key's owner. */
  userId: string;
  canCreateCollections: boolean;
  isAdmin?: boolean | undefined;
  bulk?: BulkSupport | undefined;
  /** The source has templates, and this server or key takes none. */
  lacksTemplates?: boolean | undefined;
  collections: TargetCollection[];
  /** Every collection that the key knows of. */
  places?: Place[] | undefined;
  /** Documents outside `collections`, where the source's may have gone. */
  sightings?: Sighting[] | undefined;
  /** When a chosen document was last deleted, by its id, if it is back and some of its children are not. */
  deletions?: Record<string, string> | undefined;
  /** The words of the comments in collections that may be replaced. */
  comments?: { documentId: string; text: string }[] | undefined;
  /** The ids of attachments that documents show, and that Outline no longer has. */
  deadFiles?: string[] | undefined;
  /** The keys of collections that a killed run imported in bulk, and did not get to name. */
  staged?: string[] | undefined;
  users?: User[] | undefined;
  groups?: Group[] | undefined;
  emoji?: Emoji[] | undefined;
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
  createdAt?: string | undefined;
}

/** @internal */
export interface TargetCollection extends Copy {
  name: string;
  permission: Permission;
  settings?:
    | Pick<Collection, "commenting" | "templateManagement" | "index" | "sharing" | "description">
    | undefined;
  /** Set while an import has not finished this collection. */
  unfinished?: Unfinished | undefined;
  documents: TargetDocument[];
  unpublished?: TargetUnpublished[] | undefined;
}

/** @internal */
export interface TargetDocument
  extends Copy,
    Pick<Sighting, "createdAt" | "icon" | "color" | "fullWidth"> {
  title: string;
  /** Read only where the import may write into the collection. */
  text?: string;
  children: TargetDocument[];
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

/**
 * A collection that Outline has, whether or not the import writes into it.
 *
 * @internal
 */
export interface Place {
  id: string;
  urlId: string;
  name: string;
  permission: Permission;
  /** The words of its description. Read only for an archived one, which may have nothing else to tell it by. */
  about?: string | undefined;
  /** Why the key cannot write there, if it cannot. */
  barred?: "closed" | "archived" | undefined;
  /** The key of the import that is still making it, or `""` for that of another source. */
  unfinished?: string | undefined;
  /** Its members and groups. Read only where the import must know them. */
  grants?: Grant[] | undefined;
}

/**
 * A document that Outline has, in any place and state. Of a hidden one, Outline tells only that its
 * id or its `urlId` is taken.
 *
 * @internal
 */
export interface Sighting extends Named {
  state: DocumentState | "hidden";
  title?: string | undefined;
  collectionId?: string | undefined;
  parentId?: string | undefined;
  deletedAt?: string | undefined;
  /** Of a template, which has no text. */
  tree?: ContentNode | undefined;
  /** These are read only where the import may write, or must tell what it would overwrite. */
  text?: string | undefined;
  createdAt?: string | undefined;
  icon?: string | null | undefined;
  color?: string | null | undefined;
  fullWidth?: boolean | undefined;
}
