/** @internal Import it from `@outline-sync/markdown`. */
export { PathIndex } from "@outline-sync/markdown";
export { Vault, VaultBusyError, VaultError } from "@outline-sync/vault";
export { AutoSync, type AutoSyncOptions, type AutoSyncState } from "./auto/auto-sync.js";
export { isSignedWebhook } from "./auto/webhook.js";
/** @internal */
export { Devices } from "./devices/devices.js";
/** @internal */
export type { DeviceWriter } from "./devices/party.js";
export { readDevices } from "./devices/roster.js";
/** @internal */
export type { Shown, Visit } from "./devices/visit.js";
export { InvalidRequestError, NotRestoredError, WrongWorkspaceError } from "./errors.js";
export { pull, push, reconnect, sync } from "./jobs/run-job.js";
/** @internal */
export { isHidden, isNote } from "./layout/paths.js";
export { isLeftAtRoot, isPending, staysAtRoot } from "./local/changes.js";
export { resolveConflict, resolveConflicts } from "./offline/resolve-conflicts.js";
export { discardChange, readVersions, restoreVersion } from "./offline/revert.js";
export { readDiffs, readStatus } from "./offline/status.js";
/** @internal */
export { countItems } from "./report/summary.js";
export { readLog } from "./report/sync-log.js";
export { groupWarnings, type WarningGroup } from "./report/warning-groups.js";
export type {
  Change,
  Conflict,
  Device,
  Direction,
  LogEntry,
  NoteDiff,
  NoteVersion,
  ReconnectOptions,
  Resolution,
  SyncCounts,
  SyncEvent,
  SyncItem,
  SyncOptions,
  SyncProgress,
  SyncReport,
  SyncWarning,
  VaultOptions,
  VaultStatus,
  WarningKind,
} from "./types.js";
