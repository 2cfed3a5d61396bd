import {
  decodeText,
  EncodingError,
  editNote,
  encodeText,
  type NoteParts,
  type ParsedNote,
  parseNote,
  restoreLineEnds,
  type TextForm,
  toLineFeeds,
} from "@outline-sync/markdown";
import type { Oid, Snapshot } from "@outline-sync/vault";
import type { Storage } from "./storage.js";

/** Ten times what Outline takes, so that a larger file is refused without being parsed. */
export const MAX_NOTE_BYTES = 16 * 1024 * 1024;
const CACHED_CHARACTERS = 16 * 1024 * 1024;

/** One version of a note. Its parts have line feeds, however the file was saved. */
export interface Note extends ParsedNote {
  /** `undefined` for a note that has never been written. */
  oid: Oid | undefined;
  text: string;
  saved: { text: string; form: TextForm };
  /** Why it can be neither sent nor merged. Its sync keys are still read. */
  problem: string | undefined;
}

export const EMPTY_NOTE = noteOf(undefined, new Uint8Array(), "");

/** Reads and writes versions of notes. */
export class Notes {
  readonly #cache = new Map<Oid, Note>();
  #cachedCharacters = 0;

  constructor(private readonly storage: Storage) {}

  bytes(oid: Oid): Promise<Uint8Array> {
    return this.storage.read(oid);
  }

  /** `path` names the file in a problem. */
  async read(oid: Oid, path: string): Promise<Note> {
    return this.#cache.get(oid) ?? this.#remember(noteOf(oid, await this.bytes(oid), path));
  }

  /** The note at a path, or an empty one. */
  async at(files: Snapshot, path: string): Promise<Note> {
    const oid = files.get(path);
    return oid ? this.read(oid, path) : EMPTY_NOTE;
  }

  /** The note that is on disk right now, for a caller that cannot wait. */
  onDisk(path: string): Note | undefined {
    const bytes = this.storage.vault.readFile(path);
    return bytes && noteOf(undefined, bytes, path);
  }

  /** Stores the note with some parts changed, in the encoding and line ends it had. */
  edit(note: Note, changes: Partial<NoteParts>): Oid {
    return this.replace(note, editNote(note.text, changes));
  }

  replace(note: Note, text: string): Oid {
    if (note.oid && text === note.text) return note.oid;
    return this.storage.store(savedLike(note, text));
  }

  #remember(note: Note): Note {
    this.#cachedCharacters += note.text.length;
    if (this.#cachedCharacters > CACHED_CHARACTERS) {
      this.#cache.clear();
      this.#cachedCharacters = note.text.length;
    }
    if (note.oid && !note.problem) this.#cache.set(note.oid, note);
    return note;
  }
}

const savedLike = ({ saved }: Note, text: string) =>
  encodeText(restoreLineEnds(text, saved.text), saved.form);

/** The note with some parts changed, in the encoding and line ends it had. */
export const editedBytes = (note: Note, changes: Partial<NoteParts>): Uint8Array =>
  savedLike(note, editNote(note.text, changes));

/** Whether two versions differ in nothing but their sync keys and how they were saved. */
export function sameContent(a: Note, b: Note): boolean {
  return a.body === b.body && a.properties === b.properties && !a.problem && !b.problem;
}

export function noteOf(oid: Oid | undefined, bytes: Uint8Array, path: string): Note {
  const { saved, problem } = decode(bytes, path);
  const text = toLineFeeds(saved.text);
  const parsed = parseNote(text);
  const unclosed = `${path}: its frontmatter is never closed. Add a line of --- after the last key.`;
  return {
    ...parsed,
    oid,
    text,
    saved,
    problem: problem ?? (parsed.unclosed ? unclosed : undefined),
  };
}

function decode(bytes: Uint8Array, path: string): Pick<Note, "saved" | "problem"> {
  const refuse = (problem: string) => {
    const text = new TextDecoder().decode(bytes.subarray(0, 64 * 1024));
    return { saved: { text, form: { encoding: "utf-8", bom: false } as const }, problem };
  };
  if (bytes.length > MAX_NOTE_BYTES) return refuse(`${path} is larger than 16 MB. Split it.`);
  try {
    return { saved: decodeText(bytes, path), problem: undefined };
  } catch (error) {
    if (error instanceof EncodingError) return refuse(error.message);
    throw error;
  }
}
