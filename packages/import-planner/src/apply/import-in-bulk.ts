import { flatten } from "@outline-sync/backup";
import {
  type BulkCollection,
  type BulkDocument,
  BulkImportError,
  type ImportedCollection,
  OutlineApiError,
  stagingName,
} from "@outline-sync/outline-client";
import { treeForZip } from "../content/bulk-trees.js";
import { describeUnfinished, parseUnfinished } from "../plan/identity.js";
import { hasTrees, singleLosses } from "../plan/plan-way.js";
import type { BuildStep, DocumentStep, Origin } from "../plan/types.js";
import type { Job } from "./job.js";

/** Outline holds a zip's content in memory, and writes it in one transaction. */
const MAX_DOCUMENTS = 2000;
const MAX_CHARACTERS = 20_000_000;

/** What became of a collection. One that is left out is for single creates to make. */
export type BulkOutcomes = Map<BuildStep, ImportedCollection | { reason: string }>;

/** Puts these collections in place through Outline's bulk import. */
export async function importInBulk(steps: BuildStep[], job: Job): Promise<BulkOutcomes> {
  const outcomes: BulkOutcomes = new Map();
  // Markdown first, since its links are cheaper to mend afterwards than those of a tree.
  const batches = [false, true].flatMap((withTrees) =>
    split(steps.filter((step) => hasTrees(step.documents) === withTrees)),
  );
  for (const batch of batches) await importBatch(batch, outcomes, job);
  return outcomes;
}

/** The importer only makes new collections, so one is never split. */
function split(steps: BuildStep[]): BuildStep[][] {
  const batches: { steps: BuildStep[]; load: number }[] = [];
  for (const step of steps) {
    const texts = flatten(step.documents).map((it) => ("body" in it ? it.body.text.length : 0));
    const characters = texts.reduce((sum, length) => sum + length, 0);
    const load = Math.max(texts.length / MAX_DOCUMENTS, characters / MAX_CHARACTERS);
    const last = batches.at(-1);
    if (last && last.load + load <= 1)
      Object.assign(last, { load: last.load + load }).steps.push(step);
    else batches.push({ steps: [step], load });
  }
  return batches.map((batch) => batch.steps);
}

async function importBatch(batch: BuildStep[], outcomes: BulkOutcomes, job: Job, isRetry = false) {
  const { client, links } = job;
  const total = batch.flatMap((step) => flatten(step.documents)).length;
  const listed = isRetry ? await client.collections.list() : [];
  const namedBy = ({ key }: BuildStep) =>
    listed.find(({ description }) => parseUnfinished(description)?.key === key)?.id;
  try {
    const made = await client.imports.run({
      collections: collectionsOf(batch, job).map((it, index) => ({
        ...it,
        id: it.id ?? (batch[index] && namedBy(batch[index])),
      })),
      order: false,
      onEvent: (event) => {
        if (event.type === "queued") job.phase("queue", 0, 0);
        if (event.type === "progress") job.phase("bulk", Math.min(event.done, total), total);
      },
    });
    for (const step of batch) {
      const imported = made.get(step.key);
      if (!imported) continue;
      outcomes.set(step, imported);
      links.add(step.details ?? {}, imported);
      for (const { sourceId, origin } of flatten(step.documents)) {
        const copy = imported.documents.get(keyIn(step, sourceId));
        if (copy && origin) links.add(origin, copy);
      }
    }
  } catch (error) {
    const reason = await job.reasonFor(error);
    const [step] = batch;
    if (batch.length > 1 || !step) {
      // One collection's fault must not slow the others down.
      for (const each of batch) await importBatch([each], outcomes, job, true);
      return;
    }
    const isRefusal = error instanceof OutlineApiError && error.status < 500 && !step.resumes;
    if (error instanceof BulkImportError || (isRefusal && (await removeStaged(step, job)))) {
      const message = `"${step.name}" is imported by single creates, since the bulk import failed. ${reason}`;
      job.warnings.push({ code: "bulk-failed", message }, ...singleLosses(step.documents));
    } else {
      outcomes.set(step, { reason });
    }
  }
}

async function removeStaged({ key }: BuildStep, job: Job): Promise<boolean> {
  const { collections } = job.client;
  try {
    const staged = (await collections.list()).find(({ name }) => name === stagingName(key));
    if (staged) await collections.delete(staged.id);
    return true;
  } catch (error) {
    await job.reasonFor(error);
    return false;
  }
}

/** A document's key in a zip, which may hold several collections. */
export const keyIn = ({ key }: { key: string }, sourceId: string) => `${key}/${sourceId}`;

function collectionsOf(batch: BuildStep[], { links }: Job): BulkCollection[] {
  const zipped = new Map<string, { key: string; origin: Origin }>();
  for (const collection of batch.filter(({ resumes }) => !resumes)) {
    for (const { action, origin, sourceId } of flatten(collection.documents)) {
      if (action !== "create" || !origin) continue;
      const entry = { key: keyIn(collection, sourceId), origin };
      for (const name of [origin.id, origin.urlId]) if (name) zipped.set(name, entry);
    }
  }
  const documentsOf = (collection: BuildStep, steps: DocumentStep[]): BulkDocument[] =>
    steps.flatMap((step) => {
      if (step.action !== "create") return [];
      const { tree, createdBy, urlId, icon, color, fullWidth } = step.origin ?? {};
      const { createdAt, updatedAt, publishedAt } = step.origin ?? {};
      return {
        key: keyIn(collection, step.sourceId),
        title: step.title,
        content: tree
          ? { tree: treeForZip(tree, links, zipped) }
          : { markdown: links.text(step.body.spelling ?? step.body.text) },
        ...{ urlId, icon, color, fullWidth, createdAt, updatedAt, publishedAt },
        author: createdBy,
        children: documentsOf(collection, step.children),
      };
    });
  return batch.map((step) => {
    const { urlId, icon, color, sort, sharing } = step.details ?? {};
    return {
      ...{ key: step.key, name: step.name, permission: step.permission, id: step.resumes },
      ...{ urlId, icon, color, sort, sharing },
      description: describeUnfinished(step),
      documents: documentsOf(step, step.documents),
    };
  });
}
