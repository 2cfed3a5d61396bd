import { OutlineError } from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";
import { messageOf } from "../errors.js";
import { recordProblems } from "../report/notice.js";
import type { Reporter } from "../report/reporter.js";
import { summarize } from "../report/summary.js";
import { appendLog, isLastStatus, recordRun } from "../report/sync-log.js";
import type { Direction } from "../types.js";
import { problemsIn } from "./problems.js";

export interface LogOptions {
  isAutomatic?: boolean | undefined;
  sendsDuringConflicts?: boolean | undefined;
  only?: readonly string[] | undefined;
  signal?: AbortSignal | undefined;
  now(): number;
}

/** Writes one row of the log for `run`, which returns the waiting conflicts, and keeps its problems. */
export async function logRun(
  vault: Vault,
  direction: Direction,
  reporter: Reporter,
  options: LogOptions,
  run: () => Promise<string[]>,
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
  let conflicts: string[];
  try {
    conflicts = await run();
  } catch (error) {
    if (options.signal?.aborted) await row("cancelled");
    else {
      recordProblems(vault, { failure: messageOf(error) });
      if (error instanceof OutlineError) await row(`error: ${messageOf(error)}`);
    }
    throw error;
  }
  const failure = reporter.items.slice(start).find(({ status }) => status === "error");
  const isBlocked = conflicts.length > 0 && !options.sendsDuringConflicts;
  const hasRun = direction === "pull" || !isBlocked;
  if (hasRun) recordRun(vault, direction, new Date(options.now()));
  const isWhole = hasRun && (direction === "pull" || !options.only);
  const problems = isWhole && { [direction]: problemsIn(vault, direction, reporter) };
  recordProblems(vault, {
    conflicts: conflicts.toSorted(),
    isBlocked,
    failure: undefined,
    ...problems,
  });
  await row(
    failure
      ? `error: ${failure.path}: ${failure.reason}`
      : conflicts.length > 0
        ? "conflicts"
        : "ok",
  );
}
