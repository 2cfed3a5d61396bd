import { VaultError } from "@outline-sync/vault";
import type { Job } from "../jobs/job.js";
import { readLocalChanges, withHeld } from "../local/changes.js";
import { applyPush } from "./apply/apply-push.js";
import { previewPush } from "./apply/preview-push.js";
import { ReferenceCache } from "./apply/reference-cache.js";
import { catchUp } from "./catch-up.js";
import { planPush } from "./plan/plan-push.js";

/** Sends the vault's changes. `isCurrent` says that this job has just pulled. */
export async function runPush(job: Job, isCurrent: boolean): Promise<void> {
  const { client, copy, options, reporter } = job;
  if (copy.view.configProblem) throw new VaultError(copy.view.configProblem);
  if (!isCurrent) await catchUp(job);
  const { view } = copy;
  if (view.conflicts.size > 0) return;

  const local = withHeld(await readLocalChanges(view, options), options.hold);
  const plan = await planPush(view, local, options);
  reporter.warnAll(plan.warnings);
  reporter.unconfirmedDeletions = plan.unconfirmedDeletions;

  const { bulkAbove, signal, defaultPermission, newId } = options;
  const references = new ReferenceCache();
  const steps = { view, outline: client, reporter, references, bulkAbove, signal };
  return options.dryRun
    ? previewPush(plan, steps)
    : applyPush(plan, steps, { client, copy, defaultPermission, newId });
}
