import { groupBy } from "@outline-sync/outline-client";
import type { SourceCollection } from "../types.js";
import type { Atlas } from "./locate.js";
import { documentsOf } from "./sightings.js";

/**
 * The ids of the deleted collections that were this one: the original, and what restores made of it.
 * Outline tells nothing of a deleted collection, so a restored one is known by what went with it.
 */
export function formerIdsOf(source: SourceCollection, atlas: Atlas): Set<string | undefined> {
  const documents = documentsOf(source);
  const copies = documents.flatMap((document) =>
    atlas.index.of(document).filter((it) => it.id !== document.id && atlas.isLost(it)),
  );
  const sizes = groupBy(atlas.sightings, (it) => it.collectionId ?? "");
  const restored = [...groupBy(copies, (it) => it.collectionId ?? "")].flatMap(([id, held]) =>
    held.length * 2 >= Math.min(documents.length, sizes.get(id)?.length ?? 0) ? id : [],
  );
  return new Set([source.id, ...restored]);
}
