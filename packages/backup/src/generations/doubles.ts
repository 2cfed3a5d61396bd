import { flatten } from "@outline-sync/markdown";
import { lineagesOf } from "@outline-sync/outline-client";
import type { Backup, BackupCollection, BackupDocument, Warning } from "../model.js";
import { isSingleImportName } from "./kinship.js";

interface Held {
  folder: BackupCollection;
  document: BackupDocument;
  isGone: boolean;
}

/**
 * Keeps a document that two folders hold only where it last was. It may have been moved to a
 * private collection since the other folder was written.
 *
 * @param gone The ids of the collections that Outline no longer had at the last export.
 */
export function withoutDoubles<Read extends Backup>(backup: Read, gone: string[]): Read {
  const folders = [...backup.collections, backup.unfiledFolder].flatMap((it) =>
    it?.valid && !it.isRenamed ? it : [],
  );
  const held = folders.flatMap((folder) =>
    flatten([...folder.documents, ...(folder.unpublished ?? [])]).map((document) => ({
      folder,
      document,
      isGone: gone.includes(folder.id ?? ""),
    })),
  );
  const latest = new Map<string, Held[]>();
  const stale = new Set<BackupDocument>();
  const warnings: Warning[] = [];
  for (const one of held.sort(latestFirst)) {
    const lineages = lineagesOf(one.document);
    const other = lineages.flatMap((it) => latest.get(it) ?? []).find((it) => isSame(it, one));
    for (const lineage of lineages) latest.set(lineage, [...(latest.get(lineage) ?? []), one]);
    if (!other) continue;
    stale.add(one.document);
    const message = `${one.document.file} is passed over: ${other.document.file} is the same document, as it was later.`;
    warnings.push({ code: "stale-document", message });
  }
  if (stale.size === 0) return backup;

  const prune = (documents: BackupDocument[]): BackupDocument[] =>
    documents.flatMap((it) => {
      const children = prune(it.children);
      return stale.has(it) ? children : { ...it, children };
    });
  const current = <Folder extends Backup["collections"][number]>(folder: Folder): Folder => {
    if (!folder.valid) return folder;
    const passed = flatten(folder.documents).filter((it) => stale.has(it)).length;
    return {
      ...folder,
      documents: prune(folder.documents),
      unpublished: folder.unpublished && prune(folder.unpublished),
      expectedCount: folder.expectedCount && folder.expectedCount - passed,
    };
  };
  return {
    ...backup,
    collections: backup.collections.map(current),
    ...(backup.unfiledFolder && { unfiledFolder: current(backup.unfiledFolder) }),
    ...(backup.unfiled && { unfiled: prune(backup.unfiled) }),
    warnings: [...backup.warnings, ...warnings],
  };
}

/** Two of one lineage may both be in use, as when someone took the original out of the trash. */
const isSame = (a: Held, b: Held) =>
  a.folder !== b.folder &&
  (a.document.id === b.document.id ||
    ((a.isGone || b.isGone) && ![a, b].some(({ folder }) => isSingleImportName(folder.name))));

/** A move dates a document anew. A restored copy may keep its old dates, but its collection is new. */
const lastChangeOf = ({ document: { updatedAt = "" }, folder: { createdAt = "" } }: Held) =>
  updatedAt > createdAt ? updatedAt : createdAt;

const latestFirst = (a: Held, b: Held) =>
  lastChangeOf(b).localeCompare(lastChangeOf(a)) ||
  Number(a.isGone) - Number(b.isGone) ||
  Number(!!a.folder.permission) - Number(!!b.folder.permission);
