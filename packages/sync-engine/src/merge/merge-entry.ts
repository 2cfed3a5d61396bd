import type { Oid } from "@outline-sync/vault";
import { isCanvas, isNote } from "../layout/paths.js";
import type { Relocation } from "../links/rewrite-after-moves.js";
import { isCutShort } from "../local/damage.js";
import { staysInVault } from "../local/stays-in-vault.js";
import type { Note, Notes } from "../vault/notes.js";
import {
  contestRemoval,
  isContested,
  type MergedNote,
  mergeNotes,
  withdrawContest,
} from "./contents.js";
import type { Entry, Side } from "./entries.js";
import type { Merge } from "./merge.js";
import { baseIfUndone } from "./undone-edit.js";
import { baseOf } from "./versions.js";

const SIDES = ["base", "local", "remote"] as const;

/** The content of one entry after the merge. */
export async function mergeEntry(
  merge: Merge,
  entry: Entry,
  relocations: Record<Side, Relocation>,
): Promise<MergedNote> {
  const [base, local, remote] = SIDES.map((side) => merge.oid(entry, side));
  const path = entry.local ?? entry.remote ?? "";
  const isUntouched = local === base || (local && merge.input.sent?.get(path) === local);
  const simplest = (isUntouched || !local ? (remote ?? local) : local) ?? "";
  const { notes, conflicts, unreadable } = merge.view;
  if (local && unreadable.has(path)) return { oid: local };
  if (!isNote(path)) {
    const mayLink = local === simplest && isCanvas(path) && !conflicts.has(path);
    return { oid: mayLink ? await relocateCanvas(notes, simplest, path, relocations) : simplest };
  }
  if (local && conflicts.has(path)) {
    const [stages, mine] = [conflicts.get(path), await notes.read(local, path)];
    if (!remote || !isContested(stages) || mine.problem) return { oid: local };
    const [known, theirs] = [await merge.note(entry, "base"), await notes.read(remote, path)];
    // Only a restore, which gives the document a new id, brings the base back too.
    if (known && known.sync.id === theirs.sync.id) return { oid: local };
    const origin = stages?.base ? (known ?? (await notes.read(stages.base, path))) : undefined;
    return withdrawContest(notes, { base: origin, local: mine, remote: theirs });
  }

  const relocated = (note: Note, side: Side): Note => {
    const earlier =
      side === "local" && entry.base
        ? { relocation: relocations.base, path: entry.base }
        : undefined;
    return relocations[side].applyToNote(note, entry[side] ?? path, earlier);
  };
  const alone = async (oid: Oid, side: Side) => {
    if (relocations[side].isEmpty && (side === "remote" || relocations.base.isEmpty))
      return { oid };
    const note = await notes.read(oid, path);
    if (note.problem) return { oid };
    const { body, properties } = relocated(note, side);
    return { oid: notes.edit(note, { body, properties }) };
  };
  const merged = (origin: Note | undefined, mine: Note, theirs: Note) =>
    mergeNotes(notes, {
      base: origin && relocated(origin, origin === theirs ? "remote" : "base"),
      local: relocated(mine, "local"),
      remote: relocated(theirs, "remote"),
    });
  if (remote && (!local || isUntouched)) {
    if (!local || local === remote) return alone(remote, "remote");
    const [mine, theirs] = [await notes.read(local, path), await notes.read(remote, path)];
    const undone = await baseIfUndone(merge, path, { origin: mine, remote: theirs }, relocated);
    return undone ? merged(undone, mine, theirs) : alone(remote, "remote");
  }

  const mine = await notes.read(simplest, path);
  const earlier = await merge.note(entry, "base");
  const contest = merge.contested.get(entry);
  if (contest) return contestRemoval(notes, mine, earlier, contest);
  if (!remote) return alone(simplest, "local");
  // Its keys stay as they are, so Outline's edits are merged once the note takes part again.
  if (mine.problem || (await staysInVault(merge.view, path))) return { oid: simplest };
  const theirs = await notes.read(remote, path);
  // It may still be being written, and with keys it would pass for a note emptied on purpose.
  if (earlier && isCutShort(mine, earlier)) {
    if (earlier.body === theirs.body) return { oid: simplest };
    merge.warn(path, "Empty or cut short here but edited in Outline, so its text is back.");
    return alone(remote, "remote");
  }
  const origin = await baseOf(merge.view, mine, earlier, theirs);
  const undone = origin && (await baseIfUndone(merge, path, { origin, remote: theirs }, relocated));
  return merged(undone ?? origin, mine, theirs);
}

async function relocateCanvas(
  notes: Notes,
  oid: Oid,
  path: string,
  { base, local }: Record<Side, Relocation>,
): Promise<Oid> {
  if (local.isEmpty && base.isEmpty) return oid;
  const canvas = await notes.read(oid, path);
  if (canvas.problem) return oid;
  return notes.replace(canvas, local.applyToCanvas(canvas.text, path, { relocation: base, path }));
}
