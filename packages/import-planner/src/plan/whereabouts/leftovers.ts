import type { Warning } from "@outline-sync/backup";
import { type Match, sameName } from "../match-collections.js";
import type { Source } from "../types.js";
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

/** The half-made replacement of a collection whose folder an export has since written over. */
export function outdatedCopyOf(
  { source, existing }: Match,
  known: { atlas: Atlas; source: Source },
) {
  if (!existing || existing.id !== source.id) return undefined;
  return known.atlas.target.places?.find(
    ({ id, unfinished }) => unfinished === source.key && known.source.halfMade?.includes(id),
  );
}
