/** A link or an embed in a note that may name another file of the vault. */
export interface Reference {
  /** The path or name alone: percent-decoded, without heading, block id, alias or size. */
  target: string;
  syntax: "wiki" | "markdown";
}

/** The new target of a reference, or `undefined` to leave it. */
export type Retarget = (reference: Reference) => string | undefined;

/** What a reference stands for in Outline. */
export type Destination =
  { kind: "document"; id: string } | { kind: "attachment"; id: string; name: string; size: number };

/** How a note names a file of the vault. */
export interface VaultName {
  /** For `[[…]]`: the shortest name that is unambiguous, without `.md`. */
  wiki: string;
  /** For `[…](…)`: relative to the note, not percent-encoded. */
  relative: string;
}

/** A heading that a link can lead to. */
export interface Heading {
  level: number;
  /** As Outline shows it. Its anchor is made from this. */
  text: string;
  /** As a note spells it. Obsidian compares a link with this. */
  typed: string;
}

/** The vault and the wiki as seen from one note. */
export interface Links {
  /** Outline's address, by which absolute links to its documents are known. */
  address: string;
  /** The title of the note's own document. A first heading that repeats it stays in the note. */
  title?: string | undefined;
  /** `undefined` when the reference leads to nothing that is in Outline. */
  resolve(reference: Reference): Destination | undefined;
  /** The note for a document's id or `urlId`, with the document's id and title. */
  note(idOrUrlId: string): (VaultName & { id: string; title: string }) | undefined;
  /** The file for an attachment's id. */
  file(attachmentId: string): VaultName | undefined;
  /** A document's headings. Without them, anchors and headings are guessed from each other. */
  headings?(documentId: string): Heading[] | undefined;
}

/** One `documents.update` call. */
export type TextEdit =
  | { editMode: "replace" | "append" | "prepend"; text: string }
  | { editMode: "patch"; text: string; findText: string };
