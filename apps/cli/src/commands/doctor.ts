import type { Context } from "../context.js";
import { checkSync } from "../doctor/checks.js";
import { checkDevices } from "../doctor/devices.js";
import { type Finding, findingLines, statusOf } from "../doctor/findings.js";
import { checkServers } from "../doctor/servers.js";
import { EXIT, type Outcome } from "../outcome.js";
import type { VaultInput } from "../vault-options.js";

export async function run(input: VaultInput, context: Context): Promise<Outcome> {
  const findings: Finding[] = [
    ...(await checkSync(input, context, "all")),
    ...checkServers(context),
    ...checkDevices(input, context),
  ];
  const status = statusOf(findings);
  return { status, json: { ok: status === EXIT.done, findings }, lines: findingLines(findings) };
}
