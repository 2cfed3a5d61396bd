import { z } from "zod";
import { presentDocument } from "../presenters.js";
import {
  type CollectionRecord,
  canRead,
  canReadDocument,
  type DocumentRecord,
} from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import type { NewDocument } from "../workspace.js";
import { tree } from "./comments.js";
import { hasTemplateCalls } from "./document-reads.js";
import { type Context, color, type Endpoints, pageOf, validate } from "./endpoint.js";
import { readableCollection } from "./people.js";

const creation = z.object({
  id: z.uuid().optional(),
  collectionId: z.uuid().optional(),
  title: z.string().default(""),
  data: tree,
  icon: z.string().nullish(),
  color: color.nullish(),
});
const publishing = z.object({ publish: z.boolean().default(true) });
const fromDocument = z.object({
  id: z.uuid(),
  collectionId: z.uuid().nullish(),
  publish: z.boolean(),
});
const reference = z.object({ id: z.uuid(), fullWidth: z.boolean().optional() });
const changes = reference.extend({
  title: z.string().optional(),
  data: tree.optional(),
  collectionId: z.uuid().optional(),
});

function present(template: DocumentRecord) {
  const { revision, parentDocumentId, archivedAt, ...fields } = presentDocument(template);
  return { ...fields, data: template.content };
}

function store(
  { workspace, user }: Context,
  collection: CollectionRecord | null,
  { publish, ...fields }: NewDocument,
): DocumentRecord {
  if (user.role !== "admin" && collection?.members.get(user) !== "admin") throw forbidden();
  if (fields.id && workspace.templates.has(fields.id))
    throw invalid("That id is taken, and each has to be unique.");
  const isTemplate = !hasTemplateCalls(workspace.settings);
  const draft = { ...fields, isTemplate, publish: false };
  const template = workspace.createDocument(user, { collection, parent: null }, draft);
  template.publishedAt = publish ? template.createdAt : null;
  if (!isTemplate) {
    workspace.documents.delete(template.id);
    workspace.templates.set(template.id, template);
  }
  return template;
}

/** Up to 1.9.2, an unpublished template is shown to everyone who would see it once published. */
function isShown(template: DocumentRecord, { workspace, user }: Context): boolean {
  if (workspace.settings.since("latest")) return canReadDocument(user, template);
  return !template.collection || canRead(user, template.collection);
}

function find(id: string, context: Context): DocumentRecord {
  const template = context.workspace.templates.get(id);
  if (!template || template.deletedAt) throw notFound();
  if (!isShown(template, context)) throw forbidden();
  return template;
}

export const templates: Endpoints = {
  "templates.list": {
    exists: hasTemplateCalls,
    run(input, context) {
      const { workspace, method } = context;
      const { collectionId } = validate(creation.pick({ collectionId: true }), input);
      const within = collectionId && readableCollection(collectionId, context);
      const rows = [...workspace.templates.values()].filter((template) => {
        const { collection } = template;
        if (template.deletedAt || collection?.deletedAt || !isShown(template, context))
          return false;
        if (within) return collection === within;
        return (collection?.listedFrom ?? 0) <= workspace.settings.now();
      });
      return pageOf(input.direction === "ASC" ? rows : rows.reverse(), input, method, present);
    },
  },
  "templates.info": {
    exists: hasTemplateCalls,
    run: (input, context) => ({ data: present(find(validate(reference, input).id, context)) }),
  },
  "templates.create": {
    exists: hasTemplateCalls,
    writes: true,
    limit: () => 25,
    run(input, context) {
      const { collectionId, data, ...fields } = validate(creation, input);
      const { publish } = validate(
        publishing,
        context.workspace.settings.since("latest") ? input : {},
      );
      const collection = collectionId ? readableCollection(collectionId, context) : null;
      return { data: present(store(context, collection, { ...fields, content: data, publish })) };
    },
  },
  "documents.templatize": {
    writes: true,
    limit: () => 25,
    run(input, context) {
      const { id, collectionId, publish } = validate(fromDocument, input);
      const original = context.workspace.documents.get(id);
      if (!original || !canReadDocument(context.user, original)) throw forbidden();
      const collection = collectionId ? readableCollection(collectionId, context) : null;
      const { title, content, icon, color } = original;
      return {
        data: present(store(context, collection, { title, content, icon, color, publish })),
      };
    },
  },
  "templates.delete": {
    exists: hasTemplateCalls,
    writes: true,
    run(input, context) {
      find(validate(reference, input).id, context).deletedAt = context.workspace.stamp();
      return { success: true };
    },
  },
  "templates.update": {
    exists: hasTemplateCalls,
    writes: true,
    run(input, context) {
      const { id, fullWidth, title, data, collectionId } = validate(changes, input);
      const template = find(id, context);
      if (collectionId) template.collection = readableCollection(collectionId, context);
      context.workspace.updateDocument(context.user, template, { fullWidth, title, content: data });
      return { data: present(template) };
    },
  },
};
