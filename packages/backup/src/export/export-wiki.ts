import { resolve } from "node:path";
import { flatten } from "@outline-sync/markdown";
import {
  type OutlineClient,
  OutlineConnectionError,
  OutlineUnreachableError,
  type TreeCollection,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { messageOf, UnknownCollectionError } from "../errors.js";
import { isBadAnswer, Listings } from "../listings.js";
import { UNFILED_FOLDER } from "../records.js";
import type { ExportedCollection, ExportOptions, ExportReport } from "../types.js";
import {
  type Checkpoints,
  readCheckpoints,
  signatureOf,
  totalOf,
  writeCheckpoints,
} from "./checkpoints.js";
import { type CollectionOutcome, exportCollection } from "./export-collection.js";
import type { Saved } from "./fetch-attachments.js";
import { leftOut, listingWarnings } from "./left-out.js";
import { type Placement, placeCollections, withOutput } from "./output-folder.js";

/**
 * Nothing in Outline signals a change of a collection's groups, and reading them takes a call.
 * An export that finds no other change does so for this many collections.
 */
const WATCHED_COLLECTIONS = 3;

const UNFILED: Placement = {
  id: "unfiled",
  name: "Drafts and templates without a collection",
  collection: undefined,
  directory: UNFILED_FOLDER,
  previous: undefined,
};

/**
 * Writes Outline's collections to a backup, or brings one up to date. A collection that fails is
 * part of the report. Throws if Outline cannot be reached, or the folder cannot be used.
 *
 * @example
 * const report = await exportWiki({ client, output: "outline_export" });
 */
export async function exportWiki(options: ExportOptions): Promise<ExportReport> {
  const started = performance.now();
  const client = options.client.scoped({
    signal: options.signal,
    onWait: (wait) => options.onEvent?.({ type: "wait", wait }),
  });
  const output = resolve(options.output);
  const dryRun = options.dryRun ?? false;

  const visible = await client.inventory.collections().catch(async (error: unknown) => {
    // This call tells best what is wrong with an address or a key.
    if (!(error instanceof OutlineUnreachableError)) await client.whoAmI();
    throw error;
  });
  const all = visible.filter(({ archivedAt }) => !archivedAt);
  const chosen = choose(all, options.collections ?? []);
  const listings = new Listings(client, { tolerant: true });
  const job = () => exportCollections(chosen, all, listings, { ...options, client, output });
  const { collections, outcomes, warnings, seesMembers } = await (dryRun
    ? job()
    : withOutput(output, job));

  const failed = collections.filter(({ status }) => status === "failed").length;
  const documents = collections.flatMap((collection) => flatten(collection.documents));
  const written = documents.filter(({ status }) => status === "written").length;
  const removed = collections.flatMap((collection) => collection.removed).length;
  const records = outcomes.flatMap((outcome) => outcome.records);
  const inState = (state: string) => records.filter((record) => record.state === state).length;
  const files = (kind: "held" | "staged" | "gone" | "failed") =>
    new Set(outcomes.flatMap(({ attachments }) => [...attachments[kind].keys()]));
  const staged = files("staged");
  const archived = options.collections?.length ? [] : visible.filter((it) => it.archivedAt);
  return {
    source: client.address,
    output,
    dryRun,
    collections,
    counts: {
      collections: { exported: collections.length - failed, failed },
      documents: { written, unchanged: documents.length - written, removed },
      attachments: {
        written: staged.size,
        unchanged: [...files("held")].filter((id) => !staged.has(id)).length,
        missing: files("gone").size,
        failed: files("failed").size,
      },
      included: {
        drafts: inState("draft"),
        archived: inState("archived"),
        templates: inState("template"),
        comments: records.flatMap((record) => record.comments ?? []).length,
      },
    },
    leftOut: leftOut(outcomes, archived, listings, seesMembers),
    warnings: [...warnings, ...listingWarnings(listings)],
    verified: !dryRun && !options.skipVerify,
    ok: failed + files("failed").size === 0,
    durationMs: Math.round(performance.now() - started),
  };
}

function choose(all: TreeCollection[], wanted: readonly string[]): TreeCollection[] {
  const fold = (name: string) => name.trim().normalize().toLowerCase();
  const matches = wanted.flatMap((name) => {
    const exact = all.filter((it) => [it.id, it.urlId, it.name].includes(name));
    const found = exact.length > 0 ? exact : all.filter((it) => fold(it.name) === fold(name));
    if (found.length > 0) return found;
    const known = all.map((it) => `"${it.name}"`).join(", ") || "none";
    throw new UnknownCollectionError(
      `There is no collection "${name}". The key can read ${known}.`,
    );
  });
  return wanted.length > 0 ? all.filter((it) => matches.includes(it)) : all;
}

async function exportCollections(
  chosen: TreeCollection[],
  all: TreeCollection[],
  listings: Listings,
  options: ExportOptions,
) {
  const { client, output, onEvent } = options;
  const { placements, warnings } = await placeCollections(options, chosen, all);
  if (!options.collections?.length) placements.push(UNFILED);
  const checkpoints = await readCheckpoints(output);
  // A collection that comes back into sight is as new to Outline's listings.
  for (const id of checkpoints.keys()) {
    if (id !== UNFILED.id && !all.some((it) => it.id === id)) checkpoints.delete(id);
  }
  // No release up to 1.9.2 has every draft in this listing, so drafts are part of the signature.
  const statuses = ["published", "archived"] as const;
  const recent = client.recentChanges({ statuses, tolerant: true, keep: (row) => row });
  const members = await client.people.membersVersion().catch((error: unknown) => {
    if (!isBadAnswer(error)) throw error;
    return undefined;
  });
  const seesMembers = members !== undefined;
  const signature = signatureOf([...all, ...(await listings.drafts())], members);
  const unfiled = checkpoints.has(UNFILED.id) ? [UNFILED.id] : [];
  const lastTotal = totalOf(checkpoints, [...all.map(({ id }) => id), ...unfiled]);
  const privateFirst = chosen.toSorted((a, b) => Number(!!a.permission) - Number(!!b.permission));
  const watched = new Set(privateFirst.slice(0, WATCHED_COLLECTIONS).map(({ id }) => id));
  const saved: Saved = new Map();
  const run = {
    ...options,
    listings,
    recent,
    signature,
    lastTotal,
    checkpoints,
    watched,
    seesMembers,
    saved,
  };
  const total = await countDocuments(client, chosen, checkpoints);
  const seen = new Set<string>();
  onEvent?.({ type: "start", collections: chosen.length, total });

  const collections: ExportedCollection[] = [];
  const outcomes: CollectionOutcome[] = [];
  for (const placement of placements) {
    const { id, name, directory } = placement;
    const onDocument = ({ id, title }: { id: string; title: string }) => {
      if (seen.has(id)) return;
      const done = seen.add(id).size;
      onEvent?.({ type: "document", collection: name, title, done, total: Math.max(done, total) });
    };
    if (placement.collection) onEvent?.({ type: "collection", name });
    try {
      const outcome = await exportCollection(placement, { ...run, onDocument });
      outcomes.push(outcome);
      warnings.push(...outcome.warnings);
      if (placement.collection) collections.push(outcome.result);
    } catch (error) {
      await throwIfFatal(error, client, options.signal);
      const failure = { status: "failed", reason: messageOf(error) } as const;
      collections.push({ id, name, directory, ...failure, documents: [], removed: [] });
    }
  }
  if (!options.dryRun) await writeCheckpoints(output, checkpoints);
  return { collections, outcomes, warnings, seesMembers };
}

/** Only for the progress bar: a collection that fails here is reported when its turn comes. */
async function countDocuments(client: OutlineClient, all: TreeCollection[], known: Checkpoints) {
  const sizeOf = async ({ id }: TreeCollection) =>
    known.get(id)?.published ?? flatten(await client.collections.tree(id).catch(() => [])).length;
  return (await pMap(all, sizeOf, { concurrency: 8 })).reduce((sum, size) => sum + size, 0);
}

/**
 * Rethrows an error after which no further item can succeed. One call that times out is not such
 * an error, as long as Outline still answers others.
 */
async function throwIfFatal(error: unknown, client: OutlineClient, signal?: AbortSignal) {
  signal?.throwIfAborted();
  if (error instanceof OutlineConnectionError) await client.whoAmI();
}
