import { flatten } from "@outline-sync/backup";
import {
  type DocumentInfo,
  lineagesOf,
  type Named,
  type Template,
  type TextDocument,
} from "@outline-sync/outline-client";
import { idStem, stemOfId } from "../identity.js";
import type { Sighting, Target, TargetDocument } from "../target.js";
import type { Source, SourceCollection, SourceDocument } from "../types.js";

export function sightingOf(row: DocumentInfo & Partial<TextDocument>): Sighting {
  const { id, urlId, url, title, text, createdAt, icon, color, fullWidth } = row;
  return {
    ...{ id, urlId, url, title, text, createdAt, icon, color, fullWidth },
    state: !row.publishedAt ? "draft" : row.archivedAt ? "archived" : "published",
    collectionId: row.collectionId ?? undefined,
    parentId: row.parentDocumentId ?? undefined,
    deletedAt: row.deletedAt ?? undefined,
  };
}

export function sightingOfTemplate(row: Template): Sighting {
  const { id, urlId, url, title, data: tree } = row;
  const place = {
    collectionId: row.collectionId ?? undefined,
    deletedAt: row.deletedAt ?? undefined,
  };
  return { id, urlId, url, title, tree, ...place, state: "template" };
}

export function sightingsInTree(
  collectionId: string,
  nodes: TargetDocument[],
  parentId?: string,
): Sighting[] {
  return nodes.flatMap(({ children, ...node }) => {
    const { id, url, title, text, createdAt, icon, color, fullWidth } = node;
    const known = { id, url, title, text, createdAt, icon, color, fullWidth };
    return [
      { ...known, state: "published" as const, collectionId, parentId },
      ...sightingsInTree(collectionId, children, id),
    ];
  });
}

/** Every document that the target knows of, once. */
export function sightingsIn({ collections, sightings = [], unfiled = [] }: Target): Sighting[] {
  const unpublished = [{ id: undefined, unpublished: unfiled }, ...collections].flatMap((home) =>
    (home.unpublished ?? []).flatMap(({ state, ...row }): Sighting[] =>
      state === "draft" || state === "archived" ? [{ ...row, state, collectionId: home.id }] : [],
    ),
  );
  const published = collections.flatMap(({ id, documents }) => sightingsInTree(id, documents));
  const all = [...unpublished, ...sightings, ...published];
  return [...new Map(all.map((it) => [it.id ?? it.urlId, it])).values()];
}

/** Those of a collection's documents that can be looked for outside it. */
export const documentsOf = ({
  documents,
  unpublished = [],
}: Pick<SourceCollection, "documents" | "unpublished">) =>
  flatten([...documents, ...unpublished]).filter(
    // A draft template may come back as a plain draft, and is matched by its title.
    ({ state, createdAt, publishedAt }) => state !== "template" || !createdAt || publishedAt,
  );

/** The ids of a folder of notes are our own making, so no Outline has heard of them. */
export const isTraceable = ({ id, urlId }: SourceDocument, { format }: Source) =>
  urlId !== undefined || (format === "backup" && /^[\da-f-]{36}$/.test(id));

/** Finds the sightings that are a source document, or a restored copy of it. */
export class SightingIndex {
  readonly #byName = new Map<string, Sighting[]>();

  constructor(sightings: Sighting[]) {
    for (const sighting of sightings) this.add(sighting);
  }

  add(sighting: Sighting): void {
    const { id } = sighting;
    for (const name of [...(id ? [id, `stem ${stemOfId(id)}`] : []), ...lineagesOf(sighting)]) {
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), sighting]);
    }
  }

  /** @param into Where a copy without a lineage may have been made, and under which key. */
  of(document: Named & { id: string }, into?: { id: string | undefined; key: string }): Sighting[] {
    const stems = into?.id ? [`stem ${idStem(into.id, into.key, document.id)}`] : [];
    const names = [document.id, ...stems, ...lineagesOf(document)];
    return [...new Set(names.flatMap((name) => this.#byName.get(name) ?? []))];
  }
}
