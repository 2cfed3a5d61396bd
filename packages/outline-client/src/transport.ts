import { setMaxListeners } from "node:events";
import ky from "ky";
import PQueue from "p-queue";
import type { z } from "zod";
import { isUncertain, OutlineApiError, OutlineUnreachableError } from "./errors.js";
import type { CallScope, NormalizedOptions } from "./options.js";
import { RateLimits, retryAfterSeconds, sleepSeconds } from "./rate-limits.js";
import { parseReply, type Reply } from "./replies.js";

const MAX_BACKOFF_SECONDS = 60;

/** What all scopes of one client share. */
export class Connection {
  readonly limits = new RateLimits();
  readonly queue: PQueue;
  /** For work that must not overlap with more of its kind. */
  readonly alone = new PQueue({ concurrency: 1 });
  nextStart = 0;
  /** Outline's clock at its latest reply, if that had a `Date` header. */
  serverTime: number | undefined;

  constructor(readonly options: NormalizedOptions) {
    this.queue = new PQueue({ concurrency: options.concurrency });
  }
}

export interface CallOptions {
  /** Asks for ProseMirror trees in place of Markdown. */
  trees?: boolean;
  /** A failure that no retry would mend, though its status says otherwise. */
  isFinal?: (error: unknown) => boolean;
  /** A 429 that asks for a longer wait than this many seconds is an error. */
  patience?: number;
}

export interface Exchange {
  method: "get" | "post" | "put";
  url: URL;
  headers?: Record<string, string>;
  /** Called for each try, since a stream can be sent only once. `alive` restarts the timeout. */
  body?: (alive: () => void) => string | ReadableStream<Uint8Array>;
  /** Consumes a 200 whose body is a file. */
  receive?: (response: Response, alive: () => void) => Promise<void>;
  patience?: CallOptions["patience"] | undefined;
}

/** Sends requests within the rate limits, the concurrency bound and the timeout. */
export class Transport {
  constructor(
    readonly connection: Connection,
    readonly scope: CallScope,
  ) {
    // Each waiting call listens to the signal, and Node prints a warning at the eleventh.
    if (scope.signal) setMaxListeners(0, scope.signal);
  }

  get address(): string {
    return this.connection.options.address;
  }

  /**
   * Whether this is the address of that call, and so may be given the key. A signed address is not,
   * even where the storage is served under Outline's origin, or in a bucket named `api`.
   */
  isAddressOf(method: string, url: URL): boolean {
    return url.origin + url.pathname === `${this.address}/api/${method}`;
  }

  /** A call that is safe to repeat. */
  call<T>(method: string, input: object, schema: z.ZodType<T>, options?: CallOptions): Promise<T> {
    const attempt = () => this.callOnce(method, input, schema, options);
    return this.retrying(method, attempt, options?.isFinal);
  }

  /** A call that is repeated only after a 429, which proves that it was not carried out. */
  async callOnce<T>(method: string, input: object, schema: z.ZodType<T>, options?: CallOptions) {
    const reply = await this.exchange(method, {
      method: "post",
      url: new URL(`${this.address}/api/${method}`),
      headers: {
        accept: "application/json",
        "content-type": "application/json",
        ...(options?.trees && { "x-api-version": "3" }),
      },
      body: () => JSON.stringify(input),
      patience: options?.patience,
    });
    this.connection.serverTime = Date.parse(reply.headers.get("date") ?? "") || undefined;
    return parseReply(this.address, method, reply, schema);
  }

  /** Runs `attempt` again, with backoff, while its outcome is uncertain. */
  async retrying<T>(
    method: string,
    attempt: (isRetry: boolean) => Promise<T>,
    isFinal?: CallOptions["isFinal"],
  ): Promise<T> {
    const { retryAttempts, retryDelay } = this.connection.options;
    for (let failures = 0; ; failures++) {
      try {
        return await attempt(failures > 0);
      } catch (error) {
        if (!(error instanceof Error && isUncertain(error))) throw error;
        if (failures >= retryAttempts || isFinal?.(error)) throw error;
        const seconds = Math.min(retryDelay * 2 ** failures, MAX_BACKOFF_SECONDS);
        const cause = error.message;
        this.scope.onWait?.({ type: "retry", method, seconds, attempt: failures + 1, cause });
        if (seconds > 0) await sleepSeconds(seconds, this.scope.signal);
      }
    }
  }

