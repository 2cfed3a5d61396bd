export { flatten } from "@outline-sync/markdown";
export { checksumOfStream, isAbsence } from "./attachment-files.js";
export { BackupError, BackupNotFoundError, OutputError, UnknownCollectionError } from "./errors.js";
export { exportWiki } from "./export/export-wiki.js";
export { type FetchedDocument, fetchDocuments, isPublishedIn } from "./fetch-documents.js";
export { currentOf } from "./generations/current.js";
export { isSingleImportName } from "./generations/kinship.js";
export type {
  Backup,
  BackupAttachment,
  BackupCollection,
  BackupComment,
  BackupDocument,
  BackupEmoji,
  BackupGroup,
  BackupMember,
  CollectionDetails,
  DocumentContent,
  DocumentDetails,
  DocumentState,
  InvalidCollection,
  MentionedGroup,
  Permission,
  Person,
  Warning,
} from "./model.js";
export { namesOf } from "./name-some.js";
export { readBackup } from "./read-backup.js";
export { attachmentIdsIn, twinOf, withWorkspaceIds } from "./references.js";
export { verifyRemote } from "./remote/verify-remote.js";
export { spellTree } from "./spell.js";
export type {
  BackupEvent,
  Difference,
  ExportedCollection,
  ExportedDocument,
  ExportOptions,
  ExportReport,
  RemoteVerifyOptions,
  RemoteVerifyReport,
  RemovedDocument,
  VerifiedCollection,
  VerifiedDocument,
  VerifyOptions,
  VerifyReport,
} from "./types.js";
export { verifyBackup } from "./verify-backup.js";
