import type { AutoSyncOptions, AutoSyncState } from "@outline-sync/sync-engine";
import type { Context } from "./context.js";
import { type VaultInput, vaultOptions } from "./vault-options.js";

/** Whether `serve`, with these settings, sends the other notes while a conflict waits. */
export const sendsDuringConflicts = ({ settings }: Context) =>
  settings["sync.auto"] && settings["sync.send_during_conflicts"];

/** What the settings say about automatic sync. A failure is told once, and so is its end. */
export function autoOptions(input: VaultInput, context: Context) {
  const { settings, terminal } = context;
  let failure: string | null = null;
  return {
    ...vaultOptions(input, context),
    interval: settings["sync.interval"],
    quiet: settings["sync.quiet"],
    renameGrace: settings["sync.rename_grace"],
    sendsDuringConflicts: settings["sync.send_during_conflicts"],
    onState({ phase, message }: AutoSyncState) {
      const now = phase === "failing" ? message : null;
      if (phase === "running" || now === failure) return;
      failure = now;
      if (now) terminal.warn(`Automatic sync failed, and will try again. ${now}`);
      else terminal.remark("Automatic sync works again.");
    },
  } satisfies Omit<AutoSyncOptions, "sync">;
}
