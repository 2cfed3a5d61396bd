import { randomUUID } from "node:crypto";
import type { ContentNode } from "@outline-sync/markdown";
import type { z } from "zod";
import { hasStatus } from "./errors.js";
import { collect, paginate } from "./paging.js";
import { dataOf, treeDocument } from "./schemas.js";
import type { Transport } from "./transport.js";

const template = treeDocument.omit({ revision: true, parentDocumentId: true, archivedAt: true });
/** Outline gives a template's content as a tree only. */
export type Template = z.infer<typeof template>;

export interface TemplateInput {
  id?: string | undefined;
  title: string;
  data: ContentNode;
  /** Without it, the template is offered to the whole workspace. */
  collectionId?: string | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  fullWidth?: boolean | undefined;
  /**
   * An unpublished template is seen by its author alone. An empty one cannot be published.
   * @default true
   */
  publish?: boolean | undefined;
}

const oneTemplate = dataOf(template);

/** Servers that keep templates among their documents answer these calls with 404. */
export class Templates {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Oldest first. Without a collection, the listing leaves out a new one for ten seconds. */
  list(query: { collectionId?: string } = {}): Promise<Template[]> {
    const input = { ...query, sort: "createdAt", direction: "ASC" };
    return collect(paginate(this.#transport, "templates.list", input, template));
  }

  /** Creates a template, or returns the one that already has this id. */
  async create({ fullWidth, ...input }: TemplateInput): Promise<Template> {
    const id = input.id ?? randomUUID();
    const made = await this.#transport
      .call("templates.create", { ...input, id }, oneTemplate)
      .catch((error: unknown) => {
        if (!hasStatus(error, 400) || !/unique/i.test(error.detail)) throw error;
        return this.#transport.call("templates.info", { id }, oneTemplate);
      });
    if (!fullWidth || made.fullWidth) return made;
    return this.#transport.call("templates.update", { id, fullWidth }, oneTemplate);
  }
}
