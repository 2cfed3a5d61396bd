import { attachmentsOf } from "@outline-sync/markdown";
import type { TreeDocument } from "@outline-sync/outline-client";
import type { Restores } from "../../restore/restores.js";
import type { CollectionRecord, Place, State } from "../../state/state.js";
import { type PackedTree, packTree } from "../../state/tree-cache.js";

export interface Content {
  tree: PackedTree;
  updatedAt: string;
  createdAt: string;
  urlId: string;
  attachments: { id: string; name: string | undefined }[];
}

/**
 * Why a known document is in no hierarchy. `removed` takes its note out of the vault, `detached`
 * leaves the note as it is, and `unknown` makes it a new note again.
 */
export interface Absence {
  kind: "removed" | "detached" | "unknown";
  reason: string;
  /** The collection of a document that is still published. */
  livesIn?: string | null;
  /** Of a document in the trash or the archive: what a restored copy may have kept. */
  names?: { urlId: string; createdAt: string };
}

/** Outline as one pull saw it. */
export interface Observation {
  cursor: string | undefined;
  total: number | undefined;
  /** Those in scope. */
  collections: Map<string, Omit<CollectionRecord, "folder">>;
  /** Every published document in them. */
  places: Map<string, Place>;
  /** Only of documents that may have changed. */
  contents: Map<string, Content>;
  /** Why a document that may have changed could not be read. */
  failures: Map<string, string>;
  absences: Map<string, Absence>;
  /** Of the documents whose hierarchy was read. */
  urlIds: Map<string, string | undefined>;
  restores: Restores;
  /** The folders whose collections an import is making. */
  awaited: string[];
  /** It is another workspace than the vault's, so nothing there has an id that the vault knows. */
  isElsewhere: boolean;
}

export function contentOf({ data, updatedAt, createdAt, urlId }: TreeDocument): Content {
  return { tree: packTree(data), updatedAt, createdAt, urlId, attachments: attachmentsOf(data) };
}

export function samePlace(a: Place, b: Place): boolean {
  return a.title === b.title && a.parentId === b.parentId && a.collectionId === b.collectionId;
}

/** Whether anything has changed that decides where a push may write. */
export function hasOtherAccess({ collections, awaited }: Observation, state: State): boolean {
  return (
    awaited.join("/") !== state.awaited.join("/") ||
    [...state.collections].some(
      ([id, { isOpen }]) => collections.has(id) && collections.get(id)?.isOpen !== isOpen,
    )
  );
}

/** Whether a document holds nothing but empty paragraphs. */
export const isEmptyTree = ({ json }: PackedTree) => !/"type":"(?!doc"|paragraph")/.test(json);
