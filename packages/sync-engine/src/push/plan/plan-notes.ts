import { opensWithTitle } from "@outline-sync/markdown";
import { pathsTo } from "../../local/changes.js";
import { damageTo } from "../../local/damage.js";
import { staysInVault } from "../../local/stays-in-vault.js";
import type { Change } from "../../types.js";
import { EMPTY_NOTE, type Note } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import { withinLimits } from "../../vault/within-limits.js";
import type { Hierarchy } from "./hierarchy.js";
import type { Identities } from "./identify-notes.js";
import { isNoteStep, type NoteStep, type Refusal } from "./steps.js";
import type { Titles } from "./titles.js";

/** What is worked out for the whole vault before any one note is planned. */
export interface Surroundings {
  identities: Identities;
  hierarchy: Hierarchy;
  /** By id, the documents in whose note a link or a file now means something else. */
  relinked: ReadonlyMap<string, unknown>;
  titles: Titles;
}

export interface PlannedNotes {
  steps: NoteStep[];
  refusals: Refusal[];
  /** The note of each document, by id, without the new notes that are refused. */
  paths: ReadonlyMap<string, string>;
}

/** One step for each note that differs from its document, or the reason why it cannot be sent. */
export async function planNotes(
  view: View,
  changes: readonly Change[],
  surroundings: Surroundings,
): Promise<PlannedNotes> {
  const { identities, relinked } = surroundings;
  const creating = pathsTo("create", changes);
  const skipped = pathsTo("skip", changes);
  const pending = new Set(changes.map(({ path }) => path));
  const mayBeReparented = changes.some(({ status }) => status !== "modified");
  const steps: NoteStep[] = [];
  const refusals: Refusal[] = [];
  const paths = new Map(identities.paths);
  for (const [id, path] of identities.paths) {
    const record = view.state.documents.get(id);
    const isDue = record
      ? pending.has(path) || relinked.has(id) || mayBeReparented
      : creating.has(path);
    if (!isDue || skipped.has(path) || record?.detached || !view.files.has(path)) continue;
    if (view.conflicts.has(path)) continue;
    // A note that has not changed can be due for a file that it shows.
    const isWider = view.state.collections.get(record?.collectionId ?? "")?.isWider;
    if (isWider && !pending.has(path)) continue;
    const step = await planNote(view, id, path, surroundings);
    if (!step) continue;
    if (isNoteStep(step)) {
      steps.push(step);
    } else {
      refusals.push(step);
      if (!record) paths.delete(id);
    }
  }
  return { steps, refusals, paths };
}

async function planNote(
  view: View,
  id: string,
  path: string,
  { identities, hierarchy, relinked, titles }: Surroundings,
): Promise<NoteStep | Refusal | undefined> {
  const record = view.state.documents.get(id);
  const oid = view.files.get(path) ?? "";
  const position = hierarchy.positionOf(path);
  const isInPlace = record !== undefined && hierarchy.isInPlace(path, record);
  const isQuiet = record?.path === path && view.outline.get(path) === oid;
  const hasSameForm = position.isFolderNote === (record?.isFolderNote ?? false);
  if (isQuiet && isInPlace && hasSameForm && !relinked.has(id)) return undefined;
  if (await staysInVault(view, path)) return undefined;

  const note = await view.notes.read(oid, path);
  const target = isInPlace ? undefined : await hierarchy.targetAt(hierarchy.seatOf(path));
  const before = record ? await view.notes.at(view.outline, record.path) : EMPTY_NOTE;
  const problem = note.problem ?? view.unreadable.get(path) ?? damageTo(note, before, path);
  if (problem) return { kind: "fail", path, reason: problem };
  if (typeof target === "string") return { kind: "skip", path, reason: target };
  if (!record) {
    const [title, isHeir] = [titles.of(note, position), identities.heirs.has(id)];
    return target && { kind: "create", id, ...position, oid, isHeir, title, ...target };
  }
  if (note.sync.id !== before.sync.id || note.sync.updatedAt !== before.sync.updatedAt) {
    // Sent unmerged, it would undo the edits that it lacks.
    const reason = "it was saved again while Outline's edits were being merged; run again";
    return { kind: "skip", path, reason };
  }
  const title = titles.of(note, position, { ...record, key: before.sync.title });
  const isRenamed = title !== record.title;
  return {
    kind: "change",
    id,
    ...position,
    from: record.path,
    oid,
    title: isRenamed ? title : undefined,
    move: target,
    sendsText:
      relinked.has(id) ||
      note.body !== before.body ||
      (isRenamed && showsRename(note, [title, record.title])),
    isQuiet,
  };
}

/** Whether a rename makes the note's first heading start, or stop, repeating the title. */
function showsRename({ body }: Note, titles: string[]): boolean {
  return withinLimits(() => titles.some((title) => opensWithTitle(body, title))) ?? false;
}
