import { isNote, stemOf } from "../layout/paths.js";
import { staysInVault } from "../local/stays-in-vault.js";
import { restoredId } from "../state/successors.js";
import { type Note, sameContent } from "../vault/notes.js";
import type { Entry } from "./entries.js";
import type { Merge } from "./merge.js";

/** Decides whether an entry has a file after the merge. */
export async function decideFate(merge: Merge, entry: Entry): Promise<void> {
  const { base, local, remote } = entry;
  const path = local ?? remote;
  if (path === undefined) return;
  const survives = local
    ? remote !== undefined || !isNote(local) || (await outlivesDocument(merge, entry, local))
    : base === undefined || (isNote(path) && (await comesBack(merge, entry, path)));
  if (survives) merge.surviving.add(entry);
}

async function outlivesDocument(merge: Merge, entry: Entry, path: string): Promise<boolean> {
  const [base, local] = [await merge.note(entry, "base"), await merge.note(entry, "local")];
  const { state } = merge.input;
  const why = state.removed.get(restoredId(state, (base ?? local)?.sync.id) ?? "");
  if (!local || why === undefined || merge.view.conflicts.has(path)) return true;
  if (base && sameContent(base, local) && stemOf(path) === stemOf(entry.base ?? "")) {
    merge.report(path, "deleted", { reason: why });
    if (local.properties || /%%|<!--/.test(local.body)) {
      merge.warn(path, "Its frontmatter and %%comments%% are now only in the vault's git history.");
    }
    return false;
  }
  const isDecided = !base && local.sync.updatedAt === undefined;
  if (!isDecided && !local.problem && !(await staysInVault(merge.view, path)))
    merge.contested.set(entry, why);
  return true;
}

async function comesBack(merge: Merge, entry: Entry, path: string): Promise<boolean> {
  const isSame = merge.oid(entry, "base") === merge.oid(entry, "remote");
  if (isSame && merge.view.missed.length === 0) return false;
  const [base, remote] = [await merge.note(entry, "base"), await merge.note(entry, "remote")];
  const seen = (await beforeMissedUpdate(merge, base?.sync.id)) ?? base;
  const isEdited = seen?.sync.updatedAt !== remote?.sync.updatedAt && seen?.body !== remote?.body;
  if (isEdited) merge.warn(path, "Deleted here but edited in Outline, so the note is back.");
  return isEdited;
}

/** A deleted note cannot name its base, and the merge's own may never have reached the file. */
async function beforeMissedUpdate(
  { view }: Merge,
  id: string | undefined,
): Promise<Note | undefined> {
  for (const { path, from, to } of id ? view.missed : []) {
    if (isNote(path) && (await view.notes.read(to, path)).sync.id === id)
      return view.notes.read(from, path);
  }
  return undefined;
}
