import { type ContentNode, type EditPlan, planEdits, toOutline } from "@outline-sync/markdown";
import {
  MAX_TEXT_LENGTH,
  type TextDocument,
  type TreeDocument,
} from "@outline-sync/outline-client";
import type { LinkContext } from "../../links/resolve-links.js";
import type { Reporter } from "../../report/reporter.js";
import type { DocumentRecord } from "../../state/state.js";
import { loadTree, packTree } from "../../state/tree-cache.js";
import { EMPTY_NOTE } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import { changedInOutline, NoteError } from "../note-error.js";
import type { ChangeStep, CreateStep } from "../plan/steps.js";
import type { Pass } from "../typing/typing-gate.js";
import type { FileSender } from "./file-sender.js";
import type { OutlineReader } from "./outline-reader.js";
import type { EditedText, LinkedNote, NewText } from "./push-writer.js";

const ONLY_PROPERTIES =
  "The note has only properties, which stay in the vault, so it arrives empty in Outline.";

/**
 * Works out the text to send for a note, and warns of what that will lose. The files that the
 * note shows are sent first, since the text names them by their ids.
 */
export class NoteTranslator {
  constructor(
    private readonly sources: {
      view: View;
      outline: OutlineReader;
      links: LinkContext;
      files: FileSender;
      reporter: Reporter;
    },
  ) {}

  async read({ oid, path }: CreateStep): Promise<LinkedNote> {
    const { notes } = this.sources.view;
    const note = await notes.read(oid ?? notes.edit(EMPTY_NOTE, {}), path);
    return { note, links: this.sources.links.seenFrom(path) };
  }

  async toNewText(step: CreateStep): Promise<NewText> {
    const { note, links } = await this.read(step);
    await this.sources.files.sendFor(note, step.path);
    const { text, warnings, needsUpdate } = toOutline(note.body, links);
    assertFits(text);
    if (text === "" && note.properties.trim() !== "") warnings.push(ONLY_PROPERTIES);
    for (const warning of warnings) this.sources.reporter.warn(warning, step.path);
    return { note, links, text, needsUpdate };
  }

  /**
   * The edits that carry the note's changes into its document, as Outline has that now. `look` is
   * called just before that is read.
   */
  async toEdits(
    { id, path, from, oid }: ChangeStep,
    record: DocumentRecord,
    look: () => Promise<Pass>,
  ) {
    const { view, outline, files } = this.sources;
    const note = await view.notes.read(oid, path);
    await files.sendFor(note, path);
    const baseBody = (await view.notes.at(view.outline, from)).body;
    const links = this.sources.links.seenFrom(path, record.attachments);
    // An older Outline cannot refuse a stale write, so no call may fall between look and write.
    const canPatch = await outline.capabilities.patch();
    const pass = await look();
    const current = await outline.documents.get(id, canPatch ? "text" : "tree");
    if (current.deletedAt || current.archivedAt) throw changedInOutline();
    const data = await this.#treeOf(current, record, pass);

    const plan = planEdits({
      baseBody,
      baseTitle: record.title,
      body: note.body,
      tree: data,
      text: "text" in current ? current.text : "",
      links,
      canPatch,
    });
    const { edits } = plan;
    for (const edit of edits) assertFits(edit.text);
    const text = { note, links, edits, plan, before: { ...current, data } } satisfies EditedText;
    return { text, pass };
  }

  /** Comes apart from `toEdits`, since an edit that is put off is planned again. */
  warnOf({ warnings, losses }: EditPlan, path: string): void {
    for (const warning of warnings)
      this.sources.reporter.warn(
        warning,
        path,
        losses.includes(warning) ? "format-loss" : undefined,
      );
  }

  /** The tree, if it is still the one that the note was merged with. */
  async #treeOf(
    current: TextDocument | TreeDocument,
    record: DocumentRecord,
    pass: Pass,
  ): Promise<ContentNode> {
    const { view, outline } = this.sources;
    const isUntouched = current.updatedAt === record.updatedAt;
    const cached = isUntouched && !("data" in current) && loadTree(view.vault, record.tree);
    if (cached) return cached;
    const document = "data" in current ? current : await outline.documents.get(current.id, "tree");
    const isKnown = isUntouched || packTree(document.data).hash === record.tree;
    if (isKnown && document.updatedAt === current.updatedAt) return document.data;
    // If that is someone's typing, the push waits for them and merges it.
    pass(document);
    throw changedInOutline();
  }
}

function assertFits(text: string): void {
  if (text.length <= MAX_TEXT_LENGTH) return;
  throw new NoteError(
    `It has ${text.length} characters, and Outline takes ${MAX_TEXT_LENGTH}. Split it.`,
  );
}
