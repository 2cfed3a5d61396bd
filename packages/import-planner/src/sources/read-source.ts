import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { type Backup, BackupNotFoundError, currentOf, readBackup } from "@outline-sync/backup";
import { keyOf } from "../plan/identity.js";
import type { Source } from "../plan/types.js";
import { listFolder } from "./files/list-folder.js";
import { listZip } from "./files/list-zip.js";
import { readFiles } from "./read-files.js";
import type { SourceFormat } from "./types.js";

/**
 * Reads a backup or one collection's folder, a folder of Markdown, an Obsidian vault, or one of
 * Outline's own exports, and tells by itself which it is. All but a backup may be zipped.
 *
 * @param options.encoding That of the names in a zip, where they are not UTF-8.
 * @throws BackupNotFoundError if there is nothing to import.
 * @throws SourceRefusedError for a zip that is unsafe or damaged, or unreadable ignore rules.
 */
export async function readSource(
  path: string,
  signal?: AbortSignal,
  { encoding }: { encoding?: string | undefined } = {},
): Promise<Source> {
  const { collections, ...rest } = await readAnyFormat(resolve(path), signal, encoding);
  const { emoji, mentionedGroups } = (rest.unfiledFolder?.valid && rest.unfiledFolder) || {};
  const source: Source = {
    ...rest,
    ...(emoji && { emoji }),
    ...(mentionedGroups && { mentionedGroups }),
    collections: [],
    invalid: [],
  };
  const keys = new Set<string>();
  for (const collection of collections) {
    if (!collection.valid) {
      source.invalid.push({ name: collection.directory, reason: collection.reason });
      continue;
    }
    let key = keyOf(collection.id ?? "", collection.name);
    while (keys.has(key)) key = keyOf(key);
    keys.add(key);
    source.collections.push({ ...collection, key });
  }
  return source;
}

async function readAnyFormat(
  path: string,
  signal: AbortSignal | undefined,
  encoding: string | undefined,
): Promise<Backup & { format: SourceFormat }> {
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isFile()) {
    return {
      ...(await readFiles(await listZip(path, signal, encoding), path, true, signal)),
      path,
    };
  }
  try {
    return { ...currentOf(await readBackup(path, signal)), format: "backup" };
  } catch (error) {
    if (!(error instanceof BackupNotFoundError)) throw error;
    const tree = await listFolder(path, signal).catch(() => {
      signal?.throwIfAborted();
      throw error;
    });
    return { ...(await readFiles(tree, path, false, signal)), path };
  }
}
