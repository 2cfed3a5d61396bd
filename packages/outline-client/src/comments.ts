import { randomUUID } from "node:crypto";
import type { ContentNode } from "@outline-sync/markdown";
import { z } from "zod";
import { hasStatus } from "./errors.js";
import { collect, paginate } from "./paging.js";
import { contentNode, dataOf } from "./schemas.js";
import type { Transport } from "./transport.js";

const author = z.object({ id: z.string(), name: z.string() });

const comment = z.object({
  id: z.string(),
  documentId: z.string(),
  parentCommentId: z.string().nullable().default(null),
  data: contentNode,
  createdAt: z.string(),
  createdBy: author.nullish(),
  resolvedAt: z.string().nullable().default(null),
  resolvedBy: author.nullish(),
});
export type Comment = z.infer<typeof comment>;

export interface CommentInput {
  /** A comment is anchored wherever its document has a `comment` mark with this id. */
  id?: string | undefined;
  documentId: string;
  parentCommentId?: string | undefined;
  data: ContentNode;
  /** Newer servers anchor the comment to this text. Older ones ignore it. */
  anchorText?: string | undefined;
  anchorPrefix?: string | undefined;
  anchorSuffix?: string | undefined;
}

const oneComment = dataOf(comment);

export class Comments {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /**
   * Comments and replies, oldest first: of a document, a collection, or the whole workspace. The
   * workspace's listing leaves out a new collection for ten seconds, and only a draft's own listing
   * shows its comments. Outline answers 400 where
   * commenting is turned off.
   */
  list(query: { documentId?: string; collectionId?: string } = {}): Promise<Comment[]> {
    const input = { ...query, sort: "createdAt", direction: "ASC" };
    return collect(paginate(this.#transport, "comments.list", input, comment));
  }

  /** Creates a comment as the key's owner, or returns the one that this document has by its id. */
  async create(input: CommentInput): Promise<Comment> {
    const id = input.id ?? randomUUID();
    try {
      return await this.#transport.call("comments.create", { ...input, id }, oneComment);
    } catch (error) {
      if (!hasStatus(error, 400) || !/unique/i.test(error.detail)) throw error;
      const made = (await this.list({ documentId: input.documentId })).find((it) => it.id === id);
      if (made) return made;
      throw error;
    }
  }

  /** Marks a thread as resolved, by the key's owner. */
  resolve(id: string): Promise<Comment> {
    return this.#transport.retrying("comments.resolve", async (isRetry) => {
      const now = isRetry
        ? await this.#transport.call("comments.info", { id }, oneComment)
        : undefined;
      if (now?.resolvedAt) return now;
      return this.#transport.callOnce("comments.resolve", { id }, oneComment);
    });
  }
}
