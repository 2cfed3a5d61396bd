import { verifyBackup, verifyRemote } from "@outline-sync/backup";
import { backupProgress } from "../backup-progress.js";
import { connect } from "../connect.js";
import type { Context } from "../context.js";
import { EXIT, type Outcome } from "../outcome.js";
import { verifyLines } from "../views/backup-reports.js";

export async function run(
  input: { source?: string; remote?: boolean; includePrivate?: boolean },
  context: Context,
): Promise<Outcome> {
  const options = {
    source: input.source ?? context.settings["import.source_directory"],
    signal: context.signal,
    onEvent: backupProgress(context, "Verifying"),
  };
  const report = await (input.remote
    ? verifyRemote({ ...options, client: connect(context), includePrivate: input.includePrivate })
    : verifyBackup(options));
  const status = report.ok ? EXIT.done : EXIT.itemsFailed;
  return { status, json: report, lines: verifyLines(report) };
}
