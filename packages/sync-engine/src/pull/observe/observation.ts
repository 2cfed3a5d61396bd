import { attachmentsOf } from "@outline-sync/markdown";
import type { TreeDocument } from "@outline-sync/outline-client";
import type { CollectionRecord, Place } from "../../state/state.js";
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
}

export function contentOf({ data, updatedAt, createdAt, urlId }: TreeDocument): Content {
  return { tree: packTree(data), updatedAt, createdAt, urlId, attachments: attachmentsOf(data) };
}

export function samePlace(a: Place, b: Place): boolean {
  return a.title === b.title && a.parentId === b.parentId && a.collectionId === b.collectionId;
}

/** Whether a document holds nothing but empty paragraphs. */
export const isEmptyTree = ({ json }: PackedTree) => !/"type":"(?!doc"|paragraph")/.test(json);
