import { editNote } from "@outline-sync/markdown";
import type { Oid } from "@outline-sync/vault";
import { InvalidRequestError } from "../errors.js";
import { isNote } from "../layout/paths.js";
import { readLocalChanges } from "../local/changes.js";
import { versionsOf } from "../merge/versions.js";
import type { NoteVersion, VaultOptions } from "../types.js";
import { type Note, sameContent } from "../vault/notes.js";
import { inspect, type View } from "../vault/view.js";
import { changeFiles } from "./change-files.js";

const MAX_VERSIONS = 100;

/** A note's committed versions, newest first and through renames. Equal neighbours count once. */
export function readVersions(options: VaultOptions, path: string): Promise<NoteVersion[]> {
  return inspect(options, async (view) =>
    (await listVersions(view, path)).map(({ version }) => version),
  );
}

/** Puts an earlier version's text back into the note, as an edit that waits to be pushed. */
export async function restoreVersion(
  options: VaultOptions,
  path: string,
  id: string,
): Promise<void> {
  await changeFiles(options, `Bring back a version of ${path}`, async (view) => {
    const earlier = (await listVersions(view, path)).find(({ version }) => version.id === id)?.note;
    const from = view.files.get(path);
    if (!earlier || !from) throw new InvalidRequestError(`${path} has no such version.`);
    if (view.conflicts.has(path))
      throw new InvalidRequestError(`Resolve the conflict in ${path} first.`);
    // The keys stay current, or this would be taken for a stale upload and merged away.
    const { sync } = await view.notes.read(from, path);
    return [{ path, from, to: earlier.problem ? earlier.oid : view.notes.edit(earlier, { sync }) }];
  });
}

/** Undoes one pending change. What is discarded is committed first, so git's history keeps it. */
export async function discardChange(options: VaultOptions, path: string): Promise<void> {
  await changeFiles(options, `Discard the change to ${path}`, async (view) => {
    const { changes, changedFiles } = await readLocalChanges(view, options);
    const change = changes.find((candidate) => candidate.path === path);
    if (!change) throw new InvalidRequestError(`${path} has no pending change.`);
    const current = view.files.get(path);
    if (change.status === "added") return [{ path, from: current }];
    const attachment = [...changedFiles].find(([, file]) => file === path)?.[0];
    const home = change.from ?? path;
    const to: Oid | undefined =
      view.state.attachments.get(attachment ?? "")?.oid ?? view.outline.get(home);
    if (change.status === "modified") return [{ path, from: current, to }];
    if (view.files.has(home)) {
      throw new InvalidRequestError(`${home} is another note now. Rename that one first.`);
    }
    return change.from
      ? [
          { path: home, to },
          { path, from: current },
        ]
      : [{ path, to }];
  });
}

async function listVersions(view: View, path: string) {
  const found: { version: NoteVersion; note: Note }[] = [];
  if (!isNote(path)) return found;
  const { id } = (await view.notes.at(view.files, path)).sync;
  const isCommitted = (await view.vault.history.files(view.heads.main)).has(path);
  const start = {
    id,
    path: isCommitted ? path : (view.state.documents.get(id ?? "")?.path ?? path),
  };
  for await (const { note, time, message, path: then } of versionsOf(
    view,
    view.heads.main,
    start,
  )) {
    const last = found.at(-1);
    if (last && sameContent(last.note, note)) found.pop();
    else if (found.length === MAX_VERSIONS) break;
    const text = editNote(note.text, { sync: {} });
    const summary = message.split("\n")[0] ?? "";
    found.push({
      note,
      version: { id: note.oid ?? "", time: time.toISOString(), summary, path: then, text },
    });
  }
  return found;
}
