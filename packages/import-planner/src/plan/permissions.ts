import type { PlanOptions } from "../types.js";
import type { Permission } from "./target.js";
import type { SourceCollection } from "./types.js";

export const NO_RIGHT = "The key belongs to a viewer or a guest, who cannot create collections.";

const NARROWEST_FIRST: Permission[] = [null, "read", "read_write", "admin"];

export const narrowestOf = (permissions: Permission[]) =>
  NARROWEST_FIRST.find((it) => permissions.includes(it)) ?? null;

export function permissionOf({ permission }: SourceCollection, options: PlanOptions): Permission {
  if (permission !== undefined) return permission;
  return options.defaultPermission === "private"
    ? null
    : (options.defaultPermission ?? "read_write");
}
