import { flatten } from "@outline-sync/backup";
import { groupBy } from "@outline-sync/outline-client";
import type { Sighting } from "../target.js";
import type { DocumentStep } from "../types.js";
import type { Atlas } from "./locate.js";

/** Outline dates each document of a deleted family anew, a moment before its parent. */
const MOMENT_MS = 1000;

/** The descendants that went to the trash with a document, and of which there is no other copy. */
export function trashedWith(root: Sighting, atlas: Atlas): Sighting[] {
  if (!root.deletedAt) return [];
  const trash = atlas.sightings.filter(
    (it) => it.deletedAt && it.collectionId === root.collectionId,
  );
  const families = groupBy(trash, (it) => it.parentId ?? "");
  const below = ({ id = "" }: Sighting, test: (it: Sighting) => boolean): Sighting[] =>
    (families.get(id) ?? []).filter(test).flatMap((it) => [it, ...below(it, test)]);

  const timeOf = ({ deletedAt = "" }: Sighting) => Date.parse(deletedAt);
  let earliest = timeOf(root);
  for (const time of below(root, () => true)
    .map(timeOf)
    .sort((a, b) => b - a)) {
    if (earliest - time <= MOMENT_MS) earliest = Math.min(earliest, time);
  }
  const isOnlyCopy = ({ id = "", ...names }: Sighting) =>
    atlas.index.of({ id, ...names }).every((it) => it.state !== "hidden" && !atlas.isAlive(it));
  return below(root, (it) => it.state === "published" && timeOf(it) >= earliest && isOnlyCopy(it));
}

/** The ids of what these steps take out of the trash or the archive. A child would lose a parent that came later. */
export function revivalsOf(steps: DocumentStep[]): string[] {
  const parents = new Map(
    flatten(steps).flatMap((it) =>
      it.revived && "id" in it ? [[it.id, it.revived.parentId]] : [],
    ),
  );
  const depthOf = (id: string | undefined): number =>
    id !== undefined && parents.has(id) ? 1 + depthOf(parents.get(id)) : 0;
  return [...parents.keys()].sort((a, b) => depthOf(a) - depthOf(b));
}
