import { differences, type Snapshot } from "@outline-sync/vault";
import { isNote } from "../layout/paths.js";
import type { State } from "../state/state.js";
import type { View } from "../vault/view.js";
import { alignEntries, type Side } from "./entries.js";

/**
 * The three sides without the files that are the same on all of them. That is enough for a merge,
 * and far less work, unless a note moves, arrives or leaves: then its neighbours and links count.
 */
export async function narrowToEdits(
  view: View,
  { base, remote, state }: { base: Snapshot; remote: Snapshot; state: State },
): Promise<Record<Side, Snapshot> | undefined> {
  const incoming = differences(base, remote);
  if (incoming.some(({ path, from, to }) => !from || !to || !isNote(path))) return undefined;
  const local = differences(base, view.files);
  const isNew = (path: string) => isNote(path) && path.includes("/") && !view.isIgnored(path);
  if (local.some(({ path, from }) => !from && isNew(path))) return undefined;
  const paths = [...incoming, ...local].map(({ path }) => path);
  const wanted = new Set([...paths, ...view.conflicts.keys()]);
  const pick = (files: Snapshot): Snapshot =>
    new Map(
      [...wanted].flatMap((path) => {
        const oid = files.get(path);
        return oid ? [[path, oid] as const] : [];
      }),
    );
  const sides = { base: pick(base), local: pick(view.files), remote: pick(remote) };
  const { entries, strays } = await alignEntries(
    { ...view, files: sides.local },
    sides.base,
    sides.remote,
    state,
  );
  const staysPut = entries.every(
    (entry) => new Set([entry.base, entry.local, entry.remote, undefined]).size <= 2,
  );
  return staysPut && strays.size === 0 ? sides : undefined;
}
