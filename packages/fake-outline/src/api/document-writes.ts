import { z } from "zod";
import { applyIn, parseIn } from "../content/index.js";
import type { Settings } from "../options.js";
import { canWrite, canWriteDocument, type DocumentRecord, isActive } from "../records.js";
import { forbidden, invalid, notFound, Refusal } from "../refusals.js";
import type { Place } from "../workspace.js";
import { hasTemplateCalls, hundredIfLatest, present } from "./document-reads.js";
import { byId, type Context, color, type Endpoints, lookUp, validate } from "./endpoint.js";
import { linkEmbeds, recordDownloads, storeInlineImages } from "./incoming-text.js";

const place = z.object({ collectionId: z.uuid().nullish(), parentDocumentId: z.uuid().nullish() });
const common = z.object({
  title: z.string().optional(),
  text: z.string().optional(),
  icon: z.string().nullish(),
  color: color.nullish(),
  fullWidth: z.boolean().optional(),
  publish: z.boolean().optional(),
});
const creation = common.extend(place.shape).extend({
  id: z.uuid().optional(),
  icon: z.string().optional(),
  index: z.number().optional(),
  createdAt: z.coerce.date().optional(),
  template: z.boolean().optional(),
});
const update = common.extend(byId.shape).extend({
  append: z.boolean().optional(),
  editMode: z.enum(["replace", "append", "prepend", "patch"]).optional(),
  findText: z.string().optional(),
  insightsEnabled: z.boolean().optional(),
  lastRevision: z.number().int().min(0).optional(),
});
/** Up to 1.9.2, no length is refused. */
const boundedText = z.object({ text: z.string().max(1_536_000).optional() });
const modeBeforePatch = z.object({ editMode: z.enum(["replace", "append", "prepend"]).optional() });
const move = place.extend(byId.shape).extend({ index: z.number().min(0).optional() });

/** The update as this release sees it. */
function readUpdate(input: Record<string, unknown>, { since }: Settings) {
  const known = { ...input };
  if (since("latest")) validate(boundedText, known);
  else delete known.lastRevision;
  if (!since("1.5")) delete known.editMode;
  if (!since("1.7")) validate(modeBeforePatch, known);
  const given = validate(update, known);
  const editMode = given.editMode ?? (given.append ? "append" : "replace");
  if ((editMode === "append" || editMode === "prepend") && !given.text) {
    throw invalid("There is no text to add.");
  }
  if (editMode === "patch" && (given.text === undefined || !given.findText)) {
    const missing = given.text === undefined ? "text" : "findText";
    throw invalid(`This patch lacks its ${missing}.`);
  }
  return { ...given, editMode };
}

/** A missing document gets the same 403 as one that is out of reach. */
function writable(id: string, { workspace, user }: Context): DocumentRecord {
  const document = lookUp(workspace.documents, id);
  if (!document || !isActive(document) || !canWriteDocument(user, document)) throw forbidden();
  return document;
}

function placeOf(given: z.infer<typeof place>, context: Context): Place {
  if (given.parentDocumentId) {
    const parent = writable(given.parentDocumentId, context);
    if (!parent.publishedAt) throw forbidden();
    return { parent, collection: parent.collection };
  }
  if (!given.collectionId) return { parent: null, collection: null };
  const collection = context.workspace.collections.get(given.collectionId);
  if (!collection || !canWrite(context.user, collection)) throw forbidden();
  return { parent: null, collection };
}

/** Outline's background work saves the document again, so the reply's revision is soon stale. */
function replyThenSave(document: DocumentRecord, context: Context) {
  const data = present(document, context);
  document.revision++;
  return { data };
}

