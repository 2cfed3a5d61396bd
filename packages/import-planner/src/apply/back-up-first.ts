import { readdir } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { exportWiki, flatten, OutputError } from "@outline-sync/backup";
import type { ImportPlan } from "../plan/types.js";
import type { ImportOptions, ImportReport } from "../types.js";
import { clientFor } from "./job.js";

/** Exports the collections that the plan would replace or write into. */
export async function backUpFirst(
  plan: ImportPlan,
  options: ImportOptions,
): Promise<ImportReport["backup"]> {
  if (options.backup === undefined) return undefined;
  let path = resolve(options.backup);
  if (`${path}${sep}`.startsWith(`${plan.source}${sep}`)) {
    throw new OutputError(`${path} is within the source of this import. Choose another folder.`);
  }
  const collections = plan.collections.flatMap((step) => {
    if (step.action === "build") return step.replaces ?? [];
    const documents = flatten([...step.documents, ...(step.unpublished ?? [])]);
    return step.action === "merge" && documents.some((it) => "body" in it) ? step.id : [];
  });
  // A rerun must not overwrite the state from before the first run with a half-changed one.
  if ((await readdir(path).catch(() => [])).length > 0) {
    path = join(path, `before_${new Date().toISOString().replace(/\D/g, "")}`);
  }
  if (collections.length > 0 && !options.dryRun) {
    options.onEvent?.({ type: "phase", phase: "backup", done: 0, total: 0 });
    const { signal } = options;
    const report = await exportWiki({
      client: clientFor(options),
      output: path,
      collections,
      signal,
    });
    const failed = report.collections.find(({ status }) => status === "failed");
    if (failed) {
      throw new OutputError(
        `Nothing was imported, since "${failed.name}" could not be backed up to ${path}. ${failed.reason}`,
      );
    }
    if (!report.ok) {
      throw new OutputError(
        `Nothing was imported, since not every attachment could be backed up to ${path}. Run it again.`,
      );
    }
  }
  return { path, collections: collections.length };
}
