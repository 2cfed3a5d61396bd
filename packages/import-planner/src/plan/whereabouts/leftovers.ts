import type { Warning } from "@outline-sync/backup";
import { type Match, sameName } from "../match-collections.js";
import type { Source, SourceDocument } from "../types.js";
import type { Atlas } from "./locate.js";
import { documentsOf } from "./sightings.js";

export const DRAFTS_STAY = "Its drafts outlive it, so delete any that you then have twice.";

/** Names the half-made copies that another import has left, and that this one does not finish. */
export function leftoversOf({ atlas, matches }: { atlas: Atlas; matches: Match[] }): Warning[] {
  const keys = new Set(matches.map(({ source }) => source.key));
  const holders = new Set(
    matches.flatMap(({ source }) =>
      documentsOf(source)
        .flatMap((it) => atlas.index.of(it))
        .map((it) => it.collectionId),
    ),
  );
  return (atlas.target.places ?? [])
    .filter(({ unfinished }) => unfinished !== undefined && !keys.has(unfinished))
    .filter(
      ({ id, name }) =>
        holders.has(id) || matches.some(({ source }) => sameName(source.name, name)),
    )
    .filter(({ id }) => !matches.some(({ existing }) => existing?.id === id))
    .map(({ name }) => ({
      code: "other-import-unfinished",
      message: `An interrupted import of another source, or with other options, left a half-made "${name}". Run that import again, or delete the collection in Outline. ${DRAFTS_STAY}`,
    }));
}

/**
 * The half-made collection that no longer fits the backup: an export has since written over its
 * folder, or has found one of its documents in another collection.
 */
export function outdatedCopyOf(
  { source, existing }: Match,
  known: { atlas: Atlas; source: Source },
) {
  const { atlas } = known;
  const place = atlas.target.places?.find(
    ({ id, unfinished }) => unfinished === source.key && known.source.halfMade?.includes(id),
  );
  if (!place || (existing && existing.id === source.id)) return place;
  const others = known.source.collections.filter((it) => it !== source).flatMap(documentsOf);
  const isInIt = (it: SourceDocument) =>
    atlas.index.of(it).some((found) => atlas.isAlive(found) && found.collectionId === place.id);
  return others.some(isInIt) ? place : undefined;
}
