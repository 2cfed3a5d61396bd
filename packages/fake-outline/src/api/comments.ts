import { z } from "zod";
import type { ContentNode } from "../content/index.js";
import { type CommentRecord, canReadDocument, isActive } from "../records.js";
import { forbidden, invalid, notFound } from "../refusals.js";
import { tenBefore17 } from "./attachments.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";
import { presentAuthor, readableCollection } from "./people.js";

export const tree = z.custom<ContentNode>(
  (value) => z.object({ type: z.literal("doc") }).safeParse(value).success,
  "expected a document tree",
);

const creation = z.object({
  id: z.uuid().optional(),
  documentId: z.uuid(),
  parentCommentId: z.uuid().optional(),
  data: tree,
  anchorText: z.string().optional(),
});
const query = z.object({
  documentId: z.string().optional(),
  collectionId: z.string().optional(),
  direction: z.string().optional(),
});

function present({ document, createdBy, resolvedBy, ...fields }: CommentRecord) {
  return {
    ...fields,
    documentId: document.id,
    createdBy: presentAuthor(createdBy),
    resolvedBy: resolvedBy && presentAuthor(resolvedBy),
  };
}

/** The id of a deleted comment stays taken. */
const deleted = new WeakSet<CommentRecord>();

function readable(documentId: string, { workspace, user }: Context) {
  const document = workspace.documents.get(documentId);
  if (!document || document.deletedAt || !canReadDocument(user, document)) throw forbidden();
  return document;
}

function find(input: unknown, context: Context): CommentRecord {
  const comment = context.workspace.comments.get(validate(z.object({ id: z.uuid() }), input).id);
  if (!comment || deleted.has(comment)) throw notFound();
  readable(comment.document.id, context);
  return comment;
}

/** Marks the first place where one text node holds the words, or returns `undefined`. */
function anchor(
  node: ContentNode,
  words: string,
  attrs: Record<string, unknown>,
): ContentNode | undefined {
  const content = node.content ?? [];
  for (const [index, child] of content.entries()) {
    const { text = "", marks = [] } = child;
    const at = text.indexOf(words);
    const parts: (ContentNode | undefined)[] =
      at < 0
        ? [anchor(child, words, attrs)]
        : [
            { ...child, text: text.slice(0, at) },
            { ...child, text: words, marks: [...marks, { type: "comment", attrs }] },
            { ...child, text: text.slice(at + words.length) },
          ];
    const kept = parts.flatMap((part) => (part && part.text !== "" ? [part] : []));
    if (kept.length > 0) return { ...node, content: content.toSpliced(index, 1, ...kept) };
  }
  return undefined;
}

export const comments: Endpoints = {
  "comments.list": {
    run(input, context) {
      const { workspace, user, method } = context;
      const { documentId, collectionId, direction } = validate(query, input);
      const only = documentId && readable(documentId, context);
      const within = collectionId && readableCollection(collectionId, context);
      const rows = [...workspace.comments.values()].filter((comment) => {
        const { document } = comment;
        if (deleted.has(comment)) return false;
        if (only) return document === only;
        const { collection, deletedAt, publishedAt } = document;
        // Only a draft's own listing shows its comments.
        if (!collection || deletedAt || !publishedAt) return false;
        if (within) return collection === within;
        return canReadDocument(user, document) && collection.listedFrom <= workspace.settings.now();
      });
      return pageOf(direction === "ASC" ? rows : rows.reverse(), input, method, present);
    },
  },
  "comments.info": { run: (input, context) => ({ data: present(find(input, context)) }) },
  "comments.create": {
    writes: true,
    limit: tenBefore17,
    run(input, context) {
      const { workspace, user } = context;
      const { id = workspace.newId(), anchorText, data, ...given } = validate(creation, input);
      const document = readable(given.documentId, context);
      if (!isActive(document) || document.collection?.commenting === false) throw forbidden();
      if (workspace.comments.has(id)) throw invalid("That id is taken, and each has to be unique.");
      // Releases anchor only in a document that their editor has had open, and none here has been.
      if (anchorText && workspace.settings.since("1.8.1")) {
        if (!workspace.settings.since("latest"))
          throw invalid("This document takes no anchor yet.");
        const attrs = { id, userId: user.id, draft: false, resolved: false };
        const marked = anchor(document.content, anchorText, attrs);
        if (!marked) throw invalid("The text to anchor to occurs nowhere.");
        // The document's `updatedAt` stays.
        document.content = marked;
      }
      const comment: CommentRecord = {
        id,
        document,
        parentCommentId: given.parentCommentId ?? null,
        data,
        createdBy: user,
        createdAt: workspace.stamp(),
        resolvedBy: null,
        resolvedAt: null,
      };
      workspace.comments.set(id, comment);
      return { data: present(comment) };
    },
  },
  "comments.delete": {
    writes: true,
    run(input, context) {
      deleted.add(find(input, context));
      return { success: true };
    },
  },
  "comments.resolve": {
    writes: true,
    run(input, context) {
      const comment = find(input, context);
      if (comment.resolvedAt || comment.parentCommentId) throw forbidden();
      comment.resolvedAt = context.workspace.stamp();
      comment.resolvedBy = context.user;
      return { data: present(comment) };
    },
  },
};
