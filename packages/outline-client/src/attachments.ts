import { randomUUID } from "node:crypto";
import { attachmentUrl } from "@outline-sync/markdown";
import { z } from "zod";
import { Capabilities } from "./capabilities.js";
import {
  FileDeniedError,
  FileStorageError,
  hasStatus,
  LoginPageError,
  MissingScopeError,
  OutlineApiError,
  OutlineError,
} from "./errors.js";
import { explainFailure, type Reply } from "./replies.js";
import { dataOf, success } from "./schemas.js";
import type { Exchange, Transport } from "./transport.js";

const MAX_REDIRECTS = 5;

export interface UploadInput {
  name: string;
  contentType: string;
  /** The exact number of bytes that `open` yields. */
  size: number;
  /** Called again for each try. */
  open: () => AsyncIterable<Uint8Array>;
  documentId?: string | undefined;
  /** @default "documentAttachment" */
  preset?: "documentAttachment" | "workspaceImport" | "emoji" | undefined;
  /** Called before the bytes are sent. If they then fail, the attachment stays, without a file. */
  onCreated?: ((id: string) => void) | undefined;
}

export interface Attachment {
  id: string;
  /** What a document uses to refer to it. */
  url: string;
}

export interface Download {
  /** The file's name, if the storage tells it. */
  name: string | undefined;
  contentType: string | undefined;
  chunks: AsyncIterable<Uint8Array>;
}

const fields = z.record(z.string(), z.coerce.string());
const attachment = z.object({ id: z.string() });
const grant = dataOf(
  z.union([
    z.object({ mode: z.literal("put"), url: z.string(), headers: fields, attachment }),
    z.object({ uploadUrl: z.string(), form: fields, attachment }),
  ]),
);

export class Attachments {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Streams a file to Outline's storage, which may be another host. */
  async upload({ open, onCreated, ...input }: UploadInput): Promise<Attachment> {
    const transport = this.#transport;
    const granted = await transport.call("attachments.create", input, grant);
    onCreated?.(granted.attachment.id);
    await transport.retrying("files.create", async () => {
      const failures: unknown[] = [];
      const file = { ...input, open: () => noting(failures, ofSize(open, input)) };
      const exchange =
        "form" in granted
          ? formPost(this.#resolve(granted.uploadUrl), granted.form, file)
          : put(this.#resolve(granted.url), granted.headers, file);
      const reply = await transport.exchange("files.create", exchange).finally(() => {
        // fetch would report an unreadable file as a failure of the network.
        if (failures.length > 0) throw failures[0];
      });
      if (reply.status >= 300) throw this.#explain("files.create", exchange.url, reply);
      if (isPage(reply.headers) && reply.body) throw new LoginPageError(transport.address);
    });
    return { id: granted.attachment.id, url: attachmentUrl(granted.attachment.id) };
  }

  /** Streams an attachment into `save`, which is called again if the transfer breaks. */
  download<T>(id: string, save: (download: Download) => Promise<T>): Promise<T> {
    return this.follow("attachments.redirect", id, save);
  }

  /**
   * As `download`, for any call that redirects to a stored file.
   *
   * @internal
   */
  follow<T>(method: string, id: string, save: (download: Download) => Promise<T>): Promise<T> {
    return this.#transport.retrying(method, async () => {
      let url = new URL(`${this.#transport.address}/api/${method}?id=${encodeURIComponent(id)}`);
      for (let hops = 0; ; hops++) {
        let saving: Promise<T> | undefined;
        const reply = await this.#transport.exchange(method, {
          method: "get",
          url,
          receive: async (response, alive) => {
            if (isPage(response.headers)) throw new LoginPageError(this.#transport.address);
            // Only a failure to read is the network's. Any other is for the caller to see.
            const failures: unknown[] = [];
            const { chunks, ...file } = downloadOf(response, url, alive);
            saving = (async () => save({ ...file, chunks: noting(failures, chunks) }))();
            await Promise.allSettled([saving]);
            if (failures.length > 0) throw failures[0];
          },
        });
        if (saving) return saving;
        const location = reply.headers.get("location");
        if (!location || hops === MAX_REDIRECTS) {
          const error = this.#explain(method, url, reply);
          const mayBeScope =
            method === "attachments.redirect" && hops === 0 && hasStatus(error, 403);
          const isScope = mayBeScope && !(await new Capabilities(this.#transport).mayDownload());
          throw isScope ? new MissingScopeError(method) : error;
        }
        url = this.#resolve(location, url);
      }
    });
  }

  /** Deletes an attachment and its file, whichever documents still refer to it. */
  async delete(id: string): Promise<void> {
    await this.#transport.retrying("attachments.delete", async (isRetry) => {
      await this.#transport.callOnce("attachments.delete", { id }, success).catch((error) => {
        if (!isRetry || !hasStatus(error, 404)) throw error;
      });
    });
  }

  /** Outline names its own storage from the root, though a proxy may serve the wiki below a path. */
  #resolve(location: string, base?: URL): URL {
    const { address } = this.#transport;
    const isOwn = /^\/api\/files\.(create|get)(\?|$)/.test(location);
    return isOwn ? new URL(address + location) : new URL(location, base ?? address);
  }

  /** A refusal by the file storage says nothing about Outline's address or the key. */
  #explain(method: string, url: URL, reply: Reply): OutlineError {
    const transport = this.#transport;
    if (transport.isAddressOf(method, url)) return explainFailure(transport.address, method, reply);
    const { status, body } = reply;
    const code = /<Code>(\w{1,64})<\/Code>/.exec(body)?.[1];
    const detail = `the file storage at ${url.origin} refused the transfer${code ? ` (${code})` : ""}`;
    if (status === 404 && code !== "NoSuchBucket")
      return new OutlineApiError(method, status, detail);
    // S3 also denies access to a file that is not there, unless the bucket may be listed.
    const mayBeAbsent =
      status === 403 && method !== "files.create" && (code ?? "AccessDenied") === "AccessDenied";
    return mayBeAbsent
      ? new FileDeniedError(method, detail, `Status 403: ${detail}.`)
      : new FileStorageError(method, status, detail);
  }
}

