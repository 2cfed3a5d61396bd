import { grantsFor } from "../match-people.js";
import type { Place, Target } from "../target.js";
import type { BuildStep, SourceCollection } from "../types.js";

/** Who can read a collection: everyone, or these users and groups. `undefined` is not known. */
export type Audience = "all" | string[] | undefined;

/** Whether everyone in `inner` is in `outer`. */
export function covers(outer: Audience, inner: Audience): boolean {
  if (outer === "all") return true;
  return !!outer && Array.isArray(inner) && inner.every((id) => outer.includes(id));
}

export const audienceOf = (place: Place | undefined): Audience =>
  place?.permission ? "all" : place?.grants?.map(({ id }) => id);

export const plannedAudienceOf = (step: BuildStep, { userId }: Target): Audience =>
  step.permission ? "all" : [userId, ...(step.grants ?? []).map(({ id }) => id)];

/** Who could read the source's text. A source that does not say holds no secret. */
export const recordedAudienceOf = (source: SourceCollection, target: Target): Audience =>
  source.permission === null
    ? [target.userId, ...grantsFor(source, target, []).map(({ id }) => id)]
    : "all";

/** As in `the private collection "Board"`. */
export const nameOfPlace = ({ name, permission }: Place) =>
  `the ${permission ? "" : "private "}collection "${name}"`;
