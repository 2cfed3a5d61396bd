import { randomUUID } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import { z } from "zod";
import { Attachments } from "../attachments.js";
import { hasStatus, OutlineApiError } from "../errors.js";
import { sleepSeconds } from "../rate-limits.js";
import { dataOf } from "../schemas.js";
import type { Transport } from "../transport.js";
import type { Service } from "./staging.js";
import { BulkImportError, type BulkOptions } from "./types.js";
import type { ZipEntry } from "./zip-entries.js";

const job = z.object({
  id: z.string(),
  name: z.string(),
  state: z.string(),
  documentCount: z.number().default(0),
  error: z.string().nullish(),
});
type Job = z.infer<typeof job>;
const oneJob = dataOf(job);
const manyJobs = dataOf(z.array(job));

const isRunning = ({ state }: Job) => ["created", "in_progress", "processed"].includes(state);

/** Outline's side of a bulk import: the upload, the queue and the job. */
export class ImportJobs {
  constructor(private readonly transport: Transport) {}

  /** Waits until no import runs in the workspace. */
  async idle({ onEvent }: BulkOptions): Promise<void> {
    for (let polls = 0; ; polls++) {
      const running = (await this.#latest()).find(isRunning);
      if (!running) return;
      if (polls === 0) onEvent?.({ type: "queued", behind: running.name });
      await this.#pause(polls);
    }
  }

  /** Imports a zip into private collections, and returns once they are there. */
  async run(service: Service, entries: Iterable<ZipEntry>, options: BulkOptions): Promise<void> {
    const name = `outline-sync-${randomUUID()}.zip`;
    const attachmentId = await this.#upload(name, entries).catch(asRefusal);
    let current = await this.#start(name, { service, attachmentId }, options).catch(asRefusal);
    for (let polls = 0; isRunning(current); polls++) {
      await this.#pause(polls);
      current = await this.transport.call("imports.info", { id: current.id }, oneJob);
      options.onEvent?.({ type: "progress", done: current.documentCount });
    }
    // Outline would keep the zip for a day, so a refusal here does no harm.
    await this.transport
      .callOnce("attachments.delete", { id: attachmentId }, z.unknown())
      .catch(() => this.transport.scope.signal?.throwIfAborted());
    if (current.state !== "completed") {
      throw new BulkImportError(`Outline's import job ended: ${current.error ?? current.state}`);
    }
  }

  async #start(name: string, input: object, options: BulkOptions): Promise<Job> {
    for (;;) {
      try {
        return await this.transport.retrying("imports.create", async (isRetry) => {
          const made = isRetry ? (await this.#latest()).find((it) => it.name === name) : undefined;
          return made ?? this.transport.callOnce("imports.create", input, oneJob);
        });
      } catch (error) {
        if (!hasStatus(error, 422) || !/in progress/i.test(error.detail)) throw error;
        await this.idle(options);
      }
    }
  }

  /** By way of a file, because an upload must state its size first. */
  async #upload(name: string, entries: Iterable<ZipEntry>): Promise<string> {
    const folder = await mkdtemp(join(tmpdir(), "outline-sync-"));
    try {
      const path = join(folder, name);
      await writeZip(path, entries, this.transport.scope.signal);
      const { id } = await new Attachments(this.transport).upload({
        name,
        contentType: "application/zip",
        size: (await stat(path)).size,
        preset: "workspaceImport",
        open: () => createReadStream(path),
      });
      return id;
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  #latest(): Promise<Job[]> {
    return this.transport.call("imports.list", {}, manyJobs);
  }

  #pause(polls: number): Promise<void> {
    return sleepSeconds(Math.min(0.01 * 2 ** polls, 0.5), this.transport.scope.signal);
  }
}

function asRefusal(error: unknown): never {
  if (!(error instanceof OutlineApiError) || error.status >= 500) throw error;
  throw new BulkImportError(error.message, { cause: error });
}

async function writeZip(path: string, entries: Iterable<ZipEntry>, signal?: AbortSignal) {
  const zip = new ZipFile();
  const output = createWriteStream(path);
  const fail = (error: Error) => output.destroy(error);
  zip.on("error", fail);
  for (const entry of entries) {
    if ("text" in entry) {
      zip.addBuffer(Buffer.from(entry.text), entry.path, { compress: entry.text.length > 4096 });
      continue;
    }
    const { size, open } = entry.file;
    zip.addReadStreamLazy(entry.path, { size, compress: false }, (give) =>
      give(null, Readable.from(open()).on("error", fail)),
    );
  }
  zip.end();
  await pipeline(zip.outputStream, output, signal ? { signal } : {});
}
