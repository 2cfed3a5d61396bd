import type { Vault } from "@outline-sync/vault";
import type { Reporter } from "../report/reporter.js";
import type { Direction } from "../types.js";
import { PreviewCopy } from "../working-copy/preview-copy.js";
import { StoredCopy } from "../working-copy/stored-copy.js";
import type { WorkingCopy, Workspace } from "../working-copy/working-copy.js";
import type { JobOptions } from "./job-options.js";
import { logRun } from "./log-run.js";

/** How a job treats the vault. */
export interface Mode {
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  open(workspace: Workspace): Promise<WorkingCopy>;
  /** `run` returns the waiting conflicts. */
  logged(direction: Direction, run: () => Promise<string[]>): Promise<unknown>;
}

export function realMode(vault: Vault, options: JobOptions, reporter: Reporter): Mode {
  return {
    exclusively: (work) => vault.withJobLock(work),
    open: (workspace) => StoredCopy.open({ vault, workspace, options, reporter }),
    logged: (direction, run) => logRun(vault, direction, reporter, options, run),
  };
}

/** Takes no lock, keeps its changes in memory, and leaves no row in the log. */
export function previewMode(vault: Vault, options: JobOptions, reporter: Reporter): Mode {
  return {
    exclusively: (work) => work(),
    open: (workspace) => PreviewCopy.open({ vault, workspace, options, reporter }),
    logged: (_direction, run) => run(),
  };
}
