import fs from "node:fs";
import path from "node:path";
import { LOG_FILE, type Vault } from "@outline-sync/vault";
import { readFile, stateOf, statOf, writtenIn } from "./files.js";
import type { Ledger } from "./ledger.js";
import { ANYONE, type Entry } from "./records.js";

/** With the phone's own edits, this must stay below the half of all files at which the plugin refuses. */
const DOUBTED_SHARE = 1 / 4;
const DOUBTED_MILLISECONDS = 30 * 86_400_000;
const BATCH_MILLISECONDS = 100;

/**
 * The first entries of a vault that devices may already have, with true times. Its files keep those
 * until they change, or every device would see all of them change at once. The latest get early
 * times at once: a device may lack them, and have an unsent edit that would lose against them.
 */
export async function adoptFiles(vault: Vault, ledger: Ledger, now: number): Promise<Entry[]> {
  const files = pathsIn(vault.root, "")
    .flatMap((file) => {
      const stat = statOf(vault, file);
      return stat ? { file, time: stat.mtimeMs } : [];
    })
    .sort((a, b) => b.time - a.time);
  const ranked = files.filter(({ file }) => file !== LOG_FILE);
  const limit = ranked[Math.floor((ranked.length + 1) * DOUBTED_SHARE)]?.time ?? Infinity;
  // What one job wrote together says nothing about which part of it a device lacks.
  const isDoubted = (file: string, time: number) =>
    file !== LOG_FILE && time >= limit + BATCH_MILLISECONDS && now - time < DOUBTED_MILLISECONDS;

  const entries: Entry[] = [];
  for (const { file } of files.filter(({ file, time }) => !isDoubted(file, time))) {
    const { stat, text } = readFile(vault, file) ?? {};
    if (!stat) continue;
    const time = Math.floor(stat.mtimeMs / 1000);
    const oid = text && ledger.keep(text.bytes);
    const keys = text?.note.sync;
    const note = keys && { oid, keys, id: keys.id, written: writtenIn(keys) };
    entries.push({
      path: file,
      stamp: { time, size: stat.size, file: stateOf(stat), oid, by: ANYONE, count: 0, at: now },
      holders: [ANYONE],
      copies: [{ device: ANYONE, time, count: 0, ...note }],
    });
    await vault.breathe();
  }
  return entries;
}

function pathsIn(root: string, folder: string): string[] {
  return listFolder(path.join(root, folder)).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (entry.name === ".git") return [];
    return entry.isDirectory() ? pathsIn(root, file) : file;
  });
}

/** What cannot be read cannot be served either. */
function listFolder(location: string): fs.Dirent[] {
  try {
    return fs.readdirSync(location, { withFileTypes: true });
  } catch {
    return [];
  }
}
