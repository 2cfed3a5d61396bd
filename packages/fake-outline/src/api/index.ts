import { attachments } from "./attachments.js";
import { collections } from "./collections.js";
import { comments } from "./comments.js";
import { documentReads } from "./document-reads.js";
import { documentWrites } from "./document-writes.js";
import { emojis } from "./emojis.js";
import type { Endpoints } from "./endpoint.js";
import { exportJobs } from "./exports.js";
import { imports } from "./imports.js";
import { people } from "./people.js";
import { revisions } from "./revisions.js";
import { templates } from "./templates.js";
import { unpublished } from "./unpublished.js";
import { views } from "./views.js";

const auth: Endpoints = {
  "auth.info": {
    run(_, { user, workspace, site }) {
      const newer = workspace.settings.since("1.7") && { guidanceMCP: null };
      const team = { id: workspace.id, name: "Sample wiki", url: site.url, ...newer };
      return { data: { user, team } };
    },
  },
};

/** Every call that takes an API key. */
export const ENDPOINTS = new Map(
  Object.entries({
    ...auth,
    ...collections,
    ...documentReads,
    ...documentWrites,
    ...attachments,
    ...imports,
    ...comments,
    ...people,
    ...templates,
    ...unpublished,
    ...views,
    ...emojis,
    ...exportJobs,
    ...revisions,
  }),
);
