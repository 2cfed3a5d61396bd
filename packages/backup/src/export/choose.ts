import type { TreeCollection } from "@outline-sync/outline-client";
import { UnknownCollectionError } from "../errors.js";
import type { ExportOptions } from "../types.js";

export interface Choice {
  /** Every collection that Outline names to this key. */
  all: TreeCollection[];
  /** Those of them that the key can read. */
  open: TreeCollection[];
  /** Those that this export saves. */
  chosen: TreeCollection[];
  /** The closed ones that it would save, but does not read. */
  unread: TreeCollection[];
}

export function choose(
  { open, closed }: { open: TreeCollection[]; closed: TreeCollection[] },
  { collections: wanted = [], includePrivate, dryRun }: ExportOptions,
): Choice {
  const all = [...open, ...closed];
  const offered = includePrivate ? all : open;
  const matches = wanted.flatMap((name) => {
    const found = named(offered, name);
    if (found.length > 0) return found;
    const known = offered.map((it) => `"${it.name}"`).join(", ") || "none";
    throw new UnknownCollectionError(
      named(closed, name).length > 0
        ? `"${name}" is a private collection that is closed to this key. Add --include-private.`
        : `There is no collection "${name}". The key can read ${known}.`,
    );
  });
  const asked = wanted.length > 0 ? all.filter((it) => matches.includes(it)) : all;
  // To ask for Outline's own export is to write, and uses up an hourly limit.
  const unread = includePrivate && !dryRun ? [] : asked.filter((it) => closed.includes(it));
  return { all, open, chosen: asked.filter((it) => !unread.includes(it)), unread };
}

function named(all: TreeCollection[], name: string): TreeCollection[] {
  const fold = (name: string) => name.trim().normalize().toLowerCase();
  const exact = all.filter((it) => [it.id, it.urlId, it.name].includes(name));
  return exact.length > 0 ? exact : all.filter((it) => fold(it.name) === fold(name));
}
