import { lstat, rename } from "node:fs/promises";
import { join } from "node:path";
import { flatten } from "@outline-sync/markdown";
import type { ChangesSince } from "@outline-sync/outline-client";
import { asBeforeArchiving } from "../archived.js";
import type { ClosedDocuments } from "../closed.js";
import { unlessAbsent } from "../collection-folder.js";
import { isUnfinished } from "../description.js";
import { BackupError } from "../errors.js";
import { LISTED, type Listings } from "../listings.js";
import { readCollection } from "../read-backup.js";
import {
  attachmentFileOf,
  type CollectionRecord,
  DETAILS_FOLDER,
  type DocumentRecord,
  type FileRecords,
} from "../records.js";
import { attachmentIdsIn } from "../references.js";
import type { ExportedCollection, ExportOptions, Warning } from "../types.js";
import { verifyCollection } from "../verify-backup.js";
import { type Checkpoints, checkpointDigestOf } from "./checkpoints.js";
import { describe, describeReferences } from "./describe-collection.js";
import { type FetchedAttachments, fetchAttachments, type Saved } from "./fetch-attachments.js";
import { fetchClosed } from "./fetch-closed.js";
import { type Fetched, type Fetching, fetchCollection, isVersionOf } from "./fetch-collection.js";
import type { Placement } from "./output-folder.js";
import { planFolder } from "./plan-folder.js";
import { planRecords } from "./plan-records.js";
import { type Held, heldIn, type Previous, readPrevious } from "./previous.js";
import { namer } from "./to-records.js";
import { settleFolder, writeFolder } from "./write-folder.js";

/** What the collections of one export share. */
export interface ExportRun extends ExportOptions {
  listings: Listings;
  recent: Fetching["recent"];
  signature: string;
  /** The number of documents in the wiki, by the checkpoints that this export found. */
  lastTotal: number | undefined;
  checkpoints: Checkpoints;
  saved: Saved;
  /** The collections whose members are read even when nothing else in the wiki has changed. */
  watched: Set<string>;
  /** Whether the signature shows a change of members. It never shows one of groups. */
  seesMembers: boolean;
  /** What Outline's own export gave. */
  closed: ClosedDocuments;
  onDocument: Fetching["onDocument"];
}

export interface CollectionOutcome {
  result: ExportedCollection;
  records: DocumentRecord[];
  attachments: FetchedAttachments;
  /** Whether its members were taken from the previous backup without asking. */
  keptAccess: boolean;
  /** The documents that the folder held of this collection, and no longer holds. */
  left: Held[];
  /** How many custom emoji and groups its content refers to, though Outline no longer has them. */
  dangling: { emoji: number; groups: number };
  warnings: Warning[];
}

