import { z } from "zod";
import type { Settings } from "../options.js";
import { presentDocument, textOf } from "../presenters.js";
import { canLookUp, canRead, canReadDocument, type DocumentRecord } from "../records.js";
import { forbidden, notFound, Refusal } from "../refusals.js";
import { byId, type Context, type Endpoints, lookUp, pageOf, validate } from "./endpoint.js";

/** Up to 1.9.2 these calls count against the shared limit. */
export const hundredIfLatest = ({ since }: Settings) => (since("latest") ? 100 : undefined);

/** Without them, a template is a document with a flag. */
export const hasTemplateCalls = ({ since }: Settings) => since("1.7");

export function present(document: DocumentRecord, { trees, workspace }: Context) {
  const content = trees
    ? { data: document.content }
    : { text: textOf(document, workspace.settings.dialect) };
  const flag = !hasTemplateCalls(workspace.settings) && { template: document.isTemplate ?? false };
  const insights = { insightsEnabled: document.insightsEnabled ?? true };
  return Object.assign(presentDocument(document), content, flag, insights);
}

const query = z.object({
  sort: z.enum(["createdAt", "updatedAt", "publishedAt", "index", "title"]).default("updatedAt"),
  direction: z.string().optional(),
  collectionId: z.uuid().optional(),
  parentDocumentId: z.uuid().nullish(),
  statusFilter: z.array(z.enum(["published", "archived", "draft"])).default(["published"]),
  template: z.boolean().optional(),
});

function statusOf({ archivedAt, publishedAt }: DocumentRecord) {
  if (!publishedAt) return "draft";
  return archivedAt ? "archived" : "published";
}

export const documentReads: Endpoints = {
  "documents.list": {
    limit: hundredIfLatest,
    run(input, context) {
      const { workspace, user, method } = context;
      const { sort, direction, collectionId, parentDocumentId, statusFilter, template } = validate(
        query,
        input,
      );
      const collection = workspace.collections.get(collectionId ?? "");
      if (collectionId && (!collection || collection.deletedAt || !canRead(user, collection))) {
        throw forbidden();
      }
      const { since } = workspace.settings;
      if (statusFilter.includes("draft") && !since("1.7")) {
        throw new Refusal(500, "internal_error", "This release fails on such a listing.");
      }
      const onlyTemplates = template && !hasTemplateCalls(workspace.settings);
      const now = workspace.settings.now();
      // Up to 1.9.2, a listing of one collection does not ask the cache.
      const lags = !collection || since("latest");
      const source =
        sort === "index" && collection ? collection.children : workspace.documents.values();
      const rows = [...source].filter(
        (document) =>
          !document.deletedAt &&
          statusFilter.includes(statusOf(document)) &&
          (!collection || document.collection === collection) &&
          (onlyTemplates ? document.isTemplate : document.collection || since("latest")) &&
          (parentDocumentId === undefined || (document.parent?.id ?? null) === parentDocumentId) &&
          (!lags || (document.collection?.listedFrom ?? 0) <= now) &&
          canReadDocument(user, document),
      );
      if (sort !== "index") rows.sort((a, b) => compare(a[sort] ?? "", b[sort] ?? ""));
      if (direction !== "ASC") rows.reverse();
      return pageOf(rows, input, method, (document) => present(document, context));
    },
  },
  "documents.info": {
    run(input, context) {
      const document = lookUp(context.workspace.documents, validate(byId, input).id);
      if (!document) throw notFound();
      if (!canLookUp(context.user, document)) throw forbidden();
      const reply = present(document, context);
      return { data: context.trees ? { document: reply } : reply };
    },
  },
};

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