  /** One request, counted against the rate limit of `method`. Never follows a redirect. */
  async exchange(method: string, exchange: Exchange): Promise<Reply> {
    const { limits, queue } = this.connection;
    for (;;) {
      // A paused call waits outside the queue, so that calls under other limits go on.
      await limits.wait(method, this.scope.signal);
      const reply = await this.enqueue(queue, async () => {
        await this.#pace();
        if (limits.secondsLeft(method) > 0) return undefined;
        const answer = await this.#send(exchange, this.isAddressOf(method, exchange.url));
        if (answer.status !== 429) return answer;
        const asked = retryAfterSeconds(answer.headers.get("retry-after"));
        if (asked > (exchange.patience ?? asked)) {
          const detail = `its limit is used up for the next ${Math.ceil(asked / 60)} minutes`;
          throw new OutlineApiError(method, 429, detail);
        }
        const seconds = limits.pause(method, answer.headers);
        if (seconds !== undefined) this.scope.onWait?.({ type: "rate-limit", method, seconds });
        return undefined;
      });
      if (reply) return reply;
    }
  }

  /** Runs `task` in its turn. An abort ends the wait at once, even behind another job's calls. */
  enqueue<T>(queue: PQueue, task: () => Promise<T>): Promise<T> {
    const { signal } = this.scope;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = () => reject(signal?.reason);
      signal?.addEventListener("abort", leave, { once: true });
      void queue.add(async () => {
        signal?.removeEventListener("abort", leave);
        if (!signal?.aborted) await task().then(resolve, reject);
      });
    });
  }

  async #pace(): Promise<void> {
    const { connection } = this;
    const wait = connection.nextStart - Date.now();
    connection.nextStart = Date.now() + Math.max(wait, 0) + connection.options.callDelay * 1000;
    if (wait > 0) await sleepSeconds(wait / 1000, this.scope.signal);
  }

  async #send({ method, url, headers, body, receive }: Exchange, withKey: boolean): Promise<Reply> {
    const { token, requestTimeout, fetch } = this.connection.options;
    const { signal } = this.scope;
    signal?.throwIfAborted();
    // ky's own timeout ends at the headers; this one also covers a body that stalls.
    const stop = new AbortController();
    const abort = () => stop.abort();
    const timer = setTimeout(abort, requestTimeout * 1000);
    const alive = () => void timer.refresh();
    signal?.addEventListener("abort", abort);
    const isOutline = url.origin === new URL(this.address).origin;
    const content = body?.(alive);
    // The signal goes straight to fetch: Node loses one that passes through copies of a Request.
    const send = (input: string | URL | Request, more?: RequestInit) =>
      (fetch ?? globalThis.fetch)(input, { ...more, signal: stop.signal });
    const init = {
      method: method.toUpperCase(),
      headers: { ...headers, ...(withKey && { authorization: `Bearer ${token}` }) },
    };
    try {
      // fetch keeps a copy of a streamed body for as long as it might be redirected.
      const response = await (content instanceof ReadableStream
        ? send(url, { ...init, body: content, duplex: "half", redirect: "error" })
        : ky(url, {
            ...init,
            ...(content !== undefined && { body: content }),
            fetch: send,
            redirect: "manual",
            retry: 0,
            timeout: false,
            throwHttpErrors: false,
          }));
      const reply = { status: response.status, headers: response.headers, body: "" };
      if (response.ok && receive) await receive(response, alive);
      else reply.body = await response.text();
      // A proxy's error page may echo the request's headers.
      return response.ok ? reply : { ...reply, body: reply.body.replaceAll(token, "[key]") };
    } catch (error) {
      signal?.throwIfAborted();
      // fetch reports every failure of the network as a TypeError.
      if (!stop.signal.aborted && !(error instanceof TypeError)) throw error;
      const cause = stop.signal.aborted ? `no answer within ${requestTimeout} s` : causeOf(error);
      throw new OutlineUnreachableError(
        `Cannot reach ${isOutline ? `Outline at ${this.address}` : url.origin}: ${cause}. ` +
          "Check the address, the network, and that the server is running.",
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      // Frees the connection if the file was not read to its end.
      if (receive) stop.abort();
    }
  }
}

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection broke",
  UND_ERR_SOCKET: "the connection broke",
  ENOTFOUND: "the host name is unknown",
  EAI_AGAIN: "the host name could not be looked up",
};

function causeOf(error: unknown): string {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  if (!(cause instanceof Error)) return String(cause);
  return NETWORK_CAUSES["code" in cause ? String(cause.code) : ""] ?? cause.message.trim();
}
