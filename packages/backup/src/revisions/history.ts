import { readdir } from "node:fs/promises";
import { join } from "node:path";
import pMap from "p-map";
import { z } from "zod";
import { OPEN_FILES, readInside } from "../collection-folder.js";
import { messageOf } from "../errors.js";
import { intactText } from "../export/previous.js";
import { DETAILS_FOLDER, decodeRecord } from "../records.js";

/** From the backup's folder. It lies apart, so that it outlives a document's move or deletion. */
export const REVISIONS_FOLDER = `${DETAILS_FOLDER}/revisions`;
export const HISTORY_FILE = "history.json";

const saved = z.object({
  id: z.string(),
  file: z.string().regex(/^[^\\/.][^\\/]*\.md$/),
  checksum: z.string(),
});
export type SavedRevision = z.infer<typeof saved>;
const index = z.object({ revisions: z.array(saved) });

/** The saved revisions of one document, and of the copies that restores made of it. */
export interface History {
  intact: SavedRevision[];
  damaged: SavedRevision[];
  /** Why its index cannot be used. */
  fault?: string;
}

export async function historyFoldersIn(root: string): Promise<string[]> {
  const entries = await readdir(join(root, REVISIONS_FOLDER), { withFileTypes: true }).catch(
    () => [],
  );
  return entries
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort();
}

export async function readHistory(root: string, name: string): Promise<History> {
  const path = join(root, REVISIONS_FOLDER, name);
  const history: History = { intact: [], damaged: [] };
  try {
    const bytes = await readInside(path, HISTORY_FILE);
    if (!bytes) {
      // An export writes the index first, so a folder without one has had no revision yet.
      const hasFiles = (await readdir(path)).some((file) => file.endsWith(".md"));
      return hasFiles ? { ...history, fault: "is missing" } : history;
    }
    for (const revision of decodeRecord(bytes, index).revisions) {
      const content = await readInside(path, revision.file).catch(() => undefined);
      const isIntact = intactText(content, revision.checksum) !== undefined;
      history[isIntact ? "intact" : "damaged"].push(revision);
    }
    return history;
  } catch (error) {
    return { ...history, fault: `cannot be used: ${messageOf(error)}` };
  }
}

/** Checks every saved revision. Gives a sentence for each fault. */
export async function verifyRevisions(root: string, signal?: AbortSignal) {
  const check = async (name: string) => {
    signal?.throwIfAborted();
    const { intact, damaged, fault } = await readHistory(root, name);
    const folder = `${REVISIONS_FOLDER}/${name}`;
    const faults = damaged.map(
      ({ file }) => `${folder}/${file} is missing, or does not match its checksum.`,
    );
    return { ok: intact.length, faults: fault ? [`${folder}/${HISTORY_FILE} ${fault}.`] : faults };
  };
  const all = await pMap(await historyFoldersIn(root), check, { concurrency: OPEN_FILES });
  return {
    ok: all.reduce((sum, { ok }) => sum + ok, 0),
    faults: all.flatMap(({ faults }) => faults),
  };
}
