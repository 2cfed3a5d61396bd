import { randomUUID } from "node:crypto";
import { sleepSeconds } from "@outline-sync/outline-client";
import type { SyncOptions } from "../types.js";

type Defaulted =
  | "bulkAbove"
  | "defaultPermission"
  | "dryRun"
  | "newId"
  | "now"
  | "reservedFolders"
  | "sleep"
  | "waitForQuiet";

/** A job's options, with the defaults filled in. */
export type JobOptions = SyncOptions & { [Key in Defaulted]: NonNullable<SyncOptions[Key]> };

export function withDefaults(options: SyncOptions): JobOptions {
  const {
    bulkAbove = 25,
    defaultPermission = "private",
    dryRun = false,
    newId = randomUUID,
    now = Date.now,
    reservedFolders = ["vault"],
    sleep = sleepSeconds,
  } = options;
  // Automatic sync comes back by itself, and must not hold the vault meanwhile.
  const waitForQuiet = options.isAutomatic ? 0 : (options.waitForQuiet ?? 90);
  return {
    ...options,
    bulkAbove,
    defaultPermission,
    dryRun,
    newId,
    now,
    reservedFolders,
    sleep,
    waitForQuiet,
  };
}
