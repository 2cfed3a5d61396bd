import { isDeepStrictEqual } from "node:util";
import { flatten } from "@outline-sync/markdown";
import {
  type Comment,
  hasStatus,
  type OutlineClient,
  type RecentChanges,
  type Template,
  type TextDocument,
  type TreeDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { asBeforeArchiving, type Shelf } from "../archived.js";
import { BackupError } from "../errors.js";
import { fetchPublished, listPublished } from "../fetch-documents.js";
import { type Home, isUnpublishedIn, type Listings, oldestFirst, stateOf } from "../listings.js";
import type { Entry } from "../metadata.js";
import type { DocumentRecord } from "../records.js";
import type { Previous } from "./previous.js";
import { commentRecord, documentRecordOf, type PersonOf } from "./to-records.js";

const READS = { concurrency: 8 };
/** One document in a listing costs about this share of reading it by itself. */
const LISTED_COST = 0.08;

export interface Fetched {
  id: string;
  title: string;
  text: string;
  record: DocumentRecord;
  children: Fetched[];
}

export interface Fetching {
  client: OutlineClient;
  listings: Listings;
  recent: RecentChanges<TreeDocument>;
  /** `undefined` for what belongs to no collection. */
  shelf: Shelf | undefined;
  home: Home;
  previous: Previous;
  /**
   * `all` trusts nothing in the folder. `edits` trusts it for documents that are not among the
   * recent edits. `nothing` also trusts its hierarchy, and its list of what is unpublished.
   */
  reads: "all" | "edits" | "nothing";
  personOf: PersonOf;
  /** Called at least once for each published document. */
  onDocument(document: { id: string; title: string }): void;
}

/** A collection's documents as they are now, with as few calls as the previous backup allows. */
export async function fetchCollection(job: Fetching) {
  const { listings, home, previous, reads } = job;
  const mayLag = reads === "all";
  // Before the documents, so that no stored comment is newer than the tree with its anchor.
  const comments = await listings.comments(home, mayLag);
  const { shape, rows, isWhole } = await readShape(job);

  const placed = new Set(flatten(shape).flatMap(({ id }) => id ?? []));
  const stored = [...previous.documents.values()].filter(
    ({ id, state }) => state !== "template" && !placed.has(id),
  );
  const listed = reads === "nothing" ? undefined : await readUnpublished(job, stored);
  for (const row of listed ?? []) {
    // Drafts are listed when the export starts, and one may have been published since.
    if (row.updatedAt >= (rows.get(row.id)?.updatedAt ?? "")) rows.set(row.id, row);
  }
  const templates = await readTemplates(job);
  const others = (listed ?? stored.filter(({ state }) => state !== "published"))
    .map(({ id }) => id)
    .filter((id) => !placed.has(id) && !templates.some((it) => it.id === id));
  const drafts = others.filter((id) => !(rows.get(id) ?? previous.documents.get(id))?.publishedAt);
  const onDrafts = comments && (await listings.commentsOn(drafts));
  const commentsOf = (id: string) => {
    const source = drafts.includes(id) ? onDrafts : comments;
    return source && (source.get(id) ?? []);
  };

  const found = await readDocuments(job, [...placed, ...others], rows, commentsOf);
  const arrange = (entries: Entry[]): Fetched[] =>
    entries.flatMap((entry) => {
      const document = found.get(entry.id ?? "");
      const children = arrange(entry.children ?? []);
      if (document?.record.state !== "published") return children;
      found.delete(document.id);
      return { ...document, children };
    });
  const roots = arrange(shape);
  const rest = [...found.values()];
  const isPublished = ({ record }: Fetched) => record.state === "published";
  return {
    // One that was published a moment ago is not in the hierarchy yet.
    roots: [...roots, ...rest.filter(isPublished)],
    unpublished: [...rest.filter((it) => !isPublished(it)), ...templates].sort((a, b) =>
      oldestFirst(a.record, b.record),
    ),
    isWhole: isWhole && !rest.some(isPublished),
  };
}

/** Absence from a listing that is not whole proves nothing, so each such record is asked about. */
async function readUnpublished(
  { client, listings, shelf, home, reads }: Fetching,
  stored: DocumentRecord[],
) {
  const { rows, isWhole } = await listings.unpublished(shelf, reads === "all");
  const listed = new Set(rows.map(({ id }) => id));
  const ask = async ({ id }: DocumentRecord) => {
    const row = await client.documents.find(id, "tree").catch((error: unknown) => {
      if (!hasStatus(error, 403)) throw error;
    });
    return row && isUnpublishedIn(home, asBeforeArchiving(row, shelf)) ? [row] : [];
  };
  const absent = isWhole ? [] : stored.filter(({ id }) => !listed.has(id));
  return [...rows, ...(await pMap(absent, ask, READS)).flat()];
}

/** The hierarchy, and the documents that a listing gave. It is whole if it places all of them. */
async function readShape({ client, shelf, home, reads, recent, previous, onDocument }: Fetching) {
  const byId = (rows: TreeDocument[]) => new Map(rows.map((row) => [row.id, row]));
  if (!shelf) return { shape: [], rows: byId([]), isWhole: true };
  if (reads === "all") {
    const { roots, unplaced } = await fetchPublished(client, shelf, "tree", onDocument);
    return { shape: roots, rows: byId(flatten(roots)), isWhole: unplaced === 0 };
  }
  const edited = [...recent.rows.values()]
    .filter(({ collectionId }) => collectionId === home)
    .map((row) => asBeforeArchiving(row, shelf));
  const shape: Entry[] =
    reads === "nothing"
      ? (previous.folder?.metadata.documents ?? [])
      : await client.collections.tree(shelf.id);
  const placed = new Set(flatten(shape).map(({ id }) => id));
  // Outline caches the hierarchy, so the listing can be ahead of it.
  const ahead = edited.filter((row) => stateOf(row) === "published" && !placed.has(row.id));
  const rows = byId([...edited.filter(({ id }) => placed.has(id)), ...ahead]);
  return {
    shape: [...shape, ...ahead.map(({ id }): Entry => ({ id }))],
    rows,
    isWhole: !ahead.length,
  };
}

async function readDocuments(
  job: Fetching,
  ids: string[],
  rows: Map<string, TreeDocument>,
  commentsOf: (id: string) => Comment[] | undefined,
): Promise<Map<string, Fetched>> {
  const { client, shelf, home, previous, personOf } = job;
  const keptText = ({ id, data }: TreeDocument) =>
    isDeepStrictEqual(data, previous.documents.get(id)?.tree) ? previous.texts.get(id) : undefined;
  const texts = new Map<string, TextDocument>();
  const wanted = [...rows.values()].filter((row) => keptText(row) === undefined);
  if (shelf && wanted.length > Math.max(ids.length * LISTED_COST, 2)) {
    for await (const row of listPublished(client, shelf, "text")) {
      texts.set(row.id, row);
    }
  }

  /** A tree and a text of the same moment, or `undefined` if the document has left. */
  const readBoth = async (id: string, listed: TreeDocument | undefined) => {
    for (let tries = 0; tries < 5; tries++) {
      const found = (tries === 0 && listed) || (await client.documents.find(id, "tree"));
      const row = found && asBeforeArchiving(found, shelf);
      if (!row || row.deletedAt || row.collectionId !== home) return undefined;
      const kept = keptText(row);
      if (kept !== undefined) return { row, text: kept };
      const other = (tries === 0 && texts.get(id)) || (await client.documents.find(id, "text"));
      if (other?.updatedAt === row.updatedAt) return { row, text: other.text };
    }
    throw new BackupError(`Document ${id} changed each time it was read. Try again.`);
  };

  const read = async (id: string): Promise<Fetched[]> => {
    let record = previous.documents.get(id);
    let text = previous.texts.get(id);
    const now = commentsOf(id);
    const comments = now
      ? await Promise.all(now.map((comment) => commentRecord(comment, personOf)))
      : (record?.comments ?? []);
    // A comment's anchor changes the tree, and leaves `updatedAt` alone.
    const mayHaveAnchor = job.reads !== "all" && threads(comments) !== threads(record?.comments);
    const row = rows.get(id);
    const isEdited = row && (job.reads === "all" || !isVersionOf(record, row));
    if (!record || text === undefined || isEdited || mayHaveAnchor) {
      const both = await readBoth(id, mayHaveAnchor ? undefined : row);
      if (!both) return [];
      text = both.text;
      const { attachments, missingAttachments } = record ?? {};
      const fresh = await documentRecordOf(both.row, stateOf(both.row), text, personOf);
      record = { ...fresh, attachments, missingAttachments };
    }
    record = { ...record, comments: comments.length > 0 ? comments : undefined };
    if (record.state === "published") job.onDocument(record);
    return [{ id, title: record.title, text, record, children: [] }];
  };
  return new Map((await pMap(ids, read, READS)).flat().map((it) => [it.id, it]));
}

const threads = (comments: DocumentRecord["comments"] = []) =>
  comments.map(({ id, resolvedAt }) => `${id} ${resolvedAt}`).join();

export function isVersionOf(record: DocumentRecord | undefined, row: TreeDocument): boolean {
  return (
    record?.updatedAt === row.updatedAt &&
    record.state === stateOf(row) &&
    isDeepStrictEqual(record.tree, row.data)
  );
}

/** Outline gives no Markdown of a template. */
async function readTemplates(job: Fetching): Promise<Fetched[]> {
  const { listings, shelf, previous, reads, personOf } = job;
  const recordsOf = (templates: Template[]) =>
    pMap(templates, async (template) => {
      const record = previous.documents.get(template.id);
      const isKept = reads !== "all" && record?.updatedAt === template.updatedAt;
      return isKept ? record : documentRecordOf(template, "template", "", personOf);
    });
  const isFrozen = !!shelf?.archivedAt && reads === "nothing";
  const templates = isFrozen ? undefined : await listings.templates(shelf, reads === "all");
  const records = templates
    ? await recordsOf(templates)
    : [...previous.documents.values()].filter(({ state }) => state === "template");
  return records.map((record) => ({
    id: record.id,
    title: record.title,
    text: "",
    record,
    children: [],
  }));
}
