import path from "node:path";
import { isPending, type VaultStatus } from "@outline-sync/sync-engine";
import type { Deps } from "../deps.js";
import { ActionButton } from "../ui/action-button.js";
import { Badge, Time, type Tone } from "../ui/components.js";
import { counted } from "../ui/words.js";

interface Verdict {
  tone: Tone;
  badge: string;
  title: string;
  lead: string;
}

/** Answers "is everything in sync, and if not, what do I press?" */
export function StatusCard(props: { deps: Deps; status: VaultStatus; isBusy: boolean }) {
  const { deps, status, isBusy } = props;
  const exists = deps.vault.exists();
  const { tone, badge, title, lead } = exists ? verdictOf(status) : NO_VAULT;
  const canStart = deps.jobs !== undefined && !isBusy;
  const canSend = exists && status.state !== "conflicts";
  const shouldSend = canSend && status.changes.some(({ action }) => action !== "skip");
  return (
    <section class="card flush status">
      <div class="status-main">
        <div>
          <Badge tone={tone}>{badge}</Badge>
          <h1>{title}</h1>
          <p class="muted">
            {isBusy && !deps.jobs?.running ? "Another program is syncing this vault." : lead}
          </p>
        </div>
        <div class="actions">
          <ActionButton
            id="pull"
            post="/pull"
            look={shouldSend || status.state === "conflicts" ? "" : "primary"}
            disabled={!canStart}
          >
            Get from Outline
          </ActionButton>
          <ActionButton
            id="push"
            post="/push"
            look={shouldSend ? "primary" : ""}
            disabled={!canStart || !canSend}
          >
            Send to Outline <span class="count">{status.changes.filter(isPending).length}</span>
          </ActionButton>
        </div>
      </div>
      <dl class="facts">
        <div>
          <dt>Last pull</dt>
          <dd>{status.lastPull ? <Time iso={status.lastPull} /> : "Never"}</dd>
        </div>
        <div>
          <dt>Last push</dt>
          <dd>{status.lastPush ? <Time iso={status.lastPush} /> : "Never"}</dd>
        </div>
        <div>
          <dt>Outline</dt>
          <dd>{outlineOf(deps)} </dd>
        </div>
        <div>
          <dt>Vault</dt>
          <dd title={deps.vault.root}>{path.basename(deps.vault.root)}</dd>
        </div>
      </dl>
    </section>
  );
}

function outlineOf({ isDemo, outlineUrl }: Deps) {
  if (isDemo) return "Sample wiki";
  return outlineUrl ? <a href={outlineUrl}>{new URL(outlineUrl).host}</a> : "Not set";
}

const NO_VAULT: Verdict = {
  tone: "neutral",
  badge: "No vault yet",
  title: "Get your wiki as plain files",
  lead: "The first pull creates the vault. It changes nothing in Outline.",
};

function verdictOf({ state, changes: all }: VaultStatus): Verdict {
  const changes = all.filter(isPending);
  if (state === "conflicts") {
    const lead = "The same text was changed here and in Outline.";
    return { tone: "danger", badge: "Conflicts", title: "Your decision is needed", lead };
  }
  if (state === "clean") {
    const lead = "The vault matches Outline as it was at the last sync.";
    return { tone: "success", badge: "Clean", title: "Everything is in sync", lead };
  }
  const skipped = changes.filter(({ action }) => action === "skip").length;
  const sendable = changes.length - skipped;
  return {
    tone: "warning",
    badge: "Dirty",
    title: sendable > 0 ? `${counted(sendable, "change")} to send` : "Nothing to send",
    lead:
      skipped > 0
        ? `${counted(skipped, "change")} will be skipped. The review says why.`
        : "Edited in the vault, and not yet in Outline.",
  };
}