/** Brings one folder up to date, or throws and leaves it as it was. */
export async function exportCollection(
  placement: Placement,
  run: ExportRun,
): Promise<CollectionOutcome> {
  const { client, output, dryRun, signal } = run;
  const { collection, directory, isClosed } = placement;
  const from = join(output, placement.previous ?? directory);
  const path = join(output, directory);
  await refuseLinks(from);
  if (!dryRun) await settleFolder(from);
  const previous = await readPrevious(from);
  const checkpoint = checkpointFor(placement, previous, run);
  const { edits, cursor } = await run.recent.since(checkpoint?.through);
  const job = prepare(placement, previous, run, readsFor(placement, previous, run, edits));
  const { roots, unpublished, isWhole } = await (isClosed
    ? fetchClosed(run.closed.documentsOf(placement.id), job)
    : fetchCollection(job));
  const documents = [...flatten(roots), ...unpublished];
  const keptAccess = job.reads === "nothing" && !!collection && !run.watched.has(collection.id);
  const keptMembers = job.reads === "nothing" && run.seesMembers;
  const asks = keptAccess ? "nothing" : keptMembers ? "groups" : "all";
  const details = collection && (await describe(collection, job, asks));
  const content = [details ?? {}, ...documents.map((document) => document.record)];
  const { dangling, ...references } = await describeReferences(content, job, !collection);
  const unlisted = [...run.listings.failures].map((what) => LISTED[what]).sort();
  // Not if a restore has made it anew, perhaps in another workspace.
  const isSame = previous.collection?.createdAt === details?.createdAt;
  const knownWorkspace = isSame ? previous.collection?.workspaceId : undefined;
  const record: CollectionRecord = {
    ...details,
    ...references,
    address: client.address,
    workspaceId: collection && (knownWorkspace ?? (await run.listings.workspaceId())),
    isClosed: isClosed || undefined,
    unlisted: unlessEmpty(unlisted),
    unpublished: unpublished.map(idOf),
  };

  try {
    const retries = job.reads !== "nothing";
    const fetching = { client, path: from, previous, saved: run.saved, retries, dryRun, signal };
    const attachments = await attach(record, documents, fetching);
    const extra = await planRecords(directory, previous, record, documents);
    const plan = await planFolder(output, placement, roots, extra.written);
    if (!dryRun && (collection || previous.folder || documents.length > 0 || record.emoji)) {
      if (from !== path) await rename(from, path);
      const writes = new Map([...plan.writes, ...extra.writes]);
      const removals = [...plan.removals, ...extra.removals];
      const isCurrent =
        plan.isCurrent && writes.size + removals.length + attachments.staged.size === 0;
      if (!isCurrent) await writeFolder(path, { ...plan, writes, removals }, signal);
      if (!run.skipVerify) await readBack(run, path, attachments.staged);
      for (const [id, held] of attachments.held) {
        run.saved.set(id, { record: held, path: join(path, attachmentFileOf(held)) });
      }
    }

    const records = documents.map((document) => document.record);
    if (isWhole && !isClosed) {
      run.checkpoints.set(placement.id, {
        through: cursor,
        signature: attachments.failed.size + run.listings.failures.size > 0 ? "" : run.signature,
        digest: checkpointDigestOf(plan.metadata, records),
        isEmpty: records.length === 0,
        published: flatten(roots).length,
        documents: records.filter(({ state }) => state !== "template" && state !== "draft").length,
      });
    } else run.checkpoints.delete(placement.id);

    const warnings = [...plan.warnings, ...extra.warnings];
    if (isUnfinished(collection?.data)) {
      const message = `An import into "${placement.name}" is not finished, so its backup may not be whole.`;
      warnings.push({ code: "unfinished-import", message });
    }
    const result: ExportedCollection = {
      id: placement.id,
      name: placement.name,
      directory,
      status: "exported",
      documents: plan.documents,
      removed: plan.removals.map((filename) => `${directory}/${filename}`),
      ...(collection?.archivedAt && { isArchived: true }),
      ...(isClosed && { isClosed }),
    };
    const now = new Set(records.map(idOf));
    const left = heldIn(previous, placement.id).filter(({ id }) => !now.has(id));
    return { result, records, attachments, keptAccess, left, dangling, warnings };
  } catch (error) {
    // Drops the downloads of a backup that was never completed. The next export would, too.
    if (!dryRun) await settleFolder(from).catch(() => {});
    throw error;
  }
}

const idOf = ({ id }: { id: string }) => id;
const unlessEmpty = <T>(items: T[]) => (items.length > 0 ? items : undefined);

export async function refuseLinks(path: string): Promise<void> {
  for (const name of ["", "/documents", "/attachments"]) {
    const folder = join(path, DETAILS_FOLDER + name);
    const stats = await lstat(folder).catch(unlessAbsent);
    if (stats && !stats.isDirectory()) throw new BackupError(`${folder} is not a plain folder.`);
  }
}

