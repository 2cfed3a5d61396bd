import { randomUUID } from "node:crypto";
import {
  countItems,
  type SyncEvent,
  type SyncItem,
  type SyncReport,
} from "@outline-sync/sync-engine";
import type { DoneEvent, JobEvent, JobKind } from "./events.js";

/** How a job ended. A cancelled one has neither a report nor an error. */
export interface JobResult {
  done: DoneEvent;
  report?: SyncReport;
  error?: Error;
}

type Work = (signal: AbortSignal, onEvent: (event: SyncEvent) => void) => Promise<SyncReport>;

/** One run of the engine. It keeps its events, so that a late reader misses none. */
export class Job {
  readonly id = randomUUID();
  /** Never rejects. */
  readonly finished: Promise<JobResult>;
  readonly #stop = new AbortController();
  readonly #events: { event: JobEvent; time: number }[] = [];
  readonly #readers = new Set<() => void>();
  #result: JobResult | undefined;

  constructor(
    readonly kind: JobKind,
    work: Work,
  ) {
    this.finished = this.#run(work);
  }

  /** Absent while it runs. */
  get result(): JobResult | undefined {
    return this.#result;
  }

  get eventCount(): number {
    return this.#events.length;
  }

  cancel(): void {
    this.#stop.abort();
  }

  /** The events after the first `skip`, as they come, up to `done` or until `signal` aborts. */
  async *events(skip = 0, signal?: AbortSignal): AsyncGenerator<JobEvent> {
    let wake = () => {};
    const reader = () => wake();
    this.#readers.add(reader);
    signal?.addEventListener("abort", reader);
    try {
      for (let next = skip; !signal?.aborted; ) {
        const entry = this.#events[next];
        if (entry) {
          next++;
          yield withTimeLeft(entry.event, entry.time);
        } else if (this.#result) return;
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      this.#readers.delete(reader);
      signal?.removeEventListener("abort", reader);
    }
  }

  async #run(work: Work): Promise<JobResult> {
    try {
      const report = await work(this.#stop.signal, (event) => this.#add(event));
      this.#result = { report, done: doneOf(report) };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const items = this.#events.map(({ event }) => event).filter(isItem);
      this.#result = this.#stop.signal.aborted
        ? { done: stoppedAfter(items) }
        : { done: stoppedAfter(items, error), error };
    }
    this.#add(this.#result.done);
    return this.#result;
  }

  #add(event: JobEvent): void {
    this.#events.push({ event, time: Date.now() });
    for (const wake of this.#readers) wake();
  }
}

const isItem = (event: JobEvent): event is SyncItem => "status" in event;

/** A reader who joins during a wait counts down what is left of it. */
function withTimeLeft(event: JobEvent, time: number): JobEvent {
  if (!("seconds" in event) || event.seconds === undefined) return event;
  return { ...event, seconds: Math.max(0, Math.ceil(event.seconds - (Date.now() - time) / 1000)) };
}

function doneOf({
  counts,
  summary,
  items,
  conflicts,
  unconfirmedDeletions,
}: SyncReport): DoneEvent {
  const waiting = items.filter(({ waitsFor }) => waitsFor);
  return {
    type: "done",
    success: counts.errors + conflicts.length + unconfirmedDeletions.length + waiting.length === 0,
    summary,
    ...counts,
    cancelled: false,
    conflicts,
    unconfirmed_deletions: unconfirmedDeletions,
  };
}

function stoppedAfter(items: SyncItem[], error?: Error): DoneEvent {
  const counts = countItems(items);
  return {
    type: "done",
    success: false,
    summary: error?.message ?? "Cancelled",
    ...counts,
    ...(error && { error: error.message, errors: counts.errors + 1 }),
    cancelled: !error,
    conflicts: [],
    unconfirmed_deletions: [],
  };
}
