import type { Conflict, NoteDiff } from "@outline-sync/sync-engine";
import { DiffView } from "../diff/diff-view.js";
import { ActionButton } from "../ui/action-button.js";
import { EmptyState, PageHeader, Time } from "../ui/components.js";
import { NotePath } from "../ui/note-path.js";
import type { MarkedText } from "./marked-text.js";

interface Shown {
  conflict: Conflict;
  diff: NoteDiff;
  marked: MarkedText | undefined;
}

export function ConflictsPage({ shown, paths }: { shown: Shown[]; paths: string[] }) {
  const total = paths.length;
  return (
    <>
      <PageHeader
        title="Conflicts"
        lead={
          total > 0 &&
          "Your choice decides only the parts that clash. Other edits, from both sides, are kept."
        }
      />
      {total === 0 && (
        <EmptyState title="No conflicts">
          <p>When the same text changes here and in Outline, both versions wait on this page.</p>
          <a class="button" href="/">
            Back to the overview
          </a>
        </EmptyState>
      )}
      {total > 1 && <SeveralAtOnce paths={paths} />}
      {shown.map((one) => (
        <ConflictCard {...one} />
      ))}
      {total > shown.length && <p class="muted">{total - shown.length} more follow after these.</p>}
    </>
  );
}

/** The buttons send the ticked paths, so a conflict that came after the page is left alone. */
function SeveralAtOnce({ paths }: { paths: string[] }) {
  const button = (accept: string, label: string, loser: string) => (
    <ActionButton
      post="/resolve"
      body={{ accept }}
      ticked="files"
      confirm={`In each ticked note, ${loser} side of what clashes is dropped.`}
    >
      {label}
    </ActionButton>
  );
  return (
    <details class="card flush fold">
      <summary>Resolve several at once</summary>
      <div class="merge">
        <label class="tick">
          <input type="checkbox" data-tick-all checked /> All
        </label>
        <ul class="rows">
          {paths.map((path) => (
            <li>
              <label class="tick">
                <input type="checkbox" name="files" value={path} checked />
                <NotePath path={path} />
              </label>
            </li>
          ))}
        </ul>
        <div class="actions">
          {button("remote", "Take Outline's side", "your")}
          {button("local", "Take my side", "Outline's")}
        </div>
      </div>
    </details>
  );
}

function ConflictCard({ conflict, diff, marked }: Shown) {
  const body = { file: conflict.path, version: marked?.version };
  return (
    <article class="card flush conflict">
      <h2 class="change-heading">
        <NotePath path={conflict.path} />
      </h2>
      <DiffView diff={diff} />
      <div class="sides">
        <div>
          <ActionButton post="/resolve" body={{ ...body, accept: "remote" }}>
            Keep Outline's
          </ActionButton>
          <Changed time={conflict.remoteTime} />
        </div>
        <div>
          <ActionButton post="/resolve" body={{ ...body, accept: "local" }}>
            Keep mine
          </ActionButton>
          <Changed time={conflict.localTime} />
        </div>
      </div>
      {marked && (
        <details class="fold">
          <summary>Merge by hand</summary>
          <div class="merge">
            <label>
              <span class="muted">
                Yours is above each <code>=======</code> line, and Outline's below. Write what
                should stay, and remove the three marker lines.
              </span>
              {/* HTML drops a line feed that opens a text area. */}
              <textarea class="input" rows={12} spellcheck={false} data-draft={marked.version}>
                {`\n${marked.text}`}
              </textarea>
            </label>
            <ActionButton post="/resolve" body={{ ...body, accept: "merged" }} look="primary">
              Save the merge
            </ActionButton>
          </div>
        </details>
      )}
    </article>
  );
}

function Changed({ time }: { time: string | null }) {
  return <p class="muted">Changed {time ? <Time iso={time} /> : "at an unknown time"}</p>;
}
