import { randomUUID } from "node:crypto";
import { type ContentNode, textOf } from "@outline-sync/markdown";
import { z } from "zod";
import { unlessRefused } from "./capabilities.js";
import { Documents } from "./documents.js";
import { hasStatus } from "./errors.js";
import { collect, paginate } from "./paging.js";
import { dataOf, success, treeDocument } from "./schemas.js";
import type { Transport } from "./transport.js";

const template = treeDocument.omit({
  revision: true,
  parentDocumentId: true,
  archivedAt: true,
  template: true,
});
/** Outline gives a template's content as a tree only. */
export type Template = z.infer<typeof template>;

export interface TemplateInput {
  id?: string | undefined;
  title: string;
  data: ContentNode;
  /**
   * The same content as Markdown. A server that keeps templates among its documents takes no tree,
   * and without this it answers 404.
   */
  text?: string | undefined;
  /** Without it, the template is offered to the whole workspace. */
  collectionId?: string | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  fullWidth?: boolean | undefined;
  /**
   * An unpublished template is seen by its author alone. An empty one cannot be published.
   * Outline 1.8.1 and 1.9.2 publish every template: ask `keepsDrafts` first.
   * @default true
   */
  publish?: boolean | undefined;
}

const oneTemplate = dataOf(template);

/** Before Outline 1.6 these calls answer 404, and a template is a document with a flag. */
export class Templates {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /**
   * Oldest first. Without a collection, the listing leaves out a new one for ten seconds.
   *
   * @param query.archivedAt When the collection was archived. Outline 1.5 archives templates with it.
   */
  async list(
    query: { collectionId?: string; archivedAt?: string | null } = {},
  ): Promise<Template[]> {
    const { collectionId, archivedAt } = query;
    const input = { collectionId, sort: "createdAt", direction: "ASC" };
    try {
      return await collect(paginate(this.#transport, "templates.list", input, template));
    } catch (error) {
      if (!hasStatus(error, 404)) throw error;
    }
    const rowsOf = (method: string, more = {}) =>
      collect(
        paginate(this.#transport, method, { ...input, ...more }, treeDocument, { trees: true }),
      );
    const statusFilter = archivedAt ? ["archived"] : undefined;
    const published = await rowsOf("documents.list", { template: true, statusFilter });
    const drafts = (await unlessRefused(rowsOf("documents.drafts"))) ?? [];
    return [...published, ...drafts]
      .filter((row) => row.template && (!collectionId || row.collectionId === collectionId))
      .filter((row) => !row.archivedAt || row.archivedAt === archivedAt)
      .sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt))
      .map((row) => template.parse(row));
  }

  /** Outline answers 404 for one that was deleted, and 403 for one that the key may not see. */
  async get(id: string): Promise<Template> {
    try {
      return await this.#transport.call("templates.info", { id }, oneTemplate);
    } catch (error) {
      if (!hasStatus(error, 404) || !(await this.#areDocuments())) throw error;
      return template.parse(await new Documents(this.#transport).get(id, "tree"));
    }
  }

  /** Creates a template, or returns the one that already has this id. */
  async create({ fullWidth, text, data, ...fields }: TemplateInput): Promise<Template> {
    const id = fields.id ?? randomUUID();
    let made: Template;
    try {
      made = await this.#transport.call("templates.create", { ...fields, id, data }, oneTemplate);
    } catch (error) {
      if (text !== undefined && hasStatus(error, 404) && (await this.#areDocuments())) {
        return this.#createAsDocument({ ...fields, id, fullWidth }, text);
      }
      if (!hasStatus(error, 400) || !/unique/i.test(error.detail)) throw error;
      made = await this.#transport.call("templates.info", { id }, oneTemplate);
    }
    if (!fullWidth || made.fullWidth) return made;
    return this.#transport.call("templates.update", { id, fullWidth }, oneTemplate);
  }

  /** Moves a template to the trash. */
  async delete(id: string): Promise<void> {
    if (await this.#areDocuments()) return new Documents(this.#transport).delete(id);
    await this.#transport.retrying("templates.delete", async (isRetry) => {
      await this.#transport.callOnce("templates.delete", { id }, success).catch((error) => {
        if (!isRetry || !hasStatus(error, 404)) throw error;
      });
    });
  }

  /** Whether `publish: false` is honoured. It asks by a call that no server carries out. */
  async keepsDrafts(): Promise<boolean> {
    if (await this.#areDocuments()) return true;
    const data = { type: "doc", content: [{ type: "paragraph" }] };
    // A server refuses a malformed field only if it knows the field. Any other lacks the collection.
    const input = { title: "-", data, collectionId: randomUUID(), publish: "neither" };
    return this.#transport.call("templates.create", input, z.unknown()).then(
      () => false,
      (error: unknown) => {
        if (!hasStatus(error, 400, 403, 404)) throw error;
        return error.status === 400 && /publish/.test(error.detail);
      },
    );
  }

  /** A newer server would drop the flag, and make a plain document. */
  #areDocuments(): Promise<boolean> {
    return this.#transport.call("templates.list", { limit: 1 }, z.unknown()).then(
      () => false,
      (error: unknown) => hasStatus(error, 404) || Promise.reject(error),
    );
  }

  /** In two steps: a create downloads remote images, and publishes nothing without a collection. */
  async #createAsDocument(
    { publish = true, collectionId, ...fields }: Omit<TemplateInput, "data"> & { id: string },
    text: string,
  ): Promise<Template> {
    const blank = { ...fields, collectionId, text: "", publish: false, template: true };
    const made = await new Documents(this.#transport).create(blank, "tree");
    if (made.publishedAt || made.deletedAt || textOf(made.data).trim()) return template.parse(made);
    const rest = { id: made.id, text, publish };
    return this.#transport.call("documents.update", rest, oneTemplate, { trees: true });
  }
}
