import type { Match } from "../match-collections.js";
import type { Place, Sighting } from "../target.js";
import type { BuildStep, Origin } from "../types.js";
import { type Audience, audienceOf, covers, nameOfPlace, plannedAudienceOf } from "./audience.js";
import type { Atlas } from "./locate.js";

// What becomes of a document that Outline has or had. Two rules decide: it is not made a second
// time, and it does not come before anyone who cannot read it where it is.

export type Fate =
  /** `wasHere`: it was last seen in its own collection. */
  | { kind: "make"; wasHere: boolean }
  /** It stays the same document. `away` is its collection, if that is not its own. */
  | { kind: "use"; found: Sighting & { id: string }; away: Place | undefined }
  /** It is made in the replacement of the collection that it has moved to. */
  | { kind: "hand-over"; heir: BuildStep; reason: string }
  /** `id` is set if it is there to link to. */
  | { kind: "leave"; reason: string; id?: string | undefined; isSecret?: boolean };

export interface Setting {
  atlas: Atlas;
  existing: Match["existing"];
  /** Who can read the collection that it would be made in. */
  audience: Audience;
  /** Who could read it when the source was made. */
  recorded: Audience;
  /** The steps that replace collections, by the ids of those. */
  heirs: Map<string | undefined, BuildStep>;
  /** Whether a collection that has been deleted was its own, or open to as many. */
  wasNoSecret: (collectionId: string | undefined) => boolean;
  /** Its collection was closed to the key all along, and is gone: so is what the key cannot see. */
  isHiddenGone: boolean;
  updates: boolean;
}

const COPY = "--single makes a private copy.";

export function fateOf(
  origin: Origin | undefined,
  found: Sighting | undefined,
  setting: Setting,
): Fate {
  const { atlas, existing, heirs } = setting;
  const state = origin?.state ?? "published";
  if (!found) return { kind: "make", wasHere: false };
  const { id } = found;
  if (found.state === "hidden" || !id) {
    if (setting.isHiddenGone) return { kind: "make", wasHere: true };
    const reason = `It is where this key cannot see it, such as someone's private collection, and stays there. ${COPY}`;
    return { kind: "leave", reason, isSecret: true };
  }

  const isHere = !!existing && found.collectionId === existing.id;
  if (found.state === "draft") {
    // Someone else's draft is in no listing, and outlives the collection.
    const isReplaced =
      isHere && heirs.has(existing.id) && existing.unpublished?.some((it) => it.id === id);
    if (state === "draft" && (found.deletedAt || isReplaced))
      return { kind: "make", wasHere: true };
    if (found.deletedAt)
      return { kind: "leave", reason: `It was unpublished, and then deleted. ${COPY}` };
    if (state !== "draft")
      return { kind: "leave", id, reason: "It was unpublished, and stays a draft." };
    return { kind: "use", found: { ...found, id }, away: undefined };
  }

  if (found.state === "template" && (found.deletedAt || !found.collectionId)) {
    return found.deletedAt
      ? { kind: "make", wasHere: true }
      : { kind: "use", found: { ...found, id }, away: undefined };
  }

  const place = atlas.place(found.collectionId);
  if (!place) {
    if (setting.wasNoSecret(found.collectionId)) return { kind: "make", wasHere: true };
    const reason = `It was moved to a collection that has since been deleted, and that may have been private. ${COPY}`;
    return { kind: "leave", reason, isSecret: true };
  }

  const where = nameOfPlace(place);
  const mayReturn = isHere || covers(audienceOf(place), setting.audience);
  const heir = heirs.get(place.id);
  if (heir) {
    if (mayReturn) return { kind: "make", wasHere: true };
    return covers(setting.recorded, plannedAudienceOf(heir, atlas.target))
      ? { kind: "hand-over", heir, reason: `It was moved to ${where}, and is restored there.` }
      : {
          kind: "leave",
          reason: `It was moved to ${where}, which has other members. ${COPY}`,
          isSecret: true,
        };
  }
  if (place.barred) return { kind: "leave", id, reason: `It is in ${where}, which is archived.` };
  if (state !== "published" && found.deletedAt) {
    // Out of the trash, it would be published.
    return mayReturn
      ? { kind: "make", wasHere: true }
      : { kind: "leave", reason: `It was moved to ${where}, and deleted there. ${COPY}` };
  }
  if (state === "published" && found.state === "archived" && !found.deletedAt && !setting.updates) {
    return {
      kind: "leave",
      id,
      reason: "It was archived, and stays so. A merge with --force brings it back.",
    };
  }
  return { kind: "use", found: { ...found, id }, away: isHere ? undefined : place };
}

/** Whether a copy of it with that audience would show it to someone who cannot read it now. */
export function isExposed(
  origin: Origin | undefined,
  found: Sighting | undefined,
  setting: Setting,
) {
  if (!found || found.collectionId === (setting.existing?.id ?? "")) return false;
  if (found.state === "hidden") return !setting.isHiddenGone;
  if (found.state === "draft") return origin?.state !== "draft";
  const place = setting.atlas.place(found.collectionId);
  return place
    ? !covers(audienceOf(place), setting.audience)
    : !setting.wasNoSecret(found.collectionId);
}
