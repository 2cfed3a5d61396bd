import { flatten, type Warning } from "@outline-sync/backup";
import { nodesOf } from "../content/rewrite-links.js";
import type { Estimate, PlanOptions } from "../types.js";
import { userFor } from "./match-people.js";
import { labelOf } from "./prepare-documents.js";
import type { CollectionStep, DocumentStep, ImportPlan, Target, Way } from "./types.js";

/** Outline's default limits, a minute. */
const CREATES = 25;
const MOVES = 100;
const OTHER_CALLS = 1000;
/** Documents a second. */
const BULK_RATE = 40;
const SINGLE_RATE = 14;

const creates = (steps: DocumentStep[]) => flatten(steps).filter((it) => it.action === "create");

export const hasTrees = (steps: DocumentStep[]) => creates(steps).some((it) => it.origin?.tree);

/** Marks the collections that go through the bulk import, and says why. */
export function chooseWay(steps: CollectionStep[], target: Target, options: PlanOptions) {
  const fresh = steps.filter((it) => it.action === "build" && !it.resumes && !it.bulk);
  const documents = fresh.flatMap((it) => it.documents);
  const single = (reason: string): Way => ({ kind: "single", reason });
  const decide = (): Way => {
    if (options.bulk === false) return single("bulk import is turned off");
    if (fresh.length === 0) return single("bulk import only makes new collections");
    if (target.bulk?.available === false) return single(target.bulk.reason);
    if (!target.bulk) return single("bulk import is not known to be available");
    if (hasTrees(documents)) return { kind: "bulk", reason: "it keeps content exactly" };
    return options.bulk || creates(documents).length > CREATES
      ? { kind: "bulk", reason: `it is not held to ${CREATES} documents a minute` }
      : single("so few documents are within Outline's rate limit");
  };
  const way = decide();
  const collections = steps.map((step) =>
    way.kind === "bulk" && fresh.includes(step) ? { ...step, bulk: true } : step,
  );
  const resumed: Way = { kind: "bulk", reason: "an interrupted import began with it" };
  return { way: steps.some(isBulk) && way.kind === "single" ? resumed : way, collections };
}

const isBulk = (step: CollectionStep) => step.action === "build" && step.bulk === true;

/** What these steps lose by being written as Markdown, as the key's owner. */
export function singleLosses(steps: DocumentStep[]): Warning[] {
  const written = flatten(steps).filter((it) => "body" in it && it.origin?.state !== "template");
  const styled = written.filter(
    ({ origin }) =>
      origin?.tree &&
      nodesOf(origin.tree).some(
        ({ attrs, marks }) => attrs?.colwidth || marks?.some((mark) => mark.attrs?.color),
      ),
  );
  const authored = written.filter((it) => it.action === "create" && it.origin?.createdBy).length;
  const message = `A single create cannot name an author, so the key's owner becomes the author of ${authored} of the documents.`;
  return [
    ...styled.map((step) => ({
      code: "formatting-lost",
      message: `${labelOf(step)} is written as Markdown, which cannot carry its colours and column widths.`,
    })),
    ...(authored > 0 ? [{ code: "authors-lost", message }] : []),
  ];
}

/** What the chosen ways cannot restore. */
export function lossesOf(plan: Pick<ImportPlan, "collections" | "unfiled">, target: Target) {
  const bulk = plan.collections.filter(isBulk).flatMap((it) => creates(it.documents));
  const strangers = bulk.flatMap(({ origin }) =>
    origin?.createdBy && !userFor(origin.createdBy, target) ? origin.createdBy.name : [],
  );
  const singles = plan.collections.flatMap((step) => [
    ...(isBulk(step) ? [] : step.documents),
    ...(step.unpublished ?? []),
  ]);
  return [
    ...singleLosses([...singles, ...plan.unfiled]),
    ...[...new Set(strangers)].map((name) => ({
      code: "author-unmatched",
      message: `No user has the e-mail address of ${name}, so the key's owner becomes the author of their documents.`,
    })),
  ];
}

/** How long the plan takes on an Outline with its default limits. */
export function estimateOf(plan: ImportPlan): Estimate {
  const waited = (calls: number, limit: number) =>
    Math.floor(Math.max(calls - 1, 0) / limit) * 60 + Math.min(calls, limit) / SINGLE_RATE;
  const bulk = plan.collections.filter(isBulk);
  const singles = flatten([
    ...plan.collections.flatMap((it) => [
      ...(isBulk(it) ? [] : it.documents),
      ...(it.unpublished ?? []),
    ]),
    ...plan.unfiled,
  ]).filter((step) => "body" in step);
  const zipped = bulk.flatMap((it) => creates(it.documents));
  const made = singles.filter(({ action }) => action === "create");
  const comments = [...zipped, ...made].flatMap(({ origin }) => origin?.comments ?? []).length;
  const linked = zipped.filter((it) => !it.origin?.tree && /\]\(\/(doc|api)\//.test(it.body.text));
  const uploads = plan.way.kind === "bulk" ? 0 : plan.attachments.length;
  const seconds =
    (bulk.length > 0 ? 2 + zipped.length / BULK_RATE : 0) +
    waited(made.length, CREATES) +
    waited(singles.length - made.length + linked.length, OTHER_CALLS) +
    waited(comments, CREATES) +
    waited(uploads, CREATES);

  // Of n shuffled things, about 2√n can stay. Children are shuffled in threes.
  const shuffled = (size: number, group: number) =>
    size <= group ? 0 : Math.max(1, size - 1.3 * Math.sqrt(size * group));
  const moves =
    bulk.reduce((sum, it) => sum + shuffled(it.documents.length, 1), 0) +
    zipped.reduce((sum, it) => sum + shuffled(it.children.length, 3), 0);
  const orderSeconds = plan.order ? waited(Math.round(moves), MOVES) : 0;
  return { seconds: Math.ceil(seconds), orderSeconds: Math.ceil(orderSeconds) };
}
