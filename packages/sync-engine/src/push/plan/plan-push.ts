import { opensWithTitle, TranslationLimitError } from "@outline-sync/markdown";
import type { JobOptions } from "../../jobs/job-options.js";
import { seatOf } from "../../layout/folder-notes.js";
import { AT_ROOT, type LocalChanges } from "../../local/changes.js";
import { damageTo } from "../../local/damage.js";
import { ownFolderNotes } from "../../local/own-folder-notes.js";
import { staysInVault } from "../../local/stays-in-vault.js";
import { childFolder, depthOf, fileName, isInside, parentFolder, topFolder } from "../../paths.js";
import { currentId, successorOf } from "../../state/successors.js";
import type { DocumentRecord } from "../../state.js";
import { EMPTY_NOTE, type Note } from "../../vault/notes.js";
import type { View } from "../../view.js";
import { parentNotesFor } from "./parent-notes.js";
import { keepPrivate, planCollections } from "./plan-collections.js";
import { planDeletions } from "./plan-deletions.js";
import { planHints } from "./plan-hints.js";
import { findRelinked } from "./relinked.js";
import type { ChangeStep, CreateStep, PushPlan, Target } from "./steps.js";
import { Titles } from "./titles.js";

type Options = Pick<JobOptions, "newId" | "only" | "confirmDeletions" | "rootCollection">;

/** Turns the vault's changes into the calls that make Outline agree. Calls nothing itself. */
export function planPush(view: View, local: LocalChanges, options: Options): Promise<PushPlan> {
  return new Planner(view, local, options).plan();
}

