import type { PlanOptions } from "../types.js";
import { CREATES } from "./estimate-time.js";
import { createsIn, hasTrees, isBulk } from "./steps.js";
import type { Target } from "./target.js";
import type { CollectionStep, Way } from "./types.js";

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
    if (hasTrees(documents)) return { kind: "bulk", reason: "it keeps the most of the content" };
    return options.bulk || createsIn(documents).length > CREATES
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
