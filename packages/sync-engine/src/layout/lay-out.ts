import { foldName, type SyncKeys, safeName, uniqueName } from "@outline-sync/markdown";
import { groupBy } from "@outline-sync/outline-client";
import { LOG_FILE } from "@outline-sync/vault";
import type { DocumentRecord, Place } from "../state/state.js";
import { isNamedForFolder, pathAt, seatOf } from "./folder-notes.js";
import {
  ATTACHMENTS_FOLDER,
  childFolder,
  fileName,
  isHidden,
  joinPath,
  sameFolded,
  spells,
  stemOf,
} from "./paths.js";

const FORMER_PATHS_KEPT = 8;

/** How a note is named, apart from the folder that its parent gives it. */
export interface Naming {
  /** Its seat's name so far, if nothing calls for a new one. The first to ask for a name has it. */
  name?: string | undefined;
  /** For a folder note: the file's own name. */
  inner?: string | undefined;
  /** It lies at the vault's root. That lasts while it has neither parent nor children. */
  isAtRoot?: boolean | undefined;
}

export interface Placed extends Place, Naming {}

export type Position = Pick<DocumentRecord, "path" | "isFolderNote">;

export function namingOf({ path, isFolderNote }: Position): Naming & { name: string } {
  return {
    name: fileName(seatOf(path, isFolderNote)),
    inner: isFolderNote ? fileName(path) : undefined,
    isAtRoot: !path.includes("/"),
  };
}

/** Offers the local notes that could stand for a document, in place of a fresh name. */
export type Adopter = (id: string, title: string, folder: string, fresh: string) => Position[];

export interface LayoutOptions {
  adopt?: Adopter;
  /** Whether a local file that is not synced has this path. */
  isOccupied?: (path: string) => boolean;
}

/** Gives each document its path. A name stays until the document's title or parent changes. */
export function layOut(
  documents: ReadonlyMap<string, Placed>,
  folders: ReadonlyMap<string, string>,
  { adopt, isOccupied }: LayoutOptions = {},
): Map<string, Position> {
  const positions = new Map<string, Position>();
  const children = groupBy(documents, ([, { parentId, collectionId }]) =>
    parentId && documents.has(parentId) ? parentId : `/${collectionId}`,
  );
  /** The folder of each document's children. */
  const claimed = new Map<string, string>();
  const exact = new Set<string>();
  // Folding is slow, and only a fresh name needs it.
  let folded: Set<string> | undefined;

  /** `owner` is the folder note that lies among this group's files. */
  const place = (group: [string, Placed][], folder: string, owner?: string) => {
    const waiting = group.filter(([id]) => !positions.has(id));
    const seatFor = (id: string, name: string, { isAtRoot }: Naming) =>
      isAtRoot && !folder.includes("/") && !children.has(id) ? name : joinPath(folder, name);
    const claim = (id: string, name: string, naming: Naming): boolean => {
      const seat = seatFor(id, name, naming);
      const path = pathAt(seat, naming.inner);
      if (exact.has(childFolder(seat)) || path === owner) return false;
      positions.set(id, { path, isFolderNote: path !== seat || undefined });
      claimed.set(id, childFolder(seat));
      exact.add(childFolder(seat));
      folded?.add(foldName(childFolder(seat)));
      return true;
    };
    const isTaken = (seat: string) => {
      folded ??= new Set([...exact].map(foldName));
      const mistakable = owner !== undefined && (isNamedForFolder(seat) || sameFolded(seat, owner));
      const isHeld = isHidden(seat) || (isOccupied?.(seat) ?? false);
      return folded.has(foldName(childFolder(seat))) || mistakable || isHeld;
    };
    for (const [id, placed] of waiting) if (placed.name) claim(id, placed.name, placed);
    for (const [id, placed] of waiting) {
      if (positions.has(id)) continue;
      const stem = uniqueName(safeName(placed.title), (one) =>
        isTaken(seatFor(id, `${one}.md`, placed)),
      );
      const offers = adopt?.(id, placed.title, folder, `${stem}.md`).map(namingOf) ?? [];
      if (!offers.some((offer) => claim(id, offer.name, offer))) claim(id, `${stem}.md`, placed);
    }
    for (const [id] of waiting) {
      const { path, isFolderNote } = positions.get(id) ?? {};
      const below = children.get(id);
      if (below) place(below, claimed.get(id) ?? "", isFolderNote ? path : undefined);
    }
  };
  for (const [id, folder] of folders) place(children.get(`/${id}`) ?? [], folder);
  // Hierarchies read at different moments can form a loop. The next pull puts it right.
  for (const [id, document] of documents) {
    if (!positions.has(id))
      place([[id, document]], folders.get(document.collectionId) ?? "Untitled");
  }
  return positions;
}

/** Gives each collection its folder. `existing` are local folders that one of them may adopt. */
export function layOutFolders(
  collections: ReadonlyMap<string, { name: string; folder?: string | undefined }>,
  reserved: readonly string[],
  existing: readonly string[],
): Map<string, string> {
  const folders = new Map<string, string>();
  const used = new Set<string>();
  const taken = new Set([ATTACHMENTS_FOLDER, LOG_FILE, ...reserved].map(foldName));
  const claim = (id: string, folder: string) => {
    folders.set(id, folder);
    used.add(folder);
    taken.add(foldName(folder));
  };
  for (const [id, { folder }] of collections) if (folder && !used.has(folder)) claim(id, folder);
  for (const [id, { name }] of collections) {
    if (folders.has(id)) continue;
    const fresh = uniqueName(safeName(name), (candidate) => taken.has(foldName(candidate)));
    const spellings = [foldName(name), foldName(fresh)];
    const matches = existing.filter(
      (folder) => spellings.includes(foldName(folder)) && !taken.has(foldName(folder)),
    );
    claim(id, matches.find((folder) => spells(folder, name)) ?? matches[0] ?? fresh);
  }
  return folders;
}

/** The record at its new path. */
export function movedTo(record: DocumentRecord, { path, isFolderNote }: Position): DocumentRecord {
  const moved = { ...record, path, isFolderNote };
  return record.path === path
    ? moved
    : withFormerPath({ ...moved, pendingPath: undefined }, record.path);
}

export function withFormerPath(record: DocumentRecord, path: string): DocumentRecord {
  const former = [...new Set([path, ...(record.formerPaths ?? [])])].filter(
    (one) => one !== record.path,
  );
  return { ...record, formerPaths: former.slice(0, FORMER_PATHS_KEPT) };
}

export function keysOf(
  id: string,
  record: DocumentRecord,
  updatedAt: string | undefined,
): SyncKeys {
  const { title, path, collectionId } = record;
  return { id, collectionId, updatedAt, title: spells(stemOf(path), title) ? undefined : title };
}

/**
 * The `outline_updated_at` of a note whose text or title changes. It must differ from the last
 * one, or a stale upload would pass for current.
 */
export function nextVersion(last: string | undefined, updatedAt: string | undefined) {
  const after = Date.parse(last ?? "") + 1;
  if (Number.isNaN(after) || Date.parse(updatedAt ?? "") >= after) return updatedAt ?? last;
  return new Date(after).toISOString();
}
