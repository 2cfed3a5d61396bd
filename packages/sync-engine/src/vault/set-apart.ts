import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  decodeText,
  type ExclusionSettings,
  type Exclusions,
  OBSIDIAN_CONFIG_FILES,
  readExclusions,
} from "@outline-sync/markdown";
import type { Oid, Vault } from "@outline-sync/vault";
import { z } from "zod";
import { parseJson } from "../state/state.js";
import type { Storage } from "./storage.js";

// A clone has the notes that Obsidian sets apart, but often not `.obsidian`. So each commit of the
// `outline` branch names those settings, and a clone goes by them until it has its own.

const TRAILER = "Set-apart: ";
const INHERITED_FILE = "set-apart.json";
const settingsSchema = z.record(z.string(), z.array(z.string())).catch({});

export function withSetApart(message: string, settings: ExclusionSettings): string {
  if (Object.keys(settings).length === 0) return message;
  return `${message}\n\n${TRAILER}${JSON.stringify(settings)}`;
}

/** `cloned` is the `outline` branch's tip, if this vault has never synced by itself. */
export async function readSetApart(storage: Storage, cloned: Oid | undefined): Promise<Exclusions> {
  const { vault } = storage;
  let inherited = vault.state.read(INHERITED_FILE);
  if (inherited === undefined && cloned) {
    inherited = (await vault.history.commit(cloned)).message.split(`\n${TRAILER}`)[1];
    if (inherited) storage.remember(INHERITED_FILE, inherited);
  }
  return readExclusions(readConfig(vault), settingsSchema.parse(parseJson(inherited)));
}

/** Several vaults may share one `.obsidian` through a symbolic link, so this follows links. */
function readConfig({ root }: Vault): Map<string, string> {
  const texts = new Map<string, string>();
  for (const file of OBSIDIAN_CONFIG_FILES) {
    const location = join(root, file);
    if (!existsSync(location)) continue;
    try {
      texts.set(file, decodeText(readFileSync(location), file).text);
    } catch {
      texts.set(file, "unreadable");
    }
  }
  return texts;
}
