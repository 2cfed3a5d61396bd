import { createHash, randomBytes } from "node:crypto";
import type { DocumentStep, Source } from "./types.js";

// An import keeps no journal. What a rerun must know is derived here, or written into Outline.

const hashOf = (parts: string[]) =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex");

export const keyOf = (...parts: string[]) => hashOf(parts).slice(0, 16);

/** The key of the one collection that a `single` import makes of this source. */
export const singleKeyOf = (source: Source) =>
  keyOf("single", ...source.collections.map(({ key }) => key).sort());

/**
 * The start that all ids of one source document share in one collection. Its last two digits
 * count up, since an id stays taken when its document is trashed or moved away.
 */
export function idStem(collectionId: string, key: string, sourceId: string): string {
  // Outline takes only version 4 UUIDs.
  return hashOf([collectionId, key, sourceId]).replace(
    /^(.{8})(.{4})(.{3})(.{3})(.{10}).*/,
    "$1-$2-4$3-8$4-$5",
  );
}

export const stemOfId = (id: string) => id.slice(0, -2);

/** The ids that a new document may have, the best first: those of its lineage, or else of `idStem`. */
export function idsFor(step: DocumentStep, scope: string, key: string): string[] {
  const first =
    (step.action === "create" && step.names?.id) || `${idStem(scope, key, step.sourceId)}00`;
  const all = Array.from(
    { length: 256 },
    (_, at) => stemOfId(first) + at.toString(16).padStart(2, "0"),
  );
  return all.slice(all.indexOf(first));
}

/** The start of a comment's new id, by which a rerun finds its anchor in an imported tree. */
export const anchorStemOf = (commentId: string) => idStem("", "anchor", commentId).slice(0, 24);

/** The rest is random, since the same backup may be restored twice on one server. */
export const anchorIdFor = (commentId: string) =>
  anchorStemOf(commentId) + randomBytes(6).toString("hex");
