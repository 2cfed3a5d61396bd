import { textOf } from "@outline-sync/markdown";
import { isKin } from "@outline-sync/outline-client";
import { type Match, sameName } from "./match-collections.js";
import type { Place, Target } from "./target.js";
import type { Source } from "./types.js";
import { documentsOf, SightingIndex } from "./whereabouts/sightings.js";

/**
 * Pairs by name the archived and the closed collections that nothing else has paired. One that a
 * restore made by single creates has no lineage, and would otherwise be made again by each run.
 */
export function matchPutAway(
  matches: Match[],
  whole: Source,
  { places = [], sightings = [] }: Target,
): Match[] {
  const free = new Set(
    places.filter((place) => place.barred && !whole.collections.some((it) => isKin(it, place))),
  );
  const holdsAny = (id: string, source: Match["source"]) => {
    const index = new SightingIndex(sightings.filter(({ collectionId }) => collectionId === id));
    return documentsOf(source.whole ?? source).some((it) => index.of(it).length > 0);
  };
  return matches.map((match) => {
    const { source, existing, halfMade } = match;
    if (existing || halfMade || match.barred) return match;
    const barred = [...free].find(
      (place) =>
        sameName(place.name, source.name) &&
        (place.barred === "closed"
          ? source.isClosed
          : source.archivedAt || isDescribedAlike(place, source) || holdsAny(place.id, source)),
    );
    return barred && free.delete(barred) ? { ...match, barred } : match;
  });
}

const isDescribedAlike = ({ about }: Place, { descriptionTree }: Match["source"]) =>
  !!about && !!descriptionTree && about === textOf(descriptionTree);
