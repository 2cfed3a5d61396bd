import { lstat, mkdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { safeName } from "@outline-sync/markdown";
import {
  groupBy,
  hasStatus,
  lineagesOf,
  OutlineConnectionError,
  type Revision,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { z } from "zod";
import { readInside, unlessAbsent } from "../collection-folder.js";
import { messageOf, OutputError } from "../errors.js";
import { readCache, writeCache } from "../export/cache.js";
import { intactText } from "../export/previous.js";
import { checksumOf } from "../metadata.js";
import { namesOf } from "../name-some.js";
import { DETAILS_FOLDER, type DocumentRecord, encodeRecord } from "../records.js";
import { replaceFile } from "../replace-file.js";
import type { ExportOptions, Warning } from "../types.js";
import {
  HISTORY_FILE,
  type History,
  historyFoldersIn,
  REVISIONS_FOLDER,
  readHistory,
  type SavedRevision,
} from "./history.js";
import { revisionFileOf, revisionText } from "./revision-file.js";

const CACHE_FILE = "revisions.json";
/** Outline writes a revision up to five minutes after the edit. This has a margin. */
const REVISION_LAG = 15 * 60_000;

/** The same for a document and its restored copies. In hex, since a disk may ignore letter case. */
const keyOf = (record: DocumentRecord) =>
  checksumOf(lineagesOf(record)[0] ?? record.id).slice(0, 12);

/** Adds the revisions that the backup lacks. None is ever removed. */
export async function exportRevisions(records: DocumentRecord[], options: ExportOptions) {
  const { client, output, dryRun, full, signal } = options;
  for (const folder of [DETAILS_FOLDER, REVISIONS_FOLDER].map((it) => join(output, it))) {
    const stats = await lstat(folder).catch(unlessAbsent);
    if (stats && !stats.isDirectory()) throw new OutputError(`${folder} is not a plain folder.`);
  }
  const folders = new Map((await historyFoldersIn(output)).map((it) => [it.split(" ").at(-1), it]));
  const settled = await readCache(output, CACHE_FILE, z.string());
  const counts = { written: 0, unchanged: 0, failed: 0 };
  const warnings: Warning[] = [];
  const failures: { title: string; cause: string }[] = [];

  const save = async ([key, documents]: [string, DocumentRecord[]]) => {
    const title = documents[0]?.title ?? "";
    const known = folders.get(key);
    const history = known ? await readHistory(output, known) : { intact: [], damaged: [] };
    const stateOf = (held: number) =>
      JSON.stringify([documents.map((it) => it.id + it.updatedAt), held]);
    const isWhole = !history.fault && history.damaged.length === 0;
    counts.unchanged += history.intact.length;
    if (!full && isWhole && settled.get(key) === stateOf(history.intact.length)) return;
    try {
      const directory = `${REVISIONS_FOLDER}/${known ?? `${safeName(title)} ${key}`}`;
      const result = await updateHistory(documents, directory, history, options);
      counts.written += result.added;
      warnings.push(...result.warnings);
      if (result.isSettled) settled.set(key, stateOf(history.intact.length + result.added));
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof OutlineConnectionError) await client.whoAmI();
      failures.push({ title, cause: messageOf(error) });
    }
  };
  const documents = records.filter(({ state }) => state !== "template");
  await pMap(groupBy(documents, keyOf), save, { concurrency: 4 });
  if (!dryRun) await writeCache(output, CACHE_FILE, settled);

  for (const [cause, failed] of groupBy(failures, ({ cause }) => cause)) {
    const names = namesOf(failed.map(({ title }) => title).sort());
    warnings.push({
      code: "revisions-failed",
      message: `The history of ${names} is not saved. ${cause}`,
    });
  }
  return { counts: { ...counts, failed: failures.length }, warnings };
}

async function updateHistory(
  documents: DocumentRecord[],
  directory: string,
  { intact, damaged, fault }: History,
  { client, output, dryRun }: ExportOptions,
) {
  const path = join(output, directory);
  const held = new Set(intact.map(({ id }) => id));
  const wanted: [Revision, string][] = [];
  let isSettled = true;
  for (const { id, updatedAt } of documents) {
    const listed = await client.revisions.list(id);
    for (const revision of listed) if (!held.has(revision.id)) wanted.push([revision, id]);
    const hasLatest = listed.some(({ createdAt }) => createdAt >= updatedAt);
    isSettled &&= hasLatest || Date.now() - Date.parse(updatedAt) > REVISION_LAG;
  }
  const warnings: Warning[] = [];
  const warn = (message: string) => warnings.push({ code: "damaged-revision", message });
  if (dryRun || (wanted.length + damaged.length === 0 && !fault)) {
    return { added: wanted.length, isSettled, warnings };
  }

  const writeIndex = (revisions: SavedRevision[]) =>
    replaceFile(join(path, HISTORY_FILE), encodeRecord({ revisions }));
  await mkdir(path, { recursive: true });
  if (intact.length + damaged.length === 0 && !fault) await writeIndex([]);
  const added: SavedRevision[] = [];
  for (const [listed, documentId] of wanted) {
    // It may have been deleted since the listing.
    const revision = listed.data
      ? listed
      : await client.revisions.get(listed.id).catch((error: unknown) => {
          if (!hasStatus(error, 404)) throw error;
        });
    if (!revision) continue;
    const [file, text] = [revisionFileOf(revision), revisionText(revision, documentId)];
    const there = await readInside(path, file);
    if (there && intactText(there, checksumOf(text)) === undefined) {
      const copy = file.replace(/\.md$/, ` (edited ${checksumOf(there).slice(0, 8)}).md`);
      await rename(join(path, file), join(path, copy));
      warn(`${directory}/${file} was changed after it was saved. That version is kept as ${copy}.`);
    }
    await replaceFile(join(path, file), text);
    added.push({ id: revision.id, file, checksum: checksumOf(text) });
  }
  for (const { file } of damaged.filter(({ id }) => !added.some((it) => it.id === id))) {
    warn(
      `${directory}/${file} is missing or was changed, and Outline no longer has that revision. It is not checked any more.`,
    );
  }
  if (fault) {
    warn(
      `${directory}/${HISTORY_FILE} ${fault}. It is made anew, so the revisions that Outline no longer has stay unchecked.`,
    );
  }
  await writeIndex([...intact, ...added]);
  return { added: added.length, isSettled, warnings };
}
