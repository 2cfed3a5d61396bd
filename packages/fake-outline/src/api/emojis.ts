import { z } from "zod";
import { invalid, notFound } from "../refusals.js";
import { type Endpoints, pageOf, validate } from "./endpoint.js";

const creation = z.object({ name: z.string().regex(/^[a-z\d_]{1,25}$/), attachmentId: z.uuid() });

export const emojis: Endpoints = {
  "emojis.list": {
    exists: ({ since }) => since("1.5"),
    run: (input, { workspace, method }) =>
      pageOf(workspace.emojis.toReversed(), input, method, (emoji) => emoji),
  },
  "emojis.create": {
    exists: ({ since }) => since("1.5"),
    writes: true,
    limit: () => 25,
    run(input, { workspace }) {
      const { name, attachmentId } = validate(creation, input);
      if (!workspace.attachments.has(attachmentId)) throw notFound();
      if (workspace.emojis.some((it) => it.name === name)) throw invalid("That name is in use.");
      const url = `/api/attachments.redirect?id=${attachmentId}`;
      const emoji = { id: workspace.newId(), name, url };
      workspace.emojis.push(emoji);
      return { data: emoji };
    },
  },
  "emojis.delete": {
    exists: ({ since }) => since("1.5"),
    writes: true,
    run(input, { workspace }) {
      const at = workspace.emojis.findIndex(({ id }) => id === input.id);
      if (at < 0) throw notFound();
      workspace.emojis.splice(at, 1);
      return { success: true };
    },
  },
};
