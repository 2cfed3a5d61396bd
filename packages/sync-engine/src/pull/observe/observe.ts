import {
  hasStatus,
  isStagingName,
  type NavigationNode,
  type OutlineClient,
  type TreeDocument,
  urlIdOf,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { Reporter } from "../../report/reporter.js";
import { findRestores } from "../../restore/find-restores.js";
import { noRestores } from "../../restore/restores.js";
import { awaitImports, awaitTexts, isUnfinished } from "../../restore/unfinished.js";
import type { State } from "../../state/state.js";
import type { SyncOptions } from "../../types.js";
import type { View } from "../../vault/view.js";
import { askAboutAbsent, askAboutStrangers, Inquiry, settleAbsences } from "./absences.js";
import { contentOf, type Observation, samePlace } from "./observation.js";
import { readContents } from "./read-contents.js";
import { Scope } from "./scope.js";

export interface ObserveInput {
  client: OutlineClient;
  view: View;
  options: Pick<SyncOptions, "collections" | "rootCollection" | "full" | "now">;
  reporter: Pick<Reporter, "warn" | "progress">;
  /** The id of the workspace that the vault is to move to. */
  movesTo?: string;
}

/**
 * Reads what changed since the last pull. A collection's `updatedAt` tells when its hierarchy
 * must be read again, and the client's recent changes tell which documents were edited.
 */
export async function observe(input: ObserveInput): Promise<Observation> {
  const { client, view, options, reporter, movesTo } = input;
  const { state } = view;
  const all = await client.collections.list();
  // A collection that a push has filled is known here before it has its name.
  const visible = all.filter(
    (one) => state.collections.has(one.id) || !(isStagingName(one.name) || isUnfinished(one)),
  );
  const unfinished = all.filter((one) => isUnfinished(one) && !visible.includes(one));
  for (const { name } of unfinished.filter((one) => !isStagingName(one.name)))
    reporter.warn(`"${name}" is not synced until its import is finished.`);
  const last = options.full || movesTo ? undefined : state.cursor;
  const keep = (row: TreeDocument) => (last ? unlessKnown(row, state) : undefined);
  const recent = client.recentChanges({ keep, now: options.now });
  const { edits, cursor } = await recent.since(last);
  const scope = new Scope(options, state, visible);
  const inScope = await scope.choose((id) => readHierarchy(client, id));

  const observation: Observation = {
    cursor,
    total: recent.total,
    collections: new Map(),
    places: new Map(),
    contents: new Map(),
    failures: new Map(),
    absences: new Map(),
    urlIds: new Map(),
    restores: noRestores(),
    awaited: [],
    isElsewhere: movesTo !== undefined && (state.workspaceId ?? movesTo) !== movesTo,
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
  for (const { id, name, updatedAt, urlId, permission } of inScope) {
    const listed = edits !== "unknown" && (state.collections.get(id)?.listed ?? false);
    observation.collections.set(id, {
      name,
      updatedAt,
      listed,
      urlId,
      isOpen: permission !== null,
    });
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
      for (const { id, title, url, children } of nodes) {
        observation.places.set(id, { title, collectionId, parentId });
        observation.urlIds.set(id, urlIdOf({ url }));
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

  const seen = new Set(visible.map(({ id }) => id));
  const inquiry = new Inquiry(client, observation);
  const asking = { ...input, inquiry, isMoving: movesTo !== undefined };
  await askAboutAbsent(asking, observation, seen, reread);
  observation.restores = await findRestores({ ...asking, visible: seen }, observation);
  for (const entry of scope.settle(observation))
    reporter.warn(`sync.collections names "${entry}", but the key sees no such collection.`);
  settleAbsences(asking, observation);
  awaitImports(state, observation, unfinished, seen);
  awaitTexts(observation, state);
  await askAboutStrangers(asking, observation);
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
