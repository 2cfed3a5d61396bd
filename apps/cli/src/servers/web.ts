import { Vault } from "@outline-sync/sync-engine";
import {
  JobRunner,
  JobSync,
  ListenError,
  type ServeOptions,
  serveWeb,
  type WebdavFacts,
} from "@outline-sync/web";
import { autoOptions } from "../auto-options.js";
import { clientOf } from "../connect.js";
import type { Context } from "../context.js";
import { bold, cyan, type Line, yellow } from "../terminal/text.js";
import { jobOptions } from "../vault-options.js";
import {
  DEFAULT_PORT,
  DEFAULT_WEBDAV_PORT,
  type Manner,
  type Running,
  type ServeInput,
} from "./server.js";

/** @param webdavUrl Where WebDAV listens, if it runs in this process. */
export async function start(
  input: ServeInput,
  context: Context,
  { takesAnyPort, demo }: Manner,
  webdavUrl: string | undefined,
): Promise<Running> {
  const webdav = webdavFacts(input, context, webdavUrl);
  const options = { ...optionsOf(input, context), demo, webdav };
  const server = await serveWeb(options).catch((error: unknown) => {
    const isTaken = error instanceof ListenError && error.code === "EADDRINUSE";
    if (isTaken && takesAnyPort) return serveWeb({ ...options, port: 0 });
    throw error;
  });
  void options.jobs?.checkConnection();
  const syncing = options.auto?.run(context.signal);
  return {
    url: server.url,
    lines: openingOf(server.url, options),
    close: async () => void (await Promise.all([server.close(), syncing])),
  };
}

function optionsOf(input: ServeInput, context: Context) {
  const { settings, terminal } = context;
  const engine = jobOptions(input, context);
  const vault = new Vault(engine.vault);
  const client = settings["source.url"] && settings["source.token"] ? clientOf(context) : undefined;
  const jobs = client && new JobRunner({ ...engine, vault, client });
  const isAutomatic = jobs && settings["sync.auto"];
  return {
    ...engine,
    vault,
    jobs,
    auto: isAutomatic ? new JobSync(jobs, { ...autoOptions(input, context), vault }) : undefined,
    webhookSecret: settings["sync.webhook_secret"],
    outlineUrl: client?.address,
    host: input.host,
    port: input.port ?? DEFAULT_PORT,
    password: settings["web.password"],
    trustedNetwork: settings["web.trusted_network"],
    allowedHosts: settings["web.allowed_hosts"],
    trustedProxies: settings["advanced.trusted_proxies"],
    onDefect: (error) => terminal.remark(...(error.stack ?? error.message).split("\n")),
  } satisfies ServeOptions;
}

function webdavFacts(input: ServeInput, { settings }: Context, url?: string): WebdavFacts {
  return {
    runs: url ? "here" : input.only ? "elsewhere" : "off",
    port: url ? Number(new URL(url).port || 80) : (input.webdavPort ?? DEFAULT_WEBDAV_PORT),
    user: settings["webdav.user"],
    baseDir: settings["webdav.base_dir"],
    publicUrl: settings["webdav.public_url"],
  };
}

function openingOf(url: string, { demo, outlineUrl, auto, webhookSecret }: ServeOptions): Line[] {
  const outline = outlineUrl ?? "not set. Set OUTLINE_URL and OUTLINE_TOKEN to sync";
  return [
    [demo ? yellow("DEMO ") : "", bold("outline-sync is at "), cyan(url)],
    `  Outline: ${demo ? "a built-in stand-in with a sample wiki" : outline}`,
    ...(auto ? [`  Sync:    automatic${webhookSecret ? ", with a webhook at /webhook" : ""}`] : []),
  ];
}
