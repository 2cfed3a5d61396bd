import { flatten } from "@outline-sync/backup";
import { groupBy } from "@outline-sync/outline-client";
import type { Sighting } from "../target.js";
import type { DocumentStep } from "../types.js";
import type { Atlas } from "./locate.js";

/** Outline dates each document of a deleted family anew, a moment before its parent. */
const MOMENT_MS = 1000;

/**
 * The descendants that went to the trash with a document, and of which there is no other copy. The
 * document itself may be back, as after a kill, or a restore in Outline, which brings no children.
 */
export function trashedWith(root: Sighting, atlas: Atlas): Sighting[] {
  const latest = Date.parse(root.deletedAt ?? atlas.target.deletions?.[root.id ?? ""] ?? "");
  if (Number.isNaN(latest)) return [];
  const family = atlas.sightings.filter((it) => it.collectionId === root.collectionId);
  const families = groupBy(family, (it) => it.parentId ?? "");
  const below = ({ id = "" }: Sighting, test: (it: Sighting) => boolean): Sighting[] =>
    (families.get(id) ?? []).flatMap((it) => {
      if (!it.deletedAt) return below(it, test);
      return test(it) ? [it, ...below(it, test)] : [];
    });

  const timeOf = ({ deletedAt = "" }: Sighting) => Date.parse(deletedAt);
  const times = below(root, (it) => timeOf(it) <= latest).map(timeOf);
  let earliest = latest;
  for (const time of times.sort((a, b) => b - a)) {
    if (earliest - time <= MOMENT_MS) earliest = time;
  }
  const isThen = (it: Sighting) => timeOf(it) >= earliest && timeOf(it) <= latest;
  const isOnlyCopy = ({ id = "", ...names }: Sighting) =>
    atlas.index.of({ id, ...names }).every((it) => it.state !== "hidden" && !atlas.isAlive(it));
  return below(root, (it) => it.state === "published" && isThen(it) && isOnlyCopy(it));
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