/** A stored HTML file comes with a disposition; a page that a proxy answers with does not. */
function isPage(headers: Headers): boolean {
  return (
    /^text\/html/i.test(headers.get("content-type") ?? "") && !headers.has("content-disposition")
  );
}

async function* noting(failures: unknown[], chunks: AsyncIterable<Uint8Array>) {
  try {
    yield* chunks;
  } catch (error) {
    failures.push(error);
    throw error;
  }
}

async function* ofSize(open: UploadInput["open"], { name, size }: { name: string; size: number }) {
  let read = 0;
  for await (const chunk of open()) {
    read += chunk.length;
    if (read > size) break;
    yield chunk;
  }
  if (read !== size) {
    throw new OutlineError(`${name} changed in size while it was being uploaded. Try again.`);
  }
}

function put(url: URL, headers: Record<string, string>, file: UploadInput): Exchange {
  const others = Object.entries(headers).filter(([name]) => !/^content-length$/i.test(name));
  return {
    method: "put",
    url,
    headers: { ...Object.fromEntries(others), "content-length": String(file.size) },
    body: (alive) => streamOf([file.open()], alive),
  };
}

/** Framed by hand because FormData buffers the file, and S3 wants the length up front. */
function formPost(url: URL, form: Record<string, string>, file: UploadInput): Exchange {
  const boundary = randomUUID();
  const part = (name: string) => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const head = Buffer.from(
    Object.entries(form)
      .map(([name, value]) => `${part(name)}\r\n\r\n${value}\r\n`)
      .concat(`${part("file")}; filename="${encodeURIComponent(file.name)}"\r\n`)
      .concat(`Content-Type: ${file.contentType}\r\n\r\n`)
      .join(""),
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);
  return {
    method: "post",
    url,
    headers: {
      "content-type": `multipart/form-data; boundary=${boundary}`,
      "content-length": String(head.length + file.size + tail.length),
    },
    body: (alive) => streamOf([[head], file.open(), [tail]], alive),
  };
}

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

async function* watched(sources: Chunks[], alive: () => void): AsyncGenerator<Uint8Array> {
  for (const source of sources) {
    for await (const chunk of source) {
      alive();
      yield chunk;
    }
  }
}

function streamOf(sources: Chunks[], alive: () => void): ReadableStream<Uint8Array> {
  const chunks = watched(sources, alive);
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await chunks.return(undefined)),
  });
}

function downloadOf(response: Response, url: URL, alive: () => void): Download {
  return {
    name: nameOf(response.headers.get("content-disposition") ?? "", url),
    contentType: response.headers.get("content-type")?.split(";")[0],
    chunks: watched([response.body ?? []], alive),
  };
}

function nameOf(disposition: string, url: URL): string | undefined {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const quoted = /filename="([^"]+)"/i.exec(disposition)?.[1];
  const stored = /\/api\/(files\.get|attachments\.redirect)$/.test(url.pathname)
    ? undefined
    : url.pathname.split("/").pop();
  try {
    return encoded
      ? decodeURIComponent(encoded)
      : (quoted ?? (stored && decodeURIComponent(stored)));
  } catch {
    return quoted;
  }
}
