import { flatten, type Warning } from "@outline-sync/backup";
import {
  BulkImportError,
  type ImportedCollection,
  OutlineApiError,
  parseUnfinished,
  stagingName,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { predictMarkdownLosses } from "../plan/predict-losses.js";
import type { BuildStep } from "../plan/types.js";
import { batchesOf, collectionsForZip, keyIn } from "./bulk-zip.js";
import type { Connection } from "./connection.js";
import type { Progress } from "./progress.js";

/** What became of a collection. With neither `imported` nor `failure`, it is for single creates. */
export interface BulkOutcome {
  imported?: ImportedCollection;
  failure?: string;
  warnings?: Warning[];
}

type Needs = Connection & { links: LinkRewriter; progress: Progress };

/** Puts these collections in place through Outline's bulk import, and adds the copies to `links`. */
export async function importInBulk(
  steps: BuildStep[],
  needs: Needs,
): Promise<Map<BuildStep, BulkOutcome>> {
  const outcomes = await pMap(batchesOf(steps), (batch) => importBatch(batch, needs), {
    concurrency: 1,
  });
  return new Map(outcomes.flat());
}

async function importBatch(
  batch: BuildStep[],
  needs: Needs,
  isRetry = false,
): Promise<[BuildStep, BulkOutcome][]> {
  const { client, reasonFor, links, progress } = needs;
  const total = batch.flatMap((step) => flatten(step.documents)).length;
  const listed = isRetry ? await client.collections.list() : [];
  const namedBy = ({ key }: BuildStep) =>
    listed.find(({ description }) => parseUnfinished(description)?.key === key)?.id;
  try {
    const made = await client.imports.run({
      collections: collectionsForZip(batch, links).map((it, index) => ({
        ...it,
        id: it.id ?? (batch[index] && namedBy(batch[index])),
      })),
      order: false,
      onEvent: (event) => {
        if (event.type === "queued") progress.phase("queue", 0, 0);
        if (event.type === "progress") progress.phase("bulk", Math.min(event.done, total), total);
      },
    });
    return batch.flatMap((step): [BuildStep, BulkOutcome][] => {
      const imported = made.get(step.key);
      if (!imported) return [];
      links.add(step.details ?? {}, imported);
      for (const { sourceId, origin } of flatten(step.documents)) {
        const copy = imported.documents.get(keyIn(step, sourceId));
        if (copy && origin) links.add(origin, copy);
      }
      return [[step, { imported }]];
    });
  } catch (error) {
    const reason = await reasonFor(error);
    const [step] = batch;
    if (batch.length > 1 || !step) {
      // One collection's fault must not slow the others down.
      const retry = (each: BuildStep) => importBatch([each], needs, true);
      return (await pMap(batch, retry, { concurrency: 1 })).flat();
    }
    const isRejected = error instanceof OutlineApiError && error.status < 500 && !step.resumes;
    if (error instanceof BulkImportError || (isRejected && (await removeStaged(step, needs)))) {
      const message = `"${step.name}" is imported by single creates, since the bulk import failed. ${reason}`;
      const warnings = [{ code: "bulk-failed", message }, ...predictMarkdownLosses(step.documents)];
      return [[step, { warnings }]];
    }
    return [[step, { failure: reason }]];
  }
}

async function removeStaged(
  { key }: BuildStep,
  { client, reasonFor }: Connection,
): Promise<boolean> {
  const { collections } = client;
  try {
    const staged = (await collections.list()).find(({ name }) => name === stagingName(key));
    if (staged) await collections.delete(staged.id);
    return true;
  } catch (error) {
    await reasonFor(error);
    return false;
  }
}
