import { type OutlineClient, stagingName } from "@outline-sync/outline-client";
import { parseUnfinished } from "../plan/identity.js";
import type { ImportPlan, Way } from "../plan/types.js";
import { expectedOfCollection, reportOf } from "../report.js";
import type { ApplyOptions, ImportReport } from "../types.js";
import { CollectionRun } from "./collection-run.js";
import { finishDocuments } from "./finish-documents.js";
import { importInBulk } from "./import-in-bulk.js";
import { Job } from "./job.js";
import { UnpublishedWriter } from "./unpublished-writer.js";
import { filesKeyOf, uploadAttachments } from "./upload-files.js";

const CLEAN_UP_MS = 60_000;

/**
 * Carries out a plan. What Outline refuses is part of the report. If Outline goes away or the
 * signal fires, this throws, and a new plan picks up from there.
 */
export async function applyImport(plan: ImportPlan, options: ApplyOptions): Promise<ImportReport> {
  const job = new Job(plan, options);
  const { total } = job;
  options.onEvent?.({ type: "start", collections: plan.collections.length, total, plan });
  const runs = plan.collections.flatMap((step) =>
    step.action === "build" || step.action === "merge" ? new CollectionRun(step, job) : [],
  );
  try {
    return await applyRuns(runs, job, options);
  } catch (error) {
    // If Outline is gone, the next run finishes the collections instead.
    if (plan.atomic) await removeUnfinished(runs, plan, options.client).catch(() => {});
    throw error;
  }
}

/** Each stage runs over all collections, since a link needs the ids of every one. */
async function applyRuns(runs: CollectionRun[], job: Job, { onEvent }: ApplyOptions) {
  const { plan } = job;
  const started = performance.now();
  const elapsed = () => Math.round(performance.now() - started);

  await uploadAttachments(plan, job);
  const bulk = runs.flatMap(({ step }) => (step.action === "build" && step.bulk ? step : []));
  const outcomes = await importInBulk(bulk, job);
  for (const run of runs) {
    onEvent?.({ type: "collection", name: run.step.name });
    await run.place(run.step.action === "build" ? outcomes.get(run.step) : undefined);
  }
  const loose = new UnpublishedWriter(job, { name: "", key: "unfiled" });
  const unfiled = await loose.write(plan.unfiled);
  const placedMs = elapsed();

  for (const run of runs) await run.finish();
  if (!(await finishDocuments(undefined, loose.written, job))) job.hasLosses = true;
  const finishedMs = elapsed();
  for (const run of runs) await run.order();
  const orderMs = elapsed() - finishedMs;
  for (const run of runs) await run.close();
  if (plan.bulkFiles) {
    await job.client.imports.releaseFiles(filesKeyOf(plan)).catch((error) => job.reasonFor(error));
  }

  const results = plan.collections.map(
    (step) => runs.find((run) => run.step === step)?.result ?? expectedOfCollection(step),
  );
  const warnings = job.warnings.toSorted((a, b) => a.message.localeCompare(b.message));
  const report = reportOf(plan, results, unfiled, warnings);
  const fallBack: Way = { kind: "single", reason: "the bulk import failed" };
  return {
    ...report,
    way: bulk.length > 0 && outcomes.size === 0 ? fallBack : plan.way,
    ok: report.ok && !job.hasLosses && job.lostFiles.size === 0,
    phases: { placedMs, finishMs: finishedMs - placedMs, orderMs, moves: job.moves },
    durationMs: elapsed(),
  };
}

async function removeUnfinished(
  runs: CollectionRun[],
  plan: ImportPlan,
  unscoped: OutlineClient,
): Promise<void> {
  const client = unscoped.scoped({ signal: AbortSignal.timeout(CLEAN_UP_MS) });
  const builds = runs.flatMap((run) =>
    run.step.action === "build" && !run.isClosing ? run.step : [],
  );
  if (builds.some((step) => step.bulk && !step.resumes)) await client.imports.idle();
  for (const { id, name, description } of await client.collections.list()) {
    const marked = parseUnfinished(description)?.key;
    if (builds.some(({ key }) => key === marked || name === stagingName(key))) {
      await client.collections.delete(id);
    }
  }
  if (plan.bulkFiles) await client.imports.releaseFiles(filesKeyOf(plan));
}
