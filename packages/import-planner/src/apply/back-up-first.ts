import { readdir } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { exportWiki, OutputError } from "@outline-sync/backup";
import type { ApplyOptions } from "../types.js";
import { clientFor } from "./connection.js";

/** Where in `folder` the backup goes. It only reads. */
export async function backupPathIn(folder: string, source: string): Promise<string> {
  const path = resolve(folder);
  if (`${path}${sep}`.startsWith(`${source}${sep}`)) {
    throw new OutputError(`${path} is within the source of this import. Choose another folder.`);
  }
  // A rerun must not overwrite the state from before the first run with a half-changed one.
  const isEmpty = (await readdir(path).catch(() => [])).length === 0;
  return isEmpty ? path : join(path, `before_${new Date().toISOString().replace(/\D/g, "")}`);
}

/** Exports these collections, and throws unless the export is whole. */
export async function backUpFirst(
  collections: string[],
  path: string,
  options: ApplyOptions,
): Promise<void> {
  if (collections.length === 0) return;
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
  if (report.warnings.some(({ code }) => code === "listing-failed")) {
    throw new OutputError(
      `Nothing was imported, since Outline failed to list part of what was to be backed up to ${path}. Run it again.`,
    );
  }
  if (report.warnings.some(({ code }) => code === "listing-refused")) {
    throw new OutputError(
      `Nothing was imported, since the key's scopes keep part of the wiki out of the backup in ${path}. The doctor command names them.`,
    );
  }
  if (!report.ok) {
    throw new OutputError(
      `Nothing was imported, since not every attachment could be backed up to ${path}. Run it again.`,
    );
  }
}
