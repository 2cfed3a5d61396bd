import { TranslationLimitError } from "@outline-sync/markdown";
import {
  type CollectionInput,
  InvalidReplyError,
  isStagingName,
  type NavigationNode,
  OutlineApiError,
  stagingName,
} from "@outline-sync/outline-client";
import { isNote } from "../../paths.js";
import type { Session } from "../../session.js";
import type { DocumentRecord, Place } from "../../state.js";
import { packTree } from "../../tree-cache.js";
import type { SyncItem } from "../../types.js";
import { HAS_CHILDREN } from "../plan/plan-deletions.js";
import type { ChangeStep, CreateStep, PushPlan, PushStep, Target } from "../plan/steps.js";
import { Journal } from "../settle/journal.js";
import type { Importer } from "../write/bulk-importer.js";
import { changedInOutline, NoteError } from "../write/send-edits.js";
import { FileSender } from "./file-sender.js";
import { linksAfter } from "./links-after-push.js";
import { LAST, NoteSender } from "./note-sender.js";

type Result = Pick<SyncItem, "status" | "from" | "reason"> | undefined;
type StepOf<Kind> = Extract<PushStep, { kind: Kind }>;

/** Carries out a plan, one step at a time. A dry run takes each step up to its writing call. */
export async function applyPush(session: Session, plan: PushPlan, importer: Importer) {
  if (plan.steps.length > 0) await new Applier(session, plan, importer).run();
}

/** What concerns one note fails that note. A lost connection or a full disk ends the job. */
function asFailure(error: unknown): Result {
  const kinds = [NoteError, OutlineApiError, InvalidReplyError, TranslationLimitError];
  if (error instanceof Error && kinds.some((kind) => error instanceof kind)) {
    return { status: "error", reason: error.message };
  }
  throw error;
}

class Applier {
  readonly #journal: Journal;
  readonly #files: FileSender;
  readonly #sender: NoteSender;
  readonly #collections: Map<string, string>;
  /** Documents that are not yet where the plan puts them, so that nothing goes below them. */
  readonly #unplaced: Set<string>;
  #advance = () => {};

