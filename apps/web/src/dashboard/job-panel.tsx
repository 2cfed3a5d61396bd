import { OutlineConnectionError } from "@outline-sync/outline-client";
import { groupWarnings, type SyncWarning } from "@outline-sync/sync-engine";
import type { Job, JobResult } from "../jobs/job.js";
import { ActionButton } from "../ui/action-button.js";
import { Badge, Notice } from "../ui/components.js";
import { counted } from "../ui/words.js";

const NAMES = {
  pull: { running: "Getting from Outline…", ended: "Pull" },
  push: { running: "Sending to Outline…", ended: "Push" },
  sync: { running: "Syncing with Outline…", ended: "Sync" },
};

export function JobHeading({ job, result }: { job: Job; result: JobResult | undefined }) {
  if (!result) {
    return (
      <div class="card-heading" data-running>
        <h2>{NAMES[job.kind].running}</h2>
        <ActionButton id="cancel" post={`/cancel/${job.id}`} look="small">
          Cancel
        </ActionButton>
      </div>
    );
  }
  const { done, error, report } = result;
  const name = NAMES[job.kind].ended;
  return (
    <>
      <div class="card-heading">
        <h2>{report ? `${name}: ${done.summary}` : `${name} stopped`}</h2>
        <Outcome {...result} />
      </div>
      {done.cancelled && <p class="muted">Nothing is lost. Run it again to finish.</p>}
      {error && (
        <p class="muted">
          {error instanceof OutlineConnectionError
            ? "Outline could not be used. Nothing is lost."
            : error.message}
        </p>
      )}
      {report && report.warnings.length > 0 && <Warnings warnings={report.warnings} />}
      {done.unconfirmed_deletions.length > 0 && (
        <HeldDeletions paths={done.unconfirmed_deletions} />
      )}
    </>
  );
}

/** One fold for each cause, with what needs action first. */
function Warnings({ warnings }: { warnings: SyncWarning[] }) {
  return (
    <div class="job-warnings">
      {groupWarnings(warnings).map(({ summary, needsAction, paths, warnings: own }) => {
        const title = (
          <>
            <Badge tone={needsAction ? "warning" : "neutral"}>
              {needsAction ? "Warning" : "Notice"}
            </Badge>{" "}
            {summary}
          </>
        );
        if (paths.length === 0) return <p>{title}</p>;
        return (
          <details>
            <summary>
              {title} <span class="muted">({counted(paths.length, "file")})</span>
            </summary>
            <ul>
              {own.map(({ path, message }) => (
                <li>
                  {path} {message !== summary && <span class="muted">{message}</span>}
                </li>
              ))}
            </ul>
          </details>
        );
      })}
    </div>
  );
}

function Outcome({ done }: JobResult) {
  if (done.success) return <Badge tone="success">Done</Badge>;
  if (done.cancelled) return <Badge>Cancelled</Badge>;
  if (done.errors > 0) return <Badge tone="danger">{done.error ? "Failed" : "Some failed"}</Badge>;
  return (
    <Badge tone="warning">{done.conflicts.length > 0 ? "Found conflicts" : "Held back"}</Badge>
  );
}

/** The answer covers the paths that were listed, not what has left the vault since. */
function HeldDeletions({ paths }: { paths: string[] }) {
  const documents = counted(paths.length, "document");
  return (
    <Notice tone="warning" title={`Delete ${documents} in Outline?`}>
      <p>
        That is a large part of the wiki, so nothing was deleted. If the notes went missing by
        accident, bring them back under <a href="/changes">Changes</a>.
      </p>
      <ActionButton
        post="/push"
        body={{ only: paths, confirm_deletions: true }}
        confirm={`The ${documents} listed on this page go to Outline's trash.`}
        look="danger"
      >
        Move to Outline's trash
      </ActionButton>
    </Notice>
  );
}

/** Filled in by the script, from the job's stream. */
export function JobLog({ job }: { job: Job }) {
  return (
    <div data-stream={`/stream/${job.id}`}>
      <div class="job-progress">
        <progress aria-label="Progress" />
        <p class="muted">
          <span data-step>Reading Outline</span> <span data-wait />
        </p>
      </div>
      {/* In the tab order, so that the keyboard can scroll it. */}
      <ol class="rows job-lines" tabindex={0} aria-label="Documents" />
    </div>
  );
}
