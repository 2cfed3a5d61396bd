import { checksumOfStream, flatten, isAbsence } from "@outline-sync/backup";
import { FileDeniedError, type OutlineClient, unlessRefused } from "@outline-sync/outline-client";
import pMap, { pMapSkip } from "p-map";
import { attachmentsIn } from "../content/rewrite-links.js";
import type { Target } from "./target.js";
import type { Source } from "./types.js";
import { documentsOf, SightingIndex } from "./whereabouts/sightings.js";

const DOWNLOADS = 8;

/** The texts of the collections that are merged into, and of the source's documents wherever they are. */
export function textsInUse(target: Target, source: Source): string[] {
  const index = new SightingIndex(target.sightings ?? []);
  const places = new Set(target.places?.map(({ id }) => id));
  const elsewhere = source.collections
    .flatMap(documentsOf)
    .flatMap((it) => index.of(it))
    .filter(({ collectionId = "" }) => places.has(collectionId));
  const here = target.collections.flatMap((it) => flatten(it.documents));
  return [...here, ...elsewhere].map(({ text }) => text ?? "");
}

/** The source's attachments that these texts already show, under any id. */
export async function findFiles(client: OutlineClient, source: Source, texts: string[]) {
  const { attachments = [] } = source;
  if (attachments.length === 0) return { files: {} };
  const deadFiles: string[] = [];
  const own = new Set(attachments.map(({ id }) => id));
  const sums = new Map<string, string>();
  const found = new Map<string, string>();
  const inspect = async (id: string) => {
    const sum = await unlessRefused(checksumInOutline(client, id), (error) => {
      if (isAbsence(error)) deadFiles.push(id);
    });
    if (sum === undefined) return;
    if (own.has(id)) found.set(id, id);
    else sums.set(sum, id);
  };
  await pMap(new Set(texts.flatMap(attachmentsIn)), inspect, { concurrency: DOWNLOADS });
  for (const file of sums.size > 0 ? attachments : []) {
    const copy = sums.get(file.checksum ?? (await checksumOfStream(file.open()).catch(() => "")));
    if (copy && !found.has(file.id)) found.set(file.id, copy);
  }
  return { files: Object.fromEntries(found), deadFiles };
}

/** The attachments that the source should hold and does not, though Outline still has them. */
export function findUnsavedFiles(client: OutlineClient, source: Source): Promise<string[]> {
  const held = new Set(source.attachments?.map(({ id }) => id));
  const texts = source.collections
    .filter(({ attachments }) => attachments || source.format?.startsWith("outline-"))
    .flatMap(({ documents, unpublished = [] }) => flatten([...documents, ...unpublished]))
    .map(({ content }) => (content.type === "text" ? content.text : ""));
  const lacking = new Set(texts.flatMap(attachmentsIn).filter((id) => !held.has(id)));
  // A key that may not download proves no file's absence, so that failure is not caught.
  const ifThere = (id: string) =>
    checksumInOutline(client, id).then(
      () => id,
      (error: unknown) => {
        if (isAbsence(error)) return pMapSkip;
        return error instanceof FileDeniedError ? id : Promise.reject(error);
      },
    );
  return pMap(lacking, ifThere, { concurrency: DOWNLOADS });
}

const checksumInOutline = (client: OutlineClient, id: string) =>
  client.attachments.download(id, ({ chunks }) => checksumOfStream(chunks));
