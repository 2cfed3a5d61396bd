import { flatten } from "@outline-sync/backup";
import type { BulkCollection, BulkDocument } from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { treeForZip } from "../content/tree-for-zip.js";
import { describeUnfinished } from "../plan/identity.js";
import { hasTrees } from "../plan/steps.js";
import type { BuildStep, DocumentStep, Origin } from "../plan/types.js";

/** Outline holds a zip's content in memory, and writes it in one transaction. */
const MAX_DOCUMENTS = 2000;
const MAX_CHARACTERS = 20_000_000;

/** The collections of each zip. Markdown goes first, since its links are cheaper to mend afterwards. */
export const batchesOf = (steps: BuildStep[]) =>
  [false, true].flatMap((withTrees) =>
    split(steps.filter((step) => hasTrees(step.documents) === withTrees)),
  );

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

/** A document's key in a zip, which may hold several collections. */
export const keyIn = ({ key }: { key: string }, sourceId: string) => `${key}/${sourceId}`;

export function collectionsForZip(batch: BuildStep[], links: LinkRewriter): BulkCollection[] {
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
