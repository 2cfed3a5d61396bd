import { reconnect } from "@outline-sync/sync-engine";
import type { Context } from "../context.js";
import type { Outcome } from "../outcome.js";
import { runSyncJob, type SyncInput } from "../sync-job.js";

export function run(input: SyncInput & { force?: boolean }, context: Context): Promise<Outcome> {
  const { force } = input;
  return runSyncJob("Reconnect", (options) => reconnect({ ...options, force }), input, context);
}
