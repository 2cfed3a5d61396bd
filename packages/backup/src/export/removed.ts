import { lineagesOf, type OutlineClient } from "@outline-sync/outline-client";
import pMap from "p-map";
import { EARLIER_FOLDER, earlierFoldersIn } from "../generations/roll-call.js";
import { isBadAnswer } from "../listings.js";
import { namesOf } from "../name-some.js";
import type { Warning } from "../types.js";
import type { CollectionOutcome } from "./export-collection.js";
import type { Held } from "./previous.js";

/**
 * Tells the documents that leave the backup from those that went to another of its folders, or came
 * back under a new id. Notes them in each result, and says what that means.
 */
export async function findRemoved(
  outcomes: CollectionOutcome[],
  job: { client: OutlineClient; output: string; dryRun?: boolean | undefined },
): Promise<{ count: number; warnings: Warning[] }> {
  if (outcomes.every(({ left }) => left.length === 0)) return { count: 0, warnings: [] };
  const namesFor = (it: Held) => [it.id, ...lineagesOf(it)];
  const held = new Set(outcomes.flatMap(({ records }) => records.flatMap(namesFor)));
  const exported = new Set(outcomes.map(({ result }) => result.id));
  const isElsewhere = async ({ id }: Held) => {
    const now = await job.client.documents.find(id, "text").catch((error: unknown) => {
      if (!isBadAnswer(error)) throw error;
    });
    return !!now && !now.deletedAt && !exported.has(now.collectionId ?? "unfiled");
  };
  const hasEarlier = (await earlierFoldersIn(job.output)).length > 0;
  const older = hasEarlier ? `, apart from any older version in ${EARLIER_FOLDER}` : "";
  const [verb, tense] = job.dryRun ? ["would remove", "is"] : ["removed", "was"];

  const warnings: Warning[] = [];
  let count = 0;
  for (const { result, left } of outcomes) {
    const lost = left.filter((it) => !namesFor(it).some((name) => held.has(name)));
    const elsewhere = await pMap(lost, isElsewhere, { concurrency: 8 });
    const moved = lost.filter((_, at) => elsewhere[at]);
    const removed = lost.filter((_, at) => !elsewhere[at]);
    const names = (documents: Held[]) => namesOf(documents.map(({ title }) => title));
    if (moved.length > 0) {
      const message = `${names(moved)} moved from "${result.name}" to where this export did not read. Export the whole wiki to save them there.`;
      warnings.push({ code: "moved-away", message });
    }
    if (removed.length === 0) continue;
    count += removed.length;
    result.removedDocuments = removed.map(({ id, title, state }) => ({ id, title, state }));
    const message = `This export ${verb} ${names(removed)} from ${result.directory}, which Outline has deleted or no longer shows to this key. The folder ${tense} their only copy outside Outline${older}.`;
    warnings.push({ code: "removed-documents", message });
  }
  return { count, warnings };
}
