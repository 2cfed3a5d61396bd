import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import { z } from "zod";
import type { Deps } from "../deps.js";
import { readJson } from "../request-body.js";
import { errorPage } from "../ui/error-page.js";
import { statusOf } from "../vault-status.js";
import type { JobKind } from "./events.js";
import type { JobOptions } from "./job-runner.js";

/** A proxy drops a stream that is silent for a minute, as one is during a rate-limit wait. */
const KEEP_ALIVE_MILLISECONDS = 15_000;

const NO_OUTLINE = "No Outline is set. Set OUTLINE_URL and OUTLINE_TOKEN, and start again.";

// Strict, since a misspelt `only` would send everything.
const pushBody = z.strictObject({
  only: z.array(z.string()).min(1).optional(),
  confirm_deletions: z.boolean().optional(),
  accept_losses: z.union([z.boolean(), z.array(z.string())]).optional(),
});

export function jobRoutes(deps: Deps): Hono {
  const start = (c: Context, kind: JobKind, options?: JobOptions) => {
    if (!deps.jobs) return errorPage(c, 503, NO_OUTLINE);
    const { id } = deps.jobs.start(kind, options);
    return c.json({ job_id: id, stream_url: `/stream/${id}` }, 202);
  };
  const find = (id: string) => {
    const job = deps.jobs?.find(id);
    if (job) return job;
    throw new HTTPException(404, { message: "There is no such job, or it is too old." });
  };

  return new Hono()
    .post("/pull", (c) => start(c, "pull"))
    .post("/push", async (c) => {
      const body = await readJson(c, pushBody);
      const { only, confirm_deletions: confirmDeletions, accept_losses: acceptLosses } = body;
      const waiting = deps.jobs?.running ? [] : (await statusOf(deps)).conflicts;
      if (waiting.length === 0) return start(c, "push", { only, confirmDeletions, acceptLosses });
      const conflicts = waiting.map(({ path }) => path);
      return errorPage(c, 409, "Resolve the conflicts before you send.", { conflicts });
    })
    .post("/cancel/:id", (c) => {
      const job = find(c.req.param("id"));
      job.cancel();
      return c.json({ job_id: job.id }, 202);
    })
    .get("/stream/:id", (c) => {
      const job = find(c.req.param("id"));
      const named = Number(c.req.header("Last-Event-ID"));
      let sent = Number.isInteger(named) && named > 0 && named <= job.eventCount ? named : 0;
      // 204 is what stops an EventSource from reconnecting.
      if (job.result && sent === job.eventCount) return c.body(null, 204);
      c.header("X-Accel-Buffering", "no");
      return streamSSE(c, async (stream) => {
        const left = new AbortController();
        stream.onAbort(() => left.abort());
        const keepAlive = setInterval(() => stream.write(":\n\n"), KEEP_ALIVE_MILLISECONDS);
        try {
          for await (const event of job.events(sent, left.signal)) {
            await stream.writeSSE({ id: String(++sent), data: JSON.stringify(event) });
          }
        } finally {
          clearInterval(keepAlive);
        }
      });
    });
}
