import { flatten, textOf } from "@outline-sync/markdown";
import {
  isRefusal,
  lineagesOf,
  OutlineApiError,
  type OutlineClient,
  unlessRefused,
  urlIdOf,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { PlanOptions } from "../../types.js";
import type { Match } from "../match-collections.js";
import { peopleIn } from "../match-people.js";
import type { Grant, Place, Sighting, Target } from "../target.js";
import type { Source, SourceDocument } from "../types.js";
import { generationOf, Prober } from "./probe.js";
import {
  documentsOf,
  isTraceable,
  SightingIndex,
  sightingOf,
  sightingOfTemplate,
  sightingsIn,
} from "./sightings.js";

const SIDE_BY_SIDE = { concurrency: 8 };
/** How many documents are asked for on a server that shows no sign of ever having had the source. */
const SAMPLE = 10;

interface Job {
  client: OutlineClient;
  source: Source;
  options: PlanOptions;
  /** Whether there may be collections that the key cannot list. */
  mayHide: boolean;
  /** The source came from this address, and is not known to be of another workspace there. */
  isOwnServer: boolean;
}

interface Sought {
  document: SourceDocument;
  into: { id: string | undefined; key: string };
  /** Its fellows in its collection. */
  family: SourceDocument[];
}

/** The documents that may be written, which are those of the collections that are not skipped. */
export function soughtIn(matches: Match[], { source, options }: Pick<Job, "source" | "options">) {
  const writes = options.force || options.onCollectionExists === "merge";
  const homes = [
    ...matches.filter(({ existing, barred }) => !barred && (!existing || writes)),
    { source: { key: "", documents: source.unfiled ?? [] }, existing: undefined },
  ];
  return homes.flatMap(({ source: folder, existing }): Sought[] => {
    const family = documentsOf(folder).filter((it) => isTraceable(it, source));
    const into = { id: existing?.id, key: folder.key };
    return family.map((document) => ({ document, into, family }));
  });
}

export const isInPlace = ({ document, into }: Sought, index: SightingIndex) =>
  index.of(document, into).some((it) => it.collectionId === into.id && !it.deletedAt);

/** What Outline has of the sought documents beyond the trees of its collections. */
export async function readWhereabouts(sought: Sought[], target: Target, job: Job) {
  const { client, options } = job;
  const index = new SightingIndex(sightingsIn(target));
  const replaces = options.force && options.onCollectionExists !== "merge" && !options.single;
  const needsTrash =
    replaces || options.only?.length || !sought.every((it) => isInPlace(it, index));
  const rows = sought.length > 0 && needsTrash ? await unlessRefused(client.inventory.trash()) : [];
  const trash = (rows ?? []).map(sightingOf);
  const hasTemplates = sought.some(({ document }) => document.state === "template");
  const listed = hasTemplates ? await unlessRefused(client.templates.list()) : [];
  const templates = (listed ?? []).filter((it) => it.publishedAt).map(sightingOfTemplate);
  for (const sighting of [...trash, ...templates]) index.add(sighting);

  const prober = new Prober(client, index);
  const isOwnWorkspace = job.isOwnServer || cameFrom(target, job.source, sought, index);
  const { collections, places = [] } = target;
  await probe(sought, prober, index, { ...job, collections, places, isOwnWorkspace });
  if (replaces && target.bulk?.available && options.bulk !== false) {
    // An original has never been restored, so the first address of its lineage is free.
    const isOriginal = (it: Sighting) => generationOf(it) < 0;
    const restored = sought.filter(
      ({ document, into }) =>
        !index.of(document, into).every((it) => it.id === document.id && isOriginal(it)),
    );
    await pMap(restored, (it) => prober.findFreeUrlId(it.document), SIDE_BY_SIDE);
  }

  const related = sought.flatMap(({ document, into }) => index.of(document, into));
  if (options.force || options.onDocumentExists === "update") {
    const unread = related.filter(
      ({ state, text }) => text === undefined && state !== "hidden" && state !== "template",
    );
    const read = async ({ id = "" }: Sighting) => {
      const row = await client.documents.find(id, "text");
      if (row) prober.found.push(sightingOf(row));
    };
    await pMap(new Set(unread), read, SIDE_BY_SIDE);
  }
  const homes = new Set([
    ...related.map((it) => it.collectionId),
    ...target.collections.map(({ id }) => id),
  ]);
  const wanted = (place: Place) => homes.has(place.id) && (replaces || !place.permission);
  const withReaders = async (place: Place) => {
    const grants = wanted(place) && !place.barred ? await grantsOf(place, client) : undefined;
    return grants ? { ...place, grants } : place;
  };
  const doomed = replaces ? target.collections.filter((it) => !it.unfinished) : [];
  // They only add to a report, which is no reason to refuse the restore.
  const commentsIn = ({ id }: { id: string }) =>
    client.comments.list({ collectionId: id }).catch((error: unknown) => {
      if (isRefusal(error) || error instanceof OutlineApiError) return [];
      throw error;
    });
  const comments = (await pMap(doomed, commentsIn, SIDE_BY_SIDE)).flat();
  return {
    comments: comments.map(({ documentId, data }) => ({ documentId, text: textOf(data) })),
    deletions: options.only?.length
      ? await readDeletions(sought, { index, trash, target }, client)
      : {},
    sightings: [
      ...(target.sightings ?? []),
      ...trash,
      ...templates,
      ...(isOwnWorkspace ? prober.found : withoutOtherWorkspaces(prober.found, sought, related)),
    ],
    places: await pMap(target.places ?? [], withReaders, SIDE_BY_SIDE),
  };
}

/** Whether the source was made of this very workspace, under another address. */
function cameFrom(target: Target, source: Source, sought: Sought[], index: SightingIndex): boolean {
  return (
    peopleIn(source).some(({ id }) => id === target.userId) ||
    sought.some(({ document }) => index.of(document).some(({ id }) => id === document.id))
  );
}

/** One server can hold several workspaces, and answers 403 for the documents of the others too. */
function withoutOtherWorkspaces(found: Sighting[], sought: Sought[], related: Sighting[]) {
  const wasRestoredHere = related.some(({ state }) => state !== "hidden");
  const originals = new Set<string | undefined>(sought.map(({ document }) => document.id));
  return found.filter((it) => it.state !== "hidden" || (wasRestoredHere && !originals.has(it.id)));
}

async function probe(
  sought: Sought[],
  prober: Prober,
  index: SightingIndex,
  job: Job & Pick<Target, "collections"> & { places: Place[]; isOwnWorkspace: boolean },
) {
  const sightingsOf = ({ document, into }: Sought) => index.of(document, into);
  const places = new Set(job.places.map(({ id }) => id));
  const isAlive = (it: Sighting) =>
    !it.deletedAt && (it.state === "template" || places.has(it.collectionId ?? ""));
  const missing = sought.filter((it) => !sightingsOf(it).some(isAlive));
  const latest = new Map<SourceDocument[], number>();
  for (const { family, into } of missing) {
    if (latest.has(family)) continue;
    // An original's address may end as a copy's does, by chance.
    const copies = family.flatMap((one) => index.of(one).filter((it) => urlIdOf(it) !== one.urlId));
    // Documents that this source lacks tell as well how often the collection was restored.
    const fellows = job.collections.find(({ id }) => id === into.id)?.documents ?? [];
    const own = [...family, ...flatten(fellows)].filter(({ id }) => lineagesOf({ id }).length > 0);
    latest.set(
      family,
      [...copies, ...own].reduce((most, it) => Math.max(most, generationOf(it)), -1),
    );
  }
  const trace = (all: Sought[]) =>
    pMap(
      all,
      (it) => prober.trace(it.document, it.into, latest.get(it.family) ?? -1),
      SIDE_BY_SIDE,
    );

  const isKnown = () =>
    sought.some((it) =>
      sightingsOf(it).some(({ state }) => job.isOwnWorkspace || state !== "hidden"),
    );
  const isSameWiki = job.mayHide && job.isOwnServer;
  const stride = Math.ceil(missing.length / SAMPLE);
  if (!isKnown() && !isSameWiki) await trace(missing.filter((_, at) => at % stride === 0));
  if (isKnown() || isSameWiki) await trace(missing);
}

/** When the chosen documents that have descendants in the trash were last deleted themselves. */
async function readDeletions(
  sought: Sought[],
  { index, trash, target }: { index: SightingIndex; trash: Sighting[]; target: Target },
  client: OutlineClient,
) {
  const parents = new Map(sightingsIn(target).map(({ id, parentId }) => [id, parentId]));
  const above = (id: string | undefined): string[] =>
    id && parents.has(id) ? [id, ...above(parents.get(id))] : [];
  const bereft = new Set(trash.flatMap(({ parentId }) => above(parentId)));
  const chosen = sought.filter(({ document }) => !document.isOnlyParent);
  const ids = chosen.flatMap(({ document, into }) =>
    index.of(document, into).flatMap(({ id = "" }) => (bereft.has(id) ? id : [])),
  );
  const read = async (id: string) => {
    const time = await unlessRefused(client.documents.lastDeletedAt(id));
    return time ? [[id, time] as const] : [];
  };
  return Object.fromEntries((await pMap(new Set(ids), read, SIDE_BY_SIDE)).flat());
}

async function grantsOf({ id }: Place, { people }: OutlineClient) {
  const members = await unlessRefused(people.members(id));
  const groups = members && (await unlessRefused(people.memberGroups(id)));
  return (
    members &&
    groups && [
      ...members.map((it): Grant => ({ ...it, type: "user" })),
      ...groups.map((it): Grant => ({ ...it, type: "group" })),
    ]
  );
}