/** The checkpoint, if the folder is still as the export that made it left it. */
function checkpointFor(placement: Placement, previous: Previous, run: ExportRun) {
  const checkpoint = run.full ? undefined : run.checkpoints.get(placement.id);
  const { folder, documents, collection } = previous;
  const isAsLeft = folder
    ? !!collection && checkpoint?.digest === checkpointDigestOf(folder.metadata, documents.values())
    : !placement.collection && checkpoint?.isEmpty;
  return isAsLeft ? checkpoint : undefined;
}

/** Decides how far the previous backup can be trusted. */
function readsFor(
  { id, collection, isClosed }: Placement,
  { documents }: Previous,
  run: ExportRun,
  edits: ChangesSince["edits"],
): Fetching["reads"] {
  const { recent } = run;
  const checkpoint = run.checkpoints.get(id);
  if (!checkpoint || isClosed || edits === "unknown") return "all";
  const home = collection?.id ?? null;
  const rows = [...recent.rows.values()].filter(({ collectionId }) => collectionId === home);
  const isQuiet =
    edits === "none" &&
    checkpoint.signature === run.signature &&
    rows.every((row) => isVersionOf(documents.get(row.id), asBeforeArchiving(row, collection)));
  if (isQuiet && checkpoint.isEmpty) return "nothing";
  if (collection && !recent.includes(collection, isQuiet ? run.lastTotal : undefined)) return "all";
  if (isQuiet) return "nothing";
  return collection?.archivedAt ? "all" : "edits";
}

function prepare(
  placement: Placement,
  previous: Previous,
  run: ExportRun,
  reads: Fetching["reads"],
) {
  const { client, listings, recent, onDocument } = run;
  const shelf = placement.collection;
  const home = shelf?.id ?? null;
  const { documents, collection } = previous;
  const comments = [...documents.values()].flatMap((record) => record.comments ?? []);
  const known = [
    ...(collection?.members ?? []),
    ...comments.flatMap((it) => [it.author, it.resolvedBy]),
  ];
  const personOf = namer(listings, reads === "nothing" ? known : []);
  return { client, listings, recent, shelf, home, previous, reads, personOf, onDocument };
}

/** Fetches the files that the records refer to, and notes them in each. */
async function attach(
  collection: CollectionRecord,
  documents: Fetched[],
  job: Parameters<typeof fetchAttachments>[1],
): Promise<FetchedAttachments> {
  const { address } = job.client;
  const uses = new Map<FileRecords, string[]>();
  const images = (collection.emoji ?? []).flatMap(({ attachmentId }) => attachmentId ?? []);
  uses.set(collection, [
    ...new Set([...attachmentIdsIn([collection.descriptionTree], address), ...images]),
  ]);
  for (const document of documents) {
    // A copy, since the record may be the previous backup's own.
    const record = { ...document.record };
    document.record = record;
    const trees = [record.tree, ...(record.comments ?? []).map(({ tree }) => tree)];
    uses.set(record, attachmentIdsIn(trees, address));
  }
  const fetched = await fetchAttachments(new Set([...uses.values()].flat()), job);
  collection.unfetched = unlessEmpty([...fetched.failed.keys()].sort());
  for (const [record, ids] of uses) {
    record.attachments = unlessEmpty(ids.flatMap((id) => fetched.held.get(id) ?? []));
    record.missingAttachments = unlessEmpty(ids.filter((id) => !fetched.held.has(id)));
  }
  return fetched;
}

/** The attachments that were not written have just been checked. */
async function readBack({ output, signal }: ExportRun, path: string, written: Set<string>) {
  const collection = await readCollection(output, path, signal);
  if (collection?.valid) {
    collection.attachments = collection.attachments?.filter(({ id }) => written.has(id));
  }
  const result = collection && (await verifyCollection(collection, signal));
  if (result?.status === "ok") return;
  const cause = flatten(result?.documents ?? []).find(({ reason }) => reason) ?? result;
  throw new BackupError(`${path} does not read back as written. ${cause?.reason ?? ""}`.trim());
}
