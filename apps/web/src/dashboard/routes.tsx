import { isPending, WrongWorkspaceError } from "@outline-sync/sync-engine";
import { Hono } from "hono";
import { AutoCard } from "../auto/auto-card.js";
import { PendingList } from "../changes/pending-list.js";
import type { Deps } from "../deps.js";
import { page } from "../ui/layout.js";
import { statusOf } from "../vault-status.js";
import { Banners } from "./banners.js";
import { type DemoAction, DemoPanel } from "./demo-panel.js";
import { JobHeading, JobLog } from "./job-panel.js";
import { StatusCard } from "./status-card.js";

export function dashboardRoutes(deps: Deps, demo: readonly DemoAction[] | undefined): Hono {
  return new Hono()
    .get("/", async (c) => {
      const isResolved = c.req.query("resolved") !== undefined;
      const latest = deps.jobs?.latest;
      // The job that found the conflicts is old news once they are resolved.
      const job = isResolved && latest?.result?.done.conflicts.length ? undefined : latest;
      // Read before the status, so that a job that ends meanwhile is drawn again by the script.
      const result = job?.result;
      const isHeld = !deps.jobs?.isChecking && deps.vault.isBusy();
      const isBusy = (job !== undefined && !result) || isHeld;
      const status = await statusOf(deps);
      const isOutdated =
        result?.error instanceof WrongWorkspaceError &&
        deps.jobs?.isRefusalOutdated(status.lastPull);
      const shown = isOutdated ? undefined : job;
      const pending = status.changes.filter(isPending);
      // The script replaces each region whose HTML has changed.
      return page(
        c,
        { title: "Overview", section: "dashboard" },
        <>
          <div data-region="status" class="stack">
            <Banners deps={deps} status={status} isResolved={isResolved} />
            <StatusCard deps={deps} status={status} isBusy={isBusy} />
          </div>
          {deps.jobs && !demo && (
            <div data-region="auto">
              <AutoCard auto={deps.auto} />
            </div>
          )}
          <section class="card job" aria-label="Latest job">
            <div role="status">
              <div data-region="job-heading">
                {shown && <JobHeading job={shown} result={result} />}
              </div>
            </div>
            <div data-region="job-log">{shown && <JobLog job={shown} />}</div>
          </section>
          <div data-region="pending">{pending.length > 0 && <PendingList changes={pending} />}</div>
          {demo && <DemoPanel actions={demo} />}
        </>,
      );
    })
    .get("/status", async (c) => {
      const status = await statusOf(deps);
      const auto = deps.auto?.state;
      return c.json({
        vault_status: status.state,
        pending_count: status.changes.filter(isPending).length,
        conflicts: status.conflicts.length,
        last_pull: status.lastPull,
        last_push: status.lastPush,
        vault_exists: deps.vault.exists(),
        job_id: deps.jobs?.running?.id ?? null,
        auto_sync: {
          phase: auto?.phase ?? "off",
          last_run: auto?.lastRun ?? null,
          next_run: auto?.nextRun ?? null,
          message: auto?.message ?? null,
        },
      });
    })
    .post("/demo/:id", async (c) => {
      const action = demo?.find(({ id }) => id === c.req.param("id"));
      return action ? c.json({ message: await action.run() }) : c.notFound();
    });
}
