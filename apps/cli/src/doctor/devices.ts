import { type Device, readDevices } from "@outline-sync/sync-engine";
import type { Context } from "../context.js";
import { ago } from "../terminal/quantities.js";
import { type VaultInput, vaultOptions } from "../vault-options.js";
import { type Finding, fine, warning } from "./findings.js";

/** What WebDAV has recorded about the devices that sync with the vault. */
export function checkDevices(input: VaultInput, context: Context): Finding[] {
  const baseDir = context.settings["webdav.base_dir"];
  return readDevices(vaultOptions(input, context)).flatMap((device) => findingsOf(device, baseDir));
}

function findingsOf(device: Device, baseDir: string): Finding[] {
  const { address, lastSync, wrongFolder, isShared } = device;
  const findings = lastSync ? [fine("devices", `${address} last synced ${ago(lastSync)}.`)] : [];
  if (wrongFolder) {
    const message = `${address} asked for the folder ${JSON.stringify(wrongFolder)}, and was refused.`;
    const advice = `In Remotely Save, change the remote base directory to "${baseDir}" and press Confirm.`;
    findings.push(warning("devices", message, advice));
  }
  if (isShared) {
    const message = `Several devices come from ${address}. A word that one removes may come back, and a new note may get a needless conflict.`;
    const advice =
      "Connect them through tailscale serve, or another proxy that sends each device's own address in X-Forwarded-For.";
    findings.push(warning("devices", message, advice));
  }
  return findings;
}
