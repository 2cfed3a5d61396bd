import { flatten } from "@outline-sync/markdown";
import { z } from "zod";
import { type BulkSupport, Capabilities } from "../capabilities.js";
import { Collections } from "../collections.js";
import { Documents } from "../documents.js";
import { hasStatus, OutlineError } from "../errors.js";
import { fewestMoves } from "../fewest-moves.js";
import { groupBy } from "../group-by.js";
import { dataOf } from "../schemas.js";
import type { Transport } from "../transport.js";
import { ImportJobs } from "./import-jobs.js";
import { type Pairs, type Placed, pairDocuments, placed } from "./pair-documents.js";
import { digestOf, type Service, type Staged, serviceFor, stage, stagingName } from "./staging.js";
import type { BulkFile, BulkInput, BulkOptions, ImportedCollection, StageInput } from "./types.js";
import { fileEntries, jsonEntries, listedFiles, markdownEntries } from "./zip-entries.js";

/** The list of a zip's files must fit into a collection's description. */
const MAX_FILES_PER_ZIP = 500;
const MAX_BYTES_PER_ZIP = 100 * 2 ** 20;

const holderName = (key: string) => `Files of an import (outline-sync ${digestOf(key)})`;

/** Outline's bulk import. It makes only new collections, and is not held to 25 creates a minute. */
export class Imports {
  readonly #transport: Transport;
  readonly #jobs: ImportJobs;
  readonly #collections: Collections;
  readonly #documents: Documents;

  constructor(transport: Transport) {
    this.#transport = transport;
    this.#jobs = new ImportJobs(transport);
    this.#collections = new Collections(transport);
    this.#documents = new Documents(transport);
  }

