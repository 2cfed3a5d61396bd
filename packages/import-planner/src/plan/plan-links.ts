import { flatten } from "@outline-sync/backup";
import { pageAt, pageUrl } from "@outline-sync/markdown";
import { LinkRewriter } from "../content/rewrite-links.js";
import { isSameText } from "../content/text-changes.js";
import type { Match } from "./match-collections.js";
import { mergeDocuments } from "./match-documents.js";
import { prepareDocuments } from "./prepare-documents.js";
import type { CollectionStep, Copy, DocumentStep, ImportPlan, Names, Target } from "./types.js";

/**
 * What Outline already has of the source, in skipped collections too.
 *
 * @param matches One for each step, or none.
 */
export function copiesOf(steps: CollectionStep[], matches: Match[], target: Target) {
  const urls = new Map(
    target.collections
      .flatMap((it) => [it, ...flatten(it.documents), ...(it.unpublished ?? [])])
      .map(({ id, url }) => [id, url]),
  );
  const pair = (origin: Names | undefined, id: string | undefined): ImportPlan["copies"] => {
    const url = urls.get(id ?? "");
    return origin && id && url
      ? [{ origin: { id: origin.id, urlId: origin.urlId }, copy: { id, url } }]
      : [];
  };
  return steps.flatMap((step, index) => {
    const { source, existing, isGuess } = matches[index] ?? {};
    const skipped = step.action === "skip" && !isGuess ? existing : undefined;
    const documents =
      source && skipped
        ? mergeDocuments(prepareDocuments(source.documents, []), source.key, skipped, "skip")
        : [...step.documents, ...(step.unpublished ?? [])];
    const id =
      step.action === "merge" ? step.id : step.action === "build" ? step.resumes : skipped?.id;
    return [
      ...pair(source, id),
      ...flatten(documents).flatMap((it) => pair(it.origin, "id" in it ? it.id : undefined)),
    ];
  });
}

/**
 * A rerun with `force` replaces again the collections that the last run finished, and the
 * collection that it resumes already links to their documents.
 *
 * @param matches One for each step, or none.
 */
export function formerCopiesOf(
  steps: CollectionStep[],
  matches: Match[],
): ImportPlan["formerCopies"] {
  if (!steps.some((step) => step.action === "build" && step.resumes)) return [];
  return steps.flatMap((step, index) => {
    const existing = matches[index]?.existing;
    if (step.action !== "build" || step.resumes || !existing) return [];
    const urls = new Map(flatten(existing.documents).map(({ id, url }) => [id, url]));
    return flatten(mergeDocuments(step.documents, step.key, existing, "skip")).flatMap((it) =>
      "id" in it
        ? { sourceId: it.sourceId, former: namesOf({ id: it.id, url: urls.get(it.id) ?? "" }) }
        : [],
    );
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
export function withoutIdleUpdates(plan: ImportPlan, target: Target): ImportPlan {
  const links = linksOf(plan);
  for (const { copy } of plan.copies) links.add(namesOf(copy), copy);
  // A link to what the plan is about to make must change too, to an address not yet known.
  const coming = new LinkRewriter({ source: plan.sourceAddress, target: plan.target });
  for (const { action, origin } of flatten(plan.collections.flatMap((it) => it.documents))) {
    if (action === "create" && origin)
      coming.add(origin, { id: "new", url: pageUrl("doc", "new") });
  }
  const documents = target.collections.flatMap((it) => flatten(it.documents));
  const texts = new Map(documents.map(({ id, text }) => [id, text ?? ""]));
  const revise = (step: DocumentStep): DocumentStep => {
    const children = step.children.map(revise);
    if (step.action !== "update") return { ...step, children };
    const { body, ...rest } = step;
    const text = texts.get(step.id) ?? "";
    const isCurrent = links.text(text) === text && coming.text(text) === text;
    return isCurrent && isSameText(links.canonical(body.text), links.canonical(text))
      ? { ...rest, action: "keep", reason: "It already has this text.", children }
      : { ...step, children };
  };
  const collections = plan.collections.map((it) => ({
    ...it,
    documents: it.documents.map(revise),
  }));
  return { ...plan, collections };
}
