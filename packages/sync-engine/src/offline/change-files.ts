import type { FileChange } from "@outline-sync/vault";
import { InvalidRequestError } from "../errors.js";
import { recordProblems } from "../report/notice.js";
import type { VaultOptions } from "../types.js";
import { commitEdits } from "../vault/commit-edits.js";
import { onDisk } from "../vault/storage.js";
import { existingVault, readView, type View } from "../vault/view.js";

/**
 * Changes files at the user's request, after committing what they hold now. A changed file is no
 * longer in conflict. Returns the paths that still are.
 */
export function changeFiles(
  options: VaultOptions,
  message: string,
  plan: (view: View) => Promise<FileChange[]>,
): Promise<string[]> {
  const vault = existingVault(options);
  return vault.withJobLock(async () => {
    const view = await commitEdits(await readView(onDisk(vault), options));
    const changes = await plan(view);
    const files = new Map(view.files);
    const waiting = new Map(view.conflicts);
    for (const { path, to } of changes) {
      waiting.delete(path);
      if (to) files.set(path, to);
      else files.delete(path);
    }
    const conflicts = new Map([...waiting].filter(([, { local, remote }]) => local ?? remote));
    const [saved] = await vault.transact({
      changes,
      files,
      conflicts,
      merges: view.heads.merging,
      message,
    });
    if (saved)
      throw new InvalidRequestError(
        `${saved} was saved a moment ago, and is kept. Look at it again.`,
      );
    const remaining = [...waiting.keys()].sort();
    recordProblems(vault, { conflicts: remaining });
    return remaining;
  });
}
