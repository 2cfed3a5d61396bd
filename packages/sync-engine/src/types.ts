import type { OutlineClient, WaitEvent } from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";

/** What every function of the engine takes. Those that take only this never call Outline. */
export interface VaultOptions {
  /** The vault's folder. A long-lived caller passes one `Vault`, which remembers what it read. */
  vault: string | Vault;
  /**
   * Whether a push moves the documents of deleted notes to Outline's trash.
   * @default false
   */
  allowDeletions?: boolean | undefined;
  /**
   * Names or ids of the collections to sync.
   * @default all
   */
  collections?: readonly string[] | undefined;
  /**
   * The name or id of the collection that takes the notes at the vault's root. They stay there.
   * @default none: they are not sent
   */
  rootCollection?: string | undefined;
  /**
   * Also sends the notes in Obsidian's templates folders and among its "Excluded files".
   * @default false
   */
  includeExcluded?: boolean | undefined;
  /**
   * With `hold`, an edit that would cost comment anchors or formatting in Outline waits for
   * `acceptLosses`.
   * @default "warn"
   */
  onFormatLoss?: "warn" | "hold" | undefined;
}

export interface SyncOptions extends VaultOptions {
  client: OutlineClient;
  /**
   * Plans and reports, and changes neither the vault nor Outline.
   * @default false
   */
  dryRun?: boolean | undefined;
  /**
   * For collections that a push creates.
   * @default "private"
   */
  defaultPermission?: "read" | "read_write" | "private" | undefined;
  /**
   * Top-level names that no collection's folder may take.
   * @default ["vault"]
   */
  reservedFolders?: readonly string[] | undefined;
  /**
   * A push with more new files than this, or more documents in new collections, sends them through
   * Outline's bulk import. Outline's default limit is 25 of each a minute.
   * @default 25
   */
  bulkAbove?: number | undefined;
  /**
   * Lets a push delete more than five documents that are over 20% of all.
   * @default false
   */
  confirmDeletions?: boolean | undefined;
  /**
   * Sends the notes that `onFormatLoss` holds: all, or those whose every loss is among these
   * messages. A list keeps an answer from covering losses that were never shown.
   * @default false
   */
  acceptLosses?: boolean | readonly string[] | undefined;
  /**
   * Lets a push write to restored collections that more people can read than before.
   * @default false
   */
  acceptReaders?: boolean | undefined;
  /**
   * The most seconds that a push waits for people to stop typing. It always allows 12, which a
   * document must be watched for if someone has just opened it, or if Outline does not show that.
   * With `isAutomatic`, it allows no more.
   * @default 90
   */
  waitForQuiet?: number | undefined;
  /**
   * Pushes only the changes at these paths, with the parents they need.
   * @default all
   */
  only?: readonly string[] | undefined;
  /**
   * Reads every document again, not only those that Outline lists as changed.
   * @default false
   */
  full?: boolean | undefined;
  /**
   * Lets a push send the other notes while a conflict waits.
   * @default false
   */
  sendsDuringConflicts?: boolean | undefined;
  /** Given the pending changes, returns the reason to skip each that should wait, by path. */
  hold?: ((changes: readonly Change[]) => ReadonlyMap<string, string>) | undefined;
  /**
   * Leaves out of the log a run that changed nothing, or that failed as the last one did.
   * @default false
   */
  isAutomatic?: boolean | undefined;
  /**
   * The time in milliseconds since 1970, wherever a job reads this machine's clock. Commits and
   * files are dated by the `clock` of the `Vault`.
   * @default Date.now
   */
  now?: (() => number) | undefined;
  /**
   * How a push waits for people to stop typing. It must throw once the signal aborts.
   * @default a timer
   */
  sleep?: ((seconds: number, signal: AbortSignal | undefined) => Promise<void>) | undefined;
  /**
   * A version 4 UUID that was never given before, for a new document or a bulk import.
   * @default crypto.randomUUID
   */
  newId?: (() => string) | undefined;
  signal?: AbortSignal | undefined;
  onEvent?: ((event: SyncEvent) => void) | undefined;
}

export interface ReconnectOptions extends SyncOptions {
  /**
   * Moves the vault although the wiki has only a small part of its documents.
   * @default false
   */
  force?: boolean | undefined;
}

export type Direction = "pull" | "push";

/** What happened, or in a dry run would happen, to one note, file or collection. */
export interface SyncItem {
  type: "document" | "collection" | "attachment";
  direction: Direction;
  path: string;
  /** `unchanged`: the note changed only in parts that stay in the vault. */
  status:
    | "created"
    | "updated"
    | "moved"
    | "deleted"
    | "unchanged"
    | "skipped"
    | "conflict"
    | "error";
  /** The path before a move. */
  from?: string;
  /** Why it was skipped, failed or is in conflict. */
  reason?: string;
  /** For a skipped note that is still pending: nobody typing in it, or `acceptLosses`. */
  waitsFor?: "quiet" | "consent";
  /** With `quiet`, the seconds until another push can succeed. */
  retryIn?: number;
}

