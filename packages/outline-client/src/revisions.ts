import { z } from "zod";
import { collect, paginate } from "./paging.js";
import { contentNode, dataOf } from "./schemas.js";
import type { Transport } from "./transport.js";

const named = z.object({ id: z.string(), name: z.string() });

const revision = z.object({
  id: z.string(),
  title: z.string(),
  /** What someone has called this version. */
  name: z.string().nullish(),
  createdAt: z.string(),
  createdBy: named.nullish(),
  collaborators: z.array(named).default([]),
  deletedAt: z.string().nullish(),
  /** Listings have no content from 1.9 on. */
  data: contentNode.nullish(),
  /** Markdown that opens with the title as a heading. Outline 1.5 gives none. */
  text: z.string().nullish(),
});
export type Revision = z.infer<typeof revision>;

/** Outline writes a revision some time after an edit, and dates it as the edit. */
export class Revisions {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** A document's revisions, oldest first, without those that were deleted. */
  async list(documentId: string): Promise<Revision[]> {
    const input = { documentId, sort: "createdAt", direction: "ASC" };
    const all = await collect(paginate(this.#transport, "revisions.list", input, revision));
    return all.filter(({ deletedAt }) => !deletedAt);
  }

  /** One revision, with its content. */
  get(id: string): Promise<Revision> {
    return this.#transport.call("revisions.info", { id }, dataOf(revision));
  }
}
