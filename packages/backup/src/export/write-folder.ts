import { lstat, mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import pMap from "p-map";
import {
  locateInside,
  OPEN_FILES,
  PENDING_FOLDER,
  readInside,
  unlessAbsent,
} from "../collection-folder.js";
import { METADATA_FILE } from "../metadata.js";
import type { FolderPlan } from "./plan-folder.js";

/** Names the files that go when the pending backup moves in. */
const REMOVALS_FILE = ".removals";

/** At every moment, a reader finds either the previous backup or the new one, whole. */
export async function writeFolder(
  path: string,
  plan: Pick<FolderPlan, "metadata" | "writes" | "removals">,
  signal?: AbortSignal,
) {
  const pending = join(path, PENDING_FOLDER);
  const stage = async ([name, content]: [string, string | Uint8Array]) => {
    signal?.throwIfAborted();
    await writeFile(join(pending, name), content, { flush: true });
  };
  try {
    const folders = new Set([".", ...[...plan.writes.keys()].map(dirname)]);
    for (const folder of folders) await mkdir(join(pending, folder), { recursive: true });
    await pMap(plan.writes, stage, { concurrency: OPEN_FILES });
    await stage([REMOVALS_FILE, plan.removals.join("\0")]);
    await stage([".metadata", `${JSON.stringify(plan.metadata, null, 2)}\n`]);
    await rename(join(pending, ".metadata"), join(pending, METADATA_FILE));
  } catch (error) {
    // The next export clears what this cannot.
    await rm(pending, { recursive: true, force: true }).catch(() => {});
    throw error;
  }
  await settleFolder(path);
}

/** Moves a complete pending backup into place, and drops an incomplete one. Safe to repeat. */
export async function settleFolder(path: string): Promise<void> {
  const pending = join(path, PENDING_FOLDER);
  if (await readInside(path, join(PENDING_FOLDER, METADATA_FILE))) {
    const moveIn = async (name: string): Promise<void> => {
      const [from, to] = [join(pending, name), join(path, name)];
      const isFolder = (await lstat(to).catch(unlessAbsent))?.isDirectory();
      if (!isFolder || !(await lstat(from)).isDirectory()) return rename(from, to);
      for (const inner of await readdir(from)) await moveIn(join(name, inner));
    };
    const removals = (await readInside(pending, REMOVALS_FILE))?.toString().split("\0") ?? [];
    for (const name of removals.filter(Boolean)) {
      if (await locateInside(path, name)) await rm(join(path, name)).catch(unlessAbsent);
    }
    for (const name of await readdir(pending)) {
      if (name !== METADATA_FILE && name !== REMOVALS_FILE) await moveIn(name);
    }
    await moveIn(METADATA_FILE);
  }
  await rm(pending, { recursive: true, force: true });
}
