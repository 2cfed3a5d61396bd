import {
  chooseSide,
  editNote,
  hasConflictMarkers,
  parseNote,
  toLineFeeds,
} from "@outline-sync/markdown";
import type { FileChange, Oid, Stages } from "@outline-sync/vault";
import { InvalidRequestError } from "../errors.js";
import { isNote } from "../layout/paths.js";
import type { Resolution, VaultOptions } from "../types.js";
import { EMPTY_NOTE } from "../vault/notes.js";
import type { View } from "../vault/view.js";
import { changeFiles } from "./change-files.js";

/**
 * Settles one conflict. Choosing a side decides the clashing parts, and keeps the edits that
 * merged cleanly. The merge is committed with the last one.
 *
 * @throws InvalidRequestError if the path is not in conflict, or merged content has markers.
 */
export async function resolveConflict(
  options: VaultOptions,
  path: string,
  resolution: Resolution,
): Promise<{ remaining: string[] }> {
  const { remaining } = await resolveEach(options, [path], resolution);
  return { remaining };
}

/**
 * Chooses one side in several conflicts, or in all. If one cannot be settled, none is.
 *
 * @throws InvalidRequestError if a path is not in conflict.
 */
export function resolveConflicts(
  options: VaultOptions,
  paths: readonly string[] | "all",
  resolution: { accept: "local" | "remote" },
): Promise<{ resolved: string[]; remaining: string[] }> {
  return resolveEach(options, paths, resolution);
}

async function resolveEach(
  options: VaultOptions,
  paths: readonly string[] | "all",
  resolution: Resolution,
) {
  const changes: FileChange[] = [];
  const remaining = await changeFiles(options, "Resolve conflicts with Outline", async (view) => {
    for (const path of new Set(paths === "all" ? [...view.conflicts.keys()].sort() : paths)) {
      const stages = view.conflicts.get(path);
      if (!stages) throw new InvalidRequestError(`${path} is not in conflict.`);
      const to = await decide(view, path, stages, resolution);
      changes.push({ path, from: view.files.get(path), to });
    }
    return changes;
  });
  return { resolved: changes.map(({ path }) => path), remaining };
}

async function decide(view: View, path: string, stages: Stages, resolution: Resolution) {
  const { notes } = view;
  const current = await notes.at(view.files, path);
  const remote = stages.remote ? await notes.read(stages.remote, path) : undefined;
  const synced = (await notes.at(view.outline, path)).text;
  // With Outline's keys, the next merge takes the result as a decision and not as a stale upload.
  const finish = (text: string): Oid => {
    const sync = [remote?.sync, current.sync, parseNote(text).sync].find((keys) => keys?.id);
    return notes.replace(
      current.problem ? EMPTY_NOTE : current,
      sync && isNote(path) ? editNote(text, { sync }) : text,
    );
  };

  if (resolution.accept === "merged") {
    const text = toLineFeeds(resolution.content);
    if (hasConflictMarkers(text, synced)) {
      throw new InvalidRequestError(`The merged text of ${path} still has conflict markers.`);
    }
    return finish(text);
  }
  const whole = stages[resolution.accept];
  const isListed = stages.local ?? stages.remote;
  const isMarked = !current.problem && hasConflictMarkers(current.text, synced);
  const text = chooseSide(current.text, resolution.accept);
  const isSettled = isMarked && !hasConflictMarkers(text, synced);
  // Words that were typed outside the markers since are no part of the deletion.
  if (isListed && !whole && !(isSettled && parseNote(text).body.trim())) return undefined;
  if (isSettled) return finish(text);
  if (!isMarked && whole && (!stages.local || !stages.remote || !isNote(path))) return whole;
  throw new InvalidRequestError(
    `${path} has only part of its conflict markers left. Finish the merge in the note itself.`,
  );
}
