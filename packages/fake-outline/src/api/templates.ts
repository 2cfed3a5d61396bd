import { z } from "zod";
import { presentDocument } from "../presenters.js";
import { canReadDocument, type DocumentRecord } from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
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
  publish: z.boolean().default(true),
});
const reference = z.object({ id: z.uuid(), fullWidth: z.boolean().optional() });

function present(template: DocumentRecord) {
  const { revision, parentDocumentId, archivedAt, ...fields } = presentDocument(template);
  return { ...fields, data: template.content };
}

function find(id: string, context: Context): DocumentRecord {
  const template = context.workspace.templates.get(id);
  if (!template) throw notFound();
  if (!canReadDocument(context.user, template)) throw forbidden();
  return template;
}

export const templates: Endpoints = {
  "templates.list": {
    exists: hasTemplateCalls,
    run(input, context) {
      const { workspace, user, method } = context;
      const { collectionId } = validate(creation.pick({ collectionId: true }), input);
      const within = collectionId && readableCollection(collectionId, context);
      const rows = [...workspace.templates.values()].filter((template) => {
        const { collection } = template;
        if (collection?.deletedAt || !canReadDocument(user, template)) return false;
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
      const { workspace, user } = context;
      const all = workspace.templates;
      const { collectionId, data, publish, ...fields } = validate(creation, input);
      const collection = collectionId ? readableCollection(collectionId, context) : null;
      if (user.role !== "admin" && collection?.members.get(user) !== "admin") throw forbidden();
      if (fields.id && all.has(fields.id))
        throw invalid("That id is taken, and each has to be unique.");
      const draft = { ...fields, content: data, publish: false };
      const template = workspace.createDocument(user, { collection, parent: null }, draft);
      workspace.documents.delete(template.id);
      template.publishedAt =
        publish || !workspace.settings.since("latest") ? template.createdAt : null;
      all.set(template.id, template);
      return { data: present(template) };
    },
  },
  "templates.update": {
    exists: hasTemplateCalls,
    writes: true,
    run(input, context) {
      const { id, fullWidth } = validate(reference, input);
      const template = find(id, context);
      context.workspace.updateDocument(context.user, template, { fullWidth });
      return { data: present(template) };
    },
  },
};
