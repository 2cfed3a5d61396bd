import {
  type Comment,
  groupBy,
  type OutlineClient,
  type Template,
  type TreeDocument,
  unlessRefused,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import type { DocumentState } from "./types.js";

/** A collection's id, or `null` for what belongs to none. */
export type Home = string | null;

/** What a key or a server may refuse to list. */
export type Refusable = "comments" | "templates" | "unpublished" | "members" | "users";

export function stateOf({ publishedAt, archivedAt }: TreeDocument): DocumentState {
  if (!publishedAt) return "draft";
  return archivedAt ? "archived" : "published";
}

/**
 * What lies beside the published documents. Each workspace-wide listing is read once. They leave
 * out a collection for its first ten seconds, so one that `mayLag` is asked about by itself.
 * A listing that is refused gives `undefined`.
 */
export class Listings {
  /** Outline's words for each refusal. */
  readonly refusals = new Map<Refusable, string>();
  readonly #client: OutlineClient;
  #unpublished: Promise<TreeDocument[] | undefined> | undefined;
  #templates: Promise<Template[] | undefined> | undefined;
  #comments: Promise<Comment[] | undefined> | undefined;
  #emails: Promise<Map<string, string | undefined>> | undefined;

  constructor(client: OutlineClient) {
    this.#client = client;
  }

  /** Drafts and archived documents. */
  async unpublished(home: Home, mayLag: boolean): Promise<TreeDocument[] | undefined> {
    const { inventory } = this.#client;
    this.#unpublished ??= this.#unlessRefused("unpublished", async () => {
      const rows: TreeDocument[] = [];
      const statuses = ["draft", "archived"] as const;
      for await (const row of inventory.documents({ statuses }, "tree")) rows.push(row);
      return rows;
    });
    const listed = await this.#unpublished;
    if (!listed) return undefined;
    const own =
      home && mayLag ? [inventory.drafts(home), inventory.archived(home)].map(orNone) : [];
    const rows = [...listed, ...(await Promise.all(own)).flat()].filter(
      (row) => row.collectionId === home && !row.deletedAt && stateOf(row) !== "published",
    );
    return [...new Map(rows.map((row) => [row.id, row])).values()];
  }

  async templates(home: Home, mayLag: boolean): Promise<Template[] | undefined> {
    const list = (query = {}) =>
      this.#unlessRefused("templates", () => this.#client.templates.list(query));
    if (home && mayLag) return list({ collectionId: home });
    this.#templates ??= list();
    return (await this.#templates)?.filter(({ collectionId }) => collectionId === home);
  }

  /** By document, oldest first. It may hold other collections' too, but holds no draft's. */
  async comments(home: Home, mayLag: boolean): Promise<Map<string, Comment[]> | undefined> {
    if (!home) return new Map();
    if (mayLag) return byDocument(await this.#listComments({ collectionId: home }));
    this.#comments ??= this.#listComments({});
    return byDocument(await this.#comments);
  }

  /** The comments of documents that must be asked about one by one. */
  async commentsOn(ids: string[]): Promise<Map<string, Comment[]> | undefined> {
    const lists = await pMap(ids, (documentId) => this.#listComments({ documentId }), {
      concurrency: 4,
    });
    return lists.includes(undefined) ? undefined : byDocument(lists.flatMap((list) => list ?? []));
  }

  access(collectionId: string) {
    const { people } = this.#client;
    return this.#unlessRefused("members", async () => ({
      members: await people.members(collectionId),
      groups: await people.memberGroups(collectionId),
    }));
  }

  /** By user id. */
  emails(): Promise<Map<string, string | undefined>> {
    this.#emails ??= this.#unlessRefused("users", () => this.#client.people.users()).then(
      (users) => new Map(users?.map(({ id, email }) => [id, email ?? undefined])),
    );
    return this.#emails;
  }

  #listComments(query: { documentId?: string; collectionId?: string }) {
    return this.#unlessRefused("comments", () => this.#client.comments.list(query));
  }

  #unlessRefused<T>(what: Refusable, list: () => Promise<T>): Promise<T | undefined> {
    return unlessRefused(list(), ({ detail }) => this.refusals.set(what, detail));
  }
}

const orNone = async <Row>(rows: Promise<Row[]>) => (await unlessRefused(rows)) ?? [];

function byDocument(comments: Comment[] | undefined) {
  return comments && groupBy(comments.toSorted(oldestFirst), ({ documentId }) => documentId);
}

type Dated = { id: string; createdAt: string };

export function oldestFirst(a: Dated, b: Dated): number {
  return a.createdAt + a.id < b.createdAt + b.id ? -1 : 1;
}
