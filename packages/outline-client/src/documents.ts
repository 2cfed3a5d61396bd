import { randomUUID } from "node:crypto";
import { z } from "zod";
import { Capabilities } from "./capabilities.js";
import { hasStatus } from "./errors.js";
import { PAGE_SIZE, paginateDocuments } from "./paging.js";
import {
  type DocumentInfo,
  dataOf,
  documentInfo,
  success,
  type TextDocument,
  type TreeDocument,
  textDocument,
  treeDocument,
} from "./schemas.js";
import type { Transport } from "./transport.js";

interface Formats {
  text: TextDocument;
  tree: TreeDocument;
}

/** Whether content comes back as Outline's Markdown or as the tree that it stores. */
export type Format = keyof Formats;
export type DocumentAs<F extends Format> = Formats[F];

const SCHEMAS: { [F in Format]: z.ZodType<Formats[F]> } = {
  text: textDocument,
  tree: treeDocument,
};

function repliesOf<T>(schema: z.ZodType<T>) {
  const nested = z.object({ document: schema }).transform((reply) => reply.document);
  return {
    one: dataOf(schema),
    // API version 3 nests the reply of documents.info.
    info: dataOf(z.union([nested, schema])),
    page: z.object({
      data: z.array(schema),
      pagination: z.object({ total: z.number().optional() }).optional(),
    }),
  };
}

const REPLIES: { [F in Format]: ReturnType<typeof repliesOf<Formats[F]>> } = {
  text: repliesOf(SCHEMAS.text),
  tree: repliesOf(SCHEMAS.tree),
};

const events = dataOf(z.array(z.object({ createdAt: z.string() })));
const moved = dataOf(z.object({ documents: z.array(documentInfo) }));

export interface ListQuery {
  collectionId?: string | undefined;
  /** @default "createdAt", the one order that edits during the listing do not shift */
  sort?: "createdAt" | "updatedAt";
  /** @default "ASC" */
  direction?: "ASC" | "DESC";
}

export interface CreateInput {
  /** A version 4 UUID. Record it before the call, and a rerun makes no duplicate either. */
  id?: string | undefined;
  title: string;
  /** Outline downloads every remote image in this text; it does not on an update. */
  text: string;
  /** Only a draft can do without. */
  collectionId: string | undefined;
  parentDocumentId?: string | null | undefined;
  /** The place among its siblings. Without it, and on Outline 1.0, the document goes first. */
  index?: number | undefined;
  icon?: string | undefined;
  color?: string | undefined;
  fullWidth?: boolean | undefined;
  createdAt?: string | undefined;
  /** @default true */
  publish?: boolean | undefined;
}

export interface UpdateInput {
  id: string;
  title?: string | undefined;
  text?: string | undefined;
  /** Ask `capabilities.patch` first: an older server drops this field and replaces the whole text. */
  editMode?: "replace" | "append" | "prepend" | "patch" | undefined;
  /** For `patch`: its first match in Outline's own Markdown is replaced. */
  findText?: string | undefined;
  /** Newer servers answer 409 when the revision differs. */
  lastRevision?: number | undefined;
  icon?: string | null | undefined;
  color?: string | null | undefined;
  fullWidth?: boolean | undefined;
  insightsEnabled?: boolean | undefined;
}

export interface MoveInput {
  id: string;
  collectionId: string;
  parentDocumentId?: string | null | undefined;
  /** Counted with the document still in its old place. */
  index?: number | undefined;
}

export class Documents {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /**
   * Published documents with their content. Check the result against `collections.tree`: for ten
   * seconds Outline leaves out a new collection's documents, and paging can skip a row.
   */
  list<F extends Format>(query: ListQuery, format: F): AsyncGenerator<DocumentAs<F>> {
    const input = { sort: "createdAt", direction: "ASC", ...query };
    return paginateDocuments(
      this.#transport,
      "documents.list",
      input,
      SCHEMAS[format],
      optionsFor(format),
    );
  }

