import { type OutlineClient, parseUnfinished, stagingName } from "@outline-sync/outline-client";
import type { BuildStep } from "../plan/types.js";

const TIME_LIMIT_MS = 60_000;

/**
 * Removes what a stopped atomic import has made of these collections.
 *
 * @param unscoped A client without the signal that stopped the import.
 * @param filesKey Names the list of files that went by bulk import, if any may have.
 */
export async function rollBack(
  unscoped: OutlineClient,
  builds: BuildStep[],
  filesKey: string | undefined,
): Promise<void> {
  const client = unscoped.scoped({ signal: AbortSignal.timeout(TIME_LIMIT_MS) });
  if (builds.some((step) => step.bulk && !step.resumes)) await client.imports.idle();
  for (const { id, name, description } of await client.collections.list()) {
    const marked = parseUnfinished(description)?.key;
    if (builds.some(({ key }) => key === marked || name === stagingName(key))) {
      await client.collections.delete(id);
    }
  }
  if (filesKey) await client.imports.releaseFiles(filesKey);
}
