import { textOf } from "@outline-sync/markdown";
import {
  type Collection,
  hasStatus,
  isStagingName,
  type OutlineClient,
  parseUnfinished,
  stagingName,
  unlessRefused,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { Place, TargetCollection } from "../target.js";
import type { Source, SourceCollection } from "../types.js";
import { isInPlace, type soughtIn } from "./read-whereabouts.js";
import { SightingIndex, sightingsInTree } from "./sightings.js";

const SIDE_BY_SIDE = { concurrency: 8 };

/** Every collection that the key can learn of. */
export async function readPlaces(
  client: OutlineClient,
  job: {
    listed: Collection[];
    source: Source;
    keys: string[];
    isAdmin: boolean;
    isOwnServer: boolean;
  },
): Promise<Place[]> {
  const { listed, source, keys, isOwnServer } = job;
  const placeOf = ({ id, urlId, name, permission }: Omit<Collection, "description">) => ({
    id,
    urlId,
    name,
    permission,
  });
  const open = listed.map((it): Place => {
    const staged = keys.find((key) => it.name === stagingName(key)) ?? "";
    const unfinished = isStagingName(it.name) ? staged : parseUnfinished(it.description)?.key;
    return { ...placeOf(it), unfinished };
  });
  // Only a source that came from an Outline can be there under another name.
  if (!source.collections.some(({ id }) => /^[\da-f-]{36}$/.test(id ?? ""))) return open;

  const all = await client.inventory.allCollections();
  const archived = all.open.filter((it) => it.archivedAt);
  // A key that is no admin's learns of a closed collection only by asking for it. Another workspace on the
  // same server would get the same answer.
  const ifClosed = async ({ id = "", urlId = "", name }: SourceCollection) => {
    let isClosed = false;
    const onRefusal = (error: unknown) => {
      isClosed = hasStatus(error, 403);
    };
    if (isOwnServer && !all.open.some((it) => it.id === id))
      await unlessRefused(client.collections.get(id), onRefusal);
    return isClosed ? [{ id, urlId, name, permission: null }] : [];
  };
  const closed = job.isAdmin
    ? all.closed.map(placeOf)
    : (await pMap(source.collections, ifClosed, SIDE_BY_SIDE)).flat();
  return [
    ...open,
    ...archived.map(
      (it): Place => ({
        ...placeOf(it),
        barred: "archived",
        about: textOf(it.data ?? { type: "doc" }),
      }),
    ),
    ...closed.map((it): Place => ({ ...it, barred: "closed" })),
  ];
}

/** The trees of the other collections, unless each sought document is in its own and no import has left a copy. */
export async function readTrees(
  client: OutlineClient,
  others: Collection[],
  known: { places: Place[]; sought: ReturnType<typeof soughtIn>; collections: TargetCollection[] },
) {
  const index = new SightingIndex(
    known.collections.flatMap((it) => sightingsInTree(it.id, it.documents)),
  );
  const hasHalfMade =
    known.sought.length > 0 && known.places.some((it) => it.unfinished !== undefined);
  if (!hasHalfMade && known.sought.every((it) => isInPlace(it, index)))
    return { open: [], sightings: [] };
  const read = async <T extends { id: string }>(collection: T) => ({
    ...collection,
    documents: (await unlessRefused(client.collections.tree(collection.id))) ?? [],
  });
  const open = await pMap(others, read, SIDE_BY_SIDE);
  const archived = await pMap(
    known.places.filter(({ barred }) => barred === "archived"),
    read,
    SIDE_BY_SIDE,
  );
  const sightings = [...open, ...archived].flatMap((it) => sightingsInTree(it.id, it.documents));
  return { open, sightings };
}
