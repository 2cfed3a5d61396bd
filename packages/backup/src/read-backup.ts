import { readdir, realpath } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { decodeText, flatten, toLineFeeds } from "@outline-sync/markdown";
import pMap from "p-map";
import { type CollectionFolder, isInside, OPEN_FILES, openFolder } from "./collection-folder.js";
import { BackupNotFoundError, hasCode, messageOf } from "./errors.js";
import { earlierFoldersIn, readRollCall } from "./generations/roll-call.js";
import { type PlacedEntry, resolveHierarchy } from "./hierarchy.js";
import { stripLegacyHeader } from "./legacy-header.js";
import { checksumOf, METADATA_FILE, wasRenamed } from "./metadata.js";
import { withDetails } from "./read-details.js";
import { COLLECTION_FILE, UNFILED_FOLDER } from "./records.js";
import type {
  Backup,
  BackupCollection,
  BackupDocument,
  DocumentContent,
  Warning,
} from "./types.js";

/**
 * Reads a backup, or one collection's folder. A fault in one collection or document is part of
 * the result. Throws `BackupNotFoundError` if there is no collection at all.
 *
 * @example
 * const { collections } = await readBackup("outline_export");
 */
export async function readBackup(source: string, signal?: AbortSignal): Promise<Backup> {
  const path = resolve(source);
  const entries = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
    throw new BackupNotFoundError(`Cannot read the backup ${path}: ${whyUnreadable(error)}.`);
  });
  const only = await readCollection(path, path, signal);
  if (only) return backupOf(path, [only], []);

  const folders = entries
    .filter((entry) => !entry.isFile() && !/^(\.|__MACOSX$)/.test(entry.name))
    .map((entry) => entry.name)
    .sort((a, b) => (a.normalize() < b.normalize() ? -1 : 1));
  const collections: Backup["collections"] = [];
  const warnings: Warning[] = [];
  for (const name of folders) {
    const collection = await readCollection(path, join(path, name), signal);
    if (collection) collections.push(collection);
    else if (await holdsMarkdown(join(path, name))) {
      const message = `${name} has no ${METADATA_FILE}, so it is not read as a collection.`;
      warnings.push({ code: "not-a-collection", message });
    }
  }
  if (collections.length === 0) {
    throw new BackupNotFoundError(
      `${path} is not a backup: neither it nor a folder in it holds ${METADATA_FILE}.`,
    );
  }
  const unfiled = await readCollection(path, join(path, UNFILED_FOLDER), signal);
  const [rollCall, earlier] = [await readRollCall(path), await earlierFoldersIn(path)];
  return {
    ...backupOf(path, collections, warnings, unfiled),
    ...(rollCall && { rollCall }),
    ...(earlier.length > 0 && { earlier }),
  };
}

function backupOf(
  path: string,
  collections: Backup["collections"],
  warnings: Warning[],
  unfiledFolder?: Backup["unfiledFolder"],
): Backup {
  const valid = [...collections, unfiledFolder].flatMap((it) => (it?.valid ? it : []));
  const address = valid.find((it) => it.address)?.address;
  const [workspaceId, ...others] = new Set(valid.flatMap((it) => it.workspaceId ?? []));
  const files = new Map(valid.flatMap((it) => it.attachments ?? []).map((it) => [it.id, it]));
  if (unfiledFolder?.valid) warnings.push(...unfiledFolder.warnings);
  else if (unfiledFolder)
    warnings.push({ code: "invalid-metadata", message: unfiledFolder.reason });
  return {
    path,
    collections,
    warnings,
    ...(address && { address }),
    ...(workspaceId && others.length === 0 && { workspaceId }),
    ...(files.size > 0 && { attachments: [...files.values()] }),
    ...(unfiledFolder && { unfiledFolder }),
    ...(unfiledFolder?.valid && { unfiled: unfiledFolder.unpublished }),
  };
}

