import { PathIndex } from "@outline-sync/markdown";
import { isNote } from "../../layout/paths.js";
import type { LocalChanges } from "../../local/changes.js";
import { isLfsPointer } from "../../local/lfs-pointer.js";
import type { View } from "../../vault/view.js";

/**
 * Documents whose note is the same, while a file or a link in it now means something else. Each
 * comes with the files of it that have changed. `paths` has the note of each document, by id.
 */
export function findRelinked(view: View, local: LocalChanges, paths: ReadonlyMap<string, string>) {
  const relinked = new Map<string, string[]>();
  const index = new PathIndex(view.files.keys());
  const idAt = new Map([...paths].map(([id, path]) => [path, id]));
  for (const [id, { waiting = [], attachments = [] }] of view.state.documents) {
    const path = paths.get(id);
    if (path === undefined) continue;
    const hasArrived = waiting.some((link) => {
      const target = index.resolve(link, path);
      if (target === undefined || view.isIgnored(target)) return false;
      if (!isNote(target)) return !isLfsPointer(view, target);
      return idAt.has(target) && idAt.get(target) !== link.id;
    });
    const changed = attachments.flatMap((attachment) => local.changedFiles.get(attachment) ?? []);
    if (hasArrived || changed.length > 0) relinked.set(id, changed);
  }
  return relinked;
}
