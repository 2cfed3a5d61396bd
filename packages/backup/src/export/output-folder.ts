import { mkdir, readdir } from "node:fs/promises";
import { join } from "node:path";
import { foldName, safeName, uniqueName } from "@outline-sync/markdown";
import type { TreeCollection } from "@outline-sync/outline-client";
import { lock } from "proper-lockfile";
import { openFolder, PENDING_FOLDER } from "../collection-folder.js";
import { hasCode, messageOf, OutputError } from "../errors.js";
import { isNamesake } from "../generations/kinship.js";
import { writeRollCall } from "../generations/roll-call.js";
import { METADATA_FILE, wasRenamed } from "../metadata.js";
import { DETAILS_FOLDER } from "../records.js";
import type { ExportOptions, Warning } from "../types.js";
import { findSuccessor, setAside } from "./set-aside.js";

/** Where a collection goes. */
export interface Placement {
  id: string;
  name: string;
  /** `undefined` for the folder of what belongs to no collection. */
  collection: TreeCollection | undefined;
  directory: string;
  /** The folder of its previous backup. It differs once the collection has a new name. */
  previous: string | undefined;
  /** It is someone else's private collection. */
  isClosed?: boolean;
}

/** Makes the folder and runs `job` as its only writer. A killed export's lock soon expires. */
export async function withOutput<T>(output: string, job: () => Promise<T>): Promise<T> {
  let release: () => Promise<void>;
  try {
    await mkdir(output, { recursive: true });
    const lockfilePath = join(output, ".outline-sync-lock");
    // The default throws from a timer, which would end the process after a laptop's sleep.
    const options = { lockfilePath, stale: 5000, onCompromised: () => {} };
    release = await lock(output, options).catch((error: unknown) => {
      if (!hasCode(error, "ELOCKED")) throw error;
      return lock(output, { ...options, retries: { retries: 14, factor: 1, minTimeout: 500 } });
    });
  } catch (error) {
    const cause = hasCode(error, "ELOCKED") ? "another export is using it" : messageOf(error);
    throw new OutputError(`Cannot write to ${output}: ${cause}.`, { cause: error });
  }
  try {
    return await job();
  } finally {
    await release().catch(() => {});
  }
}

/**
 * Gives each chosen collection the folder of its previous backup, or one that nothing else uses.
 *
 * @param all Every collection in Outline, to tell which folders no longer have one.
 */
export async function placeCollections(
  job: Pick<ExportOptions, "client" | "output" | "dryRun">,
  chosen: TreeCollection[],
  all: TreeCollection[],
) {
  const { taken, backups, warnings } = await survey(job.output, all);
  const live = all.map(({ id }) => id);
  const gone = [...backups].filter(([id]) => !live.includes(id));
  for (const [, backup] of gone) {
    const found = await findSuccessor(backup.directory, { ...job, chosen }, (it) =>
      backups.has(it),
    );
    if (found) {
      const stays = !backups.has(found.successor.id);
      warnings.push(await setAside(found, job, stays));
      if (stays) backups.set(found.successor.id, backup);
    } else {
      const message = `${backup.directory} is kept, though Outline no longer shows its collection to this key.`;
      warnings.push({ code: "collection-gone", message });
    }
  }
  const mayConfuse =
    gone.length > 0 || all.some((a) => all.some((b) => a !== b && isNamesake(a, b)));
  const rollCall = mayConfuse ? { live, gone: gone.map(([id]) => id) } : undefined;
  if (!job.dryRun) await writeRollCall(job.output, rollCall);

  // The oldest of namesakes gets the plain name, wherever it stands in the sidebar.
  const oldestFirst = chosen.toSorted((a, b) => a.createdAt.localeCompare(b.createdAt));
  const placements = oldestFirst.map((collection): Placement => {
    const backup = backups.get(collection.id);
    const stem = safeName(collection.name);
    const directory =
      backup && (backup.name === collection.name || foldName(backup.directory) === foldName(stem))
        ? backup.directory
        : uniqueName(stem, (name) => taken.has(foldName(name)));
    taken.add(foldName(directory));
    return {
      id: collection.id,
      name: collection.name,
      collection,
      directory,
      previous: backup?.directory,
    };
  });
  const rank = ({ id }: Placement) => chosen.findIndex((it) => it.id === id);
  placements.sort((a, b) => rank(a) - rank(b));
  return { placements, warnings, backups };
}

async function survey(output: string, all: TreeCollection[]) {
  const entries = await readdir(output, { withFileTypes: true }).catch((error: unknown) => {
    if (hasCode(error, "ENOENT")) return [];
    throw new OutputError(`Cannot use ${output}: ${messageOf(error)}.`, { cause: error });
  });
  if (entries.some(({ name }) => name === METADATA_FILE)) {
    throw new OutputError(`${output} is one collection's folder. Export to the folder above it.`);
  }

  const taken = new Set([METADATA_FILE, DETAILS_FOLDER, "__MACOSX"].map(foldName));
  const backups = new Map<string, { directory: string; name: string | null | undefined }>();
  const warnings: Warning[] = [];
  for (const entry of entries) {
    const directory = entry.name;
    const path = join(output, directory);
    if (entry.isDirectory() && !directory.startsWith(".")) {
      const folder = await openFolder(path).catch((error: unknown) => {
        const message = `${directory} is left alone, since its ${METADATA_FILE} cannot be read: ${messageOf(error)}`;
        warnings.push({ code: "invalid-metadata", message });
      });
      if (!folder && (await isUnused(path))) continue;
      const metadata = folder?.metadata;
      // A folder that someone copied or renamed is theirs. One that an export renamed just before
      // it was killed has its collection's name.
      const name = all.find(({ id }) => id === metadata?.id)?.name;
      const isOurs =
        !!metadata &&
        (!wasRenamed(metadata, directory) || (!!name && safeName(name) === directory));
      if (isOurs && metadata.id && !backups.has(metadata.id)) {
        backups.set(metadata.id, { directory, name: metadata.name });
      }
    }
    taken.add(foldName(directory));
  }
  return { taken, backups, warnings };
}

/** Empty, but for what an interrupted first export left. */
const isUnused = (path: string) =>
  readdir(path).then(
    (names) => names.every((name) => name === PENDING_FOLDER),
    () => false,
  );
