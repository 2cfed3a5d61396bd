import { randomUUID } from "node:crypto";
import type { SyncOptions } from "../types.js";

type Defaulted = "bulkAbove" | "defaultPermission" | "dryRun" | "newId" | "now" | "reservedFolders";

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
  } = options;
  return { ...options, bulkAbove, defaultPermission, dryRun, newId, now, reservedFolders };
}
