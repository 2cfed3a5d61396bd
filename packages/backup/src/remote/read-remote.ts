import { flatten } from "@outline-sync/markdown";
import type { Comment, ContentNode, OutlineClient } from "@outline-sync/outline-client";
import pMap from "p-map";
import type { Shelf } from "../archived.js";
import type { ClosedDocument } from "../closed.js";
import { fetchPublished } from "../fetch-documents.js";
import { type Listings, oldestFirst, stateOf } from "../listings.js";
import { markdownOf } from "../spell.js";
import type { BackupCollection, DocumentState } from "../types.js";

/** A document in Outline, with its content in the forms that the backup can be compared with. */
export interface RemoteDocument
  extends Pick<
    ClosedDocument,
    "id" | "urlId" | "title" | "icon" | "color" | "fullWidth" | "createdAt" | "publishedAt"
  > {
  url?: string;
  insightsEnabled?: boolean | undefined;
  state: DocumentState;
  parentDocumentId?: string | null;
  data?: ContentNode;
  text?: string;
  /** `undefined` if they were not asked for, or not listed. */
  comments?: Comment[] | undefined;
  children: RemoteDocument[];
}

export interface RemoteDocuments {
  roots: RemoteDocument[];
  /** Oldest first. Empty for a Markdown-only backup, which claims nothing about them. */
  unpublished: RemoteDocument[];
}

type Row = Omit<RemoteDocument, "state" | "children"> & { children: Row[] };

const published = (rows: Row[]): RemoteDocument[] =>
  rows.map((row) => ({ ...row, state: "published", children: published(row.children) }));

/** A closed collection, of which Outline's own export gives only the published documents. */
export function fromClosed(documents: ClosedDocument[]): RemoteDocuments {
  const roots = published(documents);
  for (const it of flatten(roots)) it.text = it.data ? markdownOf(it.data) : "";
  return { roots, unpublished: [] };
}

export async function readRemote(
  client: OutlineClient,
  listings: Listings,
  shelf: Shelf | undefined,
  ours: BackupCollection,
): Promise<RemoteDocuments> {
  const isWhole = ours.unpublished !== undefined;
  const format = isWhole ? "tree" : "text";
  const roots = shelf ? published((await fetchPublished(client, shelf, format)).roots) : [];
  if (!isWhole) return { roots, unpublished: [] };

  const others = (await listings.unpublished(shelf, true)).rows;
  const templates = (await listings.templates(shelf, true)) ?? [];
  const unpublished: RemoteDocument[] = [
    ...others.map((row) => ({ ...row, state: stateOf(row), children: [] })),
    ...templates.map((row) => ({ ...row, state: "template" as const, children: [] })),
  ].sort(oldestFirst);
  const comments = await listings.comments(shelf?.id ?? null, true);
  const drafts = unpublished.filter(({ state }) => state === "draft").map(({ id }) => id);
  const onDrafts = comments && (await listings.commentsOn(drafts));
  for (const document of [...flatten(roots), ...unpublished]) {
    const source = document.state === "draft" ? onDrafts : comments;
    document.comments = source && (source.get(document.id) ?? []);
  }
  return { roots, unpublished };
}

/** For documents whose Markdown was edited by hand, so that the backup has no tree of them. */
export async function addTexts(client: OutlineClient, documents: RemoteDocument[]): Promise<void> {
  const read = async (document: RemoteDocument) => {
    document.text ??= (await client.documents.get(document.id, "text")).text;
  };
  await pMap(documents, read, { concurrency: 8 });
}
