import { hasStatus, isStagingName, type NavigationNode } from "@outline-sync/outline-client";
import pMap from "p-map";
import { sameFolded } from "../paths.js";
import type { Session } from "../session.js";
import { askAboutAbsent, askAboutStrangers } from "./absences.js";
import { type Observation, samePlace } from "./observation.js";
import { readContents, readRecent } from "./read-contents.js";

/** `documents.list` may leave out a new collection for ten seconds. This has a margin. */
const LISTING_LAG = 15_000;

/**
 * Reads what changed since the last pull. A collection's `updatedAt` tells when its hierarchy
 * must be read again, and the listing by `updatedAt` tells which documents were edited.
 */
export async function observe(session: Session): Promise<Observation> {
  const { client, options, reporter } = session;
  const { state } = session.view;
  // A collection that a push has filled is known here before it has its name.
  const visible = (await client.collections.list()).filter(
    ({ id, name }) => !isStagingName(name) || state.collections.has(id),
  );
  const recent = await readRecent(session);
  const scope = options.collections;
  const isNamed = (entry: string, { id, urlId, name }: (typeof visible)[number]) =>
    entry === id || entry === urlId || sameFolded(entry, name);
  const wanted = scope && [...scope, ...(options.rootCollection ? [options.rootCollection] : [])];
  const inScope = visible.filter(
    (one) => isStagingName(one.name) || (wanted?.some((entry) => isNamed(entry, one)) ?? true),
  );
  for (const entry of scope ?? []) {
    if (visible.some((one) => isNamed(entry, one))) continue;
    reporter.warn(`sync.collections names "${entry}", but the key sees no such collection.`);
  }

  const observation: Observation = {
    cursor: recent.cursor,
    total: recent.total,
    collections: new Map(),
    places: new Map(),
    contents: new Map(),
    failures: new Map(),
    absences: new Map(),
  };
  const reshaped = new Set(
    [...recent.documents].flatMap(([id, { place }]) => {
      const known = state.documents.get(id);
      return known && samePlace(known, place) ? [] : [place.collectionId, known?.collectionId];
    }),
  );
  const changed = inScope.filter(
    ({ id, updatedAt }) => state.collections.get(id)?.updatedAt !== updatedAt || reshaped.has(id),
  );
  const isUnexplained = changed.length === 0 && recent.total !== state.total;
  const stale = options.full || isUnexplained ? inScope : changed;
  for (const { id, name, updatedAt } of inScope) {
    const listed = recent.isComplete && (state.collections.get(id)?.listed ?? false);
    observation.collections.set(id, { name, updatedAt, listed });
  }

  const reread = new Set(stale.map(({ id }) => id));
  for (const [id, { title, collectionId, parentId, detached }] of state.documents) {
    if (detached || reread.has(collectionId) || !observation.collections.has(collectionId))
      continue;
    observation.places.set(id, { title, collectionId, parentId });
  }
  const trees = await pMap(stale, ({ id }) => readHierarchy(session, id), { concurrency: 4 });
  for (const [index, { id: collectionId }] of stale.entries()) {
    const add = (nodes: NavigationNode[], parentId: string | null) => {
      for (const { id, title, children } of nodes) {
        observation.places.set(id, { title, collectionId, parentId });
        add(children, id);
      }
    };
    const tree = trees[index];
    if (tree) add(tree, null);
    else observation.collections.delete(collectionId);
  }

  for (const [id, { place, content }] of recent.documents) {
    const known = observation.places.get(id);
    if (known) observation.contents.set(id, content);
    // The listing is ahead of the hierarchy, which Outline caches.
    const collection = observation.collections.get(place.collectionId);
    if (collection && !(known && samePlace(known, place))) collection.updatedAt = null;
  }
  await readContents(session, observation);
  for (const { id, createdAt } of inScope) {
    const collection = observation.collections.get(id);
    const age = Date.parse(recent.cursor ?? "") - Date.parse(createdAt);
    if (collection && age > LISTING_LAG) collection.listed = true;
  }
  await askAboutAbsent(session, observation, new Set(visible.map(({ id }) => id)), reread);
  await askAboutStrangers(session, observation);
  return observation;
}

/** `undefined` if the collection went out of sight a moment ago. */
async function readHierarchy({ client }: Session, id: string) {
  try {
    return await client.collections.tree(id);
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
}
