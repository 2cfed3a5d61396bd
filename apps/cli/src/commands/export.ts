import { exportWiki } from "@outline-sync/backup";
import { backupProgress } from "../backup-progress.js";
import { connect } from "../connect.js";
import type { Context } from "../context.js";
import { EXIT, type Outcome } from "../outcome.js";
import { exportLines } from "../views/backup-reports.js";

interface Input {
  output: string;
  collection?: string[];
  dryRun?: boolean;
  skipVerify?: boolean;
  full?: boolean;
  includePrivate?: boolean;
  revisions?: boolean;
}

export async function run(input: Input, context: Context): Promise<Outcome> {
  const report = await exportWiki({
    client: connect(context),
    output: input.output,
    collections: input.collection,
    dryRun: input.dryRun,
    skipVerify: input.skipVerify,
    full: input.full,
    includePrivate: input.includePrivate,
    revisions: input.revisions,
    signal: context.signal,
    onEvent: backupProgress(context, "Exporting"),
  });
  const status = report.ok ? EXIT.done : EXIT.itemsFailed;
  return { status, json: report, lines: exportLines(report) };
}
