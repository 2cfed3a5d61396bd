import {
  groupBy,
  hasStatus,
  lineagesOf,
  type Named,
  type OutlineClient,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { FORBIDDEN, type Inquiry, NOT_FOUND, UUID } from "../pull/observe/absences.js";
import type { Observation } from "../pull/observe/observation.js";
import { collectionOf, type State } from "../state/state.js";
import { heirAmong } from "../state/successors.js";
import type { View } from "../vault/view.js";
import { type Arrival, DocumentMatcher, lineagesOfOriginal } from "./match-documents.js";
import type { Original, Restores } from "./restores.js";

interface Sources {
  client: OutlineClient;
  view: View;
  inquiry: Inquiry;
  /** The collections that the key sees, in scope or not. */
  visible: ReadonlySet<string>;
}

/** Finds the new documents and collections that a restore has made in the place of known ones. */
export async function findRestores(sources: Sources, observation: Observation): Promise<Restores> {
  const { view, visible } = sources;
  const { documents: known, lost, creating } = view.state;
  const arrivals: Arrival[] = [];
  const back: Restores["documents"] = new Map();
  for (const [id, place] of observation.places) {
    if (known.has(id) || creating.has(id)) continue;
    const { urlId = observation.urlIds.get(id), createdAt } = observation.contents.get(id) ?? {};
    const own = lost.get(id);
    if (own) back.set(id, { id, ...own, isLost: true, isPurged: false, by: "id" });
    else arrivals.push({ id, ...place, urlId, createdAt });
  }
  const originals = arrivals.length > 0 ? await findOriginals(sources, observation, arrivals) : [];
  const matched = await new DocumentMatcher(view, observation, visible).match(originals, arrivals);
  const documents = new Map([...back, ...matched]);
  return { documents, collections: matchCollections(view.state, observation, matched, visible) };
}

/** The documents that are gone, and that have something in common with a new one. */
async function findOriginals(sources: Sources, observation: Observation, arrivals: Arrival[]) {
  const { client, view, inquiry, visible } = sources;
  const { state } = view;
  const absent = [...state.documents].flatMap(([id, record]) => {
    const oid = view.outline.get(record.path);
    return oid && observation.absences.has(id) ? { id, record, oid, isLost: false } : [];
  });
  const forebears = new Map<string, Named>();
  const lost = [...state.lost].flatMap(([id, one]) => {
    const heir = heirAmong(state.documents, state, id);
    if (heir) forebears.set(heir, { id, urlId: one.record.urlId });
    return heir ? [] : { id, ...one, isLost: true };
  });

  const signs = new Set<string | undefined>(
    arrivals.flatMap((one) => [one.title, one.createdAt ?? one.title, ...lineagesOf(one)]),
  );
  const mayBeBack = (one: Original) =>
    [one.record.title, one.record.createdAt, ...lineagesOfOriginal(one)].some((sign) =>
      signs.has(sign),
    );
  const candidates = [...absent, ...lost]
    .map((one): Original => {
      const record = { ...one.record, ...observation.absences.get(one.id)?.names };
      return { ...one, record, isPurged: false, forebear: forebears.get(one.id) };
    })
    .filter((one) => UUID.test(one.id) && mayBeBack(one))
    // A note that was kept, and pushed by another vault, has its document already.
    .filter(({ id }) => !observation.places.has(id) && !heirAmong(observation.places, state, id));

  const deleted = new Map<string, Promise<boolean>>();
  const isDeleted = (id: string) => {
    if (!deleted.has(id)) deleted.set(id, isDeletedCollection(client, id));
    return deleted.get(id);
  };
  const confirm = async (one: Original) => {
    const absence = await inquiry.ask(one.id);
    const { collectionId } = one.record;
    // Outline shows its trash only to those who may restore from it.
    const isGone =
      absence === FORBIDDEN
        ? !visible.has(collectionId) && (await isDeleted(collectionId))
        : absence.kind !== "detached";
    const record = { ...one.record, ...absence.names };
    return isGone ? [{ ...one, record, isPurged: absence === NOT_FOUND }] : [];
  };
  return (await pMap(candidates, confirm, { concurrency: 4 })).flat();
}

async function isDeletedCollection(client: OutlineClient, id: string): Promise<boolean> {
  try {
    return (await client.collections.get(id)).deletedAt !== null;
  } catch (error) {
    if (hasStatus(error, 400, 403, 404)) return hasStatus(error, 404);
    throw error;
  }
}

/** A new collection follows the gone one that most of its documents came from. */
function matchCollections(
  state: State,
  { collections, places }: Observation,
  documents: Restores["documents"],
  visible: ReadonlySet<string>,
): Restores["collections"] {
  const moves = [...documents].map(([id, { record }]) => ({
    from: record.collectionId,
    to: places.get(id)?.collectionId ?? "",
  }));
  const byDocuments = [...groupBy(moves, ({ from, to }) => `${from} ${to}`).values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => group.slice(0, 1));
  const byLineage = [...state.collections, ...state.lostCollections].flatMap(([from, old]) =>
    [...collections].flatMap(([to, now]) =>
      !visible.has(from) && shareLineage(old, now) ? { from, to } : [],
    ),
  );
  const found = new Map<string, string>();
  for (const { from, to } of [...byDocuments, ...byLineage]) {
    const isFree = !found.has(to) && ![...found.values()].includes(from);
    if (isFree && !visible.has(from) && !state.collections.has(to) && collectionOf(state, from))
      found.set(to, from);
  }
  return found;
}

type WithUrlId = { urlId?: string | undefined };

export const shareLineage = (a: WithUrlId, b: WithUrlId) =>
  lineagesOf({ urlId: a.urlId }).some((one) => lineagesOf({ urlId: b.urlId }).includes(one));
