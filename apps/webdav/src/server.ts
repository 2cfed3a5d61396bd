import { once } from "node:events";
import { existsSync } from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { TrustedProxies } from "@outline-sync/settings";
import { Devices } from "@outline-sync/sync-engine";
import { Annotations } from "./annotations.js";
import { createFrontDoor, pathOf } from "./front-door.js";
import { Gate } from "./gate.js";
import {
  DEFAULT_MAX_UPLOAD_BYTES,
  WebdavError,
  type WebdavEvent,
  type WebdavOptions,
  type WebdavServer,
} from "./options.js";
import { isGitName, Places } from "./places.js";
import { Replaced } from "./replaced.js";
import { codeOf } from "./replies.js";
import { Staging } from "./staging.js";
import { Writer } from "./writer.js";

const SILENCE_MILLISECONDS = 120_000;
const GRACE_MILLISECONDS = 5000;
const SWEEP_MILLISECONDS = 60_000;

/**
 * Serves a vault over WebDAV, and creates its folder if there is none.
 *
 * @throws WebdavError without a password, or if the folder or the port cannot be used.
 */
export async function startWebdav(options: WebdavOptions): Promise<WebdavServer> {
  const { vault, host, port, signal } = options;
  const { user, password, baseDir, maxUploadBytes } = checked(options);
  const gate = new Gate(user, password, new TrustedProxies(options.trustedProxies));
  signal?.throwIfAborted();
  const emit = (event: WebdavEvent) => {
    try {
      options.onEvent?.(event);
    } catch {
      // A listener's failure must not fail a change that has been made.
    }
  };
  const running = new Set<Promise<unknown>>();
  const track = (work: Promise<unknown>) => {
    const settled: Promise<unknown> = work.catch(() => {}).then(() => running.delete(settled));
    running.add(settled);
  };

  const folder = path.join(vault.root, ".git", "outline-sync", "webdav");
  const staging = new Staging(path.join(folder, "uploads"));
  const replaced = new Replaced(path.join(folder, "replaced"));
  const places = new Places(vault, baseDir);
  const writer = new Writer(vault, places, replaced, (path) => emit({ type: "changed", path }));
  const devices = new Devices(vault);
  const prepare = async () => {
    await devices.start(vault.exists() || existsSync(folder));
    await staging.sweep();
  };
  await prepare().catch((cause: unknown) => {
    const problem = `WebDAV cannot write in ${folder} (${codeOf(cause)}).`;
    throw new WebdavError(`${problem} Check the vault's path and permissions.`, { cause });
  });

  // Loaded here, so that commands which serve nothing do not wait for Express.
  const { createDavApp } = await import("./dav-app.js");
  const site = { places, staging, writer, devices, maxUploadBytes, annotations: new Annotations() };
  const dav = createDavApp(site, user, {
    track,
    onError: (request, error) =>
      emit({ type: "error", method: request.method ?? "", path: pathOf(request), error }),
  });
  const listener = createFrontDoor(gate, site, dav, emit);
  // A large upload from a phone may take any time, as long as it moves.
  const server = http.createServer({ requestTimeout: 0, headersTimeout: 60_000 }, listener);
  server.on("checkContinue", listener).setTimeout(SILENCE_MILLISECONDS);
  server.keepAliveTimeout = 65_000;
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const why = codeOf(cause) === "EADDRINUSE" ? "it is in use" : codeOf(cause);
    throw new WebdavError(`WebDAV cannot listen on ${host}, port ${port}: ${why}.`, { cause });
  }

  let sweeping = Promise.resolve();
  const sweeper = setInterval(() => {
    sweeping = sweeping
      .then(() => staging.sweep())
      .then(() => replaced.sweep())
      .catch((error: Error) => emit({ type: "error", method: "cleanup", path: folder, error }));
    track(sweeping);
  }, SWEEP_MILLISECONDS).unref();

  let closing: Promise<void> | undefined;
  const close = () => {
    signal?.removeEventListener("abort", close);
    clearInterval(sweeper);
    closing ??= drain(server).then(async () => void (await Promise.all(running)));
    return closing;
  };
  const { port: actualPort } = server.address() as AddressInfo;
  signal?.addEventListener("abort", close);
  if (signal?.aborted) await close();
  return { url: `http://${host.includes(":") ? `[${host}]` : host}:${actualPort}`, close };
}

function checked({ user, password, host, ...options }: WebdavOptions) {
  const { maxUploadBytes = DEFAULT_MAX_UPLOAD_BYTES } = options;
  const baseDir = options.baseDir.replace(/^\/|\/$/g, "");
  if (!password?.trim()) throw new WebdavError("WebDAV needs a password. Set WEBDAV_PASS.");
  if (!/^[^:]+$/.test(user))
    throw new WebdavError("WebDAV needs a user name, with no colon in it.");
  // Node takes an empty host for every address of the machine.
  if (!host) throw new WebdavError("WebDAV needs an address to listen on.");
  if (/^\.{0,2}$|[/\\\0]/.test(baseDir) || isGitName(baseDir)) {
    throw new WebdavError(
      `webdav.base_dir must be one folder name, not ${JSON.stringify(baseDir)}.`,
    );
  }
  if (!(maxUploadBytes > 0)) throw new WebdavError("WebDAV's upload limit must be above zero.");
  return { user, password, baseDir, maxUploadBytes };
}

async function drain(server: http.Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 20);
  const late = setTimeout(() => server.closeAllConnections(), GRACE_MILLISECONDS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(idle);
  clearTimeout(late);
}
