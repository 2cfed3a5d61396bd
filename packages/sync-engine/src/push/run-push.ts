import { VaultError } from "@outline-sync/vault";
import type { Job } from "../jobs/job.js";
import type { JobOptions } from "../jobs/job-options.js";
import { readLocalChanges, withHeld } from "../local/changes.js";
import { acceptReaders } from "../restore/readers.js";
import { applyPush } from "./apply/apply-push.js";
import { previewPush } from "./apply/preview-push.js";
import { ReferenceCache } from "./apply/reference-cache.js";
import { catchUp, isBlocked } from "./catch-up.js";
import { planPush } from "./plan/plan-push.js";
import { WaitingRoom } from "./typing/waiting-room.js";

/**
 * Sends the vault's changes. Notes whose documents people are typing in follow the others, once
 * that typing is stored and merged. `isCurrent` says that this job has just pulled.
 */
export async function runPush(job: Job, isCurrent: boolean): Promise<void> {
  const { copy, options, reporter } = job;
  if (copy.view.configProblem) throw new VaultError(copy.view.configProblem);
  if (!isCurrent) await catchUp(job);
  if (isBlocked(job)) return;
  if (options.acceptReaders) await acceptReaders(copy);

  const room = new WaitingRoom(options, reporter);
  await sendChanges(job, room, options.only);
  while (await room.waitForOne()) {
    await copy.refresh();
    await catchUp(job);
    if (isBlocked(job)) break;
    const { state } = copy.view;
    // The merge may have moved a note.
    const paths = room
      .release()
      .flatMap(({ id = "", path }) => [path, state.documents.get(id)?.path ?? path]);
    await sendChanges(job, room, paths);
  }
  room.close();
}

async function sendChanges(job: Job, room: WaitingRoom, only: JobOptions["only"]): Promise<void> {
  const { client, copy, options, reporter } = job;
  const { view } = copy;
  const local = withHeld(await readLocalChanges(view, options), options.hold);
  const plan = await planPush(view, local, { ...options, only });
  reporter.warnAll(plan.warnings);
  reporter.unconfirmedDeletions.push(...plan.unconfirmedDeletions);

  const { bulkAbove, signal, defaultPermission, newId } = options;
  const references = new ReferenceCache();
  const mayLose = (losses: string[]) => isAccepted(losses, options);
  const steps = { view, outline: client, reporter, references, room, mayLose, bulkAbove, signal };
  return options.dryRun
    ? previewPush(plan, steps)
    : applyPush(plan, steps, { client, copy, defaultPermission, newId });
}

function isAccepted(losses: string[], { onFormatLoss, acceptLosses = [] }: JobOptions): boolean {
  if (onFormatLoss !== "hold" || acceptLosses === true) return true;
  return losses.every((loss) => acceptLosses !== false && acceptLosses.includes(loss));
}
