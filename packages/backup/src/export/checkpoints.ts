import type { TreeCollection, TreeDocument } from "@outline-sync/outline-client";
import { z } from "zod";
import { checksumOf, type Metadata } from "../metadata.js";
import { canonicalJson, type DocumentRecord } from "../records.js";
import { readCache, writeCache } from "./cache.js";

const CACHE_FILE = "checkpoints.json";
/** Raised whenever records gain a field, so that a folder from before is read anew. */
const RECORDS_EDITION = 2;

const checkpoint = z.object({
  /** A cursor of the client's recent changes. The folder holds every edit up to it. */
  through: z.string(),
  /** The collections, their members and the drafts, as they were then. */
  signature: z.string(),
  /** The folder as it was left. The checkpoint says nothing of any other state of it. */
  digest: z.string(),
  isEmpty: z.boolean(),
  published: z.number(),
  /** With archived documents. */
  documents: z.number().optional(),
});
export type Checkpoint = z.infer<typeof checkpoint>;
/** By collection id. */
export type Checkpoints = Map<string, Checkpoint>;

export function checkpointDigestOf(
  metadata: Metadata,
  documents: Iterable<DocumentRecord>,
): string {
  const versions = [...documents].map(({ id, updatedAt }) => `${id} ${updatedAt}`).sort();
  return checksumOf(canonicalJson([RECORDS_EDITION, metadata, versions]));
}

/** Changes when a collection, its hierarchy or a draft does, and with `membersVersion`. */
export function signatureOf(
  rows: (TreeCollection | TreeDocument)[],
  membersVersion: string | undefined,
) {
  const versions = rows.map(({ id, updatedAt }) => `${id} ${updatedAt}`).sort();
  return checksumOf(JSON.stringify([versions, membersVersion]));
}

/** The number of documents that these collections had, if each has a checkpoint. */
export function totalOf(checkpoints: Checkpoints, ids: string[]): number | undefined {
  const total = ids.reduce((sum, id) => sum + (checkpoints.get(id)?.documents ?? Number.NaN), 0);
  return Number.isNaN(total) ? undefined : total;
}

export const readCheckpoints = (output: string): Promise<Checkpoints> =>
  readCache(output, CACHE_FILE, checkpoint);

export const writeCheckpoints = (output: string, checkpoints: Checkpoints) =>
  writeCache(output, CACHE_FILE, checkpoints);
