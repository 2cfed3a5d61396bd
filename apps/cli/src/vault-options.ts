import type { VaultOptions } from "@outline-sync/sync-engine";
import type { Context } from "./context.js";

export interface VaultInput {
  vault?: string | undefined;
}

export function vaultOptions(input: VaultInput, { settings }: Context) {
  return {
    vault: input.vault ?? settings["sync.vault_dir"],
    allowDeletions: settings["sync.allow_deletions"],
    collections: settings["sync.collections"],
    rootCollection: settings["sync.root_collection"],
    includeExcluded: settings["sync.include_excluded"],
    onFormatLoss: settings["sync.on_format_loss"],
  } satisfies VaultOptions;
}

/** What the settings say about a pull or a push. */
export function jobOptions(input: VaultInput, context: Context) {
  return {
    ...vaultOptions(input, context),
    defaultPermission: context.settings["sync.default_permission"],
    waitForQuiet: context.settings["sync.wait_for_quiet"],
    reservedFolders: [context.settings["webdav.base_dir"]],
  };
}
