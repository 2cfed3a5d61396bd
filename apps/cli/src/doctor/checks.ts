import type { Context } from "../context.js";
import type { VaultInput } from "../vault-options.js";
import type { Finding } from "./findings.js";
import { checkOutline, type Depth } from "./outline.js";
import { checkPull, checkVault } from "./vault.js";

/** Everything that a sync needs. Nothing is left changed, here or in Outline. */
export async function checkSync(
  input: VaultInput,
  context: Context,
  depth: Depth = "sync",
): Promise<Finding[]> {
  const findings = [...(await checkOutline(context, depth)), ...(await checkVault(input, context))];
  if (findings.some(({ level }) => level === "problem")) return findings;
  return [...findings, ...(await checkPull(input, context))];
}
