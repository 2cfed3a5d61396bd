import type { ContentNode } from "@outline-sync/markdown";
import { z } from "zod";
import { hasStatus } from "./errors.js";
import { paginate } from "./paging.js";
import {
  type Collection,
  collection,
  dataOf,
  type NavigationNode,
  navigationNode,
  success,
} from "./schemas.js";
import type { Transport } from "./transport.js";

export interface CollectionInput {
  name: string;
  /** `null` makes the collection private, as does leaving it out of a create. */
  permission?: Collection["permission"] | undefined;
  description?: string | null | undefined;
  /** The description as a tree, in place of `description`. Older servers ignore it. */
  data?: ContentNode | undefined;
  icon?: string | null | undefined;
  color?: string | null | undefined;
  sort?: { field: string; direction: string } | undefined;
  sharing?: boolean | undefined;
  /** `null` follows the workspace's setting. */
  commenting?: boolean | null | undefined;
  templateManagement?: string | undefined;
}

const oneCollection = dataOf(collection);
const navigation = dataOf(z.array(navigationNode));

export class Collections {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Every collection that the key can read, without archived ones. */
  async list(): Promise<Collection[]> {
    const all: Collection[] = [];
    for await (const row of paginate(this.#transport, "collections.list", {}, collection)) {
      all.push(row);
    }
    return all;
  }

  get(id: string): Promise<Collection> {
    return this.#transport.call("collections.info", { id }, oneCollection);
  }

  /** The authority on which documents are published, and on their hierarchy and order. */
  tree(id: string): Promise<NavigationNode[]> {
    return this.#transport.call("collections.documents", { id }, navigation);
  }

  /** Creates exactly one collection, even when a reply is lost. */
  create(input: CollectionInput): Promise<Collection> {
    // One at a time, or a retry could take another call's collection for its own.
    return this.#transport.enqueue(this.#transport.connection.alone, () => this.#create(input));
  }

  async #create(input: CollectionInput): Promise<Collection> {
    // collections.create takes no id, so a retry looks for a namesake that was not there before.
    const before = new Set((await this.list()).map(({ id }) => id));
    const isOurs = ({ id, name }: Collection) => !before.has(id) && name === input.name;
    return this.#transport.retrying("collections.create", async (isRetry) => {
      const made = isRetry ? (await this.list()).find(isOurs) : undefined;
      return made ?? this.#transport.callOnce("collections.create", input, oneCollection);
    });
  }

  update(id: string, changes: Partial<CollectionInput>): Promise<Collection> {
    return this.#transport.call("collections.update", { ...changes, id }, oneCollection);
  }

  /** Sets its place in the sidebar, or the next free one after it. Needs an admin's key. */
  async move(id: string, index: string): Promise<void> {
    await this.#transport.call("collections.move", { id, index }, success);
  }

  /** Archives the collection with its documents. Its drafts are left without a collection. */
  async archive(id: string): Promise<void> {
    await this.#transport.retrying("collections.archive", async (isRetry) => {
      if (isRetry && (await this.get(id)).archivedAt) return;
      await this.#transport.callOnce("collections.archive", { id }, success);
    });
  }

  /** Deletes the collection, and moves its documents to the trash. */
  async delete(id: string): Promise<void> {
    await this.#transport.retrying("collections.delete", async (isRetry) => {
      try {
        await this.#transport.callOnce("collections.delete", { id }, success);
      } catch (error) {
        if (!isRetry || !hasStatus(error, 403, 404)) throw error;
        if ((await this.list()).some((other) => other.id === id)) throw error;
      }
    });
  }
}
