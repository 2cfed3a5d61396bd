import type { Warning } from "@outline-sync/backup";
import pMap from "p-map";
import { linksOf } from "../plan/plan-links.js";
import { filesOf, topStepsOf } from "../plan/steps.js";
import type { CollectionStep, ImportPlan, Way } from "../plan/types.js";
import { buildReport } from "../report/build-report.js";
import { expectedOfCollection } from "../report/expected-results.js";
import type { ApplyOptions, ImportReport } from "../types.js";
import { judge, shortfallsOf } from "../verdict/judge.js";
import { closeCollection } from "./close-collection.js";
import { clientFor, connect } from "./connection.js";
import { arrangeCollection, finishCollection } from "./finish-collection.js";
import { finishDocuments } from "./finish-documents.js";
import { importInBulk } from "./import-in-bulk.js";
import { type Placed, placeCollection } from "./place-collection.js";
import { Progress } from "./progress.js";
import { restoreSidebar, sealCollection } from "./restore-settings.js";
import { restoreWorkspace } from "./restore-workspace.js";
import { rollBack } from "./roll-back.js";
import { filesKeyOf, uploadFiles } from "./upload-files.js";
import { writeUnpublished } from "./write-unpublished.js";

const ONE_BY_ONE = { concurrency: 1 };
const FALLEN_BACK: Way = { kind: "single", reason: "the bulk import failed" };

/**
 * Carries out a plan. What Outline refuses is part of the report. If Outline goes away or the
 * signal fires, this throws, and a new plan picks up from there.
 */
export async function applyImport(
  planned: ImportPlan,
  options: ApplyOptions,
): Promise<ImportReport> {
  const plan = await restoreWorkspace(planned, clientFor(options));
  // Once its closing has begun, a collection may be the only copy.
  const closing = new Set<CollectionStep>();
  try {
    return await applyStages(plan, options, (step) => closing.add(step));
  } catch (error) {
    if (!plan.atomic) throw error;
    const builds = plan.collections
      .filter((it) => it.action === "build")
      .filter((it) => !closing.has(it));
    const filesKey = plan.bulkFiles ? filesKeyOf(plan) : undefined;
    // If Outline is gone, the next run finishes the collections instead.
    await rollBack(options.client, builds, filesKey).catch(() => {});
    throw error;
  }
}

/** Each stage runs over all collections, since a link needs the ids of every one. */
async function applyStages(
  plan: ImportPlan,
  options: ApplyOptions,
  onClosing: (step: CollectionStep) => void,
): Promise<ImportReport> {
  const started = performance.now();
  const elapsed = () => Math.round(performance.now() - started);
  const steps = plan.collections.filter((it) => it.action === "build" || it.action === "merge");
  const progress = new Progress([...steps.flatMap(topStepsOf), ...plan.unfiled], options);
  const links = linksOf(plan);
  const needs = { ...connect(options), links, progress };
  options.onEvent?.({
    type: "start",
    collections: plan.collections.length,
    total: progress.total,
    plan,
  });

  const { copies, failures } = await uploadFiles(plan, needs);
  for (const [id, copy] of copies) links.files.set(id, copy);
  const failedFilesOf = (contents: Parameters<typeof filesOf>[0]) =>
    failures.size > 0 ? filesOf(contents).flatMap((id) => failures.get(id) ?? []) : [];
  const bulk = steps.filter((it) => it.action === "build").filter((it) => it.bulk);
  const zipped = await importInBulk(bulk, needs);

  /** A collection is removed at once, so that no later link leads to it. The rest wait for the end. */
  const settle = async (placed: Placed, isLast = false): Promise<Placed> => {
    const verdict = judge(placed.step, placed, plan.atomic);
    if (!isLast && verdict.fate !== "remove") return placed;
    if (verdict.fate !== "remove") onClosing(placed.step);
    const result = await closeCollection(placed, verdict, needs);
    const isWhole = verdict.fate === "finish" && result.status !== "failed";
    return sealCollection({ ...placed, result }, isWhole, plan.userId, needs);
  };
  const advance = (all: Placed[], stage: (placed: Placed) => Promise<Placed>) =>
    pMap(all, (placed) => (placed.result ? placed : stage(placed)), ONE_BY_ONE);

  const place = async (step: Placed["step"]) => {
    options.onEvent?.({ type: "collection", name: step.name });
    const placed = await placeCollection(
      step,
      (step.action === "build" && zipped.get(step)) || {},
      needs,
    );
    return settle({ ...placed, warnings: [...placed.warnings, ...failedFilesOf(step)] });
  };
  const placed = await pMap(steps, place, ONE_BY_ONE);
  const nowhere = { name: "", key: "unfiled", scope: plan.userId, isResumed: false };
  const loose = await writeUnpublished(plan.unfiled, nowhere, needs);
  const placedMs = elapsed();
  for (const { sourceId, former } of plan.formerCopies ?? []) {
    const copy = links.copyOf(sourceId);
    if (copy) links.add(former, copy);
  }

  const finished = await advance(placed, async (it) => settle(await finishCollection(it, needs)));
  const looseWarnings = [
    ...loose.warnings,
    ...failedFilesOf({ documents: plan.unfiled }),
    ...(await finishDocuments(undefined, loose.written, needs)),
  ];
  const finishedMs = elapsed();
  const arranged = await advance(finished, (it) => arrangeCollection(it, plan.order, needs));
  const sidebar = plan.order ? await restoreSidebar(arranged, needs) : [];
  const orderMs = elapsed() - finishedMs;
  const closed = await advance(arranged, (it) => settle(it, true));

  // The rerun of a bulk import finds its files by their list, and would upload them again without it.
  const awaitsRerun = closed.some(({ bulk, result }) => bulk && result?.id && result.shortfalls);
  if (plan.bulkFiles && !awaitsRerun) {
    await needs.client.imports.releaseFiles(filesKeyOf(plan)).catch(needs.reasonFor);
  }

  const results = plan.collections.map(
    (step) => closed.find((it) => it.step === step)?.result ?? expectedOfCollection(step),
  );
  const shortfalls = shortfallsOf({ documents: loose.results, warnings: looseWarnings });
  const warnings = inOrder([...closed.flatMap((it) => it.warnings), ...looseWarnings, ...sidebar]);
  const moves = closed.reduce((sum, it) => sum + (it.moves ?? 0), 0);
  const tookBulk = [...zipped.values()].some((it) => it.imported || it.failure);
  return {
    ...buildReport(plan, results, { documents: loose.results, shortfalls }, warnings),
    way: bulk.length > 0 && !tookBulk ? FALLEN_BACK : plan.way,
    phases: { placedMs, finishMs: finishedMs - placedMs, orderMs, moves },
    durationMs: elapsed(),
  };
}

/** Each once, since collections share files, and a second write may lose the same words. */
function inOrder(warnings: Warning[]): Warning[] {
  const byMessage = new Map(warnings.map((it) => [it.message, it]));
  return [...byMessage.values()].sort((a, b) => a.message.localeCompare(b.message));
}
