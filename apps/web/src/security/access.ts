import { isIP } from "node:net";
import type { MiddlewareHandler } from "hono";
import { errorPage } from "../ui/error-page.js";

/** Who may use the UI. */
export interface Access {
  /** Asked for by Basic authentication, with any user name. */
  password?: string | undefined;
  /**
   * The operator's word that everyone who can reach the server may use it, as on Tailscale.
   * @default false
   */
  trustedNetwork?: boolean | undefined;
  /** Further names by which the server is reached, such as a reverse proxy's. */
  allowedHosts?: readonly string[] | undefined;
  /** Addresses and ranges, besides loopback, whose `X-Forwarded-For` says whom to slow down. */
  trustedProxies?: readonly string[] | undefined;
}

const LOOPBACK_NAME = /(^|\.)localhost$/;
/** Names whose address no stranger can set: with no dot, or from mDNS or Tailscale. */
const PRIVATE_NAME = /^[^.]+$|\.(local|ts\.net)$/;

export const TAILNET_NAME = /\.ts\.net$/;

const NEEDS_GUARD =
  "Through a proxy such as tailscale serve, other machines could read and change your notes. " +
  "Set a password in WEB_PASS, or set web.trusted_network to true if everyone who can reach " +
  "this address may. Then start outline-sync again.";

const urlOf = (text: string) => (URL.canParse(text) ? new URL(text) : undefined);
const nameOf = (host: string) => urlOf(`http://${host}`)?.hostname.replace(/^\[|\]$|\.$/g, "");
const needsNoListing = (name: string) => isIP(name) !== 0 || LOOPBACK_NAME.test(name);

/**
 * Another site can point its own name at this machine, and then read it as its own origin. And a
 * proxy opens a server on loopback to other machines.
 */
export function knownHostsOnly(access: Access): MiddlewareHandler {
  const allowed = new Set(access.allowedHosts?.map(nameOf));
  const isShared = Boolean(access.password || access.trustedNetwork);
  const isKnown = (name: string) =>
    needsNoListing(name) || allowed.has(name) || (isShared && PRIVATE_NAME.test(name));
  // A listed proxy may have a login of its own, which `tailscale serve` has not. It passes on any
  // `Host`, so `localhost` does not prove that a forwarded request began on this machine.
  const isOwnProxy = (name: string) =>
    allowed.has(name) && !needsNoListing(name) && !TAILNET_NAME.test(name);
  return async (c, next) => {
    const name = nameOf(c.req.header("Host") ?? new URL(c.req.url).host) ?? "";
    const isForwarded = c.req.header("X-Forwarded-For") !== undefined;
    // Plain text, since a page's stylesheet would be refused too.
    if (isForwarded && !isShared && !isOwnProxy(name)) return c.text(NEEDS_GUARD, 403);
    if (name && isKnown(name)) return next();
    return c.text("This host name is not known. If it is yours, add it to web.allowed_hosts.", 403);
  };
}

/** Browsers say where a request comes from. Scripts do not, and so need no token. */
export function sameOriginWrites(): MiddlewareHandler {
  return async (c, next) => {
    if (c.req.method === "GET" || c.req.method === "HEAD") return next();
    const site = c.req.header("Sec-Fetch-Site");
    const origin = c.req.header("Origin");
    const host = c.req.header("Host") ?? new URL(c.req.url).host;
    // The first holds behind a proxy that rewrites `Host`. It is not sent over plain HTTP.
    const isOwn = site
      ? site === "same-origin"
      : origin === undefined || urlOf(origin)?.host === host.toLowerCase();
    return isOwn ? next() : errorPage(c, 403, "A request from another site is refused.");
  };
}
