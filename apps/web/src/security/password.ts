import { createHash, timingSafeEqual } from "node:crypto";
import type { HttpBindings } from "@hono/node-server";
import type { TrustedProxies } from "@outline-sync/settings";
import type { MiddlewareHandler } from "hono";
import { auth } from "hono/utils/basic-auth";

const TRIES_PER_WINDOW = 10;
const WINDOW_SECONDS = 60;

const digest = (text: string) => createHash("sha256").update(text.normalize()).digest();

/** Basic authentication. An address gets ten wrong tries a minute. */
export function passwordRequired(password: string, proxies: TrustedProxies): MiddlewareHandler {
  const expected = digest(password);
  const failures = new Map<string, number>();
  let windowEnd = 0;
  return async (c, next) => {
    if (Date.now() >= windowEnd) {
      failures.clear();
      windowEnd = Date.now() + WINDOW_SECONDS * 1000;
    }
    const peer = (c.env as HttpBindings | undefined)?.incoming.socket.remoteAddress;
    const address = proxies.clientOf(peer, c.req.header("X-Forwarded-For"));
    const failed = failures.get(address) ?? 0;
    if (failed >= TRIES_PER_WINDOW) {
      const headers = { "Retry-After": String(WINDOW_SECONDS) };
      return c.text("Too many wrong passwords. Try again in a minute.", 429, headers);
    }
    const given = auth(c.req.raw);
    if (given && timingSafeEqual(digest(given.password), expected)) return next();
    if (given) failures.set(address, failed + 1);
    return c.text("Enter the password of web.password. Any user name will do.", 401, {
      "WWW-Authenticate": 'Basic realm="outline-sync", charset="UTF-8"',
    });
  };
}
