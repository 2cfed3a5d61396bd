import { cp, mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { flatten, foldName, uniqueName } from "@outline-sync/markdown";
import {
  isStagingName,
  type OutlineClient,
  type TreeCollection,
} from "@outline-sync/outline-client";
import { openFolder } from "../collection-folder.js";
import { descriptionTree, isUnfinished } from "../description.js";
import { fetchDocuments } from "../fetch-documents.js";
import { isNamesake, kinshipOf, lackedBy } from "../generations/kinship.js";
import { EARLIER_FOLDER, earlierFoldersIn } from "../generations/roll-call.js";
import { isBadAnswer } from "../listings.js";
import type { Warning } from "../model.js";
import { namesOf } from "../name-some.js";
import { readCollection } from "../read-backup.js";
import { canonicalJson } from "../records.js";

// A restore makes a lost collection anew, under a new id. Its old folder must not come back beside
// the new one, and must not be dropped either: the restore may have brought only a part of it.

/** The folder of a collection that is gone, and the collection that a restore made of it. */
export interface Succession {
  directory: string;
  successor: TreeCollection;
  /** The titles that only the folder has. */
  lacking: string[];
}

/** @param hasFolder Whether the backup already holds that collection. */
export async function findSuccessor(
  directory: string,
  job: { client: OutlineClient; output: string; chosen: TreeCollection[] },
  hasFolder: (id: string) => boolean,
): Promise<Succession | undefined> {
  const { client, output, chosen } = job;
  const folder = await readCollection(output, join(output, directory));
  if (!folder?.valid) return undefined;
  const older = { ...folder, documents: flatten(folder.documents) };
  const namesakesFirst = chosen.toSorted(
    (a, b) => Number(isNamesake(folder, b)) - Number(isNamesake(folder, a)),
  );
  for (const successor of namesakesFirst) {
    const isNamed = isNamesake(folder, successor);
    if (isUnfinished(successor.data) || isStagingName(successor.name)) continue;
    if (successor.createdAt <= (folder.createdAt ?? "")) continue;
    if (!isNamed && hasFolder(successor.id)) continue;
    // Only a namesake is told by its documents' dates, which its tree lacks.
    const reading = isNamed
      ? fetchDocuments(client, successor)
      : client.collections.tree(successor.id);
    const roots = await reading.catch((error: unknown) => {
      if (!isBadAnswer(error)) throw error;
    });
    const isDescribedAlike =
      canonicalJson(descriptionTree(successor.data)) === canonicalJson(folder.descriptionTree);
    const description = isDescribedAlike ? folder.description : undefined;
    const newer = roots && { ...successor, description, documents: flatten(roots) };
    if (!newer || !kinshipOf(older, newer)) continue;
    return { directory, successor, lacking: lackedBy(older, newer).map(({ title }) => title) };
  }
  return undefined;
}

/**
 * Keeps the folder among the earlier backups.
 *
 * @param stays The export goes on in the folder, so that the backup is never without the collection.
 */
export async function setAside(
  { directory, successor, lacking }: Succession,
  { output, dryRun }: { output: string; dryRun?: boolean | undefined },
  stays: boolean,
): Promise<Warning> {
  const from = join(output, directory);
  const earlier = await earlierFoldersIn(output);
  // An export that was stopped or that failed has made the copy already.
  const copy = stays ? await findCopy(from, output, earlier) : undefined;
  const isTaken = (name: string) => earlier.some((it) => foldName(it) === foldName(name));
  const kept = copy ?? uniqueName(`${EARLIER_FOLDER}/${directory}`, isTaken);
  if (!dryRun && !copy) {
    const draft = join(output, EARLIER_FOLDER, ".copying");
    await mkdir(join(output, EARLIER_FOLDER), { recursive: true });
    await rm(draft, { recursive: true, force: true });
    if (stays) await cp(from, draft, { recursive: true, verbatimSymlinks: true });
    await rename(stays ? draft : from, join(output, kept));
  }
  const only =
    lacking.length > 0
      ? `It is the only copy of ${namesOf(lacking)}.`
      : "It may have text that Outline no longer has, so look before you delete it.";
  const message = `"${successor.name}" was restored since ${directory} was written. The backup from before that is kept as ${kept}, which a restore passes over. ${only}`;
  return { code: "earlier-backup", message };
}

async function findCopy(path: string, output: string, earlier: string[]) {
  const metadataIn = async (at: string) => (await openFolder(at).catch(() => undefined))?.metadata;
  const metadata = await metadataIn(path);
  for (const name of earlier) {
    if (isDeepStrictEqual(await metadataIn(join(output, name)), metadata)) return name;
  }
  return undefined;
}
