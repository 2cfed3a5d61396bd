import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exportWiki, flatten } from "@outline-sync/backup";
import { type OutlineClient, OutlineError } from "@outline-sync/outline-client";
import { type Finding, fine, problem, warning } from "./findings.js";

const COLLECTIONS_TO_COMPARE = 10;
const LOOK = "Run export --dry-run -vv to see each call.";

/** A dry run of the export itself, on a small collection, so that it makes the export's own calls. */
export async function checkExport(client: OutlineClient): Promise<Finding[]> {
  try {
    const sample = await smallCollection(client);
    if (!sample) return [];
    const output = join(tmpdir(), randomUUID());
    const report = await exportWiki({ client, output, collections: [sample.id], dryRun: true });
    const reason = report.collections.find(({ status }) => status === "failed")?.reason;
    if (reason) return [problem("export", `"${sample.name}" cannot be exported. ${reason}`, LOOK)];
    const hasFault = report.warnings.some(({ code }) => code === "listing-failed");
    const note = hasFault
      ? (message: string) => warning("export", message, LOOK)
      : (message: string) => fine("export", message);
    return [
      fine("export", `A dry run of the export of "${sample.name}" works.`),
      ...report.leftOut
        .filter(({ code }) => code !== "never-exported")
        .map(({ message }) => note(`It leaves out: ${message}`)),
    ];
  } catch (error) {
    if (!(error instanceof OutlineError)) throw error;
    return [problem("export", error.message, LOOK)];
  }
}

/** The smallest that has documents, or else any. */
async function smallCollection(client: OutlineClient) {
  const some = (await client.collections.list()).slice(0, COLLECTIONS_TO_COMPARE);
  const sized = await Promise.all(
    some.map(async (it) => ({ ...it, size: flatten(await client.collections.tree(it.id)).length })),
  );
  return sized.filter(({ size }) => size > 0).sort((a, b) => a.size - b.size)[0] ?? some[0];
}
