import { statSync } from "node:fs";
import { SECRET_KEYS, type Settings } from "@outline-sync/settings";
import type { Context } from "../context.js";
import { GUARD_ADVICE, TAILSCALE_COMMANDS } from "../phone-route.js";
import { type Finding, fine, warning } from "./findings.js";

const MIN_PASSWORD_LENGTH = 12;
const LONGER = `Choose one of ${MIN_PASSWORD_LENGTH} characters or more.`;

/** The settings of `serve`. No server is contacted. */
export function checkServers(context: Context): Finding[] {
  const { settings } = context;
  return [...checkFile(context), ...checkWebdav(settings), checkWeb(settings), checkAuto(settings)];
}

function checkFile({ settingsFile, origins }: Context): Finding[] {
  const hasSecret = SECRET_KEYS.some((key) => origins[key] === settingsFile);
  if (!hasSecret || process.platform === "win32") return [];
  if ((statSync(settingsFile).mode & 0o044) === 0) return [];
  const message = `Other users can read the secrets in ${settingsFile}.`;
  return [warning("settings", message, `Run chmod 600 ${settingsFile}`)];
}

function checkWebdav(settings: Settings): Finding[] {
  const { "webdav.password": password, "webdav.public_url": address } = settings;
  if (!password)
    return [
      fine(
        "webdav",
        "It is off, since no password is set.",
        "For Obsidian on a phone, set WEBDAV_PASS.",
      ),
    ];
  const { "webdav.user": user, "webdav.base_dir": folder } = settings;
  const findings = [fine("webdav", `The user is ${user}, and the base directory is ${folder}.`)];
  if (password.length < MIN_PASSWORD_LENGTH) {
    findings.push(warning("webdav", "The password is short.", LONGER));
  }
  return [...findings, checkPhoneAddress(address)];
}

function checkPhoneAddress(address: string | undefined): Finding {
  const run = `run ${TAILSCALE_COMMANDS.join(" and ")}`;
  if (!address) return fine("webdav", "An iPhone needs HTTPS.", `If you have not yet, ${run}`);
  const { hostname, protocol } = new URL(address);
  const advice = `Set it to your proxy's HTTPS address. Or remove it, and ${run}`;
  if (/^(127\.[\d.]+|\[::1\]|localhost|0\.0\.0\.0)$/.test(hostname)) {
    return warning("webdav", "A phone cannot reach webdav.public_url.", advice);
  }
  return protocol === "https:"
    ? fine("webdav", `Phones are told to use ${address}.`)
    : warning("webdav", "webdav.public_url is plain HTTP, and an iPhone needs HTTPS.", advice);
}

function checkWeb({ "web.password": password, "web.trusted_network": isOpen }: Settings): Finding {
  if (password) {
    return password.length < MIN_PASSWORD_LENGTH
      ? warning("web", "The password is short.", LONGER)
      : fine("web", "It asks for a password.");
  }
  return isOpen
    ? fine("web", "Everyone who can reach it may use it, as web.trusted_network says.")
    : fine("web", "It answers this machine only, and not through tailscale serve.", GUARD_ADVICE);
}

function checkAuto(settings: Settings): Finding {
  const { "sync.auto": isOn, "sync.webhook_secret": secret, "sync.interval": seconds } = settings;
  if (isOn) {
    return fine("sync", `Automatic, every ${seconds} s${secret ? " and on the webhook" : ""}.`);
  }
  const advice = "Set sync.auto to true, or run sync --watch.";
  return secret
    ? warning("sync", "serve ignores the webhook while automatic sync is off.", advice)
    : fine("sync", "Automatic sync is off.", advice);
}
