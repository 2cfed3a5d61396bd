import type { OutlineClient } from "@outline-sync/outline-client";
import {
  differences,
  ignoreRules,
  type Snapshot,
  type Vault,
  VaultError,
} from "@outline-sync/vault";
import { WrongWorkspaceError } from "./errors.js";
import type { JobOptions } from "./jobs/job-options.js";
import { withFormerPath } from "./layout/lay-out.js";
import type { MergeInput } from "./merge/merge.js";
import { type MergePlan, planMerge } from "./merge/plan-merge.js";
import { EDITS_MESSAGE } from "./offline/change-files.js";
import { isNote, parentFolder } from "./paths.js";
import type { Reporter } from "./report.js";
import { copyState, rebuildState, STATE_FILE, serializeState } from "./state.js";
import { dropUnusedTrees } from "./tree-cache.js";
import { withSetApart } from "./vault/set-apart.js";
import { readView, type View } from "./view.js";

/** Someone who saves without pause must not hold a job for ever. The next one catches up. */
const MAX_MERGE_ROUNDS = 3;

/** A new state of the `outline` branch, to be merged into the work tree. */
export interface Advance extends Omit<MergeInput, "base"> {
  /** Notes that Outline's new state is known to start from, beyond the last merged one. */
  base?: Snapshot | undefined;
  folders?: string[];
  message: string;
  /** Other state files that change with it. */
  stateFiles?: Record<string, string>;
}

/** One job's hold on the vault. A dry run takes the same steps, on a view that stays in memory. */
export class Session {
  #merged: Snapshot = new Map();
  /** Whether `main` has `outline` among its ancestors. */
  #isMerged = false;

  private constructor(
    readonly options: JobOptions,
    readonly client: OutlineClient,
    readonly reporter: Reporter,
    readonly workspaceId: string,
    public view: View,
  ) {}

  static async open(
    vault: Vault,
    job: Pick<Session, "options" | "client" | "reporter" | "workspaceId">,
  ) {
    const { options, client, reporter, workspaceId } = job;
    const view = await readView(vault, options, !options.dryRun);
    if ((view.state.workspaceId ?? workspaceId) !== workspaceId) {
      throw new WrongWorkspaceError(vault.root, client.address);
    }
    const session = new Session(options, client, reporter, workspaceId, view);
    if (view.state.commit === undefined) {
      view.state = await rebuildState(view.state, view.outline, view.notes);
    }
    if (view.state.cursor === undefined && [...(view.filtered ?? [])].some(isNote)) {
      reporter.warn(
        "git stores some notes through a filter, but the branch outline holds synced notes unfiltered, and main merges it. If the filter encrypts them, do not push this repository.",
      );
    }
    await session.#takeIn();
    return session;
  }

  get dryRun(): boolean {
    return this.options.dryRun ?? false;
  }

  /** The state of `outline` that the work tree already holds. */
  get merged(): Snapshot {
    return this.#merged;
  }

  /** Looks at the work tree again, after a step that took a while. */
  async refresh(): Promise<void> {
    if (this.dryRun) return;
    this.view = await readView(this.view.vault, this.options, true, this.view.state);
    await this.#takeIn();
  }

  /** Brings stale uploads, links and folders in line with what is known of Outline. */
  reconcile(): Promise<void> {
    const { outline, state } = this.view;
    return this.advance({ remote: outline, state, message: "Merge Outline's edits" });
  }

