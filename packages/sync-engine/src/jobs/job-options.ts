import { randomUUID } from "node:crypto";
import type { SyncOptions } from "../types.js";

type Defaults = { [Key in "now" | "newId"]: NonNullable<SyncOptions[Key]> };

/** A job's options, with the defaults filled in. */
export type JobOptions = SyncOptions & Defaults;

export function withDefaults(options: SyncOptions): JobOptions {
  return { ...options, now: options.now ?? Date.now, newId: options.newId ?? randomUUID };
}
