import { existsSync } from "node:fs";
import { type Vault, VaultError } from "@outline-sync/vault";
import { observe } from "../pull/observe/observe.js";
import { pullObserved, runPull } from "../pull/run-pull.js";
import { runPush } from "../push/run-push.js";
import { settlePush } from "../push/settle/settle-push.js";
import { Repairs } from "../push/write/repairs.js";
import { Reporter } from "../report/reporter.js";
import { assertNoClash, checkMove } from "../restore/check-move.js";
import type { Direction, ReconnectOptions, SyncOptions, SyncReport } from "../types.js";
import { existingVault, vaultOf } from "../vault/view.js";
import type { Job } from "./job.js";
import { type JobOptions, withDefaults } from "./job-options.js";
import { type Mode, previewMode, realMode } from "./modes.js";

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

/**
 * Moves the vault over to a restore of its wiki in another workspace, and pulls. It writes nothing
 * to Outline: what the restore lacks stays in the vault, and waits for a push.
 *
 * @throws NotRestoredError if that wiki does not look like a restore of the vault's.
 */
export async function reconnect({ force, ...given }: ReconnectOptions): Promise<SyncReport> {
  const options = withDefaults(given);
  const vault = existingVault(options);
  const { client, reporter, mode } = prepare(vault, options);
  const { address } = client;
  const workspaceId = (await client.whoAmI()).team.id;
  const open = async (way: Mode) => {
    const copy = await way.open({ id: workspaceId, address, isTarget: true });
    await settlePush(copy);
    return copy;
  };
  return mode.exclusively(async () => {
    // The first look is a preview's, so that a refusal leaves not even a commit behind.
    const { view } = await open(previewMode(vault, options, new Reporter(undefined, options.now)));
    assertNoClash(view);
    const observation = await observe({ client, view, options, reporter, movesTo: workspaceId });
    checkMove(view, observation, { address, force });
    const copy = await open(mode);
    await mode.logged("pull", async () => {
      await pullObserved({ options, client, workspaceId, copy, reporter }, observation);
      return [...copy.view.conflicts.keys()];
    });
    return reporter.report(options.dryRun, copy.view.conflicts.keys());
  });
}

function prepare(vault: Vault, options: JobOptions) {
  const { dryRun, signal, onEvent } = options;
  const client = options.client.scoped({ signal, onWait: onEvent });
  const reporter = new Reporter(onEvent, options.now);
  return { client, reporter, mode: (dryRun ? previewMode : realMode)(vault, options, reporter) };
}

async function runJob(options: JobOptions, directions: Direction[]): Promise<SyncReport> {
  const vault = vaultOf(options);
  const { dryRun } = options;
  const { client, reporter, mode } = prepare(vault, options);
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
        return [...job.copy.view.conflicts.keys()];
      });
    }
    return reporter.report(dryRun, job?.copy.view.conflicts.keys() ?? []);
  });
}
