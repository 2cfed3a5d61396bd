import { flatten } from "@outline-sync/markdown";
import pMap from "p-map";
import type { z } from "zod";
import { type CollectionFolder, OPEN_FILES } from "./collection-folder.js";
import { messageOf } from "./errors.js";
import {
  COLLECTION_FILE,
  type CollectionRecord,
  collectionRecord,
  type DocumentRecord,
  decodeRecord,
  documentRecord,
  recordFileOf,
} from "./records.js";

export interface FolderRecords {
  collection: CollectionRecord | undefined;
  documents: Map<string, DocumentRecord>;
  /** Why a record cannot be used, by its file's path from the collection's folder. */
  faults: Map<string, string>;
}

/** A Markdown-only backup has no records, and no faults. */
export async function readRecords(folder: CollectionFolder): Promise<FolderRecords> {
  const faults = new Map<string, string>();
  const read = async <T>(file: string, schema: z.ZodType<T>) => {
    try {
      const bytes = await folder.read(file);
      return bytes && decodeRecord(bytes, schema);
    } catch (error) {
      faults.set(file, `cannot be used: ${messageOf(error)}`);
      return undefined;
    }
  };
  const collection = await read(COLLECTION_FILE, collectionRecord);
  const entries = flatten(folder.metadata.documents);
  const ids = [...entries.flatMap(({ id }) => id ?? []), ...(collection?.unpublished ?? [])];
  const records = await pMap(ids, (id) => read(recordFileOf(id), documentRecord), {
    concurrency: OPEN_FILES,
  });
  const documents = new Map(records.flatMap((record) => (record ? [[record.id, record]] : [])));

  // An entry without a checksum was added by hand, and has no record to miss.
  const byHand = new Set(entries.filter(({ checksum }) => !checksum).map(({ id }) => id));
  const absent = collection
    ? ids.filter((id) => !documents.has(id) && !byHand.has(id)).map(recordFileOf)
    : [...documents.keys()].slice(0, 1).map(() => COLLECTION_FILE);
  for (const file of absent) if (!faults.has(file)) faults.set(file, "is missing");
  return { collection, documents, faults };
}
