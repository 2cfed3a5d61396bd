import { flatten } from "@outline-sync/backup";
import { addressesInText } from "@outline-sync/markdown";
import type { Estimate } from "../types.js";
import { createsIn, isBulk } from "./steps.js";
import type { ImportPlan } from "./types.js";

/** Outline's default limits, a minute. */
export const CREATES = 25;
const MOVES = 100;
const OTHER_CALLS = 1000;
/** Documents a second. */
const BULK_RATE = 40;
const SINGLE_RATE = 14;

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
  const zipped = bulk.flatMap((it) => createsIn(it.documents));
  const made = singles.filter(({ action }) => action === "create");
  const comments = [...zipped, ...made].flatMap(({ origin }) => origin?.comments ?? []).length;
  const linked = zipped.filter(
    (it) => !it.origin?.tree && addressesInText(it.body.text).some((url) => url.startsWith("/")),
  );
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
