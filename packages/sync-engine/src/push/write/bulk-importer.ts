import {
  type BulkDocument,
  type BulkEvent,
  type BulkFile,
  BulkImportError,
  OutlineApiError,
  type OutlineClient,
  stagingName,
} from "@outline-sync/outline-client";
import type { Vault } from "@outline-sync/vault";
import type { Reporter } from "../../report/reporter.js";
import type { State } from "../../state/state.js";
import { hashOf, loadTree, packTree, saveTree } from "../../state/tree-cache.js";
import { oneByOne } from "../apply/bulk-gate.js";
import { NoteError } from "../note-error.js";
import type { Imported } from "../plan/plan-bulk.js";
import type { CreateStep } from "../plan/steps.js";
import { inImportOrder } from "../sending-order.js";
import type { StoredDocument } from "./acceptance.js";
import { StagingLog } from "./staging-log.js";

/**
 * Outline's bulk import, which is not held to its limits on creates and uploads. It chooses the
 * ids, and links need those. So it makes each collection private, under a passing name and with
 * blank documents, and the push fills those before anyone else sees them.
 */
export class BulkImporter {
  readonly #log: StagingLog;

  constructor(
    private readonly client: OutlineClient,
    private readonly vault: Vault,
    private readonly reporter: Reporter,
    newId: () => string,
  ) {
    this.#log = new StagingLog(vault, newId);
  }

  /** The attachment's id for each file that Outline took, by key. */
  async storeFiles(files: BulkFile[]): Promise<Map<string, string>> {
    const { imports } = this.client;
    const key = this.#log.keyFor("files", "");
    const onEvent = this.#progress("uploading", files.length);
    try {
      return await imports.uploadFiles(key, files, { onEvent });
    } catch (error) {
      if (!(error instanceof BulkImportError || error instanceof NoteError)) throw error;
      this.reporter.warn(oneByOne(error.message));
      return imports.storedFiles(key, files);
    }
  }

  /** Makes the blank documents, or finds those of a killed run. `undefined` if Outline will not. */
  async stage(folders: ReadonlyMap<string, CreateStep[]>): Promise<Imported | undefined> {
    const collections = inImportOrder(folders).map(([folder, steps]) => {
      const documents = blanksOf(steps);
      const key = this.#log.keyFor("collection", hashOf(JSON.stringify([folder, documents])));
      return { key, folder, steps, documents };
    });
    try {
      const onEvent = this.#progress("importing", [...folders.values()].flat().length);
      const made = await this.client.imports.stage({ collections, onEvent });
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
      this.reporter.warn(oneByOne(error.message));
      return undefined;
    }
  }

  /** Gives a blank its text, unless a killed run has. */
  async fill(id: string, text: string): Promise<StoredDocument> {
    const { client, vault } = this;
    const digest = hashOf(text);
    const earlier = this.#log.filled.get(id);
    const data = earlier?.digest === digest ? loadTree(vault, earlier.tree) : undefined;
    if (earlier && data) return { ...earlier, data };
    // A write whose reply is lost must not leave the line about an earlier text standing.
    if (earlier) this.#log.add({ ...earlier, digest: "" });
    const document = await client.retrying("documents.update", () =>
      client.documents.update({ id, text }, "tree"),
    );
    const tree = packTree(document.data);
    saveTree(vault, tree);
    const { updatedAt, urlId } = document;
    this.#log.add({ type: "filled", id, digest, tree: tree.hash, updatedAt, urlId });
    return document;
  }

  /** Removes what imports have left that no note stands for. `state` is that of the settled push. */
  async tidy(state: State): Promise<void> {
    const { client } = this;
    const { keys } = this.#log;
    if (keys.length === 0) return;
    try {
      await client.imports.idle();
      for (const { type, key } of keys)
        if (type === "files") await client.imports.releaseFiles(key);
      const names = new Set(keys.map(({ key }) => stagingName(key)));
      for (const { id, name } of await client.collections.list()) {
        if (names.has(name) && !state.collections.has(id)) await client.collections.delete(id);
      }
      this.#log.clear();
    } catch (error) {
      // It is private, and the next push tries again.
      if (!(error instanceof OutlineApiError)) throw error;
    }
  }

  #progress(phase: "importing" | "uploading", total: number) {
    const advance = this.reporter.progress("push", phase, total);
    let read = 0;
    return (event: BulkEvent) => {
      // Outline counts documents, and says nothing of files.
      if (event.type !== "progress" || phase === "uploading" || event.done <= read) return;
      advance(event.done - read);
      read = event.done;
    };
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
