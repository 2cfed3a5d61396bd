import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import type { Checkout, FileChange } from "./checkout.js";
import { type Disk, statOf } from "./disk.js";
import { VaultError } from "./errors.js";
import type { GitIndex } from "./git-index.js";
import { type History, OUTLINE_REF } from "./history.js";
import { MISSED_FILE, prepareMissed } from "./missed.js";
import type { Oid } from "./objects.js";
import type { StateFiles } from "./state-files.js";
import type { Snapshot } from "./trees.js";
import type { WorkTree } from "./work-tree.js";

/** The versions of a path in conflict. A side that deleted the file has none. */
export interface Stages {
  base?: Oid | undefined;
  local?: Oid | undefined;
  remote?: Oid | undefined;
}

/** Changes to the files, both branches and the state, which happen together even across a kill. */
export interface Transaction {
  changes: FileChange[];
  /** Folders that should exist afterwards, even if empty. */
  folders?: string[];
  /** The work tree afterwards. Unless there are conflicts, it is committed to `main`. */
  files: Snapshot;
  conflicts: ReadonlyMap<string, Stages>;
  /** The new tip of the `outline` branch. */
  outline?: Oid | undefined;
  /** The commit that `files` merges into `main`. */
  merges: Oid | undefined;
  message: string;
  /** State files to replace, by name. */
  state?: Record<string, string>;
  /** It was planned with `Vault.missed` in mind, so that list starts afresh. */
  catchesUp?: boolean;
}

const JOURNAL = "transaction.json";
const oid = z.string().regex(/^[0-9a-f]{40}$/);
const maybe = oid.optional();
const journalSchema = z.object({
  changes: z.array(
    z.object({
      path: z.string(),
      from: maybe,
      to: maybe,
      source: z.string().optional(),
      isNew: z.boolean().optional(),
      mergedInto: z.string().optional(),
    }),
  ),
  folders: z.array(z.string()),
  tree: oid,
  conflicts: z.array(z.tuple([z.string(), z.object({ base: maybe, local: maybe, remote: maybe })])),
  outline: maybe,
  merges: maybe,
  message: z.string(),
  state: z.array(z.string()),
});
type Journal = z.infer<typeof journalSchema>;

export interface Repository {
  disk: Disk;
  history: History;
  index: GitIndex;
  workTree: WorkTree;
  checkout: Checkout;
  state: StateFiles;
}

/** Returns the paths that someone saved in the meantime. */
export async function runTransaction(repository: Repository, transaction: Transaction) {
  const { history, workTree, checkout, state } = repository;
  const contents = Object.entries(transaction.state ?? {});
  const written = new Set(transaction.changes.map((change) => change.path));
  const journal: Journal = {
    changes: transaction.changes,
    folders: transaction.folders ?? [],
    tree: history.writeTree(workTree.forGit(transaction.files, written), workTree.modes),
    conflicts: [...transaction.conflicts],
    outline: transaction.outline,
    merges: transaction.merges,
    message: transaction.message,
    state: contents.map(([name]) => name),
  };
  await checkout.prepare(journal.changes);
  for (const [name, content] of contents) state.write(`${name}.next`, content, { flush: true });
  prepareMissed(state, transaction.catchesUp ?? false);
  state.write(JOURNAL, JSON.stringify(journal), { flush: true });
  return complete(repository, journal, false);
}

/** Completes a transaction that a kill interrupted. */
export async function recoverTransaction(repository: Repository): Promise<void> {
  const text = repository.state.read(JOURNAL);
  if (text === undefined) return;
  let journal: Journal;
  try {
    journal = journalSchema.parse(JSON.parse(text));
  } catch (cause) {
    const file = path.join(repository.disk.stateDir, JOURNAL);
    throw new VaultError(`${file} is damaged. Delete it, and pull again.`, { cause });
  }
  await repository.workTree.scan({ store: false });
  await complete(repository, journal, true);
}

/** Every step here may be repeated. */
async function complete(
  repository: Repository,
  journal: Journal,
  isRerun: boolean,
): Promise<string[]> {
  const { disk, history, index, workTree, checkout, state } = repository;
  const saved = await checkout.apply(journal.changes, isRerun);
  for (const folder of journal.folders.map((name) => disk.locate(name))) {
    if (!statOf(folder)) fs.mkdirSync(folder, { recursive: true });
  }
  if (journal.outline) history.setRef(OUTLINE_REF, journal.outline);

  const mergeFile = (name: string) => path.join(disk.gitDir, `MERGE_${name}`);
  const conflicts = new Map(journal.conflicts);
  if (conflicts.size === 0) {
    await commitMerge(history, journal);
  } else if (journal.merges) {
    disk.write(mergeFile("MSG"), `${journal.message}\n`);
    disk.write(mergeFile("HEAD"), `${journal.merges}\n`);
  }
  const settled = workTree.entriesFor(
    [...(await history.filesOfTree(journal.tree))].filter(([file]) => !conflicts.has(file)),
  );
  const staged = journal.conflicts.flatMap(([file, { base, local, remote }]) =>
    [base, local, remote].flatMap((side, at) =>
      side ? workTree.entryFor(file, side, at + 1) : [],
    ),
  );
  index.write([...settled, ...staged]);
  if (conflicts.size === 0)
    for (const name of ["HEAD", "MSG", "MODE"]) disk.remove(mergeFile(name));

  for (const name of [...journal.state, MISSED_FILE]) state.rename(`${name}.next`, name);
  state.remove(JOURNAL);
  return saved;
}

async function commitMerge(history: History, { tree, merges, message }: Journal): Promise<void> {
  const { main } = await history.heads();
  const incoming = merges ? await history.commit(merges) : undefined;
  if (incoming?.tree === tree && (!main || incoming.parents.includes(main))) {
    history.setRef(history.currentRef(), incoming.oid);
    return;
  }
  const isMerged = (await history.mergeBase(main, merges)) === merges;
  if (isMerged && main && (await history.commit(main)).tree === tree) return;
  const parents = [main, isMerged ? undefined : merges];
  history.setRef(history.currentRef(), history.writeCommit(tree, parents, message));
}
