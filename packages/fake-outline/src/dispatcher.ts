import { tenBefore17 } from "./api/attachments.js";
import type { Site } from "./api/endpoint.js";
import { ENDPOINTS } from "./api/index.js";
import { bucketOf, readTransfer, redirectToFile } from "./file-storage.js";
import type { Keys } from "./keys.js";
import { RateLimiter } from "./rate-limiter.js";
import { invalid, notFound, Refusal, tooManyRequests } from "./refusals.js";
import type { Workspace } from "./workspace.js";

export interface Call {
  /** As in `documents.create`. The S3-like host counts as `files.create` and `files.get`. */
  method: string;
  input: Record<string, unknown>;
  /** 0 while there is no answer: dropped, hanging or under way. A lost reply keeps its status. */
  status: number;
  /** Whether the method is one that writes, however this call ended. */
  writes: boolean;
}

export type Fault =
  /** Answers with this status, and does not carry out the call. `retryAfter` is in seconds. */
  | { kind: "status"; status: number; retryAfter?: number | undefined }
  /** A network error before the call is carried out. */
  | { kind: "drop" }
  /** A network error after the call is carried out. */
  | { kind: "lose-reply" }
  /** No answer until the caller gives up. The call is not carried out. */
  | { kind: "hang" };

// biome-ignore lint/suspicious/noConfusingVoidType: an interceptor that only watches returns nothing
type Verdict = Fault | undefined | void;
export type Interceptor = (call: Pick<Call, "method" | "input">) => Verdict | Promise<Verdict>;

interface Job extends Omit<Call, "status"> {
  run(): Response;
}

/** The error with which `fetch` reports a failure of the network. */
export function networkError(code: string): TypeError {
  return new TypeError("fetch failed", { cause: Object.assign(new Error(code), { code }) });
}

/** Takes a request through the faults, the limits and the key check to its endpoint. */
export class Dispatcher {
  readonly calls: Call[] = [];
  readonly interceptors = new Set<Interceptor>();
  /** Node drops the abort of a request that has been garbage-collected. */
  readonly #inFlight = new Set<Request>();
  readonly #limiter: RateLimiter;

  constructor(
    readonly workspace: Workspace,
    readonly keys: Keys,
  ) {
    this.#limiter = new RateLimiter(workspace.settings);
  }

  handle(request: Request, site: Site, signal = request.signal): Promise<Response> {
    this.#inFlight.add(request);
    return this.#answer(request, site, signal).finally(() => this.#inFlight.delete(request));
  }

  async #answer(request: Request, site: Site, signal: AbortSignal): Promise<Response> {
    signal.throwIfAborted();
    const job = await this.#read(request, site);
    if (!job) return appPage(request);
    const { method, input, writes } = job;
    const call = { method, input, writes, status: 0 };
    this.calls.push(call);
    let fault: Verdict;
    if (this.interceptors.size > 0) fault = await unlessAborted(this.#faultOf(call), signal);
    if (fault?.kind === "drop") throw networkError("ECONNRESET");
    if (fault?.kind === "hang") return unlessAborted(new Promise(() => {}), signal);
    this.workspace.typing.catchUp();
    const response = fault?.kind === "status" ? refuse(injected(fault)) : carryOut(job);
    call.status = response.status;
    if (fault?.kind === "lose-reply") throw networkError("ECONNRESET");
    return response;
  }

  async #faultOf({ method, input }: Call): Promise<Verdict> {
    for (const interceptor of [...this.interceptors]) {
      const fault = await interceptor({ method, input });
      if (fault) return fault;
    }
    return undefined;
  }

  async #read(request: Request, site: Site): Promise<Job | undefined> {
    const { workspace } = this;
    const url = new URL(request.url);
    const isRemote = `${url.origin}${url.pathname}/`.startsWith(`${bucketOf(workspace, site)}/`);
    if (!isRemote && !url.pathname.startsWith("/api/")) return undefined;
    const method = url.pathname.slice("/api/".length);
    if (isRemote || method === "files.create" || method === "files.get") {
      const transfer = await readTransfer(workspace, request, isRemote);
      const writes = transfer.method === "files.create";
      const run = () => {
        if (isRemote) return transfer.run();
        const { settings } = workspace;
        this.#limiter.count(method, writes ? tenBefore17(settings) : undefined);
        // Before 1.9.2, an upload is allowed by the key, and not by a signature.
        if (writes && !settings.since("1.9.2")) this.#userOf(request, method);
        return transfer.run();
      };
      return { ...transfer, writes, run };
    }
    const body = parseBody(await request.text());
    const input = url.search ? { ...Object.fromEntries(url.searchParams), ...body } : (body ?? {});
    const endpoint = ENDPOINTS.get(method);
    const run = () => {
      if (!body) throw invalid("The body is no JSON.");
      this.#limiter.count(method, endpoint?.limit?.(workspace.settings), endpoint?.isHourly);
      if (method === "attachments.redirect") {
        const hasKey = !(this.keys.check(request, method) instanceof Refusal);
        return redirectToFile(input, hasKey, workspace, site);
      }
      if (
        !endpoint ||
        (request.method !== "POST" && !method.endsWith(".redirect")) ||
        endpoint.exists?.(workspace.settings) === false
      ) {
        throw notFound();
      }
      const trees = Number(request.headers.get("x-api-version")) >= 3;
      const user = this.#userOf(request, method);
      if (Array.isArray(body)) throw invalid("body: expected an object.");
      const reply = endpoint.run(input, { workspace, user, site, method, trees });
      if (reply instanceof Response) return reply;
      const headers = { date: new Date(workspace.time()).toUTCString() };
      return Response.json({ ...reply, status: 200, ok: true }, { headers });
    };
    return { method, input, writes: endpoint?.writes ?? false, run };
  }

  #userOf(request: Request, method: string) {
    const user = this.keys.check(request, method);
    if (user instanceof Refusal) throw user;
    return user;
  }
}

function parseBody(text: string): Record<string, unknown> | undefined {
  try {
    const body = JSON.parse(text || "{}");
    return typeof body === "object" && body !== null ? body : undefined;
  } catch {
    return undefined;
  }
}

function carryOut(job: Job): Response {
  try {
    return job.run();
  } catch (error) {
    return refuse(
      error instanceof Refusal ? error : new Refusal(500, "internal_error", String(error)),
    );
  }
}

function refuse({ status, code, message, headers }: Refusal): Response {
  return Response.json({ ok: false, error: code, status, message }, { status, headers });
}

function injected({ status, retryAfter }: Extract<Fault, { kind: "status" }>): Refusal {
  if (status === 429) return tooManyRequests(retryAfter ?? 1);
  const headers = retryAfter === undefined ? undefined : { "retry-after": String(retryAfter) };
  return new Refusal(status, "injected_fault", "Injected fault", headers);
}

/** Outside its API, Outline serves its app to a GET, and nothing else. */
function appPage({ method }: Request): Response {
  if (method !== "GET") return new Response("Nothing is served here.", { status: 404 });
  const page =
    "<!doctype html><title>Stand-in</title><p>This stand-in for Outline has only an API.";
  return new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } });
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
