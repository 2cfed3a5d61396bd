import { lstat, mkdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { readInside, unlessAbsent } from "../collection-folder.js";
import { canonicalJson } from "../records.js";
import { replaceFile } from "../replace-file.js";

/** No part of the backup: git ignores it, and without it an export reads everything. */
const CACHE_FOLDER = ".outline-sync-cache";

export async function readCache<T>(output: string, file: string, entry: z.ZodType<T>) {
  try {
    const bytes = await readInside(output, `${CACHE_FOLDER}/${file}`);
    return new Map(Object.entries(z.record(z.string(), entry).parse(JSON.parse(`${bytes}`))));
  } catch {
    return new Map<string, T>();
  }
}

/** A failure only makes the next export slower, so it is not one of this export. */
export async function writeCache(output: string, file: string, entries: Map<string, unknown>) {
  const json = (all: Map<string, unknown>) => canonicalJson(Object.fromEntries(all));
  if (json(entries) === json(await readCache(output, file, z.unknown()))) return;
  const folder = join(output, CACHE_FOLDER);
  try {
    // So that a link in its place leads nowhere.
    if (!(await lstat(folder).catch(unlessAbsent))?.isDirectory()) {
      await rm(folder, { force: true });
      await mkdir(folder);
    }
    await replaceFile(join(folder, ".gitignore"), "*\n");
    await replaceFile(join(folder, file), json(entries));
  } catch {}
}