export async function readCollection(
  root: string,
  path: string,
  signal?: AbortSignal,
): Promise<Backup["collections"][number] | undefined> {
  const directory = path === join(root, UNFILED_FOLDER) ? UNFILED_FOLDER : basename(path);
  const file = `${directory}/${METADATA_FILE}`;
  try {
    const folder = await openFolder(path);
    if (!folder) return undefined;
    if (!isInside(await realpath(root), await realpath(path))) {
      return { valid: false, directory, reason: `${directory} is a link that leaves the backup.` };
    }
    const { metadata } = folder;
    const { roots, warnings } = resolveHierarchy(metadata.documents, file);
    // A folder given on its own is often a mount point, whose name says nothing.
    const hasNewName = root !== path && wasRenamed(metadata, basename(path));
    const plain: BackupCollection = {
      valid: true,
      directory,
      id: metadata.id ?? undefined,
      name: (!hasNewName && metadata.name?.trim()) || directory,
      ...(hasNewName && directory !== metadata.name && { isRenamed: true }),
      permission: metadata.permission === "private" ? null : metadata.permission,
      expectedCount: metadata.expected_count ?? undefined,
      documents: await readDocuments(roots, folder, directory, signal),
      warnings,
    };
    const whole = await withDetails(plain, folder, (filename, checksum) => {
      const entry = { id: filename, title: "", filename, checksum, children: [] };
      return readContent(entry, folder, `${directory}/${filename}`);
    });
    if (whole.address || !metadata.requires) return whole;
    const message = `${directory} was archived, or closed to whoever exported it. Without its ${COLLECTION_FILE}, it is read as a private collection.`;
    return {
      ...whole,
      permission: null,
      warnings: [...whole.warnings, { code: "damaged-record", message }],
    };
  } catch (error) {
    signal?.throwIfAborted();
    return { valid: false, directory, reason: `${file} is invalid: ${messageOf(error)}` };
  }
}

async function readDocuments(
  roots: PlacedEntry[],
  folder: CollectionFolder,
  directory: string,
  signal: AbortSignal | undefined,
): Promise<BackupDocument[]> {
  const read = async (entry: PlacedEntry): Promise<[PlacedEntry, BackupDocument]> => {
    signal?.throwIfAborted();
    const file = `${directory}/${entry.filename ?? METADATA_FILE}`;
    const content = await readContent(entry, folder, file);
    return [entry, { id: entry.id, title: entry.title, file, content, children: [] }];
  };
  const documents = new Map(await pMap(flatten(roots), read, { concurrency: OPEN_FILES }));
  const documentsOf = (entries: PlacedEntry[]) => entries.flatMap((at) => documents.get(at) ?? []);
  for (const [entry, document] of documents) document.children = documentsOf(entry.children);
  return documentsOf(roots);
}

async function readContent(
  entry: PlacedEntry,
  folder: CollectionFolder,
  file: string,
): Promise<DocumentContent> {
  if (!entry.filename) {
    return { type: "missing", reason: `${file} names no file for "${entry.title}".` };
  }
  try {
    const bytes = await folder.read(entry.filename);
    if (!bytes) return { type: "missing", reason: `${file} is missing.` };
    const saved = decodeText(bytes, file).text;
    // A lone CR is the document's own, unless the file was saved again with no other line end.
    const keepsCr = saved.includes("\n") || checksumOf(saved) === entry.checksum;
    const whole = keepsCr ? saved.replaceAll("\r\n", "\n") : toLineFeeds(saved);
    const isLegacy = folder.metadata.format_version === undefined;
    const text = isLegacy ? stripLegacyHeader(whole, entry) : whole;
    if (!entry.checksum) return { type: "text", text, checksum: "absent" };

    // Older tools summed either the file or the text under its header.
    const summed = isLegacy ? [bytes, whole, text, text.trim()] : [bytes, whole];
    const matches = summed.some((form) => checksumOf(form) === entry.checksum?.toLowerCase());
    return { type: "text", text, checksum: matches ? "match" : "mismatch" };
  } catch (error) {
    const cause = messageOf(error);
    const reason = cause.startsWith(file) ? cause : `${file} cannot be read: ${cause}.`;
    return { type: "unreadable", reason };
  }
}

async function holdsMarkdown(path: string): Promise<boolean> {
  const names = await readdir(path).catch(() => []);
  return names.some((name) => /\.(md|markdown)$/i.test(name));
}

function whyUnreadable(error: unknown): string {
  if (hasCode(error, "ENOENT")) return "there is no such folder";
  return hasCode(error, "ENOTDIR") ? "it is a file, not a folder" : messageOf(error);
}
