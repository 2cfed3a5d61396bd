import {
  attachmentsOf,
  type ContentNode,
  type Links,
  matchesTree,
  missingWords,
  planEdits,
  referencesOf,
  type TextEdit,
  toOutline,
} from "@outline-sync/markdown";
import { hasStatus, MAX_TEXT_LENGTH, type TreeDocument } from "@outline-sync/outline-client";
import type { LinkContext } from "../../links/resolve-links.js";
import type { Session } from "../../session.js";
import type { DocumentRecord, Place } from "../../state.js";
import { loadTree, packTree, saveTree } from "../../tree-cache.js";
import { EMPTY_NOTE, type Note } from "../../vault/notes.js";
import type { ChangeStep, CreateStep, PushPlan } from "../plan/steps.js";
import type { Journal, JournalEntry } from "../settle/journal.js";
import type { Importer, Stored } from "../write/bulk-importer.js";
import { changedInOutline, NoteError, sendEdits } from "../write/send-edits.js";
import type { FileSender } from "./file-sender.js";

const MISSING_WORDS_SHOWN = 12;
const ONLY_PROPERTIES =
  "The note has only properties, which stay in the vault, so it arrives empty in Outline.";
/** Outline takes an index past the end as the end. */
export const LAST = 1_000_000;

/** Sends the text of notes, after the files that they show. A dry run only reads. */
export class NoteSender {
  #canPatch: Promise<boolean> | undefined;

  constructor(
    private readonly session: Session,
    private readonly links: LinkContext,
    private readonly files: FileSender,
    private readonly journal: Journal,
  ) {}

  /** Notes link to documents that come later in the plan, so a rerun must give those the same ids. */
  reserveIds(plan: PushPlan): void {
    for (const step of plan.steps) {
      if (step.kind !== "create" || !step.oid || step.isHeir) continue;
      const { id, path, oid } = step;
      if (!this.session.view.state.creating.has(id))
        this.journal.record({ type: "creating", id, path, oid });
    }
  }

  /** Gives its text to a document that a bulk import made blank. */
  async fill(step: CreateStep, place: Place, importer: Importer): Promise<void> {
    const { note, links, text } = await this.#translate(step);
    if (this.session.dryRun) return;
    this.#adopt(step, place, note, await importer.fill(step.id, text), links);
  }

  /** Records a blank as it is. The note's text then waits as an edit. */
  async keepBlank(step: CreateStep, place: Place, importer: Importer): Promise<void> {
    const empty = await this.#withoutText(await this.#noteOf(step), step.path);
    const links = this.links.seenFrom(step.path);
    this.#adopt(step, place, empty, await importer.fill(step.id, ""), links);
  }

