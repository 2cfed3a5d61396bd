import type { IncomingMessage, RequestListener } from "node:http";
import type { Request } from "express";
import { type AuthResponse, createServer, defaults, type Method } from "nephele";
import { VaultAdapter } from "./adapter/vault-adapter.js";
import { METHODS } from "./cors.js";
import { Get } from "./methods/get.js";
import { Lock, Unlock } from "./methods/locks.js";
import { Propfind } from "./methods/propfind.js";
import { Proppatch } from "./methods/proppatch.js";
import { Delete, Mkcol, Put, Transfer } from "./methods/writes.js";
import { Refusal, refusalFor, reply } from "./replies.js";
import { shelfFor } from "./shelves/choose-shelf.js";
import type { Site } from "./site.js";

interface Hooks {
  /** Told of each request's work, which can outlast its connection. */
  track(work: Promise<unknown>): void;
  onError(request: IncomingMessage, error: Error): void;
}

/** WebDAV itself, for requests whose password and path have been checked. */
export function createDavApp(site: Site, username: string, hooks: Hooks): RequestListener {
  const get = new Get(defaults, site);
  const transfer = new Transfer(defaults, site);
  const methods = new Map<string, Method>([
    ["GET", get],
    ["HEAD", get],
    ["PUT", new Put(defaults, site)],
    ["MKCOL", new Mkcol(defaults, site)],
    ["DELETE", new Delete(defaults, site)],
    ["COPY", transfer],
    ["MOVE", transfer],
    ["PROPFIND", new Propfind(defaults, site)],
    ["PROPPATCH", new Proppatch(defaults, site)],
    ["LOCK", new Lock(defaults)],
    ["UNLOCK", new Unlock(defaults)],
  ]);

  async function begin(request: Request, response: AuthResponse): Promise<false> {
    const method = methods.get(request.method);
    // A sync makes a listing for each folder, and none has a use for it.
    if (request.method !== "PROPFIND") response.set("Allow", METHODS);
    if (method) {
      const work = method.run(request, response);
      hooks.track(work);
      await work;
    } else if (request.method === "OPTIONS") {
      reply(response.set({ DAV: "1, 2, 3", "MS-Author-Via": "DAV" }), 200);
    } else {
      throw new Refusal(405, `${request.method} is not supported.`);
    }
    return false;
  }

  return createServer(
    {
      adapter: async (request) => new VaultAdapter(site, shelfFor(site, request)),
      authenticator: {
        authenticate: async () => ({ username }),
        cleanAuthentication: async () => {},
      },
      plugins: [{ begin }],
    },
    {
      async errorHandler(status, message, request, response, error) {
        // Nephele gives 500 for every error that is not one of its own.
        if (status !== 500) return reply(response, status, status < 400 ? undefined : message);
        if (error && !(error instanceof Refusal)) hooks.onError(request, error);
        const refusal = refusalFor(error);
        reply(response, refusal.status, refusal.message);
      },
    },
  ).disable("x-powered-by");
}
