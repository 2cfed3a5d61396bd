import { flatten, type Warning } from "@outline-sync/backup";
import {
  type OutlineClient,
  OutlineConnectionError,
  OutlineError,
} from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { linksOf } from "../plan/plan-links.js";
import type { Body, DocumentStep, ImportPlan } from "../plan/types.js";
import type { ApplyOptions, DocumentStatus, Phase } from "../types.js";

/** The client, with the caller's signal, and its waits as events. */
export const clientFor = ({ client, signal, onEvent }: ApplyOptions) =>
  client.scoped({ signal, onWait: (wait) => onEvent?.({ type: "wait", wait }) });

/** A document that this import, or the run that it resumes, has written. */
export interface Written {
  step: DocumentStep;
  id: string;
  /** `text` is a single create or update. */
  via: "tree" | "zipped-text" | "text";
  /** What `text` sent. */
  sent?: Body | undefined;
}

/** What one run of a plan shares: its client, its progress and its warnings. */
export class Job {
  readonly client: OutlineClient;
  readonly warnings: Warning[] = [];
  readonly total: number;
  readonly links: LinkRewriter;
  /** The source's ids of the attachments that could not be uploaded. */
  readonly lostFiles = new Set<string>();
  /** Whether comments, links or a tree's words failed, which no document's status shows. */
  hasLosses = false;
  moves = 0;
  readonly #comments = { done: 0, total: 0 };
  readonly #options: ApplyOptions;
  readonly #stop = new AbortController();
  readonly #counted = new Set<DocumentStep>();

  constructor(
    readonly plan: ImportPlan,
    options: ApplyOptions,
  ) {
    this.#options = options;
    this.client = clientFor(options).scoped({ signal: this.#stop.signal });
    this.links = linksOf(plan);
    const steps = plan.collections.flatMap((it) => [...it.documents, ...(it.unpublished ?? [])]);
    const writes = writesIn([...steps, ...plan.unfiled]);
    this.total = writes.length;
    this.#comments.total = writes.flatMap(({ origin }) => origin?.comments ?? []).length;
  }

  phase(phase: Phase, done: number, total: number): void {
    this.#options.signal?.throwIfAborted();
    this.#options.onEvent?.({ type: "phase", phase, done, total });
  }

  advanceComments(): void {
    const done = ++this.#comments.done;
    this.phase("comments", done, Math.max(done, this.#comments.total));
  }

  /** Counts a step as done, once. */
  advance(collection: string, step: DocumentStep, status: DocumentStatus): void {
    if (this.#counted.has(step)) return;
    const done = this.#counted.add(step).size;
    const { title } = step;
    this.#options.onEvent?.({
      type: "document",
      collection,
      title,
      status,
      done,
      total: this.total,
    });
  }

  /** Counts as skipped whatever of these steps has not been carried out. */
  giveUp(collection: string, steps: DocumentStep[]): void {
    for (const step of writesIn(steps)) this.advance(collection, step, "skipped");
  }

  /** Why one item failed. An error after which nothing can succeed stops the job instead. */
  async reasonFor(error: unknown): Promise<string> {
    try {
      this.#options.signal?.throwIfAborted();
      this.#stop.signal.throwIfAborted();
      if (!(error instanceof OutlineError)) throw error;
      // One call that times out does not mean that Outline is gone.
      if (error instanceof OutlineConnectionError) await this.client.whoAmI();
      return error.message;
    } catch (fatal) {
      this.#stop.abort(fatal);
      throw this.#stop.signal.reason;
    }
  }
}

const writesIn = (steps: DocumentStep[]) => flatten(steps).filter((step) => "body" in step);
