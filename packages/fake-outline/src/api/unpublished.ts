import { z } from "zod";
import { canReadDocument, type DocumentRecord } from "../records.js";
import { forbidden } from "../refusals.js";
import { present } from "./document-reads.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";
import { readableCollection } from "./people.js";

const query = z.object({ collectionId: z.uuid().optional() });

/** Asked about one collection, these listings do not lag, and add the drafts that are in none. */
function listing(input: unknown, context: Context, isShown: (row: DocumentRecord) => boolean) {
  const { workspace, user } = context;
  const { collectionId } = validate(query, input);
  const within = collectionId && readableCollection(collectionId, context);
  const isAsked = ({ collection }: DocumentRecord) =>
    !collection ||
    (within ? collection === within : collection.listedFrom <= workspace.settings.now());
  // Up to 1.9.2, the drafts have the owner's unpublished templates among them, with no flag.
  const templates = workspace.settings.since("latest") ? [] : workspace.templates.values();
  const rows = [...workspace.documents.values(), ...templates].filter(
    (row) =>
      isAsked(row) &&
      !row.deletedAt &&
      !row.collection?.deletedAt &&
      canReadDocument(user, row) &&
      isShown(row),
  );
  return pageOf(rows, input, context.method, (row) => present(row, context));
}

export const unpublished: Endpoints = {
  "documents.drafts": {
    run: (input, context) => listing(input, context, (row) => !row.publishedAt),
  },
  "documents.deleted": {
    run(input, context) {
      const { workspace, user, method } = context;
      if (user.role === "viewer") throw forbidden();
      const rows = [...workspace.documents.values()].filter(
        (row) => row.deletedAt && canReadDocument(user, row),
      );
      return pageOf(rows, input, method, (row) => present(row, context));
    },
  },
  "documents.archived": {
    run(input, context) {
      if (context.user.role === "viewer") throw forbidden();
      return listing(input, context, (row) => !!row.archivedAt && !!row.publishedAt);
    },
  },
};
