import { InvalidRequestError, resolveConflicts } from "@outline-sync/sync-engine";
import { sendsDuringConflicts } from "../auto-options.js";
import type { Context } from "../context.js";
import { notePath } from "../note-path.js";
import { EXIT, type Outcome } from "../outcome.js";
import { green } from "../terminal/text.js";
import { type VaultInput, vaultOptions } from "../vault-options.js";
import { conflictLines } from "../views/sync-report.js";

interface Input extends VaultInput {
  paths: string[];
  all?: boolean;
  accept: "local" | "remote";
}

export async function run(input: Input, context: Context): Promise<Outcome> {
  const options = vaultOptions(input, context);
  const { accept, all = false } = input;
  if (all === input.paths.length > 0) {
    throw new InvalidRequestError("Name the notes to resolve, or pass --all, but not both.");
  }
  const wanted = all ? "all" : input.paths.map((path) => notePath(options.vault, path));
  const { resolved, remaining } = await resolveConflicts(options, wanted, { accept });
  const side = accept === "local" ? "the vault's" : "Outline's";
  return {
    status: EXIT.done,
    json: { ok: true, path: resolved[0] ?? null, paths: resolved, accept, remaining },
    lines: [
      ...resolved.map((path) => [green("Resolved "), `${path}, keeping ${side} side.`]),
      ...(remaining.length > 0
        ? conflictLines(remaining, sendsDuringConflicts(context))
        : ["No conflicts are left. Run outline-sync push to send your changes."]),
    ],
  };
}
