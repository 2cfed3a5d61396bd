import type { EditPlan, Links, TextEdit } from "@outline-sync/markdown";
import type { TreeDocument } from "@outline-sync/outline-client";
import type { Oid } from "@outline-sync/vault";
import type { DocumentRecord, FileRecord, Place } from "../../state/state.js";
import type { Note } from "../../vault/notes.js";
import type { Imported } from "../plan/plan-bulk.js";
import type { ChangeStep, CreateCollectionStep, CreateStep } from "../plan/steps.js";
import type { Journal } from "../settle/journal.js";
import type { Recheck, Verdict } from "../typing/judge-quiet.js";

/**
 * All that the steps of a push change, in Outline and on disk. A run and its preview take the
 * same steps, and differ only in the writer that they are given.
 */
export interface PushWriter {
  journal: Journal;
  collections: CollectionWriter;
  documents: DocumentWriter;
  texts: TextWriter;
  files: FileWriter;
  turns: TurnTaker;
}

/** Takes turns with the people who type in Outline. */
export interface TurnTaker {
  /** Ends the step, to be taken again once its document is quiet. */
  putOff(path: string, verdict: Verdict): void;
  /** Lets a key that met a write reach Outline. False if nothing was written. */
  letKeysArrive(): Promise<boolean>;
}

export interface CollectionWriter {
  /** Makes each folder's collection with blank documents. `undefined` if Outline will not. */
  stage(folders: ReadonlyMap<string, CreateStep[]>): Promise<Imported | undefined>;
  create(
    step: CreateCollectionStep,
  ): Promise<{ id: string; name: string; permission?: string | null }>;
  rename(id: string, name: string): Promise<void>;
}

export interface DocumentWriter {
  move(id: string, place: Place): Promise<void>;
  /** Returns the version that this made, unless that holds an edit which the note lacks. */
  rename(id: string, title: string, known: DocumentRecord): Promise<string | undefined>;
  /** Returns false, and deletes nothing, if the document has children. */
  delete(current: TreeDocument, known: DocumentRecord): Promise<boolean>;
  /** Deletes a document that a bulk import made blank, and that nothing has filled. */
  dropBlank(id: string): Promise<void>;
}

export interface TextWriter {
  create(step: CreateStep, place: Place, text: NewText): Promise<void>;
  /** Gives its text to a document that a bulk import made blank. */
  fill(step: CreateStep, place: Place, text: NewText): Promise<void>;
  /** Records a blank as it is. The note's text then waits as an edit. */
  keepBlank(step: CreateStep, place: Place, note: LinkedNote): Promise<void>;
  edit(step: ChangeStep, text: EditedText): Promise<void>;
}

export interface FileWriter {
  /** Returns the attachment's id. */
  upload(file: FileRecord): Promise<string>;
  /** Returns the attachment's id for each file that Outline took. */
  uploadAll(files: FileRecord[]): Promise<ReadonlyMap<Oid, string>>;
}

/** A note, with what its links mean. */
export interface LinkedNote {
  note: Note;
  links: Links;
}

export interface NewText extends LinkedNote {
  /** Outline's Markdown. */
  text: string;
  /** Outline would fetch its remote images at a create, so it must follow as an update. */
  needsUpdate: boolean;
}

export interface EditedText extends LinkedNote {
  edits: TextEdit[];
  /** What the edits are expected to do, to check the result by. A new document's text has none. */
  plan?: EditPlan;
  /** The document that the edits were planned for. */
  before: TreeDocument;
  /** Looks for typists again. A document that was just created has none. */
  recheck?: Recheck | undefined;
}
