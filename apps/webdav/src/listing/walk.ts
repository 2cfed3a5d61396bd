import type { Place } from "../places.js";
import { Refusal } from "../replies.js";
import type { Facts, Shelf } from "../shelves/shelf.js";

/** A place and what lies up to `levels` below it. Each folder is read when its turn comes. */
export function* walk(
  shelf: Shelf,
  place: Place,
  facts: Facts,
  levels: number,
): Generator<[Place, Facts]> {
  yield [place, facts];
  if (!facts.isFolder || levels === 0) return;
  // It may have been renamed, and a sync client would take its notes for deleted.
  if (!shelf.stat(place)?.isFolder) {
    throw new Refusal(409, `${place.file} went away during the listing. Try again.`);
  }
  for (const member of shelf.members(place)) {
    if (member[1].isFolder) yield* walk(shelf, ...member, levels - 1);
    else yield member;
  }
}
