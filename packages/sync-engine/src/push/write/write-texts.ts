import { checkEdits, matchesTree, missingWords, type TextEdit } from "@outline-sync/markdown";
import { hasStatus, type OutlineClient } from "@outline-sync/outline-client";
import type { Place } from "../../state/state.js";
import { packTree } from "../../state/tree-cache.js";
import type { Note } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import type { EditedText, LinkedNote, NewText, TextWriter } from "../apply/push-writer.js";
import { changedInOutline, NoteError } from "../note-error.js";
import type { ChangeStep, CreateStep } from "../plan/steps.js";
import { LAST_INDEX } from "../sending-order.js";
import type { Journal } from "../settle/journal.js";
import type { Acceptance, SentNote } from "./acceptance.js";
import type { BulkImporter } from "./bulk-importer.js";
import { Repairs } from "./repairs.js";
import { sendEdits } from "./send-edits.js";

const IGNORED =
  "Outline accepted this edit, but did not make all of it. The note keeps it. If this happens again, make the change in Outline.";

/** Sends the texts of notes, so that a rerun after a kill or a lost reply doubles nothing. */
export class OutlineTextWriter implements TextWriter {
  constructor(
    private readonly sources: {
      client: OutlineClient;
      view: View;
      journal: Journal;
      importer: BulkImporter;
      acceptance: Acceptance;
    },
  ) {}

  async create(step: CreateStep, place: Place, newText: NewText): Promise<void> {
    const { client, view, journal, acceptance } = this.sources;
    const { note, links, text, needsUpdate } = newText;
    const { id, path, title } = step;
    const first = needsUpdate ? await this.#withoutText(note, path) : note;
    const oid = first.oid ?? "";
    const earlier = view.state.creating.get(id);
    const mayExist = step.isHeir || (earlier && earlier.oid !== oid);
    const existing = mayExist ? await client.documents.find(id, "tree") : undefined;
    if (!step.isHeir && !existing) journal.record({ type: "creating", id, path, oid });
    const input = { id, title, text: needsUpdate ? "" : text, index: LAST_INDEX };
    const where = { collectionId: place.collectionId, parentDocumentId: place.parentId };
    const made = existing ?? (await client.documents.create({ ...input, ...where }, "tree"));
    // If the id was taken, this is a later reading, which someone may have edited or deleted.
    const isGone = made.deletedAt ?? made.archivedAt;
    if (isGone) journal.record({ type: "deleted", id });
    const isFresh = made.updatedAt === made.createdAt;
    const isNew = !isGone && !existing && (isFresh || matchesTree(first.body, made.data, links));
    if (!isNew) throw changedInOutline();
    acceptance.ofNew(step, place, { note: first, links }, made);
    if (!needsUpdate) return;
    const edits: TextEdit[] = [{ editMode: "replace", text }];
    await this.#send({ id, path, oid: step.oid ?? oid }, { note, links, edits, before: made });
  }

  async fill(step: CreateStep, place: Place, newText: NewText): Promise<void> {
    const { importer, acceptance } = this.sources;
    acceptance.ofNew(step, place, newText, await importer.fill(step.id, newText.text));
  }

  async keepBlank(step: CreateStep, place: Place, { note, links }: LinkedNote): Promise<void> {
    const empty = await this.#withoutText(note, step.path);
    await this.fill(step, place, { note: empty, links, text: "", needsUpdate: false });
  }

  async edit(step: ChangeStep, text: EditedText): Promise<void> {
    try {
      await this.#send(step, text);
    } catch (error) {
      if (!hasStatus(error, 400, 404) || !/not found|could not/i.test(error.detail)) throw error;
      throw new NoteError(
        `Outline did not find the passage to change. Run again. (${error.detail})`,
      );
    }
  }

  async #send(sent: SentNote, text: EditedText): Promise<void> {
    const { note, links, edits, plan, before, recheck = async () => false } = text;
    const { client, view, journal, acceptance } = this.sources;
    const { id, oid } = sent;
    if (edits.length > 0) journal.record({ type: "sending", id, oid });
    const { document, mayHoldMore } = await sendEdits(client, {
      id,
      edits,
      repairs: plan?.repairs ?? [],
      onRepair: (edit) => new Repairs(client, view.vault).set(id, edit),
      hash: packTree(before.data).hash,
      revision: before.revision,
      recheck,
      isDone: ({ data }) => matchesTree(note.body, data, links),
    });
    const check =
      plan && document && checkEdits(before.data, plan.expected, document.data, mayHoldMore);
    acceptance.warnOfLosses(check?.losses ?? [], sent.path);
    // The note stays pending, and the next run merges it with whatever Outline holds.
    if (check?.hasOthers && (check.isIgnored || check.lacksWords)) throw changedInOutline();
    if (check?.isIgnored) throw new NoteError(IGNORED);
    const holdsMore =
      check?.hasOthers ??
      (document &&
        mayHoldMore &&
        !matchesTree(note.body, document.data, links) &&
        missingWords(note.body, document.data, links).length === 0);
    acceptance.ofText(sent, { note, links }, document ?? before, {
      wasWritten: edits.length > 0,
      isExact: !holdsMore,
    });
  }

  #withoutText(note: Note, path: string): Promise<Note> {
    const { notes } = this.sources.view;
    return notes.read(notes.edit(note, { body: "" }), path);
  }
}