/** A cause that gives several warnings, each in other words. */
export type WarningKind =
  | "dropped-words"
  | "format-loss"
  | "typing"
  | "vanished-words"
  | "rolled-back"
  | "newer-note"
  | "lfs-pointer"
  | "renamed-on-both-sides"
  | "shortened-title"
  | "stays-in-vault";

export interface SyncWarning {
  type: "warning";
  path?: string;
  message: string;
  /** Most warnings have none. `groupWarnings` goes by it. */
  kind?: WarningKind;
}

export interface SyncProgress {
  type: "progress";
  direction: Direction;
  /** `importing` and `uploading` are Outline's bulk import, of documents and of files. */
  phase: "reading" | "downloading" | "importing" | "uploading" | "writing" | "waiting";
  done: number;
  total: number;
  /** While `waiting`: for whom, in a sentence, and for how long. */
  message?: string;
  seconds?: number;
}

export type SyncEvent = SyncItem | SyncWarning | SyncProgress | WaitEvent;

export interface SyncCounts {
  created: number;
  updated: number;
  moved: number;
  deleted: number;
  skipped: number;
  errors: number;
}

export interface SyncReport {
  dryRun: boolean;
  /** A push holds `pull` items too when it had to merge Outline's edits first. */
  items: SyncItem[];
  warnings: SyncWarning[];
  /** Of documents; `errors` also counts collections and attachments. */
  counts: SyncCounts;
  /** The counts in words, such as "2 updated, 1 created" or "0 changes". */
  summary: string;
  /** Paths that wait to be resolved. While there are any, nothing is pushed without `sendsDuringConflicts`. */
  conflicts: string[];
  /** Deletions that were held back, and need `confirmDeletions`. */
  unconfirmedDeletions: string[];
  durationMs: number;
}

/** One way in which the vault differs from Outline's last known state. */
export interface Change {
  path: string;
  status: "added" | "modified" | "deleted" | "renamed";
  /** What a push would do. */
  action: "create" | "update" | "move" | "delete" | "skip";
  /** Why it is skipped. */
  reason?: string;
  from?: string;
  to?: string;
  /** The name of the collection that a push would create for it. */
  newCollection?: string;
  /** For an added note: the note whose `outline_id` it has. */
  copyOf?: string;
  /** A device has made this new note from another, which it may yet delete. */
  mayBeRenamed?: boolean;
  /** What sending it would cost in Outline, if the last push held it back for that. */
  losses?: string[];
}

export interface Conflict {
  path: string;
  /** ISO times of the two versions, where known. */
  localTime: string | null;
  remoteTime: string | null;
}

export interface VaultStatus {
  /** Notes that are meant to stay, such as those at the root, leave it clean. */
  state: "clean" | "dirty" | "conflicts";
  /** Without the paths that are in conflict. */
  changes: Change[];
  conflicts: Conflict[];
  /** ISO times. */
  lastPull: string | null;
  lastPush: string | null;
}

/** Both sides of one change or conflict, without sync keys. `undefined` is an absent side. */
export interface NoteDiff {
  path: string;
  from?: string;
  status: Change["status"] | "conflict";
  remote: string | undefined;
  local: string | undefined;
  /** A file that is not text: both sides are `undefined`. */
  binary: boolean;
  /** What Outline will show differently because of this change, or why it cannot be sent. */
  warnings: string[];
}

export type Resolution = { accept: "local" | "remote" } | { accept: "merged"; content: string };

/** A row of `_sync_log.md`. */
export interface LogEntry {
  /** Local time, as `2026-03-05 09:10`. */
  timestamp: string;
  direction: string;
  files: string;
  status: string;
}

/** One committed version of a note. */
export interface NoteVersion {
  /** For `restoreVersion`. */
  id: string;
  time: string;
  /** What made it, such as "Pull from Outline". */
  summary: string;
  /** The note's path then. */
  path: string;
  /** Without sync keys. */
  text: string;
}

/** A phone or a computer that syncs with the vault by WebDAV. Its texts are the client's own. */
export interface Device {
  address: string;
  /** Its `User-Agent`. */
  agent: string;
  /** When its last sync began, as an ISO time. */
  lastSync: string | null;
  /** Several devices seem to come from this address, and cannot be told apart. */
  isShared: boolean;
  /** The folder that it has asked for since, in place of the base directory. */
  wrongFolder: string | null;
}
