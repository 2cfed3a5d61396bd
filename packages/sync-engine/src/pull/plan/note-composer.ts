import { matchesTree, renderBody, retitleBody, updateBody } from "@outline-sync/markdown";
import type { Oid } from "@outline-sync/vault";
import { keysOf, nextVersion } from "../../layout/lay-out.js";
import type { LinkContext } from "../../links/resolve-links.js";
import type { Relocation } from "../../links/rewrite-after-moves.js";
import { weighRestoredText } from "../../restore/older-text.js";
import type { DocumentRecord } from "../../state/state.js";
import { loadTree, unpackTree } from "../../state/tree-cache.js";
import { EMPTY_NOTE, type Note } from "../../vault/notes.js";
import type { View } from "../../vault/view.js";
import { type Content, isEmptyTree } from "../observe/observation.js";

/** One document in a pull. */
interface Pulled {
  id: string;
  record: DocumentRecord;
  before: DocumentRecord | undefined;
  /** Its note as last synced. */
  start: Oid | undefined;
}

/** Composes the notes of the `outline` branch's next state. */
export class NoteComposer {
  constructor(
    private readonly view: View,
    private readonly context: LinkContext,
    private readonly relocation: Relocation,
  ) {}

  /** For a document that is new, or whose content may have changed. */
  async withContent(pulled: Pulled, content: Content, local: Note): Promise<Oid> {
    const { id, record, before, start } = pulled;
    const { notes } = this.view;
    const adopted = local.problem ? EMPTY_NOTE : local;
    const note = start ? await notes.read(start, record.path) : adopted;
    const draft = this.#followed(note, pulled, content);
    const last = start && note.sync.updatedAt;
    // The state was lost or never cloned, but the note names this very version.
    const isCurrent =
      before && before.urlId === undefined && !record.restore && last === content.updatedAt;
    const body = isCurrent ? draft.body : await this.#translate(draft, local, pulled, content);
    const isSame = last && body === note.body && before?.title === record.title;
    const sync = keysOf(id, record, isSame ? last : nextVersion(last, content.updatedAt));
    return notes.edit(note, { sync, body, properties: draft.properties });
  }

  /** For a document whose content is the same, while it or what it links to was moved. */
  async inNewPlace(pulled: Pulled & { start: Oid }, content: Content | undefined): Promise<Oid> {
    const { id, record, before, start } = pulled;
    const note = await this.view.notes.read(start, record.path);
    const last = note.sync.updatedAt;
    const version = before?.title === record.title ? last : nextVersion(last, content?.updatedAt);
    const { body, properties } = this.#followed(note, pulled, content);
    return this.view.notes.edit(note, { sync: keysOf(id, record, version), body, properties });
  }

  /** What becomes of words that the note has, and its restored document (`composed`) lacks. */
  async weigh(
    pulled: Pulled & { before: DocumentRecord; start: Oid },
    content: Content,
    composed: Oid,
  ) {
    const { record, before, start } = pulled;
    const { notes } = this.view;
    const last = await notes.read(start, before.path);
    const note = await notes.read(composed, record.path);
    return weighRestoredText(this.view, {
      last: { note: last, path: before.path },
      body: this.#followed(last, pulled, content).body,
      next: { note, path: record.path, updatedAt: content.updatedAt },
      isOnlyCopy: record.restore === "keep",
    });
  }

  /** The note once its links, and a first heading that stands for the title, follow renames. */
  #followed(note: Note, { record, before }: Pulled, content: Content | undefined): Note {
    if (!before) return note;
    const moved = this.relocation.applyToNote(note, before.path);
    if (before.title === record.title) return moved;
    const tree = loadTree(this.view.vault, before.tree) ?? (content && unpackTree(content.tree));
    return tree
      ? { ...moved, body: retitleBody(moved.body, tree, before.title, record.title) }
      : moved;
  }

  async #translate(note: Note, local: Note, { record, start }: Pulled, content: Content) {
    const { notes, vault } = this.view;
    const tree = unpackTree(content.tree);
    const attachments = content.attachments.map(({ id }) => id);
    const links = this.context.seenFrom(record.path, attachments);
    // An empty document is no version of the note that adopts it: it must share nothing with it.
    if (!start && isEmptyTree(content.tree))
      return matchesTree(note.body, tree, links) ? note.body : "";
    const sending = record.sending ? await notes.read(record.sending, record.path) : undefined;
    const hints = [
      sending?.body,
      local.oid === note.oid || local.problem ? undefined : local.body,
    ].filter((hint) => hint !== undefined);
    if (note.body === "" && hints.length === 0) return renderBody(tree, links);
    const baseTree = loadTree(vault, record.tree);
    return updateBody({ body: note.body, baseTree, tree, links, hints });
  }
}