  /**
   * One page of the listing, and the size of the whole where the server tells it. So that offsets
   * add up, it holds the templates that an older server lists, each with `template: true`.
   */
  async page<F extends Format>(
    query: ListQuery & { offset?: number; limit?: number },
    format: F,
  ): Promise<{ documents: DocumentAs<F>[]; total: number | undefined }> {
    const input = { sort: "createdAt", direction: "ASC", limit: PAGE_SIZE, ...query };
    const { page } = REPLIES[format];
    const reply = await this.#transport.call("documents.list", input, page, optionsFor(format));
    return { documents: reply.data, total: reply.pagination?.total };
  }

  /** Also answers for drafts, and for archived and trashed documents. */
  get<F extends Format>(id: string, format: F): Promise<DocumentAs<F>> {
    return this.#transport.call("documents.info", { id }, REPLIES[format].info, optionsFor(format));
  }

  /** As `get`, but `undefined` for an id that Outline does not know. */
  async find<F extends Format>(id: string, format: F): Promise<DocumentAs<F> | undefined> {
    try {
      return await this.get(id, format);
    } catch (error) {
      // An id that is not even well-formed gets 400.
      if (hasStatus(error, 400, 404)) return undefined;
      throw error;
    }
  }

  /** Creates a document, or returns the one that already has this id, even from the trash. */
  async create<F extends Format>(input: CreateInput, format: F): Promise<DocumentAs<F>> {
    const id = input.id ?? randomUUID();
    const request = { ...input, id, publish: input.publish ?? true };
    const { one } = REPLIES[format];
    try {
      return await this.#transport.call("documents.create", request, one, optionsFor(format));
    } catch (error) {
      if (hasStatus(error, 400) && /unique/i.test(error.detail)) return this.get(id, format);
      throw error;
    }
  }

  /**
   * A partial or guarded edit is not retried when its outcome is uncertain (see `isUncertain`),
   * since that could apply it twice. Read the document and decide.
   */
  update<F extends Format>(input: UpdateInput, format: F): Promise<DocumentAs<F>> {
    const send = () =>
      this.#transport.callOnce("documents.update", input, REPLIES[format].one, optionsFor(format));
    const canRepeat =
      (input.editMode ?? "replace") === "replace" && input.lastRevision === undefined;
    return canRepeat ? this.#transport.retrying("documents.update", send) : send();
  }

  /** Moves a document with its descendants. Returns those whose own record changed. */
  async move(input: MoveInput): Promise<DocumentInfo[]> {
    return (await this.#transport.call("documents.move", input, moved)).documents;
  }

  /** Moves a document **and all its descendants** to the trash. */
  delete(id: string): Promise<void> {
    return this.#changeState("documents.delete", id, ({ deletedAt }) => deletedAt !== null);
  }

  archive(id: string): Promise<void> {
    return this.#changeState("documents.archive", id, ({ archivedAt }) => archivedAt !== null);
  }

  /** Brings a document back from the trash or the archive. */
  restore(id: string): Promise<void> {
    return this.#changeState("documents.restore", id, (now) => !now.deletedAt && !now.archivedAt);
  }

  /**
   * When someone last deleted this very document, which must be out of the trash again. One that
   * only went along with its parent has no such date. It is a moment after the `deletedAt` of then.
   */
  async lastDeletedAt(id: string): Promise<string | undefined> {
    const input = {
      documentId: id,
      name: "documents.delete",
      sort: "createdAt",
      direction: "DESC",
    };
    return (await this.#transport.call("events.list", { ...input, limit: 1 }, events))[0]
      ?.createdAt;
  }

  /** Outline refuses to do these twice, so a refused retry looks whether the first try worked. */
  #changeState(method: string, id: string, isDone: (document: DocumentInfo) => boolean) {
    return this.#transport.retrying(method, async (isRetry) => {
      try {
        await this.#transport.callOnce(method, { id }, success);
      } catch (error) {
        if (!isRetry || !hasStatus(error, 400, 403, 404)) throw error;
        const document = await this.find(id, "tree");
        if (!document || !isDone(document)) throw error;
      }
    });
  }

  /** The same as `client.capabilities.patch()`. */
  supportsPatch(): Promise<boolean> {
    return new Capabilities(this.#transport).patch();
  }
}

const optionsFor = (format: Format) => ({ trees: format === "tree" });
