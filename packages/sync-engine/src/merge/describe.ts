import type { Oid } from "@outline-sync/vault";
import { isNote, stemOf } from "../layout/paths.js";
import type { Entry } from "./entries.js";
import type { Merge } from "./merge.js";

/** Reports what the merge does to an entry, if that is news to the user. */
export async function describeEntry(
  merge: Merge,
  entry: Entry,
  path: string,
  oid: Oid,
  clash: string | undefined,
): Promise<void> {
  const { base, local, remote } = entry;
  if (clash) return merge.report(path, "conflict", { reason: clash });
  // After a push, a new file is the note of a parent that the push has reported.
  if (!local) return merge.input.sent ? undefined : merge.report(path, "created");
  if (!isNote(path)) return;
  if (base && remote && new Set([base, local, remote].map(stemOf)).size === 3) {
    const message = `Renamed on both sides. Outline's name stands; yours was "${stemOf(local)}".`;
    merge.warn(path, message, "renamed-on-both-sides");
  }
  const isNewsFromOutline =
    base !== remote || merge.oid(entry, "base") !== merge.oid(entry, "remote");
  if (local !== path && (isNewsFromOutline || !remote))
    return merge.report(path, "moved", { from: local });
  if (oid === merge.oid(entry, "local") || !remote) return;
  if (isNewsFromOutline) return merge.report(path, "updated");
  const [before, now] = [await merge.note(entry, "local"), await merge.view.notes.read(oid, path)];
  const wasStale = before?.sync.updatedAt !== now.sync.updatedAt && before?.body !== now.body;
  if (wasStale && merge.input.sent?.get(local) !== before?.oid) {
    merge.report(path, "updated", { reason: "it began from an older version; merged" });
  }
}
