import { editNote } from "@outline-sync/markdown";
import type { Oid, Stages } from "@outline-sync/vault";
import { InvalidRequestError } from "../errors.js";
import { isInside, isNote } from "../layout/paths.js";
import { isPending, readLocalChanges } from "../local/changes.js";
import { lastRun } from "../report/sync-log.js";
import type { Change, Conflict, NoteDiff, VaultOptions, VaultStatus } from "../types.js";
import { inspect, type View } from "../vault/view.js";
import { diffWarnings } from "./diff-warnings.js";

/** What is pending and what is in conflict. Needs no connection, and changes nothing. */
export function readStatus(options: VaultOptions): Promise<VaultStatus> {
  return inspect(options, async (view) => {
    const local = await readLocalChanges(view, options);
    const changes =
      options.onFormatLoss === "hold" ? withLosses(view, local.changes) : local.changes;
    const conflicts: Conflict[] = [];
    for (const path of [...view.conflicts.keys()].sort()) {
      conflicts.push(await describeConflict(view, path, view.conflicts.get(path) ?? {}));
    }
    return {
      state: conflicts.length > 0 ? "conflicts" : changes.some(isPending) ? "dirty" : "clean",
      changes,
      conflicts,
      lastPull: lastRun(view.vault, "pull"),
      lastPush: lastRun(view.vault, "push"),
    };
  });
}

/** Marks the notes that are still as they were when a push held them back. */
function withLosses({ state, files }: View, changes: Change[]): Change[] {
  const held = new Map(
    [...state.documents.values()].flatMap(({ held }) => (held ? [[held.oid, held.losses]] : [])),
  );
  return changes.map((change) => {
    const losses = change.action !== "skip" && held.get(files.get(change.path) ?? "");
    return losses ? { ...change, losses } : change;
  });
}

/** Both sides of each change and conflict, or of those at or below `path`. */
export function readDiffs(options: VaultOptions, path?: string): Promise<NoteDiff[]> {
  const wanted = path?.replace(/^\.\/|\/+$/g, "");
  const isWanted = (other: string | undefined) =>
    other !== undefined &&
    (!wanted || wanted === "." || other === wanted || isInside(other, wanted));
  return inspect(options, async (view) => {
    const diffs: NoteDiff[] = [];
    for (const [file, stages] of view.conflicts) {
      if (!isWanted(file)) continue;
      const isListed = stages.local ?? stages.remote;
      const remote = isListed ? stages.remote : view.outline.get(file);
      const local = isListed ? stages.local : view.files.get(file);
      diffs.push({
        path: file,
        status: "conflict",
        warnings: [],
        ...(await sidesOf(view, file, remote, local)),
      });
    }
    const warningsOf = diffWarnings(view);
    for (const { path: file, from, status, action } of (await readLocalChanges(view, options))
      .changes) {
      if (!isWanted(file) && !isWanted(from)) continue;
      const remote = status === "added" ? undefined : view.outline.get(from ?? file);
      const local = status === "deleted" ? undefined : view.files.get(file);
      diffs.push({
        path: file,
        ...(from && { from }),
        status,
        warnings: local && isNote(file) && action !== "skip" ? await warningsOf(file, from) : [],
        ...(await sidesOf(view, file, remote, local)),
      });
    }
    const isKnown = (files: Iterable<string>) => [...files].some(isWanted);
    if (path && diffs.length === 0 && !isKnown(view.files.keys()) && !isKnown(view.folders)) {
      throw new InvalidRequestError(`${path} is not in the vault.`);
    }
    return diffs;
  });
}

async function sidesOf(view: View, path: string, remote: Oid | undefined, local: Oid | undefined) {
  if (!isNote(path)) return { remote: undefined, local: undefined, binary: true };
  const textOf = async (oid: Oid | undefined) =>
    oid && editNote((await view.notes.read(oid, path)).text, { sync: {} });
  return { remote: await textOf(remote), local: await textOf(local), binary: false };
}

async function describeConflict(view: View, path: string, stages: Stages): Promise<Conflict> {
  const { main, merging, outline } = view.heads;
  const remote =
    stages.remote && isNote(path) ? await view.notes.read(stages.remote, path) : undefined;
  const named = new Date(remote?.sync.updatedAt ?? Number.NaN);
  const remoteTime = Number.isNaN(named.getTime())
    ? await timeOf(view, merging ?? outline, path)
    : named;
  const localTime = await timeOf(view, main, path);
  return {
    path,
    localTime: localTime?.toISOString() ?? null,
    remoteTime: remoteTime?.toISOString() ?? null,
  };
}

/** When a recent commit last changed the path, or else the time of the tip. */
async function timeOf(
  { vault }: View,
  tip: Oid | undefined,
  path: string,
): Promise<Date | undefined> {
  const times: Date[] = [];
  for await (const { time, changes } of vault.history.walk(tip)) {
    if (changes.some((change) => change.path === path)) return time;
    if (times.push(time) === 20) break;
  }
  return times[0];
}