  /** Moves the `outline` branch and merges it into the work tree, as one step. */
  async advance(next: Advance, round = 1): Promise<void> {
    const { view } = this;
    const plan = await planMerge(view, { ...next, base: next.base ?? this.#merged });
    this.options.signal?.throwIfAborted();
    const learns = plan.vacated.length + plan.namesakes.length > 0;
    const state = learns ? copyState(next.state) : { ...next.state };
    for (const id of plan.namesakes) {
      const record = state.documents.get(id);
      if (record) state.documents.set(id, { ...record, hadNamesake: true });
    }
    for (const [id, path] of plan.vacated) {
      const record = state.documents.get(id);
      if (record) state.documents.set(id, withFormerPath(record, path));
    }

    const { files, conflicts, changes } = plan;
    const folders = withParents(view.folders, files, changes, next.folders ?? []);
    const after = { ...view, files, folders, conflicts, state, outline: next.remote };
    if (plan.ignored.length > 0) {
      const rules = ignoreRules(plan.ignored.join("\n"));
      after.isIgnored = (path) => view.isIgnored(path) || rules.ignores(path.normalize());
    }
    const saved = this.dryRun ? [] : await this.#store(next, plan, after);
    this.view = after;
    this.#merged = next.remote;
    for (const item of plan.items) this.reporter.item(item);
    for (const { message, path } of plan.warnings) this.reporter.warn(message, path);

    if (saved.length === 0) return;
    await this.refresh();
    if (round === MAX_MERGE_ROUNDS) return;
    await this.advance(
      { remote: next.remote, state, message: "Merge a note saved meanwhile" },
      round + 1,
    );
  }

  async #store(next: Advance, plan: MergePlan, after: View) {
    const { vault, heads, outline } = this.view;
    const { history } = vault;
    const hasMoved = differences(outline, next.remote).length > 0;
    const commit = hasMoved
      ? history.writeCommit(
          history.writeTree(next.remote),
          [heads.outline],
          withSetApart(next.message, this.view.setApart),
        )
      : heads.outline;
    after.state.commit = commit;

    const conflicts = new Map(
      [...plan.conflicts].filter(([, { local, remote }]) => local ?? remote),
    );
    const listed = vault.conflicts();
    const isMerging = heads.merging !== undefined || listed.size > 0;
    const isIdle =
      !hasMoved &&
      plan.changes.length === 0 &&
      !next.stateFiles &&
      (next.folders ?? []).length === 0 &&
      conflicts.size === listed.size &&
      (isMerging ? conflicts.size > 0 && heads.merging === commit : this.#isMerged);
    const isStored = next.state === this.view.state && next.state.commit === commit;
    if (isIdle && isStored && plan.vacated.length === 0) return [];
    const stateText = serializeState(after.state);
    if (isIdle) {
      if (stateText !== vault.state.read(STATE_FILE)) vault.state.write(STATE_FILE, stateText);
      return [];
    }
    const saved = await vault.transact({
      changes: plan.changes,
      folders: next.folders ?? [],
      files: plan.files,
      conflicts,
      outline: commit,
      merges: commit,
      message: next.message,
      state: { ...next.stateFiles, [STATE_FILE]: stateText },
    });
    after.heads = await history.heads();
    this.#isMerged = conflicts.size === 0;
    if (hasMoved) dropUnusedTrees(vault, after.state);
    return saved;
  }

  async #takeIn(): Promise<void> {
    const { vault, files, unreadable } = this.view;
    if (!this.dryRun) {
      await vault.commitEdits(files, EDITS_MESSAGE);
      this.view.heads = await vault.history.heads();
    }
    const { main, outline, merging } = this.view.heads;
    const base = await vault.history.mergeBase(main, outline);
    // An unfinished merge of another branch of the user's says nothing about Outline.
    const isOurs = merging && (await vault.history.mergeBase(outline, merging)) === merging;
    if (merging && !isOurs) {
      throw new VaultError(
        `${vault.root} is in the middle of a git merge. Finish or abort it first.`,
      );
    }
    this.#isMerged = base === outline;
    this.#merged = await vault.history.files(merging ?? base);
    for (const [path, cause] of unreadable) this.reporter.warn(`Left alone: ${cause}.`, path);
  }
}

/** The folders on disk once the changes are made: a folder goes with its last file. */
function withParents(
  folders: ReadonlySet<string>,
  files: Snapshot,
  changes: { path: string }[],
  made: string[],
): ReadonlySet<string> {
  if (changes.length + made.length === 0) return folders;
  const result = new Set(folders);
  const ancestors = function* (path: string) {
    for (let folder = parentFolder(path); folder; folder = parentFolder(folder)) yield folder;
  };
  for (const { path } of changes) for (const folder of ancestors(path)) result.delete(folder);
  for (const path of files.keys()) for (const folder of ancestors(path)) result.add(folder);
  for (const folder of made) result.add(folder);
  return result;
}
