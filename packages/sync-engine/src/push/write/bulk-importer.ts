import {
  type BulkDocument,
  type BulkEvent,
  type BulkFile,
  BulkImportError,
  type BulkSupport,
  OutlineApiError,
  stagingName,
  type TreeDocument,
} from "@outline-sync/outline-client";
import type { Session } from "../../session.js";
import { hashOf, loadTree, packTree, saveTree } from "../../tree-cache.js";
import type { CreateStep } from "../plan/steps.js";
import { NoteError } from "./send-edits.js";
import { StagingLog } from "./staging-log.js";

/** Outline's default limit for a minute, of new documents and of uploads alike. */
const DEFAULT_BULK_ABOVE = 25;

/** What a push needs to know of a document that it has written. */
export type Stored = Pick<TreeDocument, "data" | "updatedAt" | "urlId">;

/** What Outline made of the folders, under the ids that the plan had for them. */
export interface Imported {
  collections: Map<string, string>;
  documents: Map<string, string>;
}

/**
 * Outline's bulk import, which is not held to its limits on creates and uploads. It chooses the
 * ids, and links need those. So it makes each collection private, under a passing name and with
 * blank documents, and the push fills those before anyone else sees them.
 */
export class Importer {
  readonly #log: StagingLog;
  #support: BulkSupport | undefined;

  constructor(private readonly session: Session) {
    this.#log = new StagingLog(session.view.vault, session.options.newId);
  }

  /** Whether so many documents or files go in bulk. Only reads. */
  async takes(count: number): Promise<boolean> {
    if (count <= (this.session.options.bulkAbove ?? DEFAULT_BULK_ABOVE)) return false;
    this.#support ??= await this.session.client.imports.support();
    if (!this.#support.available) this.#fallBack(`${this.#support.reason}.`);
    return this.#support.available;
  }

  /** The attachment's id for each file that Outline took, by key. */
  async storeFiles(files: BulkFile[]): Promise<Map<string, string>> {
    const { imports } = this.session.client;
    const key = this.#log.keyFor("files", "");
    const onEvent = this.#progress("uploading", files.length);
    try {
      return await imports.uploadFiles(key, files, { onEvent });
    } catch (error) {
      if (!(error instanceof BulkImportError || error instanceof NoteError)) throw error;
      this.#fallBack(error.message);
      return imports.storedFiles(key, files);
    }
  }

  /** Makes the blank documents, or finds those of a killed run. `undefined` if Outline will not. */
  async stage(folders: ReadonlyMap<string, CreateStep[]>): Promise<Imported | undefined> {
    // Outline puts each new collection on top.
    const collections = [...folders].toReversed().map(([folder, steps]) => {
      const documents = blanksOf(steps);
      const key = this.#log.keyFor("collection", hashOf(JSON.stringify([folder, documents])));
      return { key, folder, steps, documents };
    });
    try {
      const onEvent = this.#progress("importing", [...folders.values()].flat().length);
      const made = await this.session.client.imports.stage({ collections, onEvent });
      const imported: Imported = { collections: new Map(), documents: new Map() };
      for (const { key, folder, steps } of collections) {
        const { id: collectionId = "", documents } = made.get(key) ?? {};
        imported.collections.set(folder, collectionId);
        for (const { id, path } of steps) {
          const blank = documents?.get(path);
          if (blank) imported.documents.set(id, blank.id);
        }
      }
      return imported;
    } catch (error) {
      if (!(error instanceof BulkImportError)) throw error;
      this.#fallBack(error.message);
      return undefined;
    }
  }

  /** Gives a blank its text, unless a killed run has. */
  async fill(id: string, text: string): Promise<Stored> {
    const { client, view } = this.session;
    const digest = hashOf(text);
    const earlier = this.#log.filled.get(id);
    const data = earlier?.digest === digest ? loadTree(view.vault, earlier.tree) : undefined;
    if (earlier && data) return { ...earlier, data };
    // A write whose reply is lost must not leave the line about an earlier text standing.
    if (earlier) this.#log.add({ ...earlier, digest: "" });
    const document = await client.retrying("documents.update", () =>
      client.documents.update({ id, text }, "tree"),
    );
    const tree = packTree(document.data);
    saveTree(view.vault, tree);
    const { updatedAt, urlId } = document;
    this.#log.add({ type: "filled", id, digest, tree: tree.hash, updatedAt, urlId });
    return document;
  }

  /** Removes what imports have left that no note stands for. Call it once the push is settled. */
  async tidy(): Promise<void> {
    const { client, view, dryRun } = this.session;
    const { keys } = this.#log;
    if (dryRun || keys.length === 0) return;
    try {
      await client.imports.idle();
      for (const { type, key } of keys)
        if (type === "files") await client.imports.releaseFiles(key);
      const names = new Set(keys.map(({ key }) => stagingName(key)));
      for (const { id, name } of await client.collections.list()) {
        if (names.has(name) && !view.state.collections.has(id)) await client.collections.delete(id);
      }
      this.#log.clear();
    } catch (error) {
      // It is private, and the next push tries again.
      if (!(error instanceof OutlineApiError)) throw error;
    }
  }

  #progress(phase: "importing" | "uploading", total: number) {
    const advance = this.session.reporter.progress("push", phase, total);
    let read = 0;
    return (event: BulkEvent) => {
      // Outline counts documents, and says nothing of files.
      if (event.type !== "progress" || phase === "uploading" || event.done <= read) return;
      advance(event.done - read);
      read = event.done;
    };
  }

  #fallBack(reason: string): void {
    this.session.reporter.warn(
      `Documents and files go one by one, which Outline limits: ${reason}`,
    );
  }
}

/** `steps` come parents first. */
function blanksOf(steps: CreateStep[]): BulkDocument[] {
  const top: BulkDocument[] = [];
  const families = new Map<string | null, BulkDocument[]>([[null, top]]);
  for (const { id, path, title, parentId } of steps) {
    const children: BulkDocument[] = [];
    families
      .get(parentId)
      ?.push({ key: path, title, content: { tree: { type: "doc" } }, children });
    families.set(id, children);
  }
  return top;
}
