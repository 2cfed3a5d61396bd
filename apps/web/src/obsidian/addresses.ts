import type { Context } from "hono";
import { TAILNET_NAME } from "../security/access.js";

/** What a phone must be told about the WebDAV server. The password never gets here. */
export interface WebdavFacts {
  /** Whether it runs in this process, may run in another, or lacks a password. */
  runs: "here" | "elsewhere" | "off";
  port: number;
  user: string;
  baseDir: string;
  /**
   * Without it, the address is the page's own host name with `port`, or with 8443 behind
   * `tailscale serve`.
   */
  publicUrl?: string | undefined;
}

/** Where the manual and the sidecar have `tailscale serve` offer WebDAV. */
export const TAILSCALE_WEBDAV_PORT = 8443;

export const isLoopback = ({ hostname }: URL) =>
  /^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/.test(hostname);

export const isTailscaleServe = ({ protocol, hostname }: URL) =>
  protocol === "https:" && TAILNET_NAME.test(hostname);

/** The page's address in the browser. A false header misleads only the one who sent it. */
export function ownAddress(c: Context): URL {
  const own = new URL(c.req.path, c.req.url);
  if (c.req.header("X-Forwarded-Proto") === "https") own.protocol = "https:";
  return own;
}

export function webdavAddress({ publicUrl, port }: WebdavFacts, own: URL): string {
  if (publicUrl) return publicUrl.replace(/\/+$/, "");
  return isTailscaleServe(own)
    ? `https://${own.hostname}:${TAILSCALE_WEBDAV_PORT}`
    : `http://${own.hostname}:${port}`;
}
