import { isDeepStrictEqual } from "node:util";
import type { DocumentRecord, Place, State } from "../../state/state.js";
import { packTree } from "../../state/tree-cache.js";
import { changedInOutline } from "../note-error.js";
import { HAS_CHILDREN } from "../plan/plan-deletions.js";
import type { ChangeStep, CreateStep, DeleteStep, PushStep } from "../plan/steps.js";
import type { TypingGate } from "../typing/typing-gate.js";
import type { NoteTranslator } from "./note-translator.js";
import type { OutlineReader } from "./outline-reader.js";
import type { Places } from "./places.js";
import type { PushWriter } from "./push-writer.js";
import type { Outcome } from "./step-outcome.js";

const ORPHANED: Outcome = {
  status: "skipped",
  reason: "its parent or collection could not be sent",
};

const HELD: Outcome = {
  status: "skipped",
  reason: "held back, since sending it would cost comments or formatting in Outline",
  waitsFor: "consent",
};

/** Creates, changes and deletes documents. Looks at a document just before changing it. */
export class DocumentSteps {
  constructor(
    private readonly writer: Pick<PushWriter, "documents" | "texts" | "journal">,
    private readonly sources: {
      state: State;
      outline: OutlineReader;
      places: Places;
      translator: NoteTranslator;
      gate: TypingGate;
      mayLose(losses: string[]): boolean;
    },
  ) {}

  /** Notes link to documents that come later in the plan, so a rerun must give those the same ids. */
  reserveIds(steps: readonly PushStep[]): void {
    for (const step of steps) {
      if (step.kind !== "create" || !step.oid || step.isHeir) continue;
      const { id, path, oid } = step;
      if (!this.sources.state.creating.has(id))
        this.writer.journal.record({ type: "creating", id, path, oid });
    }
  }

  async create(step: CreateStep): Promise<Outcome> {
    const { places, translator } = this.sources;
    const place = places.at(step, step.title);
    if (!place) return ORPHANED;
    await this.writer.texts.create(step, place, await translator.toNewText(step));
    places.addDocument(step.id);
    return { status: "created" };
  }

  async change(step: ChangeStep): Promise<Outcome> {
    const { journal } = this.writer;
    const { id, path, from, oid } = step;
    const record = this.#recordOf(id);
    const place = step.move ? this.sources.places.at(step.move, record.title) : record;
    // The text goes first: a move or a rename changes `updatedAt`, which its check relies on.
    const text = step.sendsText ? await this.#edit(step, record) : "same";
    if (text === "held") return HELD;
    if (!place) return ORPHANED;
    const isRelocated = step.move || step.title !== undefined;
    const version = isRelocated ? await this.#relocate(step, record, place) : undefined;
    const { collectionId, parentId } = place;
    journal.record({
      type: "placed",
      id,
      path,
      isFolderNote: step.isFolderNote,
      version,
      collectionId,
      parentId,
      title: step.title ?? record.title,
    });
    if (!step.sendsText) journal.record({ type: "accepted", id, path, oid });
    if (from !== path) return { status: "moved", from };
    if (step.move) return { status: "moved" };
    if (text === "edited" || step.title !== undefined) return { status: "updated" };
    return step.isQuiet ? undefined : { status: "unchanged" };
  }

  async delete(step: DeleteStep): Promise<Outcome> {
    const { id } = step;
    const record = this.#recordOf(id);
    const pass = await this.sources.gate.look(step, record);
    const current = await this.sources.outline.documents.get(id, "tree");
    if (!current.deletedAt && !current.archivedAt) pass(current);
    if (packTree(current.data).hash !== record.tree || current.title !== record.title)
      throw changedInOutline();
    const isGone =
      current.deletedAt ||
      current.archivedAt ||
      (await this.writer.documents.delete(current, record));
    if (!isGone) return { status: "skipped", reason: HAS_CHILDREN };
    this.writer.journal.record({ type: "deleted", id });
    return { status: "deleted" };
  }

  async #edit(step: ChangeStep, record: DocumentRecord): Promise<"edited" | "same" | "held"> {
    const { translator, gate, mayLose } = this.sources;
    const { id, oid, path } = step;
    const { text, pass } = await translator.toEdits(step, record, () => gate.look(step, record));
    const { edits, plan, before } = text;
    const isHeld = !mayLose(plan.losses);
    const recheck = edits.length > 0 && !isHeld ? pass(before, "text") : undefined;
    translator.warnOf(plan, path);
    if (isHeld) {
      const held = { oid, losses: plan.losses };
      if (!isDeepStrictEqual(held, record.held))
        this.writer.journal.record({ type: "held", id, ...held });
      return "held";
    }
    await this.writer.texts.edit(step, { ...text, recheck });
    return edits.length > 0 ? "edited" : "same";
  }

  /** Returns the version that a rename made. */
  async #relocate(step: ChangeStep, record: DocumentRecord, place: Place) {
    const { id, title, move, from } = step;
    const { documents, journal } = this.writer;
    // A move writes nothing in the document itself.
    const pass = title === undefined ? undefined : await this.sources.gate.look(step, record);
    const current = await this.sources.outline.documents.get(id, "text");
    const isRenamed =
      title !== undefined && current.title !== record.title && current.title !== title;
    const isMoved =
      move &&
      current.parentDocumentId !== record.parentId &&
      current.parentDocumentId !== place.parentId;
    if (isRenamed || isMoved || current.deletedAt || current.archivedAt) throw changedInOutline();
    pass?.(current);
    if (move) {
      await documents.move(id, place);
      // Should the rename fail, the document has moved all the same.
      const { isFolderNote } = record;
      journal.record({ type: "placed", id, path: from, isFolderNote, ...place });
    }
    this.sources.places.addDocument(id);
    return title === undefined ? undefined : documents.rename(id, title, record);
  }

  #recordOf(id: string): DocumentRecord {
    const record = this.sources.state.documents.get(id);
    if (!record) throw changedInOutline();
    return record;
  }
}
