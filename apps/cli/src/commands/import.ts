import { importBackup, type Phase } from "@outline-sync/import-planner";
import { backupProgress } from "../backup-progress.js";
import { connect } from "../connect.js";
import type { Context } from "../context.js";
import { EXIT, type Outcome } from "../outcome.js";
import { importLines, wayOf } from "../views/import-report.js";

interface Input {
  source?: string;
  single?: boolean;
  force?: boolean;
  dryRun?: boolean;
  only?: string[];
  backup?: string;
  atomic?: boolean;
  order?: boolean;
  bulk?: boolean;
  encoding?: string;
}

const PHASES: Record<Phase, string> = {
  backup: "Backing up",
  attachments: "Uploading attachments",
  queue: "Waiting for another import to end",
  bulk: "Importing in bulk",
  check: "Checking",
  comments: "Restoring comments",
  order: "Restoring order",
};

export async function run(input: Input, context: Context): Promise<Outcome> {
  const { settings } = context;
  const advance = backupProgress(context, input.dryRun ? "Planning" : "Importing");
  const report = await importBackup({
    client: connect(context),
    source: input.source ?? settings["import.source_directory"],
    single: input.single,
    force: input.force,
    dryRun: input.dryRun,
    only: input.only,
    backup: input.backup,
    atomic: input.atomic,
    order: input.order,
    encoding: input.encoding,
    bulk: input.bulk === false ? false : undefined,
    onCollectionExists: settings["import.on_collection_exists"],
    onDocumentExists: settings["import.on_document_exists"],
    defaultPermission: settings["import.default_permission"],
    signal: context.signal,
    onEvent: (event) => {
      if (event.type === "start") context.terminal.remark(`Using ${wayOf(event.plan.way)}.`);
      if (event.type !== "phase") advance(event);
      else context.progress.update(PHASES[event.phase], event.done, event.total);
    },
  });
  const status = report.ok ? EXIT.done : EXIT.itemsFailed;
  return { status, json: report, lines: importLines(report) };
}
