import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import {
  type Download,
  type OutlineClient,
  OutlineConnectionError,
  OutlineError,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { attachmentIn, faultOf, isAbsence, Meter } from "../attachment-files.js";
import { PENDING_FOLDER } from "../collection-folder.js";
import { type AttachmentRecord, attachmentFileOf } from "../records.js";
import type { Previous } from "./previous.js";

/** The files that this export has already saved with another collection, by id. */
export type Saved = Map<string, { record: AttachmentRecord; path: string }>;

export interface FetchedAttachments {
  held: Map<string, AttachmentRecord>;
  /** Ids of the files that wait in the pending folder, or would in a dry run. */
  staged: Set<string>;
  /** Ids that Outline does not have, or hides from the key. */
  gone: Set<string>;
  /** By id, why a file that may well exist could not be fetched. */
  failed: Map<string, string>;
}

interface Job {
  client: OutlineClient;
  /** The collection's folder. */
  path: string;
  previous: Previous;
  saved: Saved;
  /** Whether to ask again for what Outline did not have last time. */
  retries: boolean;
  dryRun: boolean | undefined;
  signal: AbortSignal | undefined;
}

/** An attachment never changes, so one that the folder holds intact is not fetched again. */
export async function fetchAttachments(ids: Set<string>, job: Job): Promise<FetchedAttachments> {
  const { client, path, previous, saved, signal } = job;
  const records = [previous.collection, ...previous.documents.values()];
  const known = new Map(records.flatMap((it) => it?.attachments ?? []).map((it) => [it.id, it]));
  const missing = new Set(records.flatMap((it) => it?.missingAttachments ?? []));
  const result: FetchedAttachments = {
    held: new Map(),
    staged: new Set(),
    gone: new Set(),
    failed: new Map(),
  };

  const stage = async (id: string, { name = id, contentType, chunks }: Download) => {
    const target = join(path, PENDING_FOLDER, attachmentFileOf({ id, name }));
    const part = join(dirname(target), `.${id}`);
    const meter = new Meter();
    await mkdir(dirname(target), { recursive: true });
    try {
      await pipeline(meter.pass(chunks), createWriteStream(part, { flush: true }), { signal });
      await rename(part, target);
    } finally {
      await rm(part, { force: true });
    }
    const { size, checksum } = meter;
    return { id, name, contentType: contentType ?? "application/octet-stream", size, checksum };
  };

  const fetchOne = async (id: string) => {
    const record = known.get(id);
    const file = record && previous.folder && attachmentIn(previous.folder, path, record);
    if (file && !(await faultOf(file, signal))) return void result.held.set(id, record);
    if (missing.has(id) && !job.retries) return void result.gone.add(id);
    try {
      const copy = saved.get(id);
      if (!job.dryRun) {
        const fetched = copy
          ? stage(id, { ...copy.record, chunks: createReadStream(copy.path) })
          : client.attachments.download(id, (download) => stage(id, download));
        result.held.set(id, await fetched);
      }
      result.staged.add(id);
    } catch (error) {
      if (!(error instanceof OutlineError)) throw error;
      // The file storage may be down while Outline is not.
      if (error instanceof OutlineConnectionError) await client.whoAmI();
      if (isAbsence(error)) result.gone.add(id);
      else result.failed.set(id, error.message);
    }
  };

  // Every download ends before a failure is told, or it would write into a folder being cleared.
  const errors: unknown[] = [];
  const guarded = (id: string) => errors.length || fetchOne(id).catch((it) => errors.push(it));
  await pMap(ids, guarded, { concurrency: 4 });
  if (errors.length > 0) throw errors[0];
  return result;
}
