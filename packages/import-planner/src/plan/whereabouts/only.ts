import { flatten } from "@outline-sync/backup";
import { groupBy } from "@outline-sync/outline-client";
import type { PlanOptions } from "../../types.js";
import { prepareDocuments } from "../prepare-documents.js";
import { topStepsOf } from "../steps.js";
import type { Sighting } from "../target.js";
import type { CollectionStep, DocumentStep, SourceCollection } from "../types.js";
import type { Atlas } from "./locate.js";
import { fateOfLaterText, reuse } from "./reuse.js";
import { trashedWith } from "./trash.js";

// What `only` brings besides the documents that it names.

/** Drops the parents that nothing needs after all, since the chosen documents are somewhere else. */
export function withoutIdleParents<Step extends CollectionStep>(collection: Step): Step {
  const comes = (step: DocumentStep) => step.action === "create" || !!step.revived;
  const needed = new Set(
    flatten(collection.unpublished ?? [])
      .filter(comes)
      .map((it) => it.origin?.parentId),
  );
  const prune = (steps: DocumentStep[]): DocumentStep[] =>
    steps.flatMap((step) => {
      const children = prune(step.children);
      const isNeeded =
        needed.has(step.sourceId) || children.some((it) => comes(it) && it.away === step.away);
      return step.origin?.isOnlyParent && comes(step) && !isNeeded
        ? children
        : { ...step, children };
    });
  return { ...collection, documents: prune(collection.documents) };
}

interface Job {
  atlas: Atlas;
  /** The collection as the source has it, with the documents that were not chosen. */
  whole: SourceCollection | undefined;
  key: string;
  onExists: NonNullable<PlanOptions["onDocumentExists"]>;
}

/** Adds below each chosen document what went to the trash with it. */
export function withTrashedChildren<Step extends CollectionStep>(collection: Step, job: Job): Step {
  const { atlas } = job;
  const steps = flatten(topStepsOf(collection));
  const present = new Set(steps.map((it) => ("id" in it ? it.id : undefined)));
  const chosen = new Set(
    steps.flatMap((it) => ("id" in it && !it.origin?.isOnlyParent ? it.id : [])),
  );
  const trashed = atlas.sightings.filter(
    (it) => chosen.has(it.id ?? "") && it.state === "published",
  );
  const followers = new Set(trashed.flatMap((it) => trashedWith(it, atlas)));
  const missing = [...followers].filter(({ id }) => !present.has(id));
  const parents = new Map(atlas.sightings.map(({ id, parentId }) => [id, parentId]));
  const hasStep = new Set([...present, ...missing.map(({ id }) => id)]);
  // A parent that is back already has no step, so its children are shown under the next that has.
  const shownUnder = (id: string | undefined): string =>
    id === undefined || hasStep.has(id) ? (id ?? "") : shownUnder(parents.get(id));
  const families = groupBy(missing, (it) => shownUnder(it.parentId));
  const sources = new Map(
    flatten(job.whole?.documents ?? []).flatMap((it) =>
      atlas.index.of(it).map((found) => [found, it]),
    ),
  );

  const stepFor = (found: Sighting, { away }: DocumentStep): DocumentStep => {
    const { id = "", title = "", parentId } = found;
    const document = sources.get(found);
    const [step] = prepareDocuments(document ? [{ ...document, children: [] }] : [], []);
    const onExists = away === undefined && job.onExists === "update" ? "update" : "skip";
    const base: DocumentStep =
      step?.action === "create"
        ? reuse(step, { ...found, id }, { key: job.key, onExists })
        : { sourceId: id, title, action: "keep", id, reason: "", children: [] };
    const later =
      step?.action === "create" && away === undefined && fateOfLaterText(step, found, onExists);
    return extend({
      ...base,
      away,
      reason: `It comes out of the trash, with its parent.${later ? ` ${later}` : ""}`,
      revived: { parentId },
    });
  };
  const extend = (step: DocumentStep): DocumentStep => {
    const more = ("id" in step && families.get(step.id)) || [];
    return {
      ...step,
      children: [...step.children.map(extend), ...more.map((it) => stepFor(it, step))],
    };
  };
  return { ...collection, documents: collection.documents.map(extend) };
}
