import { SettingsError } from "@outline-sync/settings";
import { AutoSync, type SyncReport, sync } from "@outline-sync/sync-engine";
import { autoOptions } from "./auto-options.js";
import { clientOf } from "./connect.js";
import type { Context } from "./context.js";
import { EXIT, type Outcome } from "./outcome.js";
import { dim } from "./terminal/text.js";
import { jobOptions, type VaultInput } from "./vault-options.js";
import { heading } from "./views/layout.js";
import { syncLines } from "./views/sync-report.js";

export interface WatchInput extends VaultInput {
  watch?: boolean;
  webhookPort?: number;
  webhookHost?: string;
}

/** Syncs until Ctrl-C or SIGTERM, and reports the runs that have something new to say. */
export async function watchUntilStopped(input: WatchInput, context: Context): Promise<Outcome> {
  const { terminal, signal } = context;
  const options = { ...jobOptions(input, context), client: clientOf(context), signal };
  const place = { outline: options.client.address, vault: options.vault };
  let lastRemarks = remarksOf({ items: [], conflicts: [], unconfirmedDeletions: [] });
  const auto = new AutoSync({
    ...autoOptions(input, context),
    async sync(more) {
      const report = await sync({ ...options, ...more });
      const { created, updated, moved, deleted } = report.counts;
      const remarks = remarksOf(report);
      if (created + updated + moved + deleted > 0 || remarks !== lastRemarks) {
        const title = `Sync at ${new Date().toLocaleString()}`;
        const isVerbose = context.verbosity > 0;
        const lines = [
          "",
          ...syncLines(title, place, report, isVerbose, more.sendsDuringConflicts),
        ];
        if (context.json) terminal.remark(...lines);
        else terminal.print(lines);
      }
      lastRemarks = remarks;
      return report;
    },
  });

  const server = await listen(input, context, () => auto.notify());
  const webhook = server && `${server.url}/webhook`;
  if (context.json) terminal.printJson({ ok: true, ...place, webhook_url: webhook ?? null });
  else {
    const facts = { Outline: place.outline, Vault: place.vault, Webhook: webhook ?? "off" };
    terminal.print([...heading("Watching", facts), dim("Press Ctrl-C to stop.")]);
  }
  await auto.run(signal).finally(() => server?.close());
  return { status: EXIT.done, json: undefined, lines: ["Stopped."] };
}

async function listen(input: WatchInput, { settings }: Context, onChange: () => void) {
  const { webhookPort: port, webhookHost: host = "127.0.0.1" } = input;
  if (port === undefined) return undefined;
  const secret = settings["sync.webhook_secret"];
  if (!secret) {
    throw new SettingsError(["--webhook-port needs a signing secret in sync.webhook_secret."]);
  }
  const { serveWebhook } = await import("@outline-sync/web");
  return serveWebhook({ host, port, secret, onChange });
}

/** What a run repeats for as long as nobody acts on it. */
function remarksOf(report: Pick<SyncReport, "items" | "conflicts" | "unconfirmedDeletions">) {
  const left = report.items.flatMap(({ path, reason }) => (reason ? [path, reason] : []));
  return JSON.stringify([left, report.conflicts, report.unconfirmedDeletions]);
}
