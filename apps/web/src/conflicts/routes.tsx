import { readDiffs, resolveConflict, resolveConflicts } from "@outline-sync/sync-engine";
import { Hono } from "hono";
import { z } from "zod";
import type { Deps } from "../deps.js";
import { readJson } from "../request-body.js";
import { errorPage, prefersHtml } from "../ui/error-page.js";
import { page } from "../ui/layout.js";
import { statusOf } from "../vault-status.js";
import { ConflictsPage } from "./conflicts-page.js";
import { readMarkedText } from "./marked-text.js";

/** The next ones move up as these are resolved. */
const SHOWN = 8;

const common = { file: z.string(), version: z.string().optional() };
const side = z.enum(["local", "remote"], "must be local or remote");
const oneBody = z.discriminatedUnion(
  "accept",
  [
    z.object({ ...common, accept: side }),
    z.object({ ...common, accept: z.literal("merged"), content: z.string() }),
  ],
  "must be local, remote or merged",
);
const filesBody = z.object({ files: z.array(z.string()).min(1), accept: side });
const allBody = z.object({ all: z.literal(true), accept: side });

export function conflictRoutes(deps: Deps): Hono {
  return new Hono()
    .get("/conflicts", async (c) => {
      const { conflicts } = await statusOf(deps);
      if (!prefersHtml(c)) {
        return c.json(
          conflicts.map(({ path, localTime, remoteTime }) => ({
            path,
            local_time: localTime,
            remote_time: remoteTime,
          })),
        );
      }
      const shown = [];
      for (const conflict of conflicts.slice(0, SHOWN)) {
        const marked = readMarkedText(deps.vault, conflict.path);
        const diffs = await readDiffs(deps.engine, conflict.path);
        const diff = diffs.find(({ path }) => path === conflict.path);
        if (diff) shown.push({ conflict, diff, marked });
      }
      return page(
        c,
        { title: "Conflicts" },
        <ConflictsPage shown={shown} paths={conflicts.map(({ path }) => path)} />,
      );
    })
    .post("/resolve", async (c) => {
      const fields = await readJson(c, z.looseObject({}));
      if (fields.file === undefined && (fields.files ?? fields.all) !== undefined) {
        const body = await (fields.files ? readJson(c, filesBody) : readJson(c, allBody));
        if (!deps.vault.exists()) return errorPage(c, 422, "Nothing is in conflict.");
        const wanted = "files" in body ? body.files : "all";
        const { resolved, remaining } = await resolveConflicts(deps.engine, wanted, body);
        return c.json({ files: resolved, accept: body.accept, remaining });
      }
      const { file, version, ...resolution } = await readJson(c, oneBody);
      if (!(await statusOf(deps)).conflicts.some(({ path }) => path === file)) {
        return errorPage(c, 422, `${file} is not in conflict.`);
      }
      if (version !== undefined && version !== readMarkedText(deps.vault, file)?.version) {
        const advice = "Copy what you typed, and reload to see it.";
        return errorPage(c, 409, `${file} has changed since this page was opened. ${advice}`);
      }
      const { remaining } = await resolveConflict(deps.engine, file, resolution);
      return c.json({ file, accept: resolution.accept, remaining });
    });
}
