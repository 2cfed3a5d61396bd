import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { OutlineError } from "@outline-sync/outline-client";
import {
  isPending,
  pull,
  readStatus,
  Vault,
  VaultError,
  WrongWorkspaceError,
} from "@outline-sync/sync-engine";
import { sendsDuringConflicts } from "../auto-options.js";
import { clientOf } from "../connect.js";
import type { Context } from "../context.js";
import { counted } from "../terminal/quantities.js";
import { jobOptions, type VaultInput, vaultOptions } from "../vault-options.js";
import { type Finding, fine, problem } from "./findings.js";

const CHOOSE = "Correct that, or name another folder in sync.vault_dir.";

export async function checkVault(input: VaultInput, context: Context): Promise<Finding[]> {
  const options = vaultOptions(input, context);
  const vault = new Vault(options.vault);
  const { root } = vault;
  const obstacle = obstacleTo(resolve(root, ".git"));
  if (obstacle) return [problem("vault", obstacle, CHOOSE)];

  const findings: Finding[] = [];
  const { settingsFile } = context;
  if (
    (existsSync(settingsFile) || context.createsSettings) &&
    resolve(settingsFile).startsWith(root + sep)
  ) {
    const message = `${settingsFile} is inside the vault, where the web UI and WebDAV give it out.`;
    findings.push(problem("settings", message, "Move it out, and name it with --settings."));
  }
  if (!vault.exists()) {
    const next = existsSync(root) ? "adopts the notes in it" : "creates it";
    return [...findings, fine("vault", `${root} is no vault yet. The first pull ${next}.`)];
  }
  try {
    const { changes, conflicts } = await readStatus({ ...options, vault });
    const pending = counted(changes.filter(isPending).length, "pending change");
    findings.push(fine("vault", `${root} has ${pending}.`));
    if (conflicts.length > 0) {
      const push = sendsDuringConflicts(context)
        ? "a push by hand. Automatic sync keeps sending the other notes"
        : "a push";
      const message = `${counted(conflicts.length, "conflict")} must be resolved before ${push}.`;
      findings.push(problem("conflicts", message, "Run status to list them, and then resolve."));
    }
  } catch (error) {
    if (!(error instanceof VaultError)) throw error;
    findings.push(problem("vault", error.message, CHOOSE));
  }
  return findings;
}

/** A dry run of a pull, which shows whether the vault and the key belong together. */
export async function checkPull(input: VaultInput, context: Context): Promise<Finding[]> {
  const options = { ...jobOptions(input, context), signal: context.signal, dryRun: true };
  if (!new Vault(options.vault).exists()) return [];
  try {
    const { summary } = await pull({ ...options, client: clientOf(context) });
    return [fine("vault", `A pull would bring: ${summary}.`)];
  } catch (error) {
    if (error instanceof WrongWorkspaceError) {
      return [
        problem(
          "vault",
          error.message,
          "Check OUTLINE_TOKEN and sync.vault_dir, or run reconnect --dry-run.",
        ),
      ];
    }
    if (!(error instanceof OutlineError || error instanceof VaultError)) throw error;
    return [problem("vault", error.message, "Run pull --dry-run -vv to see each call.")];
  }
}

/** Why this folder can be neither written to nor created. */
function obstacleTo(folder: string): string | undefined {
  if (!existsSync(folder)) return obstacleTo(dirname(folder));
  if (!statSync(folder).isDirectory()) return `${folder} is not a folder.`;
  try {
    accessSync(folder, constants.R_OK | constants.W_OK);
    return undefined;
  } catch {
    return `This user may not write in ${folder}.`;
  }
}
