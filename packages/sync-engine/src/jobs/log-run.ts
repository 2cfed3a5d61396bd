import { OutlineError } from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";
import { messageOf } from "../errors.js";
import type { Reporter } from "../report/reporter.js";
import { summarize } from "../report/summary.js";
import { appendLog, isLastStatus, recordRun } from "../report/sync-log.js";
import type { Direction } from "../types.js";

export interface LogOptions {
  isAutomatic?: boolean | undefined;
  signal?: AbortSignal | undefined;
  now(): number;
}

/** Writes one row of the log for `run`, which returns the number of waiting conflicts. */
export async function logRun(
  vault: Vault,
  direction: Direction,
  reporter: Reporter,
  options: LogOptions,
  run: () => Promise<number>,
): Promise<void> {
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
