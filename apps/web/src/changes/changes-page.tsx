import {
  type Change,
  type NoteDiff,
  staysAtRoot,
  type VaultStatus,
} from "@outline-sync/sync-engine";
import type { Deps } from "../deps.js";
import { DiffDetails, OPEN_DIFFS } from "../diff/diff-view.js";
import { ActionButton } from "../ui/action-button.js";
import { EmptyState, Notice, PageHeader } from "../ui/components.js";
import { NotePath } from "../ui/note-path.js";
import { counted } from "../ui/words.js";
import { HeldNote } from "./held-note.js";
import { KINDS } from "./kinds.js";

export function ChangesPage(props: { deps: Deps; status: VaultStatus; diffs: NoteDiff[] }) {
  const { conflicts } = props.status;
  const changes = props.status.changes.filter((one) => !staysAtRoot(one));
  const atRoot = props.status.changes.length - changes.length;
  const diffs = new Map(props.diffs.map((diff) => [diff.path, diff]));
  const groups = Object.entries(KINDS)
    .map(([kind, { label }]) => ({ label, of: changes.filter(({ action }) => action === kind) }))
    .filter((group) => group.of.length > 0);
  const opened = new Set(groups.flatMap((group) => group.of).slice(0, OPEN_DIFFS));
  const sendable = changes.filter(({ action }) => action !== "skip").length;
  const canSend = props.deps.jobs !== undefined && conflicts.length === 0;
  return (
    <>
      <PageHeader title="Changes" lead="What differs from Outline, and what a push would do.">
        {sendable > 0 && canSend && (
          <>
            <label class="tick">
              <input type="checkbox" data-tick-all checked /> All
            </label>
            <ActionButton id="send-ticked" post="/push" ticked="only" look="primary">
              Send to Outline <span class="count">{sendable}</span>
            </ActionButton>
          </>
        )}
      </PageHeader>
      {conflicts.length > 0 && (
        <Notice tone="danger">
          {props.deps.auto?.sendsDuringConflicts
            ? "Automatic sync keeps sending the other notes. To send by hand, first"
            : "Nothing can be sent until you"}{" "}
          <a href="/conflicts">resolve {counted(conflicts.length, "conflict")}</a>.
        </Notice>
      )}
      {sendable > 0 && !props.deps.jobs && (
        <Notice tone="warning">
          Nothing can be sent until you <a href="/">connect to Outline</a>.
        </Notice>
      )}
      {changes.length + conflicts.length === 0 && (
        <NoChanges hasVault={props.deps.vault.exists()} />
      )}
      {atRoot > 0 && (
        <p class="muted">
          {counted(atRoot, "note")} at the vault's root will not be sent. Set{" "}
          <code>sync.root_collection</code> to change that.
        </p>
      )}
      {groups.map((group) => (
        <section class="change-group">
          <h2>
            {group.label} <span class="count">{group.of.length}</span>
          </h2>
          {group.of.map((change) => (
            <ChangeCard
              change={change}
              diff={diffs.get(change.path)}
              isOpen={opened.has(change)}
              canTick={canSend && change.action !== "skip"}
            />
          ))}
        </section>
      ))}
    </>
  );
}

function NoChanges({ hasVault }: { hasVault: boolean }) {
  return (
    <EmptyState title={hasVault ? "No pending changes" : "No vault yet"}>
      <p>
        {hasVault
          ? "Notes that you add, edit, move or delete in the vault are listed here."
          : "Get your wiki from Outline first."}
      </p>
      <a class="button" href="/">
        Back to the overview
      </a>
    </EmptyState>
  );
}

const DISCARDING: Record<Change["status"], string> = {
  added: "is removed from the vault",
  modified: "goes back to Outline's text",
  renamed: "goes back to Outline's name and text",
  deleted: "comes back into the vault",
};

interface CardProps {
  change: Change;
  diff: NoteDiff | undefined;
  isOpen: boolean;
  canTick: boolean;
}

function ChangeCard({ change, diff, isOpen, canTick }: CardProps) {
  const { path, from, reason, newCollection, status } = change;
  const isDeleted = status === "deleted";
  const kept = isDeleted ? "" : " The vault's git history keeps what you discard.";
  return (
    <article class="card flush change">
      <div class="change-heading">
        {canTick ? (
          <label class="tick">
            <input type="checkbox" name="only" value={path} checked />
            <NotePath path={path} />
          </label>
        ) : (
          <NotePath path={path} />
        )}
        <ActionButton
          post="/discard"
          body={{ file: path }}
          confirm={`${path} ${DISCARDING[status]}.${kept}`}
          look="small"
        >
          {isDeleted ? "Bring back" : "Discard"}
        </ActionButton>
      </div>
      <div class="change-notes">
        {from && <p class="muted">Moved from {from}</p>}
        {reason && <p class="muted">{reason}</p>}
        {newCollection && <p class="muted">Needs a new collection: {newCollection}</p>}
        {change.losses && <HeldNote path={path} losses={change.losses} canSend={canTick} />}
        {diff && diff.warnings.length > 0 && (
          <Notice tone="warning" title="Outline will show this differently">
            {diff.warnings.map((warning) => (
              <p>{warning}</p>
            ))}
          </Notice>
        )}
      </div>
      {diff && <DiffDetails diff={diff} isOpen={isOpen} />}
    </article>
  );
}
