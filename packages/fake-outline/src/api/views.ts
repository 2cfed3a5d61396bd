import { z } from "zod";
import { canReadDocument, type User } from "../records.js";
import { forbidden, invalid } from "../refusals.js";
import type { ViewRecord } from "../typing.js";
import { type Context, type Endpoints, validate } from "./endpoint.js";

const ofDocument = z.object({ documentId: z.uuid() });

function readable(input: unknown, { workspace, user }: Context) {
  const document = workspace.documents.get(validate(ofDocument, input).documentId);
  if (!document || document.deletedAt || !canReadDocument(user, document)) throw forbidden();
  return document;
}

const present = ({ id, name }: User, { count, lastViewedAt }: ViewRecord) => ({
  count,
  lastViewedAt: new Date(lastViewedAt).toISOString(),
  user: { id, name },
});

export const views: Endpoints = {
  "views.list": {
    run(input, context) {
      const document = readable(input, context);
      if (document.insightsEnabled === false)
        throw invalid("This document keeps its views to itself.");
      const rows = [...context.workspace.typing.viewsOf(document)];
      return { data: rows.map(([user, view]) => present(user, view)) };
    },
  },
  "views.create": {
    writes: true,
    run(input, context) {
      const { workspace, user } = context;
      return { data: present(user, workspace.typing.countView(user, readable(input, context))) };
    },
  },
};
