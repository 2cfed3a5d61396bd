import { z } from "zod";
import { serializeIn } from "../content/index.js";
import { canLookUp, type RevisionRecord } from "../records.js";
import { forbidden, notFound } from "../refusals.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";
import { presentAuthor } from "./people.js";

function present(revision: RevisionRecord, { workspace }: Context, hasContent: boolean) {
  const { document, content, createdBy, ...fields } = revision;
  const { since, dialect } = workspace.settings;
  const author = presentAuthor(createdBy);
  const text = () => `# ${fields.title}\n\n${serializeIn(content, dialect)}`;
  return {
    ...fields,
    documentId: document.id,
    createdBy: author,
    collaborators: [author],
    ...(hasContent && { data: content, ...(since("1.8.1") && { text: text() }) }),
  };
}

function find(input: unknown, { workspace, user }: Context): RevisionRecord {
  const { id } = validate(z.object({ id: z.uuid() }), input);
  const revision = workspace.history.revisions.find((it) => it.id === id && !it.deletedAt);
  if (!revision) throw notFound();
  if (!canLookUp(user, revision.document)) throw forbidden();
  return revision;
}

/** Outline writes a revision some minutes after most edits. Here it is written at once. */
export const revisions: Endpoints = {
  "revisions.list": {
    run(input, context) {
      const { workspace, user, method } = context;
      const { documentId } = validate(z.object({ documentId: z.uuid() }), input);
      const document = workspace.documents.get(documentId);
      if (!document || !canLookUp(user, document)) throw forbidden();
      const rows = workspace.history.revisions.filter((it) => it.document === document);
      const hasContent = !workspace.settings.since("1.9.2");
      return pageOf(input.direction === "ASC" ? rows : rows.reverse(), input, method, (row) =>
        present(row, context, hasContent),
      );
    },
  },
  "revisions.info": {
    run: (input, context) => ({ data: present(find(input, context), context, true) }),
  },
  "revisions.delete": {
    writes: true,
    run(input, context) {
      if (context.user.role !== "admin") throw forbidden();
      find(input, context).deletedAt = context.workspace.stamp();
      return { success: true };
    },
  },
};
