import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { FileDeniedError, hasStatus } from "@outline-sync/outline-client";
import type { CollectionFolder } from "./collection-folder.js";
import { BackupError, messageOf } from "./errors.js";
import { type AttachmentRecord, attachmentFileOf } from "./records.js";
import type { BackupAttachment } from "./types.js";

/** Counts and hashes the bytes that pass through it. */
export class Meter {
  size = 0;
  readonly #hash = createHash("sha256");

  async *pass(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.size += chunk.length;
      this.#hash.update(chunk);
      yield chunk;
    }
  }

  get checksum(): string {
    return this.#hash.copy().digest("hex");
  }
}

/**
 * Whether a download failed for want of the file. A storage that denies one may well have it.
 *
 * @internal
 */
export const isAbsence = (error: unknown): boolean =>
  hasStatus(error, 400, 403, 404) && !(error instanceof FileDeniedError);

/** @internal */
export async function checksumOfStream(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const meter = new Meter();
  for await (const _ of meter.pass(chunks));
  return meter.checksum;
}

export function attachmentIn(
  folder: CollectionFolder,
  directory: string,
  record: AttachmentRecord,
): BackupAttachment {
  const file = attachmentFileOf(record);
  const label = `${directory}/${file} (${record.name})`;
  return {
    ...record,
    async *open() {
      const path = await folder.locate(file).catch((error: unknown) => {
        throw new BackupError(`${label} cannot be read: ${messageOf(error)}.`);
      });
      if (!path) throw new BackupError(`${label} is missing.`);
      const meter = new Meter();
      yield* meter.pass(createReadStream(path));
      if (meter.checksum !== record.checksum) {
        throw new BackupError(`${label} does not match its checksum.`);
      }
    },
  };
}

/** Why the attachment cannot be used, or `undefined` if it is whole. */
export async function faultOf(attachment: BackupAttachment, signal?: AbortSignal) {
  try {
    for await (const _ of attachment.open()) signal?.throwIfAborted();
    return undefined;
  } catch (error) {
    signal?.throwIfAborted();
    return messageOf(error);
  }
}
