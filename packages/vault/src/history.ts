import fs from "node:fs";
import path from "node:path";
import { type Disk, readTextIfPresent } from "./disk.js";
import { VaultError } from "./errors.js";
import { findLastSync } from "./last-sync.js";
import type { Commit, Objects, Oid } from "./objects.js";
import { compareTrees, type Difference, readTree, type Snapshot, writeTree } from "./trees.js";

export const OUTLINE_REF = "refs/heads/outline";
const AUTHOR = "outline-sync <outline-sync@localhost>";
const SNAPSHOTS_KEPT = 4;
const NEARBY_COMMITS = 50;

export interface Heads {
  /** The checked-out branch: `main`, unless an adopted repository calls it otherwise. */
  main: Oid | undefined;
  /** The tip of `outline`, or a later sync that `git clone` or `git pull` brought into `main`. */
  outline: Oid | undefined;
  /** The commit of an unfinished merge. */
  merging: Oid | undefined;
}

/** Commits and branches. */
export class History {
  readonly #snapshots = new Map<Oid, Snapshot>();
  /** The commits whose parents a shallow clone lacks. */
  #shallow: string | undefined;
  #lastSync: { key: string; oid: Oid | undefined } | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly objects: Objects,
  ) {}

  async heads(): Promise<Heads> {
    const main = await this.#readRef(this.currentRef());
    const own = await this.outlineBranch();
    const merging = this.#readGitFile("MERGE_HEAD")?.slice(0, 40);
    const isSettled = main && !(own && merging);
    return { main, outline: isSettled ? await this.#lastSyncIn(main, own) : own, merging };
  }

  /** Where the branch itself points. A job moves it up to `heads().outline`. */
  outlineBranch(): Promise<Oid | undefined> {
    return this.#readRef(OUTLINE_REF);
  }

  currentRef(): string {
    const ref = /^ref: (refs\/heads\/.+)/.exec(this.#readGitFile("HEAD") ?? "ref: refs/heads/main");
    if (!ref?.[1] || ref[1] === OUTLINE_REF) {
      throw new VaultError(
        `${this.disk.root} has ${ref ? "the branch outline" : "no branch"} checked out. ` +
          "Finish what git is doing there, then run: git switch main",
      );
    }
    return ref[1];
  }

  setRef(ref: string, oid: Oid): void {
    this.disk.write(path.join(this.disk.gitDir, ref), `${oid}\n`);
  }

  async commit(oid: Oid): Promise<Commit> {
    const text = (await this.objects.read(oid)).toString();
    const head = text.slice(0, text.indexOf("\n\n"));
    const parents = [...head.matchAll(/^parent (\w+)$/gm)].map((match) => match[1] ?? "");
    this.#shallow ??= this.#readGitFile("shallow") ?? "";
    return {
      oid,
      tree: head.slice(5, 45),
      parents: this.#shallow.includes(oid) ? [] : parents,
      time: new Date(Number(/^committer .* (\d+) \S+$/m.exec(head)?.[1] ?? 0) * 1000),
      message: text.slice(head.length).trim(),
    };
  }

  /** The files of a commit; none for no commit. */
  async files(commit: Oid | undefined): Promise<Snapshot> {
    return commit ? this.filesOfTree((await this.commit(commit)).tree) : new Map();
  }

  async filesOfTree(tree: Oid): Promise<Snapshot> {
    return this.#remember(tree, this.#snapshots.get(tree) ?? (await readTree(this.objects, tree)));
  }

  writeTree(files: Snapshot, modes?: Map<string, number>): Oid {
    const tree = writeTree(this.objects, files, modes);
    this.#remember(tree, new Map(files));
    return tree;
  }

  /** Writes a commit, and moves no branch. */
  writeCommit(tree: Oid, parents: (Oid | undefined)[], message: string): Oid {
    const stamp = `${AUTHOR} ${Math.floor(this.disk.clock.now() / 1000)} +0000`;
    const lines = [
      `tree ${tree}`,
      ...[...new Set(parents)].flatMap((parent) => (parent ? [`parent ${parent}`] : [])),
      `author ${stamp}`,
      `committer ${stamp}`,
    ];
    return this.objects.write("commit", Buffer.from(`${lines.join("\n")}\n\n${message}\n`));
  }

  /** The newest commit that both lead back to. */
  async mergeBase(main: Oid | undefined, outline: Oid | undefined): Promise<Oid | undefined> {
    if (!main || !outline) return undefined;
    // Nearly always, the last merge into main was of outline, or of a commit shortly before it.
    const mine = await this.#sinceLastMerge(main, outline);
    if (mine.includes(outline)) return outline;
    const theirs = await this.#sinceLastMerge(outline, ...mine);
    const nearby = theirs.find((oid) => mine.includes(oid));
    if (nearby) return nearby;
    const { findMergeBase } = await import("isomorphic-git");
    return (await findMergeBase({ fs, gitdir: this.disk.gitDir, oids: [main, outline] }))[0];
  }

  /** Commits along first parents, newest first, each with the files that it changed. */
  async *walk(start: Oid | undefined): AsyncGenerator<Commit & { changes: Difference[] }> {
    for (let commit = start ? await this.commit(start) : undefined; commit; ) {
      const parent = commit.parents[0] ? await this.commit(commit.parents[0]) : undefined;
      yield { ...commit, changes: await compareTrees(this.objects, parent?.tree, commit.tree) };
      await this.disk.breathe();
      commit = parent;
    }
  }

  /** The commits from `tip` back to one of `ends`, or to what the last merge brought in. */
  async #sinceLastMerge(tip: Oid, ...ends: Oid[]): Promise<Oid[]> {
    const line = [tip];
    for (let oid = tip; !ends.includes(oid) && line.length < NEARBY_COMMITS; line.push(oid)) {
      const [first, second] = (await this.commit(oid)).parents;
      if (second) return [...line, second];
      if (!first) break;
      oid = first;
    }
    return line;
  }

  async #lastSyncIn(main: Oid, own: Oid | undefined): Promise<Oid | undefined> {
    const key = `${main} ${own}`;
    if (this.#lastSync?.key !== key) {
      const found = await findLastSync((oid) => this.commit(oid), main, own);
      // A vault that was made with plain git has none of our commits.
      const remote = found ? undefined : await this.#readRef("refs/remotes/origin/outline");
      this.#lastSync = { key, oid: found ?? (await this.mergeBase(main, remote)) };
    }
    return this.#lastSync.oid;
  }

  #remember(tree: Oid, files: Snapshot): Snapshot {
    this.#snapshots.delete(tree);
    this.#snapshots.set(tree, files);
    for (const old of [...this.#snapshots.keys()].slice(0, -SNAPSHOTS_KEPT)) {
      this.#snapshots.delete(old);
    }
    return files;
  }

  async #readRef(ref: string): Promise<Oid | undefined> {
    const loose = this.#readGitFile(ref);
    if (loose) return loose.slice(0, 40);
    const packed = this.#readGitFile("packed-refs")?.split("\n");
    return packed?.find((line) => line.trimEnd().endsWith(` ${ref}`))?.slice(0, 40);
  }

  #readGitFile(name: string): string | undefined {
    return readTextIfPresent(this.disk.gitDir + path.sep + name)?.trim();
  }
}
