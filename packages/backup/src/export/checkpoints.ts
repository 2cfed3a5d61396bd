import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { TreeCollection, TreeDocument } from "@outline-sync/outline-client";
import { z } from "zod";
import { readInside } from "../collection-folder.js";
import { checksumOf, type Metadata } from "../metadata.js";
import { canonicalJson, type DocumentRecord } from "../records.js";

/** No part of the backup: git ignores it, and without it an export reads everything. */
const CACHE_FOLDER = ".outline-sync-cache";
const CACHE_FILE = "checkpoints.json";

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
  return checksumOf(canonicalJson([metadata, versions]));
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

export async function readCheckpoints(output: string): Promise<Checkpoints> {
  try {
    const bytes = await readInside(output, `${CACHE_FOLDER}/${CACHE_FILE}`);
    return new Map(Object.entries(z.record(z.string(), checkpoint).parse(JSON.parse(`${bytes}`))));
  } catch {
    return new Map();
  }
}

/** A failure only makes the next export slower, so it is not one of this export. */
export async function writeCheckpoints(output: string, checkpoints: Checkpoints): Promise<void> {
  const json = (all: Checkpoints) => canonicalJson(Object.fromEntries(all));
  if (json(checkpoints) === json(await readCheckpoints(output))) return;
  const folder = join(output, CACHE_FOLDER);
  try {
    // Made anew, so that a link in its place leads nowhere.
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder);
    await writeFile(join(folder, ".gitignore"), "*\n");
    await writeFile(join(folder, ".new"), json(checkpoints));
    await rename(join(folder, ".new"), join(folder, CACHE_FILE));
  } catch {}
}
