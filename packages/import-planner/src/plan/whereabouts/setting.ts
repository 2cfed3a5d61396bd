import { groupBy, isKin } from "@outline-sync/outline-client";
import type { Match } from "../match-collections.js";
import { userFor } from "../match-people.js";
import type { Source, SourceCollection } from "../types.js";
import { type Audience, covers, recordedAudienceOf } from "./audience.js";
import type { Setting } from "./fates.js";
import type { Atlas } from "./locate.js";
import { documentsOf } from "./sightings.js";

/** Gives the setting in which the fates of one collection's documents are decided. */
export function settingsFor(whole: Source, shared: Pick<Setting, "atlas" | "heirs" | "updates">) {
  const { target } = shared.atlas;
  const formerIds = new Map(whole.collections.map((it) => [it, formerIdsOf(it, shared.atlas)]));
  return ({ source, existing }: Match, audience: Audience): Setting => {
    const isAsOpen = (it: SourceCollection) =>
      it.id === source.id || covers(recordedAudienceOf(it, target), audience);
    // The key's owner is a member of every private collection that they could read.
    const isMember = source.members?.some((it) => userFor(it, target)?.id === target.userId);
    // A copy has no match, though the collection that it copies may still stand.
    const stands =
      !!existing || !!target.places?.some((it) => it.unfinished === undefined && isKin(source, it));
    return {
      ...{ ...shared, existing, audience },
      recorded: recordedAudienceOf(source, target),
      wasNoSecret: (id) => [...formerIds].some(([it, ids]) => ids.has(id) && isAsOpen(it)),
      isHiddenGone: source.permission === null && !isMember && !stands,
    };
  };
}

/**
 * The ids of the deleted collections that were this one: the original, and what restores made of it.
 * Outline tells nothing of a deleted collection, so a restored one is known by what went with it.
 */
function formerIdsOf(source: SourceCollection, atlas: Atlas): Set<string | undefined> {
  const documents = documentsOf(source);
  const copies = documents.flatMap((document) =>
    atlas.index.of(document).filter((it) => it.id !== document.id && atlas.isLost(it)),
  );
  const sizes = groupBy(copies.length > 0 ? atlas.sightings : [], (it) => it.collectionId ?? "");
  const restored = [...groupBy(copies, (it) => it.collectionId ?? "")].flatMap(([id, held]) =>
    held.length * 2 >= Math.min(documents.length, sizes.get(id)?.length ?? 0) ? id : [],
  );
  return new Set([source.id, ...restored]);
}
