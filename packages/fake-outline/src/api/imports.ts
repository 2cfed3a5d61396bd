import { z } from "zod";
import { importZip } from "../importer.js";
import { forbidden, invalid, notFound, Refusal } from "../refusals.js";
import type { Workspace } from "../workspace.js";
import { type Context, type Endpoints, pageOf, validate } from "./endpoint.js";

interface Job {
  shown: { id: string; name: string; state: string; documentCount: number; error: string | null };
  /** How many more looks find it running. */
  looks: number;
  /** Returns the number of documents. */
  work(): number;
}

const jobs = new WeakMap<Workspace, Job[]>();

const service = z.enum(["json", "markdown"]);
const reference = z.object({ id: z.uuid() });
const creation = z.object({
  service,
  attachmentId: z.uuid(),
  permission: z.enum(["read", "read_write", "admin"]).optional(),
});

function jobsOf(input: Record<string, unknown>, { workspace, user }: Context): Job[] {
  if (user.role !== "admin") throw forbidden();
  if (input.service && !workspace.settings.since("1.8.1"))
    throw invalid("service: this release has no such importer.");
  const list = jobs.get(workspace) ?? [];
  jobs.set(workspace, list);
  return list;
}

/** A job has no clock: it ends when it has been looked at a few times. */
function lookAt(job: Job) {
  if (job.shown.state === "in_progress" && job.looks-- === 0) {
    try {
      Object.assign(job.shown, { documentCount: job.work(), state: "completed" });
    } catch (error) {
      Object.assign(job.shown, { state: "errored", error: String(error) });
    }
  }
  return job.shown;
}

export const imports: Endpoints = {
  "imports.create": {
    writes: true,
    limit: () => 25,
    run(input, context) {
      const { workspace, user } = context;
      const list = jobsOf(input, context);
      const { attachmentId, ...options } = validate(creation, input);
      const zip = workspace.attachments.get(attachmentId);
      if (!zip) throw notFound();
      if (list.some(({ shown }) => shown.state === "in_progress")) {
        throw new Refusal(
          422,
          "unprocessable_entity",
          "One import at a time: another is in progress.",
        );
      }
      const start = { state: "in_progress", documentCount: 0, error: null };
      const shown = { id: workspace.newId(), name: zip.name, ...start };
      const work = () => importZip(workspace, user, zip.bytes ?? new Uint8Array(), options);
      list.unshift({ shown, looks: 2, work });
      return { data: shown };
    },
  },
  "imports.list": {
    run: (input, context) => pageOf(jobsOf(input, context), input, context.method, lookAt),
  },
  "imports.info": {
    run(input, context) {
      const { id } = validate(reference, input);
      const job = jobsOf(input, context).find(({ shown }) => shown.id === id);
      if (!job) throw notFound();
      return { data: lookAt(job) };
    },
  },
  "attachments.delete": {
    writes: true,
    run(input, { workspace }) {
      if (!workspace.attachments.delete(validate(reference, input).id)) throw notFound();
      return { success: true };
    },
  },
};
