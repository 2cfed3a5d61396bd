import { applyImport } from "./apply/apply-import.js";
import { backUpFirst } from "./apply/back-up-first.js";
import { clientFor } from "./apply/job.js";
import { planImport } from "./plan/plan-import.js";
import { readTarget } from "./plan/read-target.js";
import { previewImport } from "./report.js";
import { readSource } from "./sources/read-source.js";
import type { ImportOptions, ImportReport } from "./types.js";

/**
 * Restores a backup. Before any change, it throws `BackupNotFoundError` for a source that is no
 * backup, `OutlineConnectionError` for a wrong address or key, and `OutputError` if `backup` fails.
 *
 * @example
 * const report = await importBackup({ client, source: "outline_export" });
 */
export async function importBackup(options: ImportOptions): Promise<ImportReport> {
  const started = performance.now();
  const client = clientFor(options);
  const source = await readSource(options.source, options.signal);
  let target = await readTarget(client, source, options);
  if (options.bulk === false && target.bulk?.available && !options.dryRun) {
    // The job of a killed run may be about to make these very collections.
    await client.imports.idle();
    target = await readTarget(client, source, options);
  }
  const plan = planImport(source, target, options);
  const backup = await backUpFirst(plan, options);
  const report = options.dryRun ? previewImport(plan) : await applyImport(plan, options);
  return {
    ...report,
    ...(backup && { backup }),
    durationMs: Math.round(performance.now() - started),
  };
}
