import { existsSync } from "node:fs";
import { OutlineError } from "@outline-sync/outline-client";
import { type Vault, VaultError } from "@outline-sync/vault";
import { observe } from "../pull/observe.js";
import { runPull } from "../pull/run-pull.js";
import { runPush } from "../push/run-push.js";
import { settlePush } from "../push/settle/settle-push.js";
import { appendLog, isLastStatus, recordRun } from "../report/sync-log.js";
import { messageOf, Reporter, summarize } from "../report.js";
import { Session } from "../session.js";
import type { Direction, SyncOptions, SyncReport } from "../types.js";
import { vaultOf } from "../view.js";
import { type JobOptions, withDefaults } from "./job-options.js";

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
  const { dryRun = false, signal, onEvent } = options;
  const client = options.client.scoped({ signal, onWait: onEvent });
  const reporter = new Reporter(onEvent, options.now);
  if (directions[0] === "push" && !existsSync(vault.root)) {
    throw new VaultError(`${vault.root} does not exist. The first pull creates the vault.`);
  }
  // A wrong address or key must not leave a new, empty vault behind.
  const early = vault.exists() ? undefined : await client.whoAmI();

  const job = async () => {
    let session: Session | undefined;
    for (const direction of directions) {
      await logged(vault, direction, reporter, options, async () => {
        const isCurrent = session !== undefined;
        if (!session) {
          const workspaceId = (early ?? (await client.whoAmI())).team.id;
          session = await Session.open(vault, { options, client, reporter, workspaceId });
          await settlePush(session);
        }
        if (direction === "pull") await runPull(session, await observe(session));
        else await runPush(session, isCurrent);
        return session.view.conflicts.size;
      });
    }
    return reporter.report(dryRun, session?.view.conflicts.keys() ?? []);
  };
  return dryRun ? job() : vault.withJobLock(job);
}

/** Writes one row of the log for `run`, which returns the number of waiting conflicts. */
async function logged(
  vault: Vault,
  direction: Direction,
  reporter: Reporter,
  options: JobOptions,
  run: () => Promise<number>,
): Promise<void> {
  if (options.dryRun) return void (await run());
  const start = reporter.items.length;
  const row = async (status: string) => {
    const items = reporter.items.slice(start);
    const isIdle = items.every((item) => item.status === "skipped" || item.status === "error");
    if (
      options.isAutomatic &&
      isIdle &&
      (!status.startsWith("error") || isLastStatus(vault, direction, status))
    )
      return;
    await appendLog(vault, { direction, files: summarize(items), status }, new Date(options.now()));
  };
  let conflicts: number;
  try {
    conflicts = await run();
  } catch (error) {
    if (options.signal?.aborted) await row("cancelled");
    else if (error instanceof OutlineError) await row(`error: ${messageOf(error)}`);
    throw error;
  }
  const failure = reporter.items.slice(start).find(({ status }) => status === "error");
  if (direction === "pull" || conflicts === 0) recordRun(vault, direction, new Date(options.now()));
  await row(
    failure ? `error: ${failure.path}: ${failure.reason}` : conflicts > 0 ? "conflicts" : "ok",
  );
}
