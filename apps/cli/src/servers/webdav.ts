import { Vault } from "@outline-sync/vault";
import { startWebdav, type WebdavEvent, type WebdavOptions } from "@outline-sync/webdav";
import type { Context } from "../context.js";
import { cyan, dim } from "../terminal/text.js";
import { vaultOptions } from "../vault-options.js";
import { DEFAULT_WEBDAV_PORT, type Manner, type Running, type ServeInput } from "./server.js";

export async function start(
  input: ServeInput,
  context: Context,
  { takesAnyPort }: Manner,
): Promise<Running> {
  const { settings } = context;
  const user = settings["webdav.user"];
  const options = {
    vault: new Vault(vaultOptions(input, context).vault),
    host: input.host,
    port: input.webdavPort ?? (input.only ? input.port : undefined) ?? DEFAULT_WEBDAV_PORT,
    user,
    password: settings["webdav.password"],
    baseDir: settings["webdav.base_dir"],
    maxUploadBytes: Math.ceil(settings["webdav.max_upload_mb"] * 2 ** 20),
    trustedProxies: settings["advanced.trusted_proxies"],
    onEvent: (event) => report(event, context),
  } satisfies WebdavOptions;
  const { url, close } = await startWebdav(options).catch((error: Error) => {
    const isTaken = (error.cause as NodeJS.ErrnoException | undefined)?.code === "EADDRINUSE";
    if (isTaken && takesAnyPort) return startWebdav({ ...options, port: 0 });
    throw error;
  });
  return { url, close, lines: [["  WebDAV:  ", cyan(url), ` as ${user}`]] };
}

function report(event: WebdavEvent, { terminal, verbosity, settings }: Context): void {
  if (event.type === "error") {
    terminal.error(`WebDAV ${event.method} ${event.path}: ${event.error.message}`);
  } else if (event.type === "refused") {
    terminal.warn(`WebDAV refused a wrong user name or password from ${event.address}.`);
  } else if (event.type === "wrong-folder") {
    terminal.warn(
      `Remotely Save at ${event.address} asks for the folder "${event.folder}". Set its remote base directory to "${settings["webdav.base_dir"]}".`,
    );
  } else if (event.type === "request" && verbosity > 0) {
    terminal.remark(dim(`WebDAV ${event.method} ${event.path} → ${event.status}`));
  }
}
