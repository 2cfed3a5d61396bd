import { join } from "node:path";
import type { OutlineClient, TreeCollection } from "@outline-sync/outline-client";
import type { Listings } from "../listings.js";
import { formatOf } from "../metadata.js";
import { COLLECTION_FILE, canonicalJson, encodeRecord } from "../records.js";
import { describe } from "./describe-collection.js";
import { refuseLinks } from "./export-collection.js";
import { readPrevious } from "./previous.js";
import { namer } from "./to-records.js";
import { settleFolder, writeFolder } from "./write-folder.js";

/**
 * Brings only the access up to date, in the folder of a closed collection whose documents this
 * export does not read. A restore would otherwise open it to those who have since been shut out.
 */
export async function closeFolder(
  collection: TreeCollection,
  directory: string,
  { client, listings, output }: { client: OutlineClient; listings: Listings; output: string },
): Promise<void> {
  const path = join(output, directory);
  await refuseLinks(path);
  await settleFolder(path);
  const previous = await readPrevious(path);
  const { folder, collection: before } = previous;
  if (!folder) return;
  const writes = new Map<string, string>();
  if (before) {
    const job = { client, listings, previous, personOf: namer(listings, []) };
    const { members, groups, sharing, commenting } = await describe(collection, job, "all");
    const record = { ...before, members, groups, sharing, commenting, isClosed: true };
    if (canonicalJson(record) !== canonicalJson(before)) {
      writes.set(COLLECTION_FILE, encodeRecord(record));
    }
  }
  // A folder of Markdown alone is read by its own version, so that stays.
  const version = before && formatOf({ ...before, isClosed: true });
  const metadata = { ...folder.metadata, ...version, permission: "private" as const };
  if (writes.size > 0 || canonicalJson(metadata) !== canonicalJson(folder.metadata)) {
    await writeFolder(path, { metadata, writes, removals: [] });
  }
}
