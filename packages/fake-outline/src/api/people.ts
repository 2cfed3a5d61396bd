import { z } from "zod";
import {
  type Access,
  canLookUp,
  canRead,
  canSee,
  type GroupRecord,
  isActive,
  type User,
} from "../records.js";
import { forbidden, invalid } from "../refusals.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";

const permission = z.enum(["read", "read_write", "admin"]).default("read_write");
const byUuid = z.object({ id: z.uuid() });
const newGroup = z.object({ name: z.string(), disableMentions: z.boolean().default(false) });

export const presentAuthor = ({ id, name, role }: User) => ({ id, name, role });

/** Outline answers 403 for a collection that is unknown, deleted or closed to the key. */
export function readableCollection(id: string, { workspace, user }: Context, may = canRead) {
  const collection = workspace.collections.get(id);
  if (!collection || collection.deletedAt || !may(user, collection)) throw forbidden();
  return collection;
}

function managed(id: string, context: Context) {
  const collection = readableCollection(id, context, canSee);
  const { user } = context;
  if (!isActive(collection)) throw forbidden();
  if (user.role !== "admin" && collection.members.get(user) !== "admin") throw forbidden();
  return collection;
}

/** Newest first, as one list of grants and one of those who hold them. */
function grantsOf<Holder>(grants: Map<Holder, Access>, input: unknown, method: string) {
  const rows = [...grants].reverse();
  const { pagination } = pageOf(rows, input, method, () => ({}));
  return { pagination, rows: rows.slice(pagination.offset, pagination.offset + pagination.limit) };
}

export const people: Endpoints = {
  "users.list": {
    run: (input, { workspace, user, method }) =>
      pageOf(Object.values(workspace.users), input, method, (other) =>
        user.role === "viewer" && other !== user ? presentAuthor(other) : other,
      ),
  },
  "events.list": {
    run(input, { workspace, user, method }) {
      const { documentId } = validate(z.object({ documentId: z.uuid().optional() }), input);
      if (documentId) {
        const document = workspace.documents.get(documentId);
        if (!document || document.deletedAt || !canLookUp(user, document)) throw forbidden();
        const rows = workspace.history.deletions.filter((it) => it.documentId === documentId);
        return pageOf(rows.reverse(), input, method, (event) => event);
      }
      if (user.role !== "admin") throw forbidden();
      return pageOf(workspace.memberEvents.toReversed(), input, method, (event) => event);
    },
  },
  "groups.list": {
    run(input, { workspace, method }) {
      const { pagination, data } = pageOf(workspace.groups, input, method, (group) => group);
      return { pagination, data: { groups: data, groupMemberships: [] } };
    },
  },
  "groups.create": {
    writes: true,
    limit: () => 10,
    run(input, { workspace, user }) {
      const { name, disableMentions } = validate(newGroup, input);
      if (user.role !== "admin") throw forbidden();
      if (workspace.groups.some((group) => group.name.toLowerCase() === name.toLowerCase())) {
        throw invalid("Another group has this name.");
      }
      const group: GroupRecord = {
        id: workspace.newId(),
        name,
        description: null,
        disableMentions,
      };
      workspace.groups.push(group);
      return { data: group };
    },
  },
  "groups.update": {
    writes: true,
    run(input, { workspace, user }) {
      const fields = byUuid.extend({
        name: z.string().optional(),
        description: z.string().optional(),
      });
      const { id, ...changes } = validate(fields, input);
      const group = workspace.groups.find((it) => it.id === id);
      if (!group || user.role !== "admin") throw forbidden();
      return { data: Object.assign(group, changes) };
    },
  },
  "collections.memberships": {
    run(input, context) {
      const { members } = readableCollection(validate(byUuid, input).id, context, canSee);
      const { pagination, rows } = grantsOf(members, input, context.method);
      const memberships = rows.map(([{ id }, permission]) => ({ userId: id, permission }));
      return { pagination, data: { memberships, users: rows.map(([it]) => presentAuthor(it)) } };
    },
  },
  "collections.group_memberships": {
    run(input, context) {
      const { groups } = readableCollection(validate(byUuid, input).id, context, canSee);
      const { pagination, rows } = grantsOf(groups, input, context.method);
      const groupMemberships = rows.map(([{ id }, permission]) => ({ groupId: id, permission }));
      return { pagination, data: { groupMemberships, groups: rows.map(([group]) => group) } };
    },
  },
  "collections.add_user": {
    writes: true,
    limit: () => 100,
    run(input, context) {
      const given = validate(byUuid.extend({ userId: z.uuid(), permission }), input);
      const collection = managed(given.id, context);
      const user = Object.values(context.workspace.users).find(({ id }) => id === given.userId);
      if (!user) throw forbidden();
      collection.members.set(user, given.permission);
      const { workspace } = context;
      workspace.memberEvents.push({ id: workspace.newId(), name: "collections.add_user" });
      const memberships = [{ userId: user.id, permission: given.permission }];
      return { data: { users: [presentAuthor(user)], memberships } };
    },
  },
  "collections.remove_user": {
    writes: true,
    run(input, context) {
      const given = validate(byUuid.extend({ userId: z.uuid() }), input);
      const { members, groups } = managed(given.id, context);
      const user = [...members.keys()].find(({ id }) => id === given.userId);
      if (!user) throw invalid("That user is no member.");
      const managers = [...members.values(), ...groups.values()].filter((it) => it === "admin");
      if (members.get(user) === "admin" && managers.length === 1) {
        throw invalid("A collection keeps someone who manages it.");
      }
      members.delete(user);
      const { workspace } = context;
      workspace.memberEvents.push({ id: workspace.newId(), name: "collections.remove_user" });
      return { success: true };
    },
  },
  "collections.add_group": {
    writes: true,
    run(input, context) {
      const given = validate(byUuid.extend({ groupId: z.uuid(), permission }), input);
      const collection = managed(given.id, context);
      const group = context.workspace.groups.find(({ id }) => id === given.groupId);
      if (!group) throw forbidden();
      collection.groups.set(group, given.permission);
      return { data: { groupMemberships: [{ groupId: group.id, permission: given.permission }] } };
    },
  },
};
