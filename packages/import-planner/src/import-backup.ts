import { applyImport } from "./apply/apply-import.js";
import { backUpFirst, backupPathIn } from "./apply/back-up-first.js";
import { clientFor } from "./apply/connection.js";
import { collectionsAtRisk } from "./plan/plan-backup.js";
import { planImport } from "./plan/plan-import.js";
import { readTarget } from "./plan/read-target.js";
import { previewImport } from "./report/preview-import.js";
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
  const source = await readSource(options.source, options.signal, options);
  let target = await readTarget(client, source, options);
  if (options.bulk === false && target.bulk?.available) {
    // The job of a killed run may be about to make these very collections.
    await client.imports.idle();
    target = await readTarget(client, source, options);
  }
  const plan = planImport(source, target, options);
  const atRisk = collectionsAtRisk(plan);
  const path =
    options.backup === undefined ? undefined : await backupPathIn(options.backup, plan.source);
  const apply = async () => {
    if (path) await backUpFirst(atRisk, path, options);
    return applyImport(plan, options);
  };
  const report = options.dryRun ? previewImport(plan) : await apply();
  return {
    ...report,
    ...(path && { backup: { path, collections: atRisk.length } }),
    durationMs: Math.round(performance.now() - started),
  };
}
