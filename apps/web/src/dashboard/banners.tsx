import { KeyRefusedError } from "@outline-sync/outline-client";
import type { VaultStatus } from "@outline-sync/sync-engine";
import type { Deps } from "../deps.js";
import { Notice } from "../ui/components.js";
import { counted } from "../ui/words.js";

/** What stands between the user and a sync, each with what to do. */
export function Banners(props: { deps: Deps; status: VaultStatus; isResolved: boolean }) {
  const { jobs, auto } = props.deps;
  const { conflicts, changes, lastPull } = props.status;
  const held = changes.filter(({ losses }) => losses).length;
  const error = jobs?.connectionError;
  return (
    <>
      {!jobs && <NotConnected />}
      {error && (
        <Notice
          tone="danger"
          title={
            error instanceof KeyRefusedError ? "The key was refused" : "No connection to Outline"
          }
        >
          <p>{error.message}</p>
          <p>After changing a setting, start outline-sync again.</p>
        </Notice>
      )}
      {jobs?.isOtherWorkspace && !jobs.isRefusalOutdated(lastPull) && <OtherWorkspace />}
      {conflicts.length > 0 && (
        <div class="notice danger banner">
          <p>
            <strong class="notice-title">{counted(conflicts.length, "conflict")} to resolve</strong>
            Both versions are safe.{" "}
            {auto?.sendsDuringConflicts
              ? "Automatic sync keeps sending the other notes."
              : "Nothing is sent until you have chosen."}
          </p>
          <a class="button primary" href="/conflicts">
            Resolve conflicts
          </a>
        </div>
      )}
      {conflicts.length === 0 && held > 0 && (
        <div class="notice warning banner">
          <p>
            <strong class="notice-title">{counted(held, "note")} held back</strong>
            Sending would cost comments or formatting in Outline.
          </p>
          <a class="button primary" href="/changes">
            Review and send
          </a>
        </div>
      )}
      {conflicts.length === 0 && props.isResolved && (
        <Notice tone="success" title="Push now available">
          <p>Every conflict is resolved.</p>
        </Notice>
      )}
    </>
  );
}

function OtherWorkspace() {
  return (
    <Notice tone="danger" title="This vault belongs to another workspace">
      <p>
        Nothing was changed. If you have restored the wiki on this server, move the vault over with
        this command, using the same settings. Otherwise check the address and the key.
      </p>
      <pre>outline-sync reconnect</pre>
    </Notice>
  );
}

function NotConnected() {
  return (
    <Notice tone="warning" title="No Outline is connected">
      <p>
        In Outline, create a key under Settings &gt; API &amp; Access. Set these two variables, or{" "}
        <code>source.url</code> and <code>source.token</code> in <code>settings.json</code>, and
        start outline-sync again.
      </p>
      <pre>{"OUTLINE_URL=https://wiki.example.com\nOUTLINE_TOKEN=ol_api_..."}</pre>
    </Notice>
  );
}
