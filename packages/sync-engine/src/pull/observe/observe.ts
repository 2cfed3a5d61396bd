import {
  hasStatus,
  isStagingName,
  type NavigationNode,
  type OutlineClient,
  type TreeDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { sameFolded } from "../../layout/paths.js";
import type { Reporter } from "../../report/reporter.js";
import type { State } from "../../state/state.js";
import type { SyncOptions } from "../../types.js";
import type { View } from "../../vault/view.js";
import { askAboutAbsent, askAboutStrangers } from "./absences.js";
import { contentOf, type Observation, samePlace } from "./observation.js";
import { readContents } from "./read-contents.js";

export interface ObserveInput {
  client: OutlineClient;
  view: View;
  options: Pick<SyncOptions, "collections" | "rootCollection" | "full" | "now">;
  reporter: Pick<Reporter, "warn" | "progress">;
}

/**
 * Reads what changed since the last pull. A collection's `updatedAt` tells when its hierarchy
 * must be read again, and the client's recent changes tell which documents were edited.
 */
export async function observe(input: ObserveInput): Promise<Observation> {
  const { client, view, options, reporter } = input;
  const { state } = view;
  // A collection that a push has filled is known here before it has its name.
  const visible = (await client.collections.list()).filter(
    ({ id, name }) => !isStagingName(name) || state.collections.has(id),
  );
  const last = options.full ? undefined : state.cursor;
  const keep = (row: TreeDocument) => (last ? unlessKnown(row, state) : undefined);
  const recent = client.recentChanges({ keep, now: options.now });
  const { edits, cursor } = await recent.since(last);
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
    cursor,
    total: recent.total,
    collections: new Map(),
    places: new Map(),
    contents: new Map(),
    failures: new Map(),
    absences: new Map(),
  };
  const reshaped = new Set(
    [...recent.rows].flatMap(([id, { place }]) => {
      const known = state.documents.get(id);
      return known && samePlace(known, place) ? [] : [place.collectionId, known?.collectionId];
    }),
  );
  const changed = inScope.filter(
    ({ id, updatedAt }) => state.collections.get(id)?.updatedAt !== updatedAt || reshaped.has(id),
  );
  const isUnexplained = changed.length === 0 && recent.total !== state.total;
  const stale = edits === "unknown" || isUnexplained ? inScope : changed;
  for (const { id, name, updatedAt } of inScope) {
    const listed = edits !== "unknown" && (state.collections.get(id)?.listed ?? false);
    observation.collections.set(id, { name, updatedAt, listed });
  }

  const reread = new Set(stale.map(({ id }) => id));
  for (const [id, { title, collectionId, parentId, detached }] of state.documents) {
    if (detached || reread.has(collectionId) || !observation.collections.has(collectionId))
      continue;
    observation.places.set(id, { title, collectionId, parentId });
  }
  const trees = await pMap(stale, ({ id }) => readHierarchy(client, id), { concurrency: 4 });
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

  for (const [id, { place, content }] of recent.rows) {
    const known = observation.places.get(id);
    if (known) observation.contents.set(id, content);
    // The listing is ahead of the hierarchy, which Outline caches.
    const collection = observation.collections.get(place.collectionId);
    if (collection && !(known && samePlace(known, place))) collection.updatedAt = null;
  }
  await readContents(client, state.documents, observation, reporter);
  const expectedTotal = inScope.length === visible.length ? observation.places.size : undefined;
  const filled = new Set([...observation.places.values()].map(({ collectionId }) => collectionId));
  for (const one of inScope) {
    const collection = observation.collections.get(one.id);
    // An empty collection adds nothing to the total, so the total says nothing about it.
    const total = filled.has(one.id) ? expectedTotal : undefined;
    if (collection) collection.listed ||= recent.includes(one, total);
  }
  await askAboutAbsent(input, observation, new Set(visible.map(({ id }) => id)), reread);
  await askAboutStrangers(input, observation);
  return observation;
}

function unlessKnown(document: TreeDocument, { documents }: State) {
  const { id, updatedAt, title, collectionId, parentDocumentId: parentId } = document;
  if (documents.get(id)?.updatedAt === updatedAt) return undefined;
  const place = { title, collectionId: collectionId ?? "", parentId };
  return { place, content: contentOf(document) };
}

/** `undefined` if the collection went out of sight a moment ago. */
async function readHierarchy(client: OutlineClient, id: string) {
  try {
    return await client.collections.tree(id);
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
}
