import { z } from "zod";
import { unlessRefused } from "./capabilities.js";
import { hasStatus } from "./errors.js";
import { collect, PAGE_SIZE, paginate } from "./paging.js";
import { dataOf, success } from "./schemas.js";
import type { Transport } from "./transport.js";

const named = z.object({ id: z.string(), name: z.string() });
const user = named.extend({ email: z.string().nullish() });
const group = named.extend({
  description: z.string().nullish(),
  disableMentions: z.boolean().optional(),
});
const permission = z.enum(["read", "read_write", "admin"]);

export type User = z.infer<typeof user>;
export type Group = z.infer<typeof group>;
export type Access = z.infer<typeof permission>;

/** A user or a group, with what it may do in one collection. */
export interface Member {
  id: string;
  name: string;
  permission: Access;
}

const publicLink = z.object({
  id: z.string(),
  documentId: z.string().nullish(),
  includeChildDocuments: z.boolean().optional(),
});
const anyRows = z.array(z.unknown()).optional();
const guestPage = dataOf(z.object({ memberships: anyRows, groupMemberships: anyRows }));
const eventPage = dataOf(z.array(z.object({ id: z.string() })));
const groupPage = dataOf(z.object({ groups: z.array(group) })).transform(({ groups }) => groups);

const userMembers = dataOf(
  z.object({
    users: z.array(named),
    memberships: z.array(z.object({ userId: z.string(), permission })),
  }),
).transform(({ users, memberships }) =>
  memberships.map(({ userId, permission }) => memberOf(users, userId, permission)),
);

const groupMembers = dataOf(
  z.object({
    groups: z.array(named),
    groupMemberships: z.array(z.object({ groupId: z.string(), permission })),
  }),
).transform(({ groups, groupMemberships }) =>
  groupMemberships.map(({ groupId, permission }) => memberOf(groups, groupId, permission)),
);

function memberOf(all: Group[], id: string, permission: Access): Member {
  return { id, name: all.find((it) => it.id === id)?.name ?? "", permission };
}

/** Users and groups, and their access to collections. */
export class People {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** The workspace's users. Others' e-mail addresses may be hidden from a key that is no admin's. */
  users(): Promise<User[]> {
    const input = { filter: "all", sort: "createdAt", direction: "ASC" };
    return collect(paginate(this.#transport, "users.list", input, user));
  }

  groups(): Promise<Group[]> {
    return this.#all("groups.list", { sort: "createdAt", direction: "ASC" }, groupPage);
  }

  /** Needs an admin's key. */
  async createGroup(name: string, settings: Omit<Group, "id" | "name"> = {}): Promise<Group> {
    const { description, disableMentions } = settings;
    const made = await this.#transport.retrying("groups.create", async (isRetry) => {
      const found = isRetry ? (await this.groups()).find((it) => it.name === name) : undefined;
      const input = { name, disableMentions };
      return found ?? this.#transport.callOnce("groups.create", input, dataOf(group));
    });
    // A create drops the description.
    if (!description) return made;
    return this.#transport.call("groups.update", { id: made.id, description }, dataOf(group));
  }

  /** The users who were given access to a collection. Its creator is one. */
  members(collectionId: string): Promise<Member[]> {
    return this.#all("collections.memberships", { id: collectionId }, userMembers);
  }

  /** The groups that were given access to a collection. */
  memberGroups(collectionId: string): Promise<Member[]> {
    return this.#all("collections.group_memberships", { id: collectionId }, groupMembers);
  }

  /**
   * A value that changes whenever a user's access to any collection does, or `undefined` for a key
   * that is no admin's. Outline has no such signal for groups.
   */
  async membersVersion(): Promise<string | undefined> {
    const events = ["collections.add_user", "collections.remove_user"];
    const input = { events, sort: "createdAt", direction: "DESC", limit: 1 };
    const latest = await unlessRefused(this.#transport.call("events.list", input, eventPage));
    return latest && (latest[0]?.id ?? "");
  }

  /** The public links that are on. A key that is no admin's gets only its owner's. */
  publicLinks(): Promise<z.infer<typeof publicLink>[]> {
    return collect(paginate(this.#transport, "shares.list", {}, publicLink));
  }

  /** Whether a user or a group was given this document, or one above it, apart from its collection. */
  async hasGuests(documentId: string): Promise<boolean> {
    for (const method of ["documents.memberships", "documents.group_memberships"]) {
      const page = await this.#transport.call(method, { id: documentId, limit: 1 }, guestPage);
      if (page.memberships?.length || page.groupMemberships?.length) return true;
    }
    return false;
  }

  /** Gives or changes a user's access. Outline allows 100 of these an hour. */
  async addMember(collectionId: string, userId: string, permission: Access): Promise<void> {
    const input = { id: collectionId, userId, permission };
    await this.#transport.call("collections.add_user", input, success);
  }

  /** Takes a user's own access away. Any that they have through a group stays. */
  async removeMember(collectionId: string, userId: string): Promise<void> {
    const input = { id: collectionId, userId };
    await this.#transport.retrying("collections.remove_user", async (isRetry) => {
      await this.#transport.callOnce("collections.remove_user", input, success).catch((error) => {
        if (!isRetry || !hasStatus(error, 400, 403)) throw error;
      });
    });
  }

  /** Gives or changes a group's access. */
  async addGroup(collectionId: string, groupId: string, permission: Access): Promise<void> {
    const input = { id: collectionId, groupId, permission };
    await this.#transport.call("collections.add_group", input, success);
  }

  async #all<Row extends Group>(method: string, input: object, page: z.ZodType<Row[]>) {
    const all = new Map<string, Row>();
    for (let offset = 0; ; offset += PAGE_SIZE) {
      const rows = await this.#transport.call(method, { ...input, offset, limit: PAGE_SIZE }, page);
      for (const row of rows) all.set(row.id, row);
      if (rows.length < PAGE_SIZE) return [...all.values()];
    }
  }
}
