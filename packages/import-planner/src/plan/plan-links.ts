import { flatten } from "@outline-sync/backup";
import { pageAt, pageUrl } from "@outline-sync/markdown";
import { attachmentsIn, LinkRewriter } from "../content/rewrite-links.js";
import { isSameText } from "../content/text-changes.js";
import type { Match } from "./match-collections.js";
import { topStepsOf } from "./steps.js";
import type { Copy, Names } from "./target.js";
import type { CollectionStep, DocumentStep, ImportPlan, Source } from "./types.js";
import type { Atlas, Located } from "./whereabouts/locate.js";
import { lacksFile } from "./whereabouts/reuse.js";
import { documentsOf } from "./whereabouts/sightings.js";

interface Known {
  atlas: Atlas;
  /** One for each step, or none. */
  matches: Match[];
  located: Located;
}

/** What Outline already has of the source, in skipped collections too. */
export function copiesOf(steps: CollectionStep[], { atlas, matches, located }: Known) {
  const templates = atlas.target.collections.flatMap((it) => it.unpublished ?? []);
  const urls = new Map(
    [...atlas.target.collections, ...templates, ...atlas.sightings].map(({ id, url }) => [id, url]),
  );
  const pair = (origin: Names | undefined, id: string | undefined): ImportPlan["copies"] => {
    const url = urls.get(id ?? "");
    return origin && id && url
      ? [{ origin: { id: origin.id, urlId: origin.urlId }, copy: { id, url } }]
      : [];
  };
  return steps.flatMap((step, index) => {
    const { source, existing, isGuess } = matches[index] ?? {};
    if (source && existing && step.action === "skip" && !isGuess) {
      const found = documentsOf(source).flatMap((document) => {
        const it = located.get(document);
        return it && atlas.isAlive(it) ? pair(document, it.id) : [];
      });
      return [...pair(source, existing.id), ...found];
    }
    const id = step.action === "merge" ? existing?.id : step.action === "build" && step.resumes;
    return [
      ...pair(source, id || undefined),
      ...flatten(topStepsOf(step)).flatMap((it) => pair(it.origin, "id" in it ? it.id : undefined)),
    ];
  });
}

/**
 * A rerun with `force` replaces again the collections that the last run finished, and the
 * collection that it resumes already links to their documents.
 */
export function formerCopiesOf(
  steps: CollectionStep[],
  { matches, located }: Known,
): ImportPlan["formerCopies"] {
  if (!steps.some((step) => step.action === "build" && step.resumes)) return [];
  return steps.flatMap((step, index) => {
    const { source, existing } = matches[index] ?? {};
    if (step.action !== "build" || step.resumes || !source || !existing) return [];
    return flatten(source.documents).flatMap((document) => {
      const { id, url = "", collectionId } = located.get(document) ?? {};
      return id && collectionId === existing.id
        ? { sourceId: document.id, former: namesOf({ id, url }) }
        : [];
    });
  });
}

const namesOf = ({ id, url }: Copy): Names => ({ id, urlId: pageAt(url)?.urlId });

/** The links as they stand before the plan writes anything. */
export function linksOf(plan: ImportPlan): LinkRewriter {
  const links = new LinkRewriter({ source: plan.sourceAddress, target: plan.target }, plan.people);
  for (const { origin, copy } of plan.copies) links.add(origin, copy);
  for (const [id, copy] of Object.entries(plan.storedFiles)) links.files.set(id, copy);
  return links;
}

/** Takes back the updates that would change nothing but the ids in links. */
export function withoutIdleUpdates(
  plan: ImportPlan,
  { sightings, target }: Atlas,
  { attachments = [] }: Source,
): ImportPlan {
  const links = linksOf(plan);
  for (const { copy } of plan.copies) links.add(namesOf(copy), copy);
  // A link to what the plan is about to make must change too, to an address not yet known.
  const coming = new LinkRewriter({ source: plan.sourceAddress, target: plan.target });
  for (const { action, origin } of flatten(plan.collections.flatMap((it) => it.documents))) {
    if (action === "create" && origin)
      coming.add(origin, { id: "new", url: pageUrl("doc", "new") });
  }
  const held = new Set(attachments.map(({ id }) => id));
  const texts = new Map(sightings.map(({ id, text }) => [id, text ?? ""]));
  const revise = (step: DocumentStep): DocumentStep => {
    const children = step.children.map(revise);
    if (step.action !== "update") return { ...step, children };
    const { body, changes, reason, ...rest } = step;
    const text = texts.get(step.id) ?? "";
    const isCurrent =
      links.text(text) === text &&
      coming.text(text) === text &&
      !(lacksFile(body.text, text, target) && attachmentsIn(body.text).some((id) => held.has(id)));
    if (!isCurrent || !isSameText(links.canonical(body.text), links.canonical(text))) {
      return { ...step, children };
    }
    return changes
      ? { ...rest, action: "amend", changes, ...(reason && { reason }), children }
      : { ...rest, action: "keep", reason: reason ?? "It already has this text.", children };
  };
  const collections = plan.collections.map((it) => ({
    ...it,
    documents: it.documents.map(revise),
  }));
  return { ...plan, collections };
}