class Planner {
  readonly #plan: PushPlan = {
    steps: [],
    blanks: [],
    collections: new Map(),
    paths: new Map(),
    warnings: [],
    unconfirmedDeletions: [],
  };
  readonly #notes = new Map<string, CreateStep | ChangeStep>();
  /** The document whose children each folder holds. */
  readonly #owners = new Map<string, string>();
  /** Why a note is not sent, by the folder of its children. */
  readonly #blocked = new Map<string, string>();
  /** Notes that go along because a file they show was chosen. */
  readonly #alsoChosen = new Set<string>();
  readonly #heirs = new Set<string>();
  readonly #titles = new Titles(this.#plan.warnings);
  readonly #parentNoteOf: ReturnType<typeof parentNotesFor>;
  #folderNotes = new Set<string>();

  constructor(
    private readonly view: View,
    private readonly local: LocalChanges,
    private readonly options: Options,
  ) {
    this.#parentNoteOf = parentNotesFor(view);
  }

  async plan(): Promise<PushPlan> {
    const { view, local } = this;
    const plan = this.#plan;
    for (const [id, { folder }] of view.state.collections) {
      const now = local.folderRenames.get(folder) ?? folder;
      if (now !== folder || !plan.collections.has(now)) plan.collections.set(now, id);
    }
    this.#folderNotes = await ownFolderNotes(view, local.pairing.pairs);
    await this.#identifyNotes();
    const skipped = new Set<string>();
    for (const { path, action, reason = "" } of local.changes) {
      if (action !== "skip") continue;
      skipped.add(path);
      if (this.#isChosen(path)) plan.steps.push({ kind: "skip", path, reason });
    }

    const creating = new Set(
      local.changes.flatMap(({ action, path }) => (action === "create" ? path : [])),
    );
    const relinked = findRelinked(view, local, plan.paths);
    for (const [id, files] of relinked) {
      if (files.some((file) => this.#isChosen(file)))
        this.#alsoChosen.add(plan.paths.get(id) ?? "");
    }
    const pending = new Set(local.changes.map(({ path }) => path));
    const mayBeReparented = local.changes.some(({ status }) => status !== "modified");
    for (const [id, path] of [...plan.paths]) {
      const record = view.state.documents.get(id);
      const isDue = record
        ? pending.has(path) || relinked.has(id) || mayBeReparented
        : creating.has(path);
      if (!isDue || skipped.has(path) || record?.detached || !view.files.has(path)) continue;
      await this.#planNote(id, path, record, relinked.has(id));
    }

    const notes = this.#chosenNotes();
    for (const [id, step] of this.#notes) {
      if (step.kind === "create" && !notes.includes(step)) plan.paths.delete(id);
    }
    const deletions = planDeletions(
      view,
      local,
      notes,
      (path) => this.#isChosen(path),
      this.options,
    );
    const folders = notes.map(
      (step) => (step.kind === "create" ? step : step.move)?.folder ?? topFolder(step.path),
    );
    const collections = planCollections(
      view.state,
      folders.filter(Boolean),
      plan.collections,
      this.#titles,
      this.options.rootCollection,
    );
    await keepPrivate(view, collections, plan.warnings);
    plan.steps = [...collections, ...notes, ...deletions.steps, ...plan.steps];
    plan.warnings.push(...planHints(view, local, plan.steps));
    plan.unconfirmedDeletions = deletions.unconfirmed;
    return plan;
  }

  async #identifyNotes(): Promise<void> {
    const { view, local } = this;
    const { paths } = this.#plan;
    const deleted = new Set(local.pairing.deleted);
    for (const [id, record] of view.state.documents) {
      const folder = topFolder(record.path);
      const isAbsent = deleted.has(record.path) || !view.outline.has(record.path);
      const path = isAbsent
        ? (local.folderRenames.get(folder) ?? folder) + record.path.slice(folder.length)
        : (local.pairing.pairs.get(record.path) ?? record.path);
      if (!isAbsent) paths.set(id, path);
      const below = childFolder(isAbsent ? seatOf(path, record.isFolderNote) : this.#seatOf(path));
      // A deleted note's document stays the parent of what is left in its folder.
      if (!isAbsent || !this.#owners.has(below)) this.#owners.set(below, id);
      if (record.detached) this.#blocked.set(below, record.detached);
    }
    const reserved = new Map([...view.state.creating].map(([id, { path }]) => [path, id]));
    const sendable = new Set(
      local.changes.flatMap(({ action, path }) => (action === "create" ? path : [])),
    );
    for (const path of local.pairing.added) {
      const below = childFolder(this.#seatOf(path));
      if (!sendable.has(path)) {
        this.#blocked.set(below, `${path} is not synced`);
        continue;
      }
      const old = currentId(view.state, (await view.notes.at(view.files, path)).sync.id);
      const heir = old && !view.state.documents.has(old) ? successorOf(view.state, old) : undefined;
      // A second note of one deleted document is merged into the first, once that is sent.
      if (heir && paths.has(heir) && view.state.removed.has(old ?? "")) {
        const reason = `${paths.get(heir)} stands for the same document; the next run merges them`;
        this.#blocked.set(below, reason);
        if (this.#isChosen(path)) this.#plan.steps.push({ kind: "skip", path, reason });
        continue;
      }
      const id = reserved.get(path) ?? (heir && !paths.has(heir) ? heir : this.options.newId());
      if (id === heir) this.#heirs.add(id);
      paths.set(id, path);
      this.#owners.set(below, id);
    }
  }

  async #planNote(
    id: string,
    path: string,
    record: DocumentRecord | undefined,
    isRelinked: boolean,
  ) {
    const { view } = this;
    const oid = view.files.get(path) ?? "";
    const isEdited = record === undefined || view.outline.get(record.path) !== oid;
    const position = { path, isFolderNote: this.#folderNotes.has(path) };
    const isInPlace = record !== undefined && this.#isInPlace(this.#seatOf(path), record);
    const isQuiet = !isEdited && record?.path === path;
    const hasSameForm = position.isFolderNote === (record?.isFolderNote ?? false);
    if ((isQuiet && isInPlace && hasSameForm && !isRelinked) || (await staysInVault(view, path)))
      return;

    const note = await view.notes.read(oid, path);
    const target = isInPlace ? undefined : await this.#targetOf(this.#seatOf(path));
    const before = record ? await view.notes.at(view.outline, record.path) : EMPTY_NOTE;
    const problem = note.problem ?? view.unreadable.get(path) ?? damageTo(note, before, path);
    if (problem || typeof target === "string") {
      const kind = problem ? "fail" : "skip";
      if (this.#isChosen(path))
        this.#plan.steps.push({ kind, path, reason: problem ?? `${target}` });
      if (!record) this.#plan.paths.delete(id);
    } else if (
      record &&
      (note.sync.id !== before.sync.id || note.sync.updatedAt !== before.sync.updatedAt)
    ) {
      // Sent unmerged, it would undo the edits that it lacks.
      const reason = "it was saved again while Outline's edits were being merged; run again";
      if (this.#isChosen(path)) this.#plan.steps.push({ kind: "skip", path, reason });
    } else if (record) {
      const title = this.#titles.of(note, position, { ...record, key: before.sync.title });
      const sendsText =
        isRelinked ||
        note.body !== before.body ||
        (title !== record.title && showsRename(note, [title, record.title]));
      const change = { id, ...position, from: record.path, oid, move: target, sendsText, isQuiet };
      this.#notes.set(id, {
        kind: "change",
        ...change,
        title: title === record.title ? undefined : title,
      });
    } else if (target) {
      this.#notes.set(id, {
        kind: "create",
        id,
        ...position,
        oid,
        isHeir: this.#heirs.has(id),
        title: this.#titles.of(note, position),
        ...target,
      });
    }
  }

  #isInPlace(seat: string, record: DocumentRecord): boolean {
    const parent = parentFolder(seat);
    if (parent === "") return !record.path.includes("/");
    if (!this.#plan.collections.has(topFolder(seat))) return false;
    return parent.includes("/")
      ? this.#owners.get(parent) === record.parentId
      : record.parentId === null && this.#plan.collections.get(parent) === record.collectionId;
  }

  #seatOf(path: string): string {
    return seatOf(path, this.#folderNotes.has(path));
  }

  /** Where the note with this seat belongs, or why it cannot go there. Plans missing parents. */
  async #targetOf(seat: string): Promise<Target | string> {
    const parent = parentFolder(seat);
    const folder = topFolder(seat) || this.local.rootFolder;
    if (folder === undefined) return AT_ROOT;
    if (!parent.includes("/")) return { folder, parentId: null };
    const blocker = this.#blocked.get(parent);
    if (blocker) return `its parent cannot be used: ${blocker}`;
    const known = this.#owners.get(parent);
    if (known) return { folder, parentId: known };

    const target = await this.#targetOf(`${parent}.md`);
    if (typeof target === "string") return target;
    const { path, isFolderNote = false } = await this.#parentNoteOf(parent);
    const id =
      [...this.view.state.creating].find(([, sent]) => sent.path === path)?.[0] ??
      this.options.newId();
    const title = this.#titles.fit(fileName(parent).normalize(), path);
    if (isFolderNote) this.#folderNotes.add(path);
    this.#notes.set(id, {
      kind: "create",
      id,
      path,
      isFolderNote,
      oid: undefined,
      title,
      ...target,
    });
    this.#owners.set(parent, id);
    this.#plan.paths.set(id, path);
    return { folder, parentId: id };
  }

  #isChosen(path: string): boolean {
    const { only } = this.options;
    return (
      !only || this.#alsoChosen.has(path) || only.some((one) => one === path || isInside(path, one))
    );
  }

  /** The chosen notes, with the new and moved parents that they need, parents first. */
  #chosenNotes(): (CreateStep | ChangeStep)[] {
    const chosen = new Set<CreateStep | ChangeStep>();
    for (const step of this.#notes.values()) {
      if (!this.#isChosen(step.path) || (step.kind === "create" && !step.oid)) continue;
      chosen.add(step);
      if (step.kind === "change" && !step.move) continue;
      for (
        let folder = parentFolder(this.#seatOf(step.path));
        folder.includes("/");
        folder = parentFolder(folder)
      ) {
        const parent = this.#notes.get(this.#owners.get(folder) ?? "");
        if (parent && (parent.kind === "create" || parent.move)) chosen.add(parent);
      }
    }
    const order = new Intl.Collator("en", { numeric: true });
    return [...chosen].sort((one, other) => {
      const [a, b] = [this.#seatOf(one.path), this.#seatOf(other.path)];
      return depthOf(a) - depthOf(b) || order.compare(a, b);
    });
  }
}

/** Whether a rename makes the note's first heading start, or stop, repeating the title. */
function showsRename({ body }: Note, titles: string[]): boolean {
  try {
    return titles.some((title) => opensWithTitle(body, title));
  } catch (error) {
    if (error instanceof TranslationLimitError) return false;
    throw error;
  }
}