export const documentWrites: Endpoints = {
  "documents.create": {
    writes: true,
    limit: () => 25,
    run(input, context) {
      const { workspace, user } = context;
      const given = validate(creation, input);
      const { since, dialect } = workspace.settings;
      if (since("latest")) validate(boundedText, input);
      const { id, title, icon, color, fullWidth, publish = false, text = "" } = given;
      if (publish && !given.collectionId && !given.parentDocumentId) {
        throw invalid("A published document needs a collection or a parent.");
      }
      if (Number(given.createdAt) > workspace.settings.now()) {
        throw invalid("createdAt: that day has not come yet.");
      }
      if (user.role === "viewer") throw forbidden();
      const index = since("1.5") ? given.index : undefined;
      const where = { ...placeOf(given, context), index };
      if (id && id[14] !== "4") throw invalid("id: only a UUID of version 4 will do.");
      const content = parseIn(storeInlineImages(linkEmbeds(text), context), dialect);
      recordDownloads(content, context);
      const createdAt = given.createdAt?.toISOString();
      const isTemplate = given.template && !hasTemplateCalls(workspace.settings);
      const fields = { id, title, icon, color, fullWidth, publish, content, createdAt, isTemplate };
      return replyThenSave(workspace.createDocument(user, where, fields), context);
    },
  },
  "documents.update": {
    writes: true,
    run(input, context) {
      const { workspace, user } = context;
      const given = readUpdate(input, workspace.settings);
      const { title, icon, color, fullWidth, text, lastRevision } = given;
      const document = writable(given.id, context);
      const content =
        text === undefined
          ? document.content
          : applyIn(
              document.content,
              { ...given, text: storeInlineImages(text, context) },
              workspace.settings.dialect,
            );
      if (!content) throw notFound();
      if (lastRevision !== undefined && lastRevision !== document.revision) {
        throw new Refusal(409, "document_conflict", "Its revision has moved on.");
      }
      const fields = {
        title,
        icon,
        color,
        fullWidth,
        content,
        insightsEnabled: given.insightsEnabled,
      };
      const changed = workspace.updateDocument(user, document, fields);
      if (given.publish && !document.publishedAt && (document.collection || document.isTemplate))
        workspace.publish(document);
      return changed ? replyThenSave(document, context) : { data: present(document, context) };
    },
  },
  "documents.move": {
    writes: true,
    limit: hundredIfLatest,
    run(input, context) {
      const given = validate(move, input);
      const document = writable(given.id, context);
      const where = { ...placeOf(given, context), index: given.index };
      if (!where.collection) {
        throw new Refusal(400, "invalid_request", "The move names no collection.");
      }
      const moved = context.workspace.move(context.user, document, where);
      return { data: { documents: moved.map((each) => present(each, context)), collections: [] } };
    },
  },
  "documents.delete": {
    writes: true,
    limit: hundredIfLatest,
    run(input, { workspace, user }) {
      const document = lookUp(workspace.documents, validate(byId, input).id);
      // An admin empties the trash, even of a collection that is deleted or closed to them.
      const may =
        document && (input.permanent ? user.role === "admin" : canWriteDocument(user, document));
      if (!may) throw forbidden();
      if (Boolean(document.deletedAt) !== (input.permanent === true)) throw forbidden();
      if (document.deletedAt) workspace.documents.delete(document.id);
      else workspace.trash(user, document);
      return { success: true };
    },
  },
  "documents.archive": {
    writes: true,
    limit: hundredIfLatest,
    run(input, context) {
      const { id } = validate(byId, input);
      const found = lookUp(context.workspace.documents, id);
      if (!found || found.deletedAt) throw notFound();
      if (!found.publishedAt) throw forbidden();
      context.workspace.archive(context.user, writable(id, context));
      return { data: present(found, context) };
    },
  },
  "documents.unpublish": {
    writes: true,
    run(input, context) {
      const document = writable(validate(byId, input).id, context);
      if (!document.publishedAt) throw forbidden();
      if (document.children.length > 0) throw invalid("A draft can have nothing below it.");
      context.workspace.unpublish(context.user, document);
      return { data: present(document, context) };
    },
  },
  "documents.restore": {
    writes: true,
    limit: hundredIfLatest,
    run(input, context) {
      const { workspace, user } = context;
      const document = lookUp(workspace.documents, validate(byId, input).id);
      if (!document) throw notFound();
      const target = validate(place, input).collectionId ?? document.collection?.id;
      const collection = workspace.collections.get(target ?? "");
      if (!collection || !isActive(collection)) {
        throw invalid("Its collection is gone or in the archive, so it has nowhere to return to.");
      }
      if (!canWrite(user, collection)) throw forbidden();
      if (isActive(document))
        throw invalid("It is neither archived nor in the trash, so name a revision.");
      workspace.restore(user, document, collection);
      return { data: present(document, context) };
    },
  },
};
