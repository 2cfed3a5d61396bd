import { AutoSync, type AutoSyncOptions, type AutoSyncState } from "@outline-sync/sync-engine";
import type { JobRunner } from "../jobs/job-runner.js";

/** Automatic sync whose runs are jobs of the web UI. */
export class JobSync extends AutoSync {
  /** Whether it goes on sending the other notes while a conflict waits. */
  readonly sendsDuringConflicts: boolean;
  readonly #last: { state: AutoSyncState };

  constructor(jobs: JobRunner, { onState, ...options }: Omit<AutoSyncOptions, "sync">) {
    const last = {} as { state: AutoSyncState };
    super({
      ...options,
      sync: (more) => jobs.syncAutomatically(more),
      onState(state) {
        if (state.phase !== "running") last.state = state;
        onState?.(state);
      },
    });
    last.state = this.state;
    this.#last = last;
    this.sendsDuringConflicts = options.sendsDuringConflicts ?? false;
  }

  /** The state between runs, so that a page does not change with every try. */
  get settled(): AutoSyncState {
    return this.#last.state;
  }
}
