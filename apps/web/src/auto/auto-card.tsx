import type { AutoSyncState } from "@outline-sync/sync-engine";
import { Badge, Time, type Tone } from "../ui/components.js";
import type { JobSync } from "./job-sync.js";

interface Look {
  tone: Tone;
  badge: string;
  lead: string;
}

const ON: Look = {
  tone: "success",
  badge: "On",
  lead: "Edits here and in Outline sync by themselves.",
};

const LOOKS: Record<AutoSyncState["phase"], Look> = {
  idle: ON,
  running: ON,
  conflicts: {
    tone: "warning",
    badge: "Not sending",
    lead: "It still gets Outline's edits, and sends yours once the conflicts are resolved.",
  },
  failing: { tone: "danger", badge: "Failing", lead: "It keeps trying, less and less often." },
};

const SENDING_OTHERS: Look = {
  ...ON,
  lead: "A note in conflict waits for you. All other notes sync by themselves.",
};

export function AutoCard({ auto }: { auto: JobSync | undefined }) {
  if (!auto) {
    return (
      <p class="muted">
        Automatic sync is off. <a href="/obsidian#automatic">How to turn it on</a>
      </p>
    );
  }
  const state = auto.settled;
  const sendsOthers = state.phase === "conflicts" && auto.sendsDuringConflicts;
  const { tone, badge, lead } = sendsOthers ? SENDING_OTHERS : LOOKS[state.phase];
  return (
    <section class="card auto">
      <div class="card-heading">
        <h2>Automatic sync</h2>
        <Badge tone={tone}>{badge}</Badge>
      </div>
      {state.phase === "failing" && <p>{state.message}</p>}
      <p class="muted">
        {lead}{" "}
        {state.lastRun && (
          <>
            Last finished <Time iso={state.lastRun} />.
          </>
        )}
      </p>
    </section>
  );
}