  /** The same as `client.capabilities.bulkImport()`. */
  support(): Promise<BulkSupport> {
    return new Capabilities(this.#transport).bulkImport();
  }

  /** Waits until no import runs in the workspace, such as the job of a killed run. */
  idle(options: BulkOptions = {}): Promise<void> {
    return this.#jobs.idle(options);
  }

  /**
   * Makes these collections, and returns them by key. Throws `BulkImportError` if Outline will
   * not. After a kill, call it again: with the `id` of each collection that has its name by then.
   *
   * @example
   * const documents = [{ key: "a.md", title: "A", content: { markdown: "Hi" }, children: [] }];
   * const made = await client.imports.run({
   *   collections: [{ key: "notes", name: "Notes", permission: null, documents }],
   * });
   * made.get("notes")?.documents.get("a.md")?.id;
   */
  async run(input: BulkInput): Promise<Map<string, ImportedCollection>> {
    const service = serviceFor(input.collections);
    const all = await this.#import(service, input);
    const made = new Map<string, ImportedCollection>();
    for (const staged of all) {
      const { key, name, permission, description = "" } = staged.collection;
      let { found } = staged;
      let tree = await this.#tree(found.id);
      const pairs = await pairDocuments(this.#documents, staged.documents, tree);
      if (!staged.collection.id) {
        if (service === "markdown") await this.#orderNamesakes(found.id, staged.documents, pairs);
        if (await this.#mend(pairs)) tree = await this.#tree(found.id);
        const { icon = null, color = null, sort, sharing } = staged.collection;
        const look = { icon, color, sort, sharing };
        found = await this.#collections.update(found.id, {
          name,
          permission,
          description,
          ...look,
        });
      }
      const urls = new Map(flatten(tree).map(({ id, url }) => [id, url]));
      const documents = new Map(
        [...pairs].map(([{ document }, { id, url }]) => [
          document.key,
          { id, url: urls.get(id) ?? url },
        ]),
      );
      made.set(key, { id: found.id, url: found.url, documents });
    }

    for (const { collection, documents } of input.order === false ? [] : all) {
      const { id, documents: ids } = made.get(collection.key) ?? {};
      const wanted = flatten(documents).flatMap(({ document }) => ids?.get(document.key)?.id ?? []);
      if (id) await this.order(id, wanted, input);
    }
    return made;
  }

  /**
   * The first half of `run`, for documents given as trees: the collections stay private, under
   * `stagingName(key)`, for the caller to finish and name. A rerun with the same key finds them.
   *
   * @internal
   */
  async stage(input: StageInput): Promise<Map<string, ImportedCollection>> {
    const collections = input.collections.map(({ key, documents }) => ({
      ...{ key, documents },
      name: stagingName(key),
      permission: null,
    }));
    const made = new Map<string, ImportedCollection>();
    for (const staged of await this.#import("json", { ...input, collections })) {
      const { id, url } = staged.found;
      const pairs = await pairDocuments(this.#documents, staged.documents, await this.#tree(id));
      await this.#mend(pairs);
      const documents = new Map([...pairs].map(([{ document }, it]) => [document.key, it]));
      made.set(staged.collection.key, { id, url, documents });
    }
    return made;
  }

  /**
   * Moves documents, as few as can be, until those of `ids` that are siblings stand in that order.
   * Returns the number of moves.
   */
  async order(collectionId: string, ids: string[], options: BulkOptions = {}): Promise<number> {
    const ranks = new Map(ids.map((id, rank) => [id, rank]));
    const tree = await this.#tree(collectionId);
    const moves = [{ id: null, children: tree }, ...flatten(tree)].flatMap((parent) => {
      const current = parent.children.map(({ id }) => id);
      const wanted = current
        .filter((id) => ranks.has(id))
        .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
      return fewestMoves(current, wanted).map((it) => ({ ...it, parentDocumentId: parent.id }));
    });
    for (const [index, move] of moves.entries()) {
      await this.#documents.move({ ...move, collectionId });
      options.onEvent?.({ type: "order", done: index + 1, total: moves.length });
    }
    return moves.length;
  }

  /**
   * Stores files as attachments, past the limit of 25 uploads a minute, and returns their ids by
   * key. Files over 100 MB are left out. A private collection keeps the list, so that a rerun with
   * the same `key` sends nothing twice. Call `releaseFiles` once the documents are in place.
   */
  async uploadFiles(key: string, files: BulkFile[], options: BulkOptions = {}) {
    await this.idle(options);
    const before = await this.storedFiles(key, files);
    const zips: BulkFile[][] = [];
    let bytes = 0;
    for (const file of files) {
      if (before.has(file.key) || file.size > MAX_BYTES_PER_ZIP) continue;
      const last = zips.at(-1);
      bytes += file.size;
      if (last && last.length < MAX_FILES_PER_ZIP && bytes <= MAX_BYTES_PER_ZIP) last.push(file);
      else [zips[zips.length], bytes] = [[file], file.size];
    }
    for (const zip of zips)
      await this.#jobs.run("json", fileEntries(holderName(key), zip), options);
    return this.storedFiles(key, files);
  }

  /** The ids of those files that `uploadFiles` has stored under this key. */
  async storedFiles(key: string, files: { key: string }[]): Promise<Map<string, string>> {
    const ids = new Map((await this.#holders(key)).flatMap((it) => listedFiles(it.description)));
    return new Map(
      files.flatMap((file) => {
        const id = ids.get(digestOf(file.key));
        return id ? [[file.key, id]] : [];
      }),
    );
  }

  /** Removes the list that `uploadFiles` keeps. The attachments stay. */
  async releaseFiles(key: string): Promise<void> {
    for (const { id } of await this.#holders(key)) {
      await this.#collections.delete(id).catch((error) => {
        // Outline never deletes a workspace's last collection.
        if (!hasStatus(error, 400)) throw error;
      });
    }
  }

  /** Has Outline make those of the collections that are not there yet. */
  async #import(service: Service, input: BulkInput) {
    const all = input.collections.map((collection) => ({
      collection,
      documents: stage(collection.documents, service, Date.now()),
    }));
    if (all.some(({ collection }) => !collection.id)) await this.idle(input);
    let listed = await this.#collections.list();
    const find = ({ collection: { id, key } }: (typeof all)[number]) =>
      listed.find((it) => (id ? it.id === id : it.name === stagingName(key)));

    const fresh = all.filter((it) => !it.collection.id && !find(it));
    // A Markdown zip has no way to spell an empty collection.
    const zipped = fresh.filter(({ documents }) => service === "json" || documents.length > 0);
    if (zipped.length > 0) {
      const entries = service === "json" ? jsonEntries(zipped) : markdownEntries(zipped);
      await this.#jobs.run(service, entries, input);
    }
    for (const { collection } of fresh.filter((it) => !zipped.includes(it))) {
      await this.#collections.create({ name: stagingName(collection.key) });
    }
    if (fresh.length > 0) listed = await this.#collections.list();
    return all.map((staged) => {
      const found = find(staged);
      if (found) return { ...staged, found };
      throw new OutlineError(
        `"${staged.collection.name}" was imported, but is not in Outline now.`,
      );
    });
  }

  async #holders(key: string) {
    return (await this.#collections.list()).filter(({ name }) => name === holderName(key));
  }

  #tree(id: string): Promise<Placed[]> {
    return this.#transport.call("collections.documents", { id }, dataOf(z.array(placed)));
  }

  /** Once they have their true titles, only their order tells them apart. */
  async #orderNamesakes(collectionId: string, documents: Staged[], pairs: Pairs) {
    const families = [documents, ...flatten(documents).map(({ children }) => children)];
    const lists = families.flatMap((family) => {
      const groups = groupBy(family, ({ document }) => document.title.trim());
      const shared = family.filter((it) => groups.get(it.document.title.trim())?.[1]);
      return shared.flatMap((it) => pairs.get(it)?.id ?? []);
    });
    if (lists.length > 0) await this.order(collectionId, lists);
  }

  /** Sends what the zip could not carry. Returns whether there was any. */
  async #mend(pairs: Pairs): Promise<boolean> {
    const updates = [...pairs].flatMap(([{ document, deferred, createdAt }, found]) => {
      const { title, content, icon = null, color = null, fullWidth } = document;
      // The Markdown importer makes an icon of an emoji that opens the text.
      const needsLook = createdAt === 0 && Boolean(found.icon || icon || color);
      const text = needsLook && "markdown" in content ? content.markdown : deferred;
      const changes = {
        ...(found.title !== title && { title }),
        ...(text !== undefined && { text }),
        ...(needsLook && { icon, color }),
        ...(fullWidth && { fullWidth }),
      };
      return Object.keys(changes).length > 0 ? [{ id: found.id, ...changes }] : [];
    });
    const results = await Promise.allSettled(
      updates.map((update) => this.#documents.update(update, "tree")),
    );
    for (const result of results) if (result.status === "rejected") throw result.reason;
    return updates.length > 0;
  }
}
