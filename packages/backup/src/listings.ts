import {
  type Comment,
  type DocumentStatus,
  type Emoji,
  type Group,
  groupBy,
  hasStatus,
  InvalidReplyError,
  isRefusal,
  MissingScopeError,
  OutlineApiError,
  type OutlineClient,
  type Template,
  type TreeDocument,
} from "@outline-sync/outline-client";
import pMap from "p-map";
import { asBeforeArchiving, type Shelf } from "./archived.js";
import type { DocumentState } from "./types.js";

/** A collection's id, or `null` for what belongs to none. */
export type Home = string | null;

/** What a key or a server may refuse to list. */
export type Refusable =
  | "comments"
  | "templates"
  | "unpublished"
  | "drafts"
  | "shared-drafts"
  | "members"
  | "users"
  | "emoji"
  | "groups";

export const LISTED: Record<Refusable, string> = {
  comments: "Comments",
  templates: "Templates",
  unpublished: "Archived documents",
  drafts: "Some or all of the key owner's drafts",
  "shared-drafts": "Drafts that others shared with the key's owner",
  members: "Members and groups",
  users: "E-mail addresses",
  emoji: "Custom emoji",
  groups: "Mentioned groups",
};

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
  /** Those of the refusals that were faults, and may be gone next time. */
  readonly faults = new Set<Refusable>();
  /** Those of the refusals that kept back what the key's owner may read: a fault, or a scope. */
  readonly failures = new Set<Refusable>();
  readonly #client: OutlineClient;
  readonly #isTolerant: boolean;
  #drafts: Promise<TreeDocument[]> | undefined;
  #archived: Promise<TreeDocument[] | undefined> | undefined;
  #templates: Promise<Template[] | undefined> | undefined;
  #comments: Promise<Comment[] | undefined> | undefined;
  #emoji: Promise<Emoji[] | undefined> | undefined;
  #workspaceId: Promise<string | undefined> | undefined;
  #groups: Promise<Group[] | undefined> | undefined;
  #emails: Promise<Map<string, string | undefined>> | undefined;

  /** @param options.tolerant Whether a listing that Outline answers badly counts as refused. */
  constructor(client: OutlineClient, { tolerant = false } = {}) {
    this.#client = client;
    this.#isTolerant = tolerant;
  }

  /** A backup is whole without it, so no failure counts. */
  workspaceId(): Promise<string | undefined> {
    this.#workspaceId ??= this.#client.whoAmI().then(
      ({ team }) => team.id,
      () => undefined,
    );
    return this.#workspaceId;
  }

  /** One listing has the owner's drafts without a collection, and the other has shared drafts. */
  drafts(): Promise<TreeDocument[]> {
    this.#drafts ??= (async () => {
      const own = await this.#unlessRefused("drafts", () => this.#client.inventory.drafts());
      const shared = await this.#unlessRefused("shared-drafts", () => this.#inState("draft"));
      return lastOfEach([...(own ?? []), ...(shared ?? [])]);
    })();
    return this.#drafts;
  }

  /** Drafts and archived documents. Unless `isWhole`, one that is not among them may still exist. */
  async unpublished(shelf: Shelf | undefined, mayLag: boolean) {
    const home = shelf?.id ?? null;
    const { inventory } = this.#client;
    this.#archived ??= this.#unlessRefused("unpublished", () => this.#inState("archived"));
    const listed = [...((await this.#archived) ?? []), ...(await this.drafts())];
    const orNone = (what: Refusable, list: Promise<TreeDocument[]>) =>
      this.#unlessRefused(what, () =>
        list.catch((error) => (isRefusal(error) ? [] : Promise.reject(error))),
      );
    const own =
      home && mayLag
        ? [
            orNone("drafts", inventory.drafts(home)),
            orNone("unpublished", inventory.archived(home)),
          ]
        : [];
    const rows = [...listed, ...(await Promise.all(own)).flatMap((list) => list ?? [])];
    const sources = ["unpublished", "drafts", "shared-drafts"] as const;
    const here = lastOfEach(rows)
      .map((row) => asBeforeArchiving(row, shelf))
      .filter((row) => isUnpublishedIn(home, row));
    // Some releases list a draft template among the drafts, with nothing to tell it by.
    const hasDrafts = here.some(({ publishedAt }) => !publishedAt);
    const templates = (hasDrafts && (await this.templates(shelf, mayLag))) || [];
    return {
      rows: here.filter((row) => !templates.some(({ id }) => id === row.id)),
      isWhole: !sources.some((what) => this.refusals.has(what)),
    };
  }

  async templates(shelf: Shelf | undefined, mayLag: boolean): Promise<Template[] | undefined> {
    const home = shelf?.id ?? null;
    const list = (query = {}) =>
      this.#unlessRefused("templates", () => this.#client.templates.list(query));
    if (shelf && mayLag) return list({ collectionId: shelf.id, archivedAt: shelf.archivedAt });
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

  groups(collectionId: string) {
    return this.#unlessRefused("members", () => this.#client.people.memberGroups(collectionId));
  }

  /** @param isNeeded Whether content shows one. If none does, a key's scopes need not allow this. */
  async emoji(isNeeded: boolean): Promise<Emoji[] | undefined> {
    // A server from before custom emoji has none.
    const list = () =>
      this.#client.emojis
        .list()
        .catch((error) => (hasStatus(error, 404) ? [] : Promise.reject(error)));
    this.#emoji ??= this.#unlessRefused("emoji", list);
    const emoji = await this.#emoji;
    if (!emoji && isNeeded) this.failures.add("emoji");
    return emoji;
  }

  allGroups(): Promise<Group[] | undefined> {
    this.#groups ??= this.#unlessRefused("groups", () => this.#client.people.groups());
    return this.#groups;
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

  async #inState(status: DocumentStatus): Promise<TreeDocument[]> {
    const rows: TreeDocument[] = [];
    const listing = this.#client.inventory.documents({ statuses: [status] }, "tree");
    for await (const row of listing) rows.push(row);
    return rows;
  }

  async #unlessRefused<T>(what: Refusable, list: () => Promise<T>): Promise<T | undefined> {
    try {
      return await list();
    } catch (error) {
      if (!isBadAnswer(error)) throw error;
      // Outline 1.5 has no other answer to that listing.
      const isLasting = isRefusal(error) || (what === "shared-drafts" && hasStatus(error, 500));
      if (!isLasting && !this.#isTolerant) throw error;
      if (!isLasting) this.faults.add(what);
      if (!isLasting || (error instanceof MissingScopeError && what !== "emoji")) {
        this.failures.add(what);
      }
      this.refusals.set(what, "detail" in error ? error.detail : error.message);
      return undefined;
    }
  }
}

/** Whether Outline itself answered, with an error or in a shape that we do not know. */
export const isBadAnswer = (error: unknown) =>
  error instanceof OutlineApiError || error instanceof InvalidReplyError;

export const isUnpublishedIn = (home: Home, row: TreeDocument) =>
  row.collectionId === home && !row.deletedAt && !row.template && stateOf(row) !== "published";

const lastOfEach = (rows: TreeDocument[]) => [
  ...new Map(rows.map((row) => [row.id, row])).values(),
];

function byDocument(comments: Comment[] | undefined) {
  return comments && groupBy(comments.toSorted(oldestFirst), ({ documentId }) => documentId);
}

type Dated = { id: string; createdAt: string };

export function oldestFirst(a: Dated, b: Dated): number {
  return a.createdAt + a.id < b.createdAt + b.id ? -1 : 1;
}
