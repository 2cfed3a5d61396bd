import {
  push,
  type SyncOptions,
  type SyncProgress,
  type SyncReport,
} from "@outline-sync/sync-engine";
import { connect } from "./connect.js";
import type { Context } from "./context.js";
import { EXIT, type Outcome } from "./outcome.js";
import { counted } from "./terminal/quantities.js";
import { jobOptions, type VaultInput } from "./vault-options.js";
import { syncLines } from "./views/sync-report.js";

export interface SyncInput extends VaultInput {
  dryRun?: boolean;
  confirmDeletions?: boolean;
  acceptLosses?: boolean;
  acceptReaders?: boolean;
}

type Job = (options: SyncOptions) => Promise<SyncReport>;

/** Runs a pull, a push or both, and asks about any deletions that the engine held back. */
export async function runSyncJob(
  title: string,
  job: Job,
  input: SyncInput,
  context: Context,
): Promise<Outcome> {
  const { progress, terminal, signal } = context;
  const options = {
    ...jobOptions(input, context),
    client: connect(context),
    dryRun: input.dryRun,
    confirmDeletions: input.confirmDeletions,
    acceptLosses: input.acceptLosses,
    acceptReaders: input.acceptReaders,
    signal,
    onEvent: (event) => {
      if (event.type !== "progress") return;
      if (event.message) progress.pause(event.message, event.seconds ?? 0);
      else progress.update(labelOf(event), event.done, event.total);
    },
  } satisfies SyncOptions;
  const place = { outline: options.client.address, vault: options.vault };
  const outcomeOf = (name: string, report: SyncReport): Outcome => {
    const status = statusOf(report);
    const json = { ok: status === EXIT.done, ...report };
    return { status, json, lines: syncLines(name, place, report, context.verbosity > 0) };
  };

  const report = await job(options);
  const outcome = outcomeOf(title, report);
  const held = report.unconfirmedDeletions;
  if (held.length === 0 || report.dryRun || context.json || !terminal.canAsk) return outcome;

  progress.stop();
  terminal.print([...outcome.lines, ""]);
  const question = `Move these ${counted(held.length, "document")} to Outline's trash now?`;
  if (!(await terminal.confirm(question, signal))) {
    return { ...outcome, lines: ["Nothing was deleted."] };
  }
  // The answer covers what was shown, not what left the vault while the question waited.
  const deleted = outcomeOf("Push", await push({ ...options, confirmDeletions: true, only: held }));
  const earlier = statusOf({ ...report, unconfirmedDeletions: [] });
  return { ...deleted, status: Math.max(earlier, deleted.status) };
}

function statusOf({ conflicts, counts, items, unconfirmedDeletions }: SyncReport): number {
  if (conflicts.length > 0) return EXIT.conflicts;
  const isLeft = unconfirmedDeletions.length > 0 || items.some(({ waitsFor }) => waitsFor);
  return counts.errors > 0 || isLeft ? EXIT.itemsFailed : EXIT.done;
}

function labelOf({ direction, phase }: SyncProgress): string {
  if (phase === "reading") return "Reading Outline";
  if (phase === "downloading") return "Downloading";
  if (phase === "importing") return "Preparing collections";
  if (phase === "uploading") return "Uploading files";
  return direction === "pull" ? "Pulling" : "Pushing";
}
