import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { readInside } from "../collection-folder.js";
import { DETAILS_FOLDER } from "../records.js";
import { replaceFile } from "../replace-file.js";

const FILE = `${DETAILS_FOLDER}/folders.json`;

/** Holds the last backup of each collection that a restore has since made anew. */
export const EARLIER_FOLDER = `${DETAILS_FOLDER}/earlier`;

const rollCall = z.object({ live: z.array(z.string()), gone: z.array(z.string()) });
/** The ids of the collections that Outline had at the last export, and of those that only a folder has. */
export type RollCall = z.infer<typeof rollCall>;

/** Only helps to tell folders apart, so a damaged one counts as none. */
export async function readRollCall(root: string): Promise<RollCall | undefined> {
  try {
    return rollCall.parse(JSON.parse(`${await readInside(root, FILE)}`));
  } catch {
    return undefined;
  }
}

/** @param now `undefined` if no two folders could be taken for each other. */
export async function writeRollCall(root: string, now: RollCall | undefined): Promise<void> {
  const path = join(root, FILE);
  const sorted = now && { live: now.live.toSorted(), gone: now.gone.toSorted() };
  if (isDeepStrictEqual(await readRollCall(root), sorted)) return;
  if (!sorted) return rm(path, { force: true });
  await mkdir(join(root, DETAILS_FOLDER), { recursive: true });
  await replaceFile(path, `${JSON.stringify(sorted, null, "\t")}\n`);
}

/** The paths of the earlier backups, from the backup's folder. */
export async function earlierFoldersIn(root: string): Promise<string[]> {
  const names = await readdir(join(root, EARLIER_FOLDER)).catch(() => []);
  return names
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => `${EARLIER_FOLDER}/${name}`);
}
