import { flatten } from "@outline-sync/backup";
import type { BulkCollection, BulkDocument } from "@outline-sync/outline-client";
import { describeUnfinished } from "@outline-sync/outline-client";
import type { LinkRewriter } from "../content/rewrite-links.js";
import { treeForZip, type Zipped } from "../content/tree-for-zip.js";
import { type CreateStep, createsIn, hasTrees } from "../plan/steps.js";
import type { Names } from "../plan/target.js";
import type { BuildStep, DocumentStep } from "../plan/types.js";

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

const urlIdOf = ({ names, origin }: CreateStep) => names?.urlId ?? origin?.urlId;

export function collectionsForZip(batch: BuildStep[], links: LinkRewriter): BulkCollection[] {
  const zipped: Zipped = new Map();
  const add = ({ id, urlId }: Names, entry: { key?: string; urlId: string | undefined }) => {
    for (const name of [id, urlId]) if (name) zipped.set(name, entry);
  };
  for (const collection of batch.filter(({ resumes }) => !resumes)) {
    add(collection.details ?? {}, { urlId: collection.urlId });
    for (const step of createsIn(collection.documents)) {
      if (step.away !== undefined || !step.origin) continue;
      add(step.origin, { key: keyIn(collection, step.sourceId), urlId: urlIdOf(step) });
    }
  }
  const documentsOf = (collection: BuildStep, steps: DocumentStep[]): BulkDocument[] =>
    steps.flatMap((step) => {
      if (step.action !== "create") return [];
      const { tree, createdBy, icon, color, fullWidth } = step.origin ?? {};
      const { createdAt, updatedAt, publishedAt } = step.origin ?? {};
      return {
        key: keyIn(collection, step.sourceId),
        title: step.title,
        content: tree
          ? { tree: treeForZip(tree, links, zipped) }
          : { markdown: links.text(step.body.spelling ?? step.body.text) },
        urlId: urlIdOf(step),
        ...{ icon, color, fullWidth, createdAt, updatedAt, publishedAt },
        author: createdBy,
        children: documentsOf(collection, step.children),
      };
    });
  return batch.map((step) => {
    const { icon, color, sort, sharing } = step.details ?? {};
    const urlId = step.urlId ?? step.details?.urlId;
    return {
      ...{ key: step.key, name: step.name, permission: step.permission, id: step.resumes },
      ...{ urlId, icon, color, sort, sharing },
      description: describeUnfinished(step),
      documents: documentsOf(step, step.documents),
    };
  });
}
