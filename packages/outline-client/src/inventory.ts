import type { z } from "zod";
import type { DocumentAs, Format, ListQuery } from "./documents.js";
import { hasStatus } from "./errors.js";
import { collect, PAGE_SIZE, pageOf, paginate, paginateDocuments } from "./paging.js";
import { collection, contentNode, textDocument, treeDocument } from "./schemas.js";
import type { Transport } from "./transport.js";

export type DocumentStatus = "published" | "draft" | "archived";

export interface InventoryQuery extends ListQuery {
  /**
   * Drafts are those of the key's owner, and those shared with them. Up to Outline 1.9.2 they must
   * be in a collection, and 1.5 answers 500 when asked for any: see `drafts`.
   */
  statuses: readonly DocumentStatus[];
}

const treeCollection = collection.omit({ description: true }).extend({
  data: contentNode.nullish(),
});
/** A collection with its description as Outline stores it. */
export type TreeCollection = z.infer<typeof treeCollection>;

const ROWS: { [F in Format]: z.ZodType<DocumentAs<F>> } = {
  text: textDocument,
  tree: treeDocument,
};

/** Listings that also show what is not published. They lag as `documents.list` does. */
export class Inventory {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Every collection that the key can read, archived ones too. */
  collections(): Promise<TreeCollection[]> {
    return this.#collections({});
  }

  /**
   * As `collections`, and beside them other people's private ones, of which an admin's key may
   * learn the names, settings and members.
   */
  async allCollections(): Promise<{ open: TreeCollection[]; closed: TreeCollection[] }> {
    const all = await this.#collections({ includeListOnly: true });
    if (all.every(({ permission }) => permission)) return { open: all, closed: [] };
    const open = await this.collections();
    const closed = all.filter(
      ({ id, permission }) => !permission && !open.some((it) => it.id === id),
    );
    return { open, closed };
  }

  #collections(more: object): Promise<TreeCollection[]> {
    const input = { statusFilter: [], ...more };
    return collect(
      paginate(this.#transport, "collections.list", input, treeCollection, { trees: true }),
    );
  }

  documents<F extends Format>(query: InventoryQuery, format: F): AsyncGenerator<DocumentAs<F>> {
    const isFinal = (error: unknown) => query.statuses.includes("draft") && hasStatus(error, 500);
    const options = { trees: format === "tree", isFinal };
    return paginateDocuments(
      this.#transport,
      "documents.list",
      inputOf(query),
      ROWS[format],
      options,
    );
  }

  /**
   * The drafts that the key's owner made: all of them, or those in one collection. Asked about one
   * collection, this listing does not lag. From 1.6 to 1.9.2 it also has the owner's unpublished
   * templates, which only `templates.list` tells from the rest.
   */
  async drafts(collectionId?: string): Promise<DocumentAs<"tree">[]> {
    // Outline adds the drafts that have no collection.
    const rows = await this.#within("documents.drafts", collectionId);
    return rows.filter((row) => !collectionId || row.collectionId === collectionId);
  }

  /** One collection's archived documents. This listing does not lag, and refuses a viewer. */
  archived(collectionId: string): Promise<DocumentAs<"tree">[]> {
    return this.#within("documents.archived", collectionId);
  }

  /**
   * The trash, with the documents of deleted collections that were open to the key. This listing
   * does not lag, and refuses a viewer.
   */
  trash(): Promise<DocumentAs<"text">[]> {
    const input = { sort: "createdAt", direction: "ASC" };
    return collect(paginateDocuments(this.#transport, "documents.deleted", input, textDocument));
  }

  #within(method: string, collectionId: string | undefined) {
    const input = { collectionId, sort: "createdAt", direction: "ASC" };
    return collect(
      paginateDocuments(this.#transport, method, input, treeDocument, { trees: true }),
    );
  }

  /** One page of `documents`, and the size of the whole where the server tells it. See `Documents.page`. */
  async page<F extends Format>(
    query: InventoryQuery & { offset?: number; limit?: number },
    format: F,
  ): Promise<{ documents: DocumentAs<F>[]; total: number | undefined }> {
    const page = pageOf(ROWS[format]);
    const input = { limit: PAGE_SIZE, ...inputOf(query) };
    const reply = await this.#transport.call("documents.list", input, page, {
      trees: format === "tree",
    });
    return { documents: reply.data, total: reply.pagination?.total };
  }
}

function inputOf({ statuses, ...query }: InventoryQuery) {
  return { sort: "createdAt", direction: "ASC", ...query, statusFilter: statuses };
}
