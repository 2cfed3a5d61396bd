import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { flatten, foldName, safeName, uniqueName } from "@outline-sync/markdown";
import pMap, { pMapSkip } from "p-map";
import {
  type CollectionFolder,
  OPEN_FILES,
  openFolder,
  unlessAbsent,
} from "../collection-folder.js";
import { checksumOf, type Entry, formatOf, type Metadata } from "../metadata.js";
import type { ExportedDocument, Warning } from "../types.js";
import type { Fetched } from "./fetch-collection.js";
import type { Placement } from "./output-folder.js";
import { intactText } from "./previous.js";

/** What an export changes in one collection's folder. */
export interface FolderPlan {
  metadata: Metadata;
  /** Whether the folder already has this metadata. */
  isCurrent: boolean;
  /** Content by file name. */
  writes: Map<string, string | Uint8Array>;
  removals: string[];
  documents: ExportedDocument[];
  warnings: Warning[];
}

/** A file that the previous backup lists. */
interface OwnFile {
  entry: Entry;
  filename: string;
  bytes: Buffer | undefined;
}

/**
 * Compares a collection's published Markdown with its previous backup. Writes nothing.
 *
 * @param rewritten Ids of the documents whose record changes.
 */
export async function planFolder(
  output: string,
  { id, name, collection, directory, previous, isClosed }: Placement,
  roots: Fetched[],
  rewritten: Set<string>,
): Promise<FolderPlan> {
  const path = join(output, previous ?? directory);
  const before = await openFolder(path);
  const own = before ? await readOwnFiles(before) : [];
  const present = (await readdir(path).catch(unlessAbsent)) ?? [];
  const documents = flatten(roots);
  const { filenames, claim } = nameFiles(documents, own, present);
  const filenameOf = (document: Fetched) => filenames.get(document.id) ?? "";

  const writes: FolderPlan["writes"] = new Map();
  const onDisk = new Map(own.map(({ filename, bytes }) => [filename, bytes]));
  for (const document of documents) {
    const filename = filenameOf(document);
    if (!onDisk.get(filename)?.equals(Buffer.from(document.text))) {
      writes.set(filename, document.text);
    }
  }

  const kept = new Set([...filenames.values()].map(foldName));
  const stale = own.filter(({ filename, bytes }) => bytes && !kept.has(foldName(filename)));
  const warnings: Warning[] = [];
  for (const file of [...stale, ...own.filter(({ filename }) => writes.has(filename))]) {
    if (!file.bytes || !before?.metadata.format_version) continue;
    if (intactText(file.bytes, file.entry.checksum) !== undefined) continue;
    const copy = claim(safeName(`${file.filename.replace(/\.md$/, "")} (edited)`));
    writes.set(copy, file.bytes);
    const message = `${directory}/${file.filename} was changed after the last export. That version is kept as ${copy}.`;
    warnings.push({ code: "edited-file", message });
  }

  const entryOf = (document: Fetched, parent: string | null): Entry => ({
    id: document.id,
    title: document.title,
    filename: filenameOf(document),
    parent_id: parent,
    checksum: checksumOf(document.text),
    children: document.children.map((child) => entryOf(child, document.id)),
  });
  const resultOf = (document: Fetched): ExportedDocument => ({
    id: document.id,
    title: document.title,
    file: `${directory}/${filenameOf(document)}`,
    status:
      writes.has(filenameOf(document)) || rewritten.has(document.id) ? "written" : "unchanged",
    children: document.children.map(resultOf),
  });
  const metadata: Metadata = {
    ...formatOf({ archivedAt: collection?.archivedAt, isClosed }),
    id,
    name,
    directory,
    permission: collection?.permission ?? "private",
    expected_count: documents.length,
    documents: roots.map((root) => entryOf(root, null)),
  };
  return {
    metadata,
    isCurrent: isDeepStrictEqual(metadata, before?.metadata),
    writes,
    removals: stale.map(({ filename }) => filename),
    documents: roots.map(resultOf),
    warnings,
  };
}

/** Metadata is not trusted to claim a file that is outside the folder, hidden or not Markdown. */
function readOwnFiles(folder: CollectionFolder): Promise<OwnFile[]> {
  const read = async (entry: Entry) => {
    const { filename } = entry;
    if (!filename || !/\.md$/i.test(filename) || /(^|[\\/])\./.test(filename)) return pMapSkip;
    return folder.read(filename).then(
      (bytes) => ({ entry, filename, bytes }),
      (): typeof pMapSkip => pMapSkip,
    );
  };
  return pMap(flatten(folder.metadata.documents), read, { concurrency: OPEN_FILES });
}

/** A document keeps its file while it keeps its title. No name is taken from a stranger's file. */
function nameFiles(documents: Fetched[], own: OwnFile[], present: string[]) {
  const flat = own.filter(({ filename }) => !/[\\/]/.test(filename));
  const spellings = new Map(flat.map(({ filename }) => [foldName(filename), filename]));
  const ownNames = new Set(flat.map(({ filename }) => filename.normalize()));
  const taken = new Set(present.filter((name) => !ownNames.has(name.normalize())).map(foldName));
  const claim = (stem: string) => {
    const name = `${uniqueName(stem, (candidate) => taken.has(foldName(`${candidate}.md`)))}.md`;
    taken.add(foldName(name));
    // Where case is ignored, another spelling would be the same file.
    return spellings.get(foldName(name)) ?? name;
  };

  const filenames = new Map<string, string>();
  const byId = new Map(flat.map((file) => [file.entry.id, file]));
  for (const { id, title } of documents) {
    const file = byId.get(id);
    if (file?.entry.title !== title || taken.has(foldName(file.filename))) continue;
    filenames.set(id, file.filename);
    taken.add(foldName(file.filename));
  }
  for (const { id, title } of documents) {
    if (!filenames.has(id)) filenames.set(id, claim(safeName(title)));
  }
  for (const name of spellings.keys()) taken.add(name);
  return { filenames, claim };
}
