import type { SyncCounts, SyncEvent } from "@outline-sync/sync-engine";

export type JobKind = "pull" | "push" | "sync";

/** The last event of every job, however it ended. */
export interface DoneEvent extends SyncCounts {
  type: "done";
  /** False after an error or a cancellation, and while conflicts, deletions or notes wait. */
  success: boolean;
  summary: string;
  cancelled: boolean;
  /** Why the job could not run to its end. */
  error?: string;
  conflicts: string[];
  unconfirmed_deletions: string[];
}

export type JobEvent = SyncEvent | DoneEvent;