  constructor(
    private readonly session: Session,
    private readonly plan: PushPlan,
    private readonly importer: Importer,
  ) {
    const links = linksAfter(plan, session);
    this.#journal = new Journal(session.dryRun ? undefined : session.view.vault);
    this.#files = new FileSender(session, links, this.#journal);
    this.#sender = new NoteSender(session, links, this.#files, this.#journal);
    this.#collections = new Map(plan.collections);
    this.#unplaced = new Set(
      plan.steps.flatMap((step) =>
        step.kind === "create" || (step.kind === "change" && step.move) ? step.id : [],
      ),
    );
  }

  async run(): Promise<void> {
    const { session, plan } = this;
    this.#sender.reserveIds(plan);
    await this.#files.sendInBulk(plan, this.importer);
    const total = plan.blanks.length + plan.steps.length;
    this.#advance = session.reporter.progress("push", "writing", total);
    // Until all are filled, the vault knows nothing of them: no pull ever meets a blank.
    if (plan.blanks.length > 0) await this.#journal.asOne(() => this.#fillBlanks());
    for (const step of plan.steps) await this.#take(step, () => this.#apply(step));
  }

  /** Returns whether the step went well. */
  async #take(step: PushStep, work: () => Promise<Result>): Promise<boolean> {
    const { reporter, options, view } = this.session;
    options.signal?.throwIfAborted();
    const result = await work().catch(asFailure);
    const type = step.kind.endsWith("collection")
      ? "collection"
      : isNote(step.path)
        ? "document"
        : "attachment";
    if (result) reporter.item({ type, direction: "push", path: step.path, ...result });
    this.#advance();
    await view.vault.breathe();
    return result?.status !== "error";
  }

  async #fillBlanks(): Promise<void> {
    const { client, dryRun } = this.session;
    const { blanks, collections } = this.plan;
    const placeOf = ({ folder, parentId, title }: CreateStep): Place => ({
      title,
      parentId,
      collectionId: collections.get(folder) ?? "",
    });
    for (const folder of new Set(blanks.map((step) => step.folder))) {
      const id = collections.get(folder) ?? "";
      // Any passing name makes a later push reveal it, should this one not get that far.
      this.#journal.record({ type: "collection", id, name: stagingName(id), folder });
    }
    const failed: CreateStep[] = [];
    for (const step of blanks) {
      const isFilled = await this.#take(step, async () => {
        await this.#sender.fill(step, placeOf(step), this.importer);
        return { status: "created" };
      });
      if (!isFilled) failed.push(step);
    }
    // A note that failed leaves no empty page, unless other documents need it as their parent.
    const parents = new Set(blanks.map(({ parentId }) => parentId));
    for (const step of failed) {
      if (!parents.has(step.id)) this.#unplaced.add(step.id);
      if (dryRun) continue;
      if (parents.has(step.id)) await this.#sender.keepBlank(step, placeOf(step), this.importer);
      else await client.documents.delete(step.id);
    }
  }

  async #apply(step: PushStep): Promise<Result> {
    switch (step.kind) {
      case "create-collection":
        return this.#createCollection(step);
      case "rename-collection":
        return this.#renameCollection(step);
      case "create":
        return this.#create(step);
      case "change":
        return this.#change(step);
      case "delete":
        return this.#delete(step);
      default:
        return { status: step.kind === "skip" ? "skipped" : "error", reason: step.reason };
    }
  }

  async #createCollection(step: StepOf<"create-collection">) {
    const { path, name, id: imported, isPrivate } = step;
    const { client, options, dryRun } = this.session;
    const wanted = options.defaultPermission ?? "private";
    const input = { name, permission: wanted === "private" || isPrivate ? null : wanted };
    const made = dryRun
      ? { id: imported ?? path, name }
      : imported
        ? await this.#reveal(imported, input)
        : await client.collections.create(input);
    this.#journal.record({ type: "collection", id: made.id, name: made.name, folder: path });
    this.#collections.set(path, made.id);
    return { status: "created" } as const;
  }

  /** Gives an imported collection its name and permission, unless a killed run has. */
  async #reveal(id: string, input: CollectionInput) {
    const { collections } = this.session.client;
    const current = await collections.get(id);
    if (!isStagingName(current.name)) return current;
    // The importer scrambles the order. This is the one that Obsidian shows.
    const sort = { field: "title", direction: "asc" } as const;
    return collections.update(id, { ...input, sort, icon: null, color: null });
  }

  async #renameCollection({ id, path, from, name }: StepOf<"rename-collection">): Promise<Result> {
    const { client, dryRun, view } = this.session;
    const current = (await client.collections.get(id)).name;
    if (current !== name && current !== view.state.collections.get(id)?.name)
      throw changedInOutline();
    if (!dryRun && current !== name) await client.collections.update(id, { name });
    this.#journal.record({ type: "collection", id, name, folder: path });
    return { status: "moved", from };
  }

  async #create(step: CreateStep): Promise<Result> {
    const place = this.#placeOf(step, step.title);
    if (!place) return ORPHANED;
    await this.#sender.create(step, place);
    this.#unplaced.delete(step.id);
    return { status: "created" };
  }

  async #change(step: ChangeStep): Promise<Result> {
    const { id, path, from, oid } = step;
    const record = this.#recordOf(id);
    const place = step.move ? this.#placeOf(step.move, record.title) : record;
    // The text goes first: a move or a rename changes `updatedAt`, which its check relies on.
    const wasEdited = step.sendsText && (await this.#sender.update(step, record));
    if (!place) return ORPHANED;
    const isRelocated = step.move || step.title !== undefined;
    const version = isRelocated ? await this.#relocate(step, record, place) : undefined;
    const { collectionId, parentId } = place;
    this.#journal.record({
      type: "placed",
      id,
      path,
      isFolderNote: step.isFolderNote,
      version,
      collectionId,
      parentId,
      title: step.title ?? record.title,
    });
    if (!step.sendsText) this.#journal.record({ type: "accepted", id, path, oid });
    if (from !== path) return { status: "moved", from };
    if (step.move) return { status: "moved" };
    if (wasEdited || step.title !== undefined) return { status: "updated" };
    return step.isQuiet ? undefined : { status: "unchanged" };
  }

  /** Returns the version that a rename made. */
  async #relocate({ id, title, move, from }: ChangeStep, record: DocumentRecord, place: Place) {
    const { client, dryRun } = this.session;
    const current = await client.documents.get(id, "text");
    const isRenamed =
      title !== undefined && current.title !== record.title && current.title !== title;
    const isMoved =
      move &&
      current.parentDocumentId !== record.parentId &&
      current.parentDocumentId !== place.parentId;
    if (isRenamed || isMoved || current.deletedAt || current.archivedAt) throw changedInOutline();
    if (move && !dryRun) {
      const { collectionId, parentId } = place;
      await client.documents.move({ id, collectionId, parentDocumentId: parentId, index: LAST });
      this.#journal.record({
        type: "placed",
        id,
        path: from,
        isFolderNote: record.isFolderNote,
        collectionId,
        parentId,
        title: record.title,
      });
    }
    this.#unplaced.delete(id);
    if (title === undefined || dryRun) return undefined;
    const renamed = await client.documents.update({ id, title }, "tree");
    // The note may name this version only if it holds nothing that the note lacks.
    return packTree(renamed.data).hash === record.tree ? renamed.updatedAt : undefined;
  }

  async #delete({ id }: StepOf<"delete">): Promise<Result> {
    const { client, dryRun } = this.session;
    const record = this.#recordOf(id);
    const current = await client.documents.get(id, "tree");
    if (packTree(current.data).hash !== record.tree || current.title !== record.title)
      throw changedInOutline();
    if (dryRun) return { status: "deleted" };
    if (!current.deletedAt && !current.archivedAt) {
      // Outline trashes descendants too, and someone may have added one a moment ago.
      const node = findNode(await client.collections.tree(current.collectionId ?? ""), id);
      if (!node) throw changedInOutline();
      if (node.children.length > 0) return { status: "skipped", reason: HAS_CHILDREN };
      await client.documents.delete(id);
      // A delete cannot be made conditional, but it can be undone.
      if (packTree((await client.documents.get(id, "tree")).data).hash !== record.tree) {
        await client.documents.restore(id);
        throw changedInOutline();
      }
    }
    this.#journal.record({ type: "deleted", id });
    return { status: "deleted" };
  }

  #placeOf({ folder, parentId }: Target, title: string): Place | undefined {
    const collectionId = this.#collections.get(folder);
    const isReady = collectionId !== undefined && !this.#unplaced.has(parentId ?? "");
    return isReady ? { title, collectionId, parentId } : undefined;
  }

  #recordOf(id: string): DocumentRecord {
    const record = this.session.view.state.documents.get(id);
    if (!record) throw changedInOutline();
    return record;
  }
}

const ORPHANED: Result = {
  status: "skipped",
  reason: "its parent or collection could not be sent",
};

function findNode(nodes: NavigationNode[], id: string): NavigationNode | undefined {
  for (const node of nodes) {
    const found = node.id === id ? node : findNode(node.children, id);
    if (found) return found;
  }
  return undefined;
}
