import { z } from "zod";
import { parseMarkdown } from "../content/index.js";
import { presentCollection, presentTree } from "../presenters.js";
import { type CollectionRecord, canRead, canSee, isActive } from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import { bySidebar, freeIndex } from "../sidebar.js";
import { byId, type Context, color, type Endpoints, lookUp, pageOf, validate } from "./endpoint.js";

const fields = z.object({
  name: z.string(),
  description: z.string().nullish(),
  permission: z.enum(["read", "read_write", "admin"]).nullish(),
  icon: z.string().nullish(),
  color: color.nullish(),
  sharing: z.boolean().optional(),
  commenting: z.boolean().nullish(),
  templateManagement: z.enum(["read_write", "admin"]).optional(),
  sort: z
    .object({ field: z.enum(["title", "index"]), direction: z.enum(["asc", "desc"]) })
    .optional(),
});
const changes = fields.partial();
const query = z.object({
  includeListOnly: z.boolean().optional(),
  statusFilter: z.array(z.literal("archived")).optional(),
});

function find(input: unknown, { workspace }: Context) {
  const collection = lookUp(workspace.collections, validate(byId, input).id);
  return collection?.deletedAt ? undefined : collection;
}

function present(collection: CollectionRecord, { workspace }: Context) {
  const { templateManagement } = collection;
  return {
    ...presentCollection(collection),
    ...(workspace.settings.since("1.7") && { templateManagement }),
  };
}

/** An archived collection can only be deleted. */
export function changeable(input: unknown, context: Context) {
  const collection = managed(input, context);
  if (!isActive(collection)) throw forbidden();
  return collection;
}

function managed(input: unknown, context: Context) {
  const collection = find(input, context);
  const { user } = context;
  if (!collection || collection.hidden) throw forbidden();
  if (user.role !== "admin" && collection.members.get(user) !== "admin") throw forbidden();
  return collection;
}

export const collections: Endpoints = {
  "collections.list": {
    run(input, context) {
      const { workspace, user, method, trees } = context;
      const { statusFilter, includeListOnly } = validate(query, input);
      const isShown = includeListOnly ? canSee : canRead;
      // An empty filter asks for both kinds.
      const isAsked = ({ archivedAt }: CollectionRecord) =>
        statusFilter ? statusFilter.length === 0 || !!archivedAt : !archivedAt;
      const rows = [...workspace.collections.values()].filter(
        (collection) => !collection.deletedAt && isAsked(collection) && isShown(user, collection),
      );
      return pageOf(rows.sort(bySidebar), input, method, (collection) => {
        const { description, ...fields } = present(collection, context);
        return {
          ...fields,
          ...(trees ? { data: parseMarkdown(description ?? "") } : { description }),
        };
      });
    },
  },
  "collections.info": {
    run(input, context) {
      const collection = find(input, context);
      if (!collection) throw notFound();
      if (!canSee(context.user, collection)) throw forbidden();
      return { data: present(collection, context) };
    },
  },
  "collections.documents": {
    run(input, context) {
      const collection = find(input, context);
      if (!collection || !canRead(context.user, collection)) throw forbidden();
      return { data: presentTree(collection) };
    },
  },
  "collections.create": {
    writes: true,
    limit: ({ since }) => (since("1.7") ? 25 : undefined),
    run(input, context) {
      const { workspace, user } = context;
      const given = validate(fields, input);
      if (user.role === "viewer") throw forbidden();
      return { data: present(workspace.createCollection(user, given), context) };
    },
  },
  "collections.update": {
    writes: true,
    run(input, context) {
      const given = validate(changes, input);
      const collection = changeable(input, context);
      context.workspace.updateCollection(collection, { ...given, name: given.name?.trim() });
      return { data: present(collection, context) };
    },
  },
  "collections.move": {
    writes: true,
    run(input, context) {
      const { workspace, user } = context;
      const { index } = validate(z.object({ index: z.string().min(1) }), input);
      const collection = changeable(input, context);
      if (user.role !== "admin") throw forbidden();
      const others = [...workspace.collections.values()].filter((it) => it !== collection);
      collection.index = freeIndex(others, index);
      collection.updatedAt = workspace.stamp();
      return { success: true, data: { index: collection.index } };
    },
  },
  "collections.archive": {
    writes: true,
    run(input, context) {
      const collection = changeable(input, context);
      context.workspace.archiveCollection(context.user, collection);
      return { data: present(collection, context) };
    },
  },
  "collections.delete": {
    writes: true,
    run(input, context) {
      const { workspace, user } = context;
      const collection = managed(input, context);
      const left = [...workspace.collections.values()].filter(({ deletedAt }) => !deletedAt);
      if (left.length === 1) throw invalid("A workspace keeps at least one collection.");
      workspace.deleteCollection(user, collection);
      return { success: true };
    },
  },
};
