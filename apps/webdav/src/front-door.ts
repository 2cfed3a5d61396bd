import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { handleCors } from "./cors.js";
import type { Gate } from "./gate.js";
import type { WebdavEvent } from "./options.js";
import { hrefOf } from "./places.js";
import { Refusal, refusalFor, reply } from "./replies.js";
import type { Site } from "./site.js";
import { WrongFolders } from "./wrong-folder.js";

/** A request's path for a log: without the query, or a password in a full address. */
export function pathOf({ url = "" }: IncomingMessage): string {
  const path = url.replace(/^\w+:\/\/[^/]*|\?.*/g, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** All that comes before WebDAV: the health check, CORS, the password and the path. */
export function createFrontDoor(
  gate: Gate,
  site: Site,
  dav: RequestListener,
  emit: (event: WebdavEvent) => void,
): RequestListener {
  const wrongFolders = new WrongFolders(site, emit);
  async function admit(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "", url = "", headers } = request;
    const path = pathOf(request);
    response.setHeader("Cache-Control", "private, no-cache");
    // An uploaded page that is opened in a browser must not act with the user's password.
    response.setHeader("Content-Security-Policy", "sandbox; default-src 'none'");
    response.setHeader("X-Content-Type-Options", "nosniff");
    // With a password, this is a path of the vault like any other.
    if (path === "/healthz" && /^(GET|HEAD)$/.test(method) && !headers.authorization) {
      return reply(response, 200, "ok");
    }
    response.on("finish", () =>
      emit({ type: "request", method, path, status: response.statusCode }),
    );
    if (handleCors(request, response)) return;

    const verdict = await gate.check(request);
    if (verdict === "wrong") emit({ type: "refused", address: gate.addressOf(request) });
    if (verdict === "throttled") {
      response.setHeader("Retry-After", "5");
      throw new Refusal(429, "Too many wrong passwords came from this address.");
    }
    if (verdict !== "admitted") {
      response.setHeader("WWW-Authenticate", 'Basic realm="outline-sync", charset="UTF-8"');
      throw new Refusal(401, "The user name or password is missing or wrong.");
    }

    headers.host ??= "localhost";
    if (!URL.canParse(`http://${headers.host}`)) throw new Refusal(400, "The Host is not valid.");
    if (!/^(identity)?$/i.test(headers["content-encoding"] ?? "")) {
      throw new Refusal(415, "Send the content without compression.");
    }
    if (method !== "PROPFIND") headers["accept-encoding"] = "identity";
    const place = site.places.parse(method === "OPTIONS" && url === "*" ? "/" : url);
    wrongFolders.check(request, place);
    // Nephele parses the address again, so it gets a spelling with only one reading.
    request.url = hrefOf(place);
    dav(request, response);
  }

  return (request, response) => {
    admit(request, response).catch((error: unknown) => {
      const { status, message } = refusalFor(error);
      reply(response, status, message);
    });
  };
}
