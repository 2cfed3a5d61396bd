import type { Change } from "@outline-sync/sync-engine";
import { Badge } from "../ui/components.js";
import { NotePath } from "../ui/note-path.js";
import { KINDS } from "./kinds.js";

const SHOWN = 6;

/** The first few changes, for the dashboard. */
export function PendingList({ changes }: { changes: Change[] }) {
  return (
    <section class="card">
      <div class="card-heading">
        <h2>Pending changes</h2>
        <a id="review" class="button small" href="/changes">
          Review
        </a>
      </div>
      <ul class="rows">
        {changes.slice(0, SHOWN).map(({ path, action, losses }) => (
          <li>
            <NotePath path={path} />
            {losses ? (
              <Badge tone="warning">Held</Badge>
            ) : (
              <Badge tone={KINDS[action].tone}>{KINDS[action].label}</Badge>
            )}
          </li>
        ))}
        {changes.length > SHOWN && <li class="muted">and {changes.length - SHOWN} more</li>}
      </ul>
    </section>
  );
}
