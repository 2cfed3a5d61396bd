import { z } from "zod";
import { parseMarkdown } from "../content/index.js";
import { presentCollection, presentTree } from "../presenters.js";
import { canRead, isActive } from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import { byId, type Context, color, type Endpoints, lookUp, pageOf, validate } from "./endpoint.js";

const fields = z.object({
  name: z.string(),
  description: z.string().nullish(),
  permission: z.enum(["read", "read_write", "admin"]).nullish(),
  icon: z.string().nullish(),
  color: color.nullish(),
  sharing: z.boolean().optional(),
  sort: z
    .object({ field: z.enum(["title", "index"]), direction: z.enum(["asc", "desc"]) })
    .optional(),
});
const changes = fields.partial();

function find(input: unknown, { workspace }: Context) {
  const collection = lookUp(workspace.collections, validate(byId, input).id);
  return collection?.deletedAt ? undefined : collection;
}

function managed(input: unknown, context: Context) {
  const collection = find(input, context);
  const { user } = context;
  if (!collection || collection.hidden) throw forbidden();
  if (user.role !== "admin" && collection.createdBy !== user) throw forbidden();
  return collection;
}

export const collections: Endpoints = {
  "collections.list": {
    run(input, { workspace, user, method, trees }) {
      const seesAll = input.includeListOnly === true && user.role === "admin";
      const rows = [...workspace.collections.values()].filter(
        (collection) => isActive(collection) && (seesAll || canRead(user, collection)),
      );
      return pageOf(rows.reverse(), input, method, (collection) => {
        const { description, ...fields } = presentCollection(collection);
        return {
          ...fields,
          ...(workspace.settings.since("1.7") && { templateManagement: "admin" }),
          ...(trees ? { data: parseMarkdown(description ?? "") } : { description }),
        };
      });
    },
  },
  "collections.info": {
    run(input, context) {
      const collection = find(input, context);
      if (!collection) throw notFound();
      if (!canRead(context.user, collection)) throw forbidden();
      return { data: presentCollection(collection) };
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
    run(input, { workspace, user }) {
      const given = validate(fields, input);
      if (user.role === "viewer") throw forbidden();
      return { data: presentCollection(workspace.createCollection(user, given)) };
    },
  },
  "collections.update": {
    writes: true,
    run(input, context) {
      const given = validate(changes, input);
      const collection = managed(input, context);
      context.workspace.updateCollection(collection, { ...given, name: given.name?.trim() });
      return { data: presentCollection(collection) };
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
