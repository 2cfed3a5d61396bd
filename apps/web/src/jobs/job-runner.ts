import { setTimeout as sleep } from "node:timers/promises";
import { OutlineConnectionError } from "@outline-sync/outline-client";
import {
  pull,
  push,
  type SyncEvent,
  type SyncOptions,
  type SyncReport,
  sync,
  type Vault,
  VaultBusyError,
  WrongWorkspaceError,
} from "@outline-sync/sync-engine";
import type { JobKind } from "./events.js";
import { Job } from "./job.js";

const ENGINE = { pull, push, sync };
const KEPT_JOBS = 20;
const PATIENCE_MILLISECONDS = 5000;

/** What may differ from job to job. */
export type JobOptions = Omit<Partial<SyncOptions>, "vault" | "client" | "signal" | "onEvent">;

export type JobRunnerOptions = JobOptions & Pick<SyncOptions, "client"> & { vault: Vault };

/**
 * Runs one job at a time, apart from any request, and remembers the last twenty.
 *
 * @example
 * const jobs = new JobRunner({ vault, client });
 * const { report, error } = await jobs.start("sync").finished;
 */
export class JobRunner {
  readonly #options: JobRunnerOptions;
  readonly #jobs: Job[] = [];
  readonly #stop = new AbortController();
  #connectionError: OutlineConnectionError | undefined;
  /** When the last job ended, if the key opened another workspace than the vault's. */
  #refusedAt: number | undefined;
  /** An automatic run that has found nothing to do so far. */
  #unlisted: Job | undefined;
  #lastTrouble = troubleOf(undefined);

  constructor(options: JobRunnerOptions) {
    this.#options = options;
  }

  /** The running job, or else the last one. */
  get latest(): Job | undefined {
    return this.#jobs.at(-1);
  }

  get running(): Job | undefined {
    return this.latest?.result ? undefined : this.latest;
  }

  /** Why Outline could not be used when it was last tried. */
  get connectionError(): OutlineConnectionError | undefined {
    return this.#connectionError;
  }

  /** Whether the last job was refused, because the key opens another workspace than the vault's. */
  get isOtherWorkspace(): boolean {
    return this.#refusedAt !== undefined;
  }

  /** Whether another process has pulled since that refusal, as `reconnect` does. */
  isRefusalOutdated(lastPull: string | null): boolean {
    return lastPull !== null && Date.parse(lastPull) > (this.#refusedAt ?? Infinity);
  }

  /** Whether the vault is held by an automatic run that is not shown as a job. */
  get isChecking(): boolean {
    return this.#unlisted !== undefined;
  }

  find(id: string): Job | undefined {
    return this.#jobs.find((job) => job.id === id);
  }

  /** @throws VaultBusyError while a job runs, here or in another process, and after `stop`. */
  start(kind: JobKind, options: JobOptions = {}): Job {
    const job = this.#launch(kind, options);
    this.#list(job);
    return job;
  }

  /**
   * Runs a sync that becomes a listed job only when it changes something or meets new trouble.
   *
   * @throws VaultBusyError as `start` does, and whatever stopped the run.
   */
  async syncAutomatically(options: JobOptions): Promise<SyncReport> {
    const isFirst = !this.#options.vault.exists();
    const job = this.#launch("sync", options, (event) => {
      if (isFirst || isWork(event)) this.#reveal();
    });
    this.#unlisted = job;
    const { report, error } = await job.finished;
    if (report && troubleOf(report) !== this.#lastTrouble) this.#reveal();
    this.#unlisted = undefined;
    if (!report) throw error ?? new Error("The last run was cancelled.");
    this.#lastTrouble = troubleOf(report);
    return report;
  }

  /** Waits for an unlisted run, so that nobody is refused for a job that they cannot see. */
  async afterCheck(): Promise<void> {
    const job = this.#unlisted;
    if (!job) return;
    await Promise.race([job.finished, sleep(PATIENCE_MILLISECONDS, null, { ref: false })]);
    if (!job.result) this.#reveal();
  }

  /** Tries the address and the key, and sets `connectionError`. Never rejects. */
  async checkConnection(): Promise<void> {
    const client = this.#options.client.scoped({ signal: this.#stop.signal });
    await this.#noteConnection(client.whoAmI()).catch(() => {});
  }

  /** Cancels the running job, waits until it has let go of the vault, and starts no more. */
  async stop(): Promise<void> {
    this.#stop.abort();
    const job = this.#unlisted ?? this.running;
    job?.cancel();
    await job?.finished;
  }

  #launch(kind: JobKind, options: JobOptions, watch?: (event: SyncEvent) => void): Job {
    if (this.#stop.signal.aborted) throw new VaultBusyError("The server is stopping.");
    if (
      this.running ||
      (this.#unlisted && !this.#unlisted.result) ||
      this.#options.vault.isBusy()
    ) {
      throw new VaultBusyError("Another job is running. Try again when it has finished.");
    }
    return new Job(kind, (signal, record) => {
      const onEvent = (event: SyncEvent) => {
        record(event);
        watch?.(event);
      };
      return this.#noteConnection(ENGINE[kind]({ ...this.#options, ...options, signal, onEvent }));
    });
  }

  #list(job: Job): void {
    if (this.#jobs.push(job) > KEPT_JOBS) this.#jobs.shift();
  }

  #reveal(): void {
    if (this.#unlisted) this.#list(this.#unlisted);
    this.#unlisted = undefined;
  }

  async #noteConnection<T>(call: Promise<T>): Promise<T> {
    try {
      const result = await call;
      this.#connectionError = undefined;
      this.#refusedAt = undefined;
      return result;
    } catch (error) {
      if (error instanceof OutlineConnectionError) this.#connectionError = error;
      this.#refusedAt = error instanceof WrongWorkspaceError ? Date.now() : undefined;
      throw error;
    }
  }
}

function isWork(event: SyncEvent): boolean {
  return "status" in event && ["created", "updated", "moved", "deleted"].includes(event.status);
}

/** What every run reports again until someone acts on it. */
function troubleOf(report: SyncReport | undefined): string {
  const { items = [], conflicts = [], unconfirmedDeletions = [] } = report ?? {};
  const unsent = items.flatMap(({ status, path, waitsFor }) =>
    status === "error" || waitsFor ? path : [],
  );
  return JSON.stringify([unsent, conflicts, unconfirmedDeletions]);
}