  async create(step: CreateStep, place: Place): Promise<void> {
    const { client, view, dryRun } = this.session;
    const { id, path, title } = step;
    const { note, links, text, needsUpdate } = await this.#translate(step);
    if (dryRun) return;

    // Outline would fetch the remote images of a new text, so such a text follows as an update.
    const first = needsUpdate ? await this.#withoutText(note, path) : note;
    const oid = first.oid ?? "";
    const earlier = view.state.creating.get(id);
    const mayExist = step.isHeir || (earlier && earlier.oid !== oid);
    const existing = mayExist ? await client.documents.find(id, "tree") : undefined;
    if (!step.isHeir && !existing) this.journal.record({ type: "creating", id, path, oid });
    const input = { id, title, text: needsUpdate ? "" : text, index: LAST };
    const where = { collectionId: place.collectionId, parentDocumentId: place.parentId };
    const made = existing ?? (await client.documents.create({ ...input, ...where }, "tree"));
    // If the id was taken, this is a later reading, which someone may have edited or deleted.
    const isGone = made.deletedAt ?? made.archivedAt;
    if (isGone) this.journal.record({ type: "deleted", id });
    const isFresh = made.updatedAt === made.createdAt;
    const isNew = !isGone && !existing && (isFresh || matchesTree(first.body, made.data, links));
    if (!isNew) throw changedInOutline();
    this.#adopt(step, place, first, made, links);
    if (!needsUpdate) return;
    await this.#edit({ ...step, oid: step.oid ?? oid }, note, links, made, [
      { editMode: "replace", text },
    ]);
  }

  /** Returns whether Outline's text changed. */
  async update(step: ChangeStep, record: DocumentRecord): Promise<boolean> {
    const { client, view, dryRun } = this.session;
    const { id, path } = step;
    const note = await view.notes.read(step.oid, path);
    await this.files.sendFor(note, path);
    const baseBody = (await view.notes.at(view.outline, step.from)).body;
    const links = this.links.seenFrom(path, record.attachments);
    const current = await client.documents.get(id, "text");
    const cached =
      current.updatedAt === record.updatedAt ? loadTree(view.vault, record.tree) : undefined;
    const data = cached ?? (await this.#readTree(id, record, current.updatedAt));
    if (current.deletedAt || current.archivedAt) throw changedInOutline();

    // The question is put as an update, which a dry run must not send.
    this.#canPatch ??= dryRun ? Promise.resolve(true) : client.documents.supportsPatch();
    const canPatch = await this.#canPatch.catch((error: unknown) => {
      this.#canPatch = undefined;
      throw error;
    });
    const { edits, warnings } = planEdits({
      baseBody,
      baseTitle: record.title,
      body: note.body,
      tree: data,
      text: current.text,
      links,
      canPatch,
    });
    for (const edit of edits) assertFits(edit.text);
    this.#warn(path, warnings);
    if (dryRun) return edits.length > 0;
    await this.#edit(step, note, links, { ...current, data }, edits).catch(
      async (error: unknown) => {
        if (!hasStatus(error, 400, 404) || !/not found|could not/i.test(error.detail)) throw error;
        throw new NoteError(
          `Outline did not find the passage to change. Run again. (${error.detail})`,
        );
      },
    );
    return edits.length > 0;
  }

  async #noteOf({ oid, path }: CreateStep): Promise<Note> {
    const { notes } = this.session.view;
    return notes.read(oid ?? notes.edit(EMPTY_NOTE, {}), path);
  }

  #withoutText(note: Note, path: string): Promise<Note> {
    const { notes } = this.session.view;
    return notes.read(notes.edit(note, { body: "" }), path);
  }

  async #translate(step: CreateStep) {
    const note = await this.#noteOf(step);
    await this.files.sendFor(note, step.path);
    const links = this.links.seenFrom(step.path);
    const { text, warnings, needsUpdate } = toOutline(note.body, links);
    assertFits(text);
    if (text === "" && note.properties.trim() !== "") warnings.push(ONLY_PROPERTIES);
    this.#warn(step.path, warnings);
    return { note, links, text, needsUpdate };
  }

  /** Records that a new document is in its place, and holds this note. */
  #adopt(step: CreateStep, place: Place, note: Note, document: Stored, links: Links): void {
    const { id, path, isFolderNote } = step;
    const first = [{ type: "placed", id, path, isFolderNote, ...place } as const];
    this.#accept({ id, path, oid: note.oid ?? "" }, note, document, links, { first });
  }

  /** The tree, if it is still the one that the note was merged with. */
  async #readTree(id: string, record: DocumentRecord, updatedAt: string): Promise<ContentNode> {
    const document = await this.session.client.documents.get(id, "tree");
    const isKnown = packTree(document.data).hash === record.tree;
    if (!isKnown || document.updatedAt !== updatedAt) throw changedInOutline();
    return document.data;
  }

  async #edit(step: Sent, note: Note, links: Links, before: TreeDocument, edits: TextEdit[]) {
    const { id, oid } = step;
    if (edits.length > 0) this.journal.record({ type: "sending", id, oid });
    const { document, mayHoldMore } = await sendEdits(this.session.client, {
      id,
      edits,
      hash: packTree(before.data).hash,
      revision: before.revision,
      isDone: ({ data }) => matchesTree(note.body, data, links),
    });
    const holdsMore =
      document &&
      mayHoldMore &&
      !matchesTree(note.body, document.data, links) &&
      missingWords(note.body, document.data, links).length === 0;
    this.#accept(step, note, document ?? before, links, {
      wasWritten: edits.length > 0,
      isExact: !holdsMore,
    });
  }

  /** Unless `isExact`, the next pull compares the note with the document afresh. */
  #accept(
    step: Sent,
    note: Note,
    document: Stored,
    links: Links,
    { wasWritten = true, isExact = true, first = [] as JournalEntry[] } = {},
  ) {
    const { id, path, oid } = step;
    const { vault, state } = this.session.view;
    const tree = packTree(document.data);
    saveTree(vault, tree);
    const waiting = referencesOf(note.body).flatMap(({ target, syntax }) => {
      const found = links.resolve({ target, syntax });
      if (!found) return { target, syntax };
      return found.kind === "document" && !state.documents.has(found.id)
        ? { target, syntax, id: found.id }
        : [];
    });
    const attachments = attachmentsOf(document.data).map((attachment) => attachment.id);

    this.journal.record(...first, {
      type: "accepted",
      id,
      path,
      oid,
      isImplied: !this.session.view.files.has(path),
      content: {
        version: wasWritten ? document.updatedAt : undefined,
        updatedAt: isExact ? document.updatedAt : null,
        tree: isExact ? tree.hash : undefined,
        urlId: document.urlId,
        attachments: attachments.length > 0 ? attachments : undefined,
        waiting,
      },
    });
    const missing = isExact ? missingWords(note.body, document.data, links) : [];
    if (missing.length === 0) return;
    const more =
      missing.length > MISSING_WORDS_SHOWN
        ? `, and ${missing.length - MISSING_WORDS_SHOWN} more`
        : "";
    const words = missing.slice(0, MISSING_WORDS_SHOWN).join(", ");
    this.#warn(path, [`Outline dropped these words, which stay in the note: ${words}${more}.`]);
  }

  #warn(path: string, warnings: string[]): void {
    for (const warning of warnings) this.session.reporter.warn(warning, path);
  }
}

interface Sent {
  id: string;
  path: string;
  oid: string;
}

function assertFits(text: string): void {
  if (text.length <= MAX_TEXT_LENGTH) return;
  throw new NoteError(
    `It has ${text.length} characters, and Outline takes ${MAX_TEXT_LENGTH}. Split it.`,
  );
}
