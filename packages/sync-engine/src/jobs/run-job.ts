import { existsSync } from "node:fs";
import { VaultError } from "@outline-sync/vault";
import { runPull } from "../pull/run-pull.js";
import { runPush } from "../push/run-push.js";
import { settlePush } from "../push/settle/settle-push.js";
import { Repairs } from "../push/write/repairs.js";
import { Reporter } from "../report/reporter.js";
import type { Direction, SyncOptions, SyncReport } from "../types.js";
import { vaultOf } from "../vault/view.js";
import type { Job } from "./job.js";
import { type JobOptions, withDefaults } from "./job-options.js";
import { previewMode, realMode } from "./modes.js";

/**
 * Brings Outline's changes into the vault. The first pull creates the vault, and adopts the notes
 * that are already in its folder.
 *
 * @example
 * const { summary, conflicts } = await pull({ client, vault: "outline-vault" });
 */
export function pull(options: SyncOptions): Promise<SyncReport> {
  return runJob(withDefaults(options), ["pull"]);
}

/** Sends the vault's changes. Where Outline has changed the same documents, it pulls first. */
export function push(options: SyncOptions): Promise<SyncReport> {
  return runJob(withDefaults(options), ["push"]);
}

/** A pull and then a push, as one job. */
export function sync(options: SyncOptions): Promise<SyncReport> {
  return runJob(withDefaults(options), ["pull", "push"]);
}

async function runJob(options: JobOptions, directions: Direction[]): Promise<SyncReport> {
  const vault = vaultOf(options);
  const { dryRun, signal, onEvent } = options;
  const client = options.client.scoped({ signal, onWait: onEvent });
  const reporter = new Reporter(onEvent, options.now);
  const mode = (dryRun ? previewMode : realMode)(vault, options, reporter);
  if (directions[0] === "push" && !existsSync(vault.root)) {
    throw new VaultError(`${vault.root} does not exist. The first pull creates the vault.`);
  }
  // A wrong address or key must not leave a new, empty vault behind.
  const early = vault.exists() ? undefined : await client.whoAmI();

  const start = async (): Promise<Job> => {
    const workspaceId = (early ?? (await client.whoAmI())).team.id;
    const copy = await mode.open({ id: workspaceId, address: client.address });
    // A push that was killed has left its journal.
    await settlePush(copy);
    // Before any pull, which would take a box that was left flipped for someone's edit.
    if (!dryRun && directions.includes("push")) {
      const { documents } = copy.view.state;
      await new Repairs(client, vault).finish((id, message) =>
        reporter.warn(message, documents.get(id)?.path),
      );
    }
    return { options, client, workspaceId, copy, reporter };
  };
  return mode.exclusively(async () => {
    let job: Job | undefined;
    for (const direction of directions) {
      await mode.logged(direction, async () => {
        const isCurrent = job !== undefined;
        job ??= await start();
        await (direction === "pull" ? runPull(job) : runPush(job, isCurrent));
        return job.copy.view.conflicts.size;
      });
    }
    return reporter.report(dryRun, job?.copy.view.conflicts.keys() ?? []);
  });
}
