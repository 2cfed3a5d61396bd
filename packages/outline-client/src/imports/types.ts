import type { ContentNode } from "@outline-sync/markdown";
import type { UploadInput } from "../attachments.js";
import type { CollectionInput } from "../collections.js";
import { OutlineError } from "../errors.js";
import type { Collection } from "../schemas.js";

/** Outline refused the zip, or its job failed. The job made nothing, so single creates can follow. */
export class BulkImportError extends OutlineError {
  override readonly name = "BulkImportError";
}

export interface BulkDocument {
  /** Unique in its collection. A mention whose `modelId` is a key of this run follows it. */
  key: string;
  /** Any title that Outline takes. Siblings may share one. A run with no tree trims it. */
  title: string;
  /**
   * Markdown ends as `documents.update` would store it: no heading or emoji is taken out, and no
   * image is downloaded. Text that the importer would change follows in an update, at up to 1,000
   * a minute. So does all Markdown of a run that also has trees, since a JSON zip holds no text.
   *
   * A tree is stored as it is, but for three things. Links to a `urlId` of this run follow it. A
   * file block's `size` becomes 0. Every mention gets a new `id` and becomes one of a document,
   * which is wrong unless that is in this run, and may be wrong even then. The caller mends these.
   */
  content: { tree: ContentNode } | { markdown: string };
  icon?: string | null | undefined;
  color?: string | null | undefined;
  fullWidth?: boolean | undefined;
  /** Kept if no document on the server has it. This and the rest need a run with a tree. */
  urlId?: string | undefined;
  createdAt?: string | undefined;
  /** Outline 1.9.2 ignores it, and takes the time of the import. */
  updatedAt?: string | undefined;
  publishedAt?: string | undefined;
  /** The user with this e-mail address becomes the author. Without one, Outline shows the name. */
  author?: { name: string; email?: string | null | undefined } | undefined;
  /** All are published: the importer cannot make a draft. */
  children: BulkDocument[];
}

export interface BulkCollection
  extends Pick<CollectionInput, "icon" | "color" | "sort" | "sharing"> {
  /** The same on every try. A rerun finds by it what a killed run left, and imports it no more. */
  key: string;
  name: string;
  /** The collection is private, and has a passing name, until its documents are whole. */
  permission: Collection["permission"];
  /** Set in the same call as the name, so it can mark the collection as the caller's. */
  description?: string | undefined;
  urlId?: string | undefined;
  /** The collection, if an earlier run got as far as naming it. Its ids are only mapped again. */
  id?: string | undefined;
  documents: BulkDocument[];
}

export interface BulkFile extends Pick<UploadInput, "name" | "contentType" | "size" | "open"> {
  key: string;
}

export type BulkEvent =
  /** Outline runs one import at a time in a workspace. */
  | { type: "queued"; behind: string }
  /** Outline has read this many of the zip's documents. It shows none before the end. */
  | { type: "progress"; done: number }
  | { type: "order"; done: number; total: number };

export interface BulkOptions {
  onEvent?: ((event: BulkEvent) => void) | undefined;
}

export interface BulkInput extends BulkOptions {
  /** They go in one zip. Refer to attachments by the ids that `uploadFiles` gave. */
  collections: BulkCollection[];
  /**
   * Whether to restore sibling order, which the importer scrambles, at 100 moves a minute.
   * @default true
   */
  order?: boolean | undefined;
}

/** @internal */
export interface StageInput extends BulkOptions {
  collections: Pick<BulkCollection, "key" | "documents">[];
}

export interface ImportedCollection {
  id: string;
  url: string;
  /** By key. One is lacking only if the input, or the collection, changed after a killed run. */
  documents: Map<string, { id: string; url: string }>;
}
