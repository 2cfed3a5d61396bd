import type {
  Direction,
  SyncEvent,
  SyncItem,
  SyncProgress,
  SyncReport,
  SyncWarning,
  WarningKind,
} from "../types.js";
import { countItems, summarize } from "./summary.js";

export type Warning = Omit<SyncWarning, "type">;

/** Passes a job's events on, and keeps those that belong in its report. */
export class Reporter {
  readonly items: SyncItem[] = [];
  readonly warnings: SyncWarning[] = [];
  readonly unconfirmedDeletions: string[] = [];
  readonly #started: number;
  readonly #pulled = new Set<string>();
  readonly #warned = new Set<string>();

  constructor(
    private readonly onEvent: ((event: SyncEvent) => void) | undefined,
    private readonly now: () => number,
  ) {
    this.#started = now();
  }

  item(item: SyncItem): void {
    if (item.direction === "pull") {
      // A note that is saved during a pull is merged again, which is no second change.
      if (item.status === "updated" && this.#pulled.has(item.path)) return;
      this.#pulled.add(item.path);
    }
    this.items.push(item);
    this.onEvent?.(item);
  }

  warn(message: string, path?: string, kind?: WarningKind): void {
    const key = `${path}\0${message}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    const warning: SyncWarning = {
      type: "warning",
      ...(path !== undefined && { path }),
      message,
      ...(kind && { kind }),
    };
    this.warnings.push(warning);
    this.onEvent?.(warning);
  }

  warnAll(warnings: readonly Warning[]): void {
    for (const { message, path, kind } of warnings) this.warn(message, path, kind);
  }

  /** Passes on what a plan has to tell. */
  addAll({ items, warnings = [] }: { items: SyncItem[]; warnings?: Warning[] }): void {
    for (const item of items) this.item(item);
    this.warnAll(warnings);
  }

  /** Returns the function that counts finished work. */
  progress(direction: Direction, phase: SyncProgress["phase"], total: number) {
    let done = 0;
    const advance = (count = 1) => {
      done = Math.min(total, done + count);
      if (total > 0) this.onEvent?.({ type: "progress", direction, phase, done, total });
    };
    advance(0);
    return advance;
  }

  /** Says for whom a push is about to wait, with this many notes. */
  waiting(message: string, seconds: number, total: number): void {
    const progress = { type: "progress", direction: "push", phase: "waiting", done: 0 } as const;
    this.onEvent?.({ ...progress, total, message, seconds });
  }

  report(dryRun: boolean, conflicts: Iterable<string>): SyncReport {
    return {
      dryRun,
      items: this.items,
      warnings: this.warnings,
      counts: countItems(this.items),
      summary: summarize(this.items),
      conflicts: [...conflicts].sort(),
      unconfirmedDeletions: this.unconfirmedDeletions,
      durationMs: Math.max(0, Math.round(this.now() - this.#started)),
    };
  }
}
