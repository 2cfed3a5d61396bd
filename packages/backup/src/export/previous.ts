import { flatten } from "@outline-sync/markdown";
import pMap from "p-map";
import { type CollectionFolder, OPEN_FILES, openFolder } from "../collection-folder.js";
import { checksumOf } from "../metadata.js";
import { type FolderRecords, readRecords } from "../read-records.js";
import { type DocumentRecord, textFileOf } from "../records.js";
import type { RemovedDocument } from "../types.js";

/** A collection's folder as the export finds it. */
export interface Previous extends FolderRecords {
  folder: CollectionFolder | undefined;
  /** By document id, the Markdown that is still as Outline gave it. */
  texts: Map<string, string>;
}

export async function readPrevious(path: string): Promise<Previous> {
  const folder = await openFolder(path);
  const texts = new Map<string, string>();
  if (!folder) {
    return { folder, texts, collection: undefined, documents: new Map(), faults: new Map() };
  }
  const records = await readRecords(folder);
  const filenames = new Map(flatten(folder.metadata.documents).map((it) => [it.id, it.filename]));
  const read = async ({ id, textChecksum }: DocumentRecord) => {
    const bytes = await folder.read(filenames.get(id) ?? textFileOf(id)).catch(() => undefined);
    const text = intactText(bytes, textChecksum);
    if (text !== undefined) texts.set(id, text);
  };
  await pMap(records.documents.values(), read, { concurrency: OPEN_FILES });
  return { ...records, folder, texts };
}

/** The text that has this checksum. Git may have turned the line ends, which is no edit. */
export function intactText(bytes: Buffer | undefined, checksum: string | null | undefined) {
  const text = bytes?.toString() ?? "";
  return [text, text.replaceAll("\r\n", "\n")].find((form) => checksumOf(form) === checksum);
}

export type Held = RemovedDocument & { urlId?: string | undefined };

/** What a folder holds of a collection. That of a lost one was set aside, and so loses nothing. */
export function heldIn({ folder, documents }: Previous, collectionId: string): Held[] {
  if (folder?.metadata.id !== collectionId) return [];
  const listed = flatten(folder.metadata.documents).flatMap(({ id, title }): Held[] =>
    id && !documents.has(id) ? [{ id, title: title ?? "", state: "published" }] : [],
  );
  return [...documents.values(), ...listed];
}
