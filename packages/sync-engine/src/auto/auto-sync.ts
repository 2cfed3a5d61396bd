import { setTimeout as sleep } from "node:timers/promises";
import { type Vault, VaultBusyError } from "@outline-sync/vault";
import { messageOf } from "../errors.js";
import { readStatus } from "../offline/status.js";
import type { SyncOptions, SyncReport, VaultOptions } from "../types.js";
import { vaultOf } from "../vault/view.js";
import { EditWatch } from "./edit-watch.js";
import { RenameWatch } from "./rename-watch.js";

const MAX_BACKOFF_SECONDS = 300;
/** One edit in Outline sends several webhooks. */
const WEBHOOK_DELAY_MILLISECONDS = 250;
const BUSY_DELAY_MILLISECONDS = 1000;

export interface AutoSyncOptions extends VaultOptions {
  /** Runs one `sync` with these options on top of its own. */
  sync(
    options: Pick<SyncOptions, "hold" | "isAutomatic" | "sendsDuringConflicts">,
  ): Promise<SyncReport>;
  /**
   * Seconds between runs when nothing else calls for one.
   * @default 60
   */
  interval?: number | undefined;
  /**
   * Seconds without a local edit before the edits are sent.
   * @default 3
   */
  quiet?: number | undefined;
  /**
   * Seconds for which a copy or a deletion waits, in case it is half of a rename.
   * @default 600
   */
  renameGrace?: number | undefined;
  /**
   * Seconds before the first retry of a failed run. Each further one waits twice as long.
   * @default 5
   */
  backoff?: number | undefined;
  /**
   * Goes on sending the other notes while a conflict waits.
   * @default false
   */
  sendsDuringConflicts?: boolean | undefined;
  onState?: ((state: AutoSyncState) => void) | undefined;
}

export interface AutoSyncState {
  /** In `conflicts` it goes on pulling. In `failing` it waits longer after each try. */
  phase: "idle" | "running" | "conflicts" | "failing";
  /** ISO times. An edit or a webhook brings the next run forward. */
  lastRun: string | null;
  nextRun: string | null;
  /** The last run's summary, or in `failing` its error. */
  message: string | null;
}

/**
 * Syncs on an interval, after local edits go quiet, and when told that Outline has changed.
 *
 * @example
 * const auto = new AutoSync({ vault, sync: (more) => sync({ client, vault, ...more }) });
 * await auto.run(signal);
 */
export class AutoSync {
  state: AutoSyncState = { phase: "idle", lastRun: null, nextRun: null, message: null };
  readonly #vault: Vault;
  readonly #edits: EditWatch;
  readonly #renames: RenameWatch;
  readonly #quiet: number;
  #due = 0;
  #failures = 0;
  #toldAt: number | undefined;
  #alarm = new AbortController();

  constructor(private readonly options: AutoSyncOptions) {
    this.#vault = vaultOf(options);
    this.#quiet = (options.quiet ?? 3) * 1000;
    this.#edits = new EditWatch(this.#vault, Math.min(1000, Math.max(20, this.#quiet / 3)));
    this.#renames = new RenameWatch(options.renameGrace ?? 600);
  }

  /** Says that Outline has changed. The echo of our own push costs one pull that finds nothing. */
  notify(): void {
    this.#toldAt ??= Date.now();
    this.#alarm.abort();
  }

  /** Runs until the signal stops it. A failed run is never thrown: it shows in `state`. */
  async run(signal: AbortSignal): Promise<void> {
    const wake = () => this.#alarm.abort();
    signal.addEventListener("abort", wake);
    while (!signal.aborted) {
      try {
        if (Date.now() >= this.#edits.nextLook) await this.#edits.look();
        if (Date.now() >= this.#nextRun()) await this.#syncOnce();
      } catch (error) {
        if (!signal.aborted) this.#fail(error);
      }
      this.#alarm = new AbortController();
      const wait = Math.min(this.#nextRun(), this.#edits.nextLook) - Date.now();
      if (!signal.aborted) await sleep(Math.max(wait, 1), null, this.#alarm).catch(() => {});
    }
    signal.removeEventListener("abort", wake);
  }

  #nextRun(): number {
    const told = (this.#toldAt ?? Infinity) + WEBHOOK_DELAY_MILLISECONDS;
    // A webhook shows that Outline is back. A local edit does not.
    if (this.#failures > 0) return Math.min(this.#due, told);
    const { changedAt } = this.#edits;
    // A run in the middle of an upload of many files would see half of it.
    return changedAt === undefined
      ? Math.min(this.#due, told)
      : Math.min(changedAt + this.#quiet, told, this.#due + this.#quiet);
  }

  async #syncOnce(): Promise<void> {
    const before = this.state;
    this.#toldAt = undefined;
    this.#publish({ phase: "running", nextRun: null });
    let report: SyncReport;
    try {
      report = await this.options.sync({
        hold: (changes) => this.#renames.hold(changes),
        isAutomatic: true,
        ...(this.options.sendsDuringConflicts && { sendsDuringConflicts: true }),
      });
    } catch (error) {
      if (!(error instanceof VaultBusyError)) throw error;
      this.#toldAt = Date.now() + BUSY_DELAY_MILLISECONDS;
      this.#due = this.#toldAt;
      if (this.#edits.changedAt !== undefined) this.#edits.changedAt = this.#toldAt - this.#quiet;
      return this.#publish(before);
    }
    this.#failures = 0;
    const seconds = report.items.reduce(
      (least, { retryIn = Infinity }) => Math.min(least, retryIn),
      this.options.interval ?? 60,
    );
    this.#due = Math.min(Date.now() + seconds * 1000, this.#renames.nextDue());
    await this.#edits.reset();
    if (await this.#hasMoreToSend(report)) this.#edits.changedAt ??= Date.now();
    this.#publish({
      phase: report.conflicts.length > 0 ? "conflicts" : "idle",
      lastRun: new Date().toISOString(),
      nextRun: new Date(this.#due).toISOString(),
      message: report.summary,
    });
  }

  /** A note saved during the run is committed with it, and so no longer looks like an edit. */
  async #hasMoreToSend({ items, conflicts }: SyncReport): Promise<boolean> {
    if (conflicts.length > 0 && !this.options.sendsDuringConflicts) return false;
    const left = new Set(
      items.flatMap(({ status, path }) => (/error|skipped/.test(status) ? path : [])),
    );
    const hasProgressed = items.some(({ path }) => !left.has(path));
    if (!hasProgressed) return false;
    const { changes } = await readStatus({ ...this.options, vault: this.#vault });
    return changes.some(({ action, path }) => action !== "skip" && !left.has(path));
  }

  #fail(error: unknown): void {
    const seconds = Math.min(
      (this.options.backoff ?? 5) * 2 ** this.#failures++,
      MAX_BACKOFF_SECONDS,
    );
    this.#toldAt = undefined;
    this.#due = Date.now() + seconds * 1000;
    this.#edits.nextLook = this.#due;
    this.#publish({
      phase: "failing",
      nextRun: new Date(this.#due).toISOString(),
      message: messageOf(error),
    });
  }

  #publish(changes: Partial<AutoSyncState>): void {
    this.state = { ...this.state, ...changes };
    this.options.onState?.(this.state);
  }
}
