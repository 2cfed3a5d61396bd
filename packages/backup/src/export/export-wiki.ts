import { resolve } from "node:path";
import { flatten } from "@outline-sync/markdown";
import {
  type OutlineClient,
  OutlineConnectionError,
  OutlineUnreachableError,
  type TreeCollection,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { readClosed, requireAdmin } from "../closed.js";
import { messageOf } from "../errors.js";
import { isBadAnswer, Listings } from "../listings.js";
import { UNFILED_FOLDER } from "../records.js";
import { exportRevisions } from "../revisions/export-revisions.js";
import type { ExportedCollection, ExportOptions, ExportReport } from "../types.js";
import {
  type Checkpoints,
  readCheckpoints,
  signatureOf,
  totalOf,
  writeCheckpoints,
} from "./checkpoints.js";
import { type Choice, choose } from "./choose.js";
import { closeFolder } from "./close-folder.js";
import { type CollectionOutcome, exportCollection } from "./export-collection.js";
import type { Saved } from "./fetch-attachments.js";
import { leftOut, listingWarnings } from "./left-out.js";
import { type Placement, placeCollections, withOutput } from "./output-folder.js";
import { findRemoved } from "./removed.js";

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

  const visible = await client.inventory.allCollections().catch(async (error: unknown) => {
    // This call tells best what is wrong with an address or a key.
    if (!(error instanceof OutlineUnreachableError)) await client.whoAmI();
    throw error;
  });
  if (options.includePrivate) await requireAdmin(client);
  const choice = choose(visible, options);
  const listings = new Listings(client, { tolerant: true });
  const run = { ...options, client, output };
  const job = async () => {
    const done = await exportCollections(choice, listings, run);
    const readable = done.outcomes.filter(({ result }) => !result.isClosed);
    const documents = readable.flatMap(({ records }) => records);
    const history = options.revisions ? await exportRevisions(documents, run) : undefined;
    return { ...done, history, removed: await findRemoved(done.outcomes, run) };
  };
  const done = await (dryRun ? job() : withOutput(output, job));
  const { collections, outcomes, unread, history, removed } = done;

  const failed = collections.filter(({ status }) => status === "failed").length;
  const documents = collections.flatMap((collection) => flatten(collection.documents));
  const written = documents.filter(({ status }) => status === "written").length;
  const records = outcomes.flatMap((outcome) => outcome.records);
  const inState = (state: string) => records.filter((record) => record.state === state).length;
  const files = (kind: "held" | "staged" | "gone" | "failed") =>
    new Set(outcomes.flatMap(({ attachments }) => [...attachments[kind].keys()]));
  const staged = files("staged");
  return {
    source: client.address,
    output,
    dryRun,
    collections,
    counts: {
      collections: {
        exported: collections.length - failed,
        failed,
        ...(unread.length > 0 && { closed: unread.length }),
      },
      documents: { written, unchanged: documents.length - written, removed: removed.count },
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
      ...(history && { revisions: history.counts }),
    },
    leftOut: leftOut({ ...options, ...done, listings }),
    warnings: [
      ...done.warnings,
      ...removed.warnings,
      ...listingWarnings(listings),
      ...(history?.warnings ?? []),
    ],
    verified: !dryRun && !options.skipVerify,
    ok:
      failed + files("failed").size + listings.failures.size + (history?.counts.failed ?? 0) === 0,
    durationMs: Math.round(performance.now() - started),
  };
}

async function exportCollections(
  { all, open, chosen, unread }: Choice,
  listings: Listings,
  options: ExportOptions,
) {
  const { client, output, onEvent } = options;
  const { placements, warnings, backups } = await placeCollections(options, chosen, all);
  const isOpen = ({ id }: { id: string }) => open.some((it) => it.id === id);
  for (const placement of placements) placement.isClosed = !isOpen(placement);
  const closed = await readClosed(
    client,
    chosen.filter((it) => !isOpen(it)),
  );
  warnings.push(...closed.warnings);
  if (!options.collections?.length) placements.push(UNFILED);
  const checkpoints = await readCheckpoints(output);
  // A collection that comes back into sight is as new to Outline's listings.
  for (const id of checkpoints.keys()) {
    if (id !== UNFILED.id && !isOpen({ id })) checkpoints.delete(id);
  }
  // No release up to 1.9.2 has every draft in this listing, so drafts are part of the signature.
  const statuses = ["published", "archived"] as const;
  const recent = client.recentChanges({ statuses, tolerant: true, keep: (row) => row });
  const members = await client.people.membersVersion().catch((error: unknown) => {
    if (!isBadAnswer(error)) throw error;
    return undefined;
  });
  const seesMembers = members !== undefined;
  const signature = signatureOf([...open, ...(await listings.drafts())], members);
  const unfiled = checkpoints.has(UNFILED.id) ? [UNFILED.id] : [];
  const lastTotal = totalOf(checkpoints, [...open.map(({ id }) => id), ...unfiled]);
  const privateFirst = chosen
    .filter(isOpen)
    .sort((a, b) => Number(!!a.permission) - Number(!!b.permission));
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
    closed,
  };
  const total = await countDocuments(client, chosen.filter(isOpen), checkpoints);
  const seen = new Set<string>();
  onEvent?.({ type: "start", collections: chosen.length, total });

  const collections: ExportedCollection[] = [];
  const outcomes: CollectionOutcome[] = [];
  const fail = async (
    error: unknown,
    { id, name }: Pick<Placement, "id" | "name">,
    directory: string,
  ) => {
    await throwIfFatal(error, client, options.signal);
    const failure = { status: "failed", reason: messageOf(error) } as const;
    collections.push({ id, name, directory, ...failure, documents: [], removed: [] });
  };
  for (const placement of placements) {
    const { name, directory } = placement;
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
      await fail(error, placement, directory);
    }
  }
  const kept = unread.map((it) => ({ collection: it, directory: backups.get(it.id)?.directory }));
  for (const { collection, directory } of kept) {
    if (!directory || options.dryRun) continue;
    await closeFolder(collection, directory, run).catch((it) => fail(it, collection, directory));
  }
  if (!options.dryRun) await writeCheckpoints(output, checkpoints);
  return { collections, outcomes, warnings, seesMembers, unread: kept };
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
