import { writesIn } from "../plan/steps.js";
import type { DocumentStep } from "../plan/types.js";
import type { ApplyOptions, DocumentStatus, Phase } from "../types.js";

/** Counts what is done, for the caller's events. Nothing is decided by it. */
export class Progress {
  readonly total: number;
  readonly #comments: { done: number; total: number };
  readonly #counted = new Set<DocumentStep>();

  constructor(
    steps: DocumentStep[],
    private readonly options: Pick<ApplyOptions, "signal" | "onEvent">,
  ) {
    const writes = writesIn(steps);
    this.total = writes.length;
    this.#comments = { done: 0, total: writes.flatMap((it) => it.origin?.comments ?? []).length };
  }

  phase(phase: Phase, done: number, total: number): void {
    this.options.signal?.throwIfAborted();
    this.options.onEvent?.({ type: "phase", phase, done, total });
  }

  comment(): void {
    const done = ++this.#comments.done;
    this.phase("comments", done, Math.max(done, this.#comments.total));
  }

  /** Counts a step as done, once. */
  document(collection: string, step: DocumentStep, status: DocumentStatus): void {
    if (this.#counted.has(step)) return;
    const done = this.#counted.add(step).size;
    const { total } = this;
    this.options.onEvent?.({
      type: "document",
      collection,
      title: step.title,
      status,
      done,
      total,
    });
  }

  /** Counts as skipped whatever of these steps has not been carried out. */
  giveUp(collection: string, steps: DocumentStep[]): void {
    for (const step of writesIn(steps)) this.document(collection, step, "skipped");
  }
}
