export { attachmentUrl, type ContentNode } from "@outline-sync/markdown";
export type { Attachment, Attachments, Download, UploadInput } from "./attachments.js";
export {
  type BulkSupport,
  type Capabilities,
  isRefusal,
  roleCanWrite,
  unlessRefused,
} from "./capabilities.js";
export type { ChangesQuery, ChangesSince, RecentChanges } from "./changes/recent-changes.js";
export { createClient, type OutlineClient } from "./client.js";
export type { CollectionInput, Collections } from "./collections.js";
export type { Comment, CommentInput, Comments } from "./comments.js";
export type {
  CreateInput,
  DocumentAs,
  Documents,
  Format,
  ListQuery,
  MoveInput,
  UpdateInput,
} from "./documents.js";
export type { Emoji, Emojis } from "./emojis.js";
export {
  FileDeniedError,
  FileStorageError,
  ForbiddenError,
  hasStatus,
  InvalidReplyError,
  isUncertain,
  KeyRefusedError,
  LoginPageError,
  MissingScopeError,
  OutlineApiError,
  OutlineConnectionError,
  OutlineError,
  OutlineUnreachableError,
  WrongAddressError,
} from "./errors.js";
export type { ExportResults, Exports } from "./exports/exports.js";
export type { CollectionExport } from "./exports/read-export.js";
export { fewestMoves, type Move } from "./fewest-moves.js";
export { groupBy } from "./group-by.js";
export type { Imports } from "./imports/imports.js";
export { isStagingName, stagingName } from "./imports/staging.js";
export {
  type BulkCollection,
  type BulkDocument,
  type BulkEvent,
  type BulkFile,
  BulkImportError,
  type BulkInput,
  type BulkOptions,
  type ImportedCollection,
  type StageInput,
} from "./imports/types.js";
export {
  describeUnfinished,
  PLACEHOLDER,
  parseUnfinished,
  type Unfinished,
} from "./imports/unfinished.js";
export type { DocumentStatus, Inventory, InventoryQuery, TreeCollection } from "./inventory.js";
export { MAX_TEXT_LENGTH, MAX_TITLE_LENGTH, shortenTitle } from "./limits.js";
export { idInLineage, isKin, lineagesOf, type Named, urlIdInLineage, urlIdOf } from "./lineage.js";
export { type CallScope, type ClientOptions, normalizeAddress, type WaitEvent } from "./options.js";
export type { Access, Group, Member, People, User } from "./people.js";
export { sleepSeconds } from "./rate-limits.js";
export type { Revision, Revisions } from "./revisions.js";
export type {
  AuthInfo,
  Collection,
  DocumentInfo,
  NavigationNode,
  TextDocument,
  TreeDocument,
} from "./schemas.js";
export type { Template, TemplateInput, Templates } from "./templates.js";
export type { Audience, Viewer, Views } from "./views.js";
