import { readStatus } from "@outline-sync/sync-engine";
import { sendsDuringConflicts } from "../auto-options.js";
import type { Context } from "../context.js";
import { EXIT, type Outcome } from "../outcome.js";
import { type VaultInput, vaultOptions } from "../vault-options.js";
import { statusLines } from "../views/vault-status.js";

export async function run(input: VaultInput, context: Context): Promise<Outcome> {
  const options = vaultOptions(input, context);
  const status = await readStatus(options);
  const ok = status.state !== "conflicts";
  return {
    status: ok ? EXIT.done : EXIT.conflicts,
    json: { ok, ...status },
    lines: statusLines(options.vault, status, sendsDuringConflicts(context)),
  };
}
