import { safeName } from "@outline-sync/markdown";
import { shortenTitle } from "@outline-sync/outline-client";
import { NEUTRAL_NAME, seatOf } from "../../layout/folder-notes.js";
import type { Position } from "../../layout/lay-out.js";
import { fileName, spells, stemOf } from "../../layout/paths.js";
import type { Warning } from "../../report/reporter.js";
import type { DocumentRecord } from "../../state/state.js";
import type { Note } from "../../vault/notes.js";

/** The name that says a note's title. */
const nameOf = ({ path, isFolderNote }: Position) =>
  stemOf(seatOf(path, isFolderNote && fileName(path) === NEUTRAL_NAME));

/** Chooses the titles of documents and collections, and warns of those that Outline shortens. */
export class Titles {
  constructor(private readonly warnings: Warning[]) {}

  /** `key` is the `outline_title` that the note had when it was last synced. */
  of(note: Note, position: Position, known?: DocumentRecord & { key: string | undefined }): string {
    const stem = nameOf(position);
    const { id, title: key } = note.sync;
    // A copy carries the original's key, which its own name overrules.
    const isTyped = known ? key !== known.key : !id || stem === safeName(key ?? "");
    if (key !== undefined && isTyped) return this.fit(key, position.path);
    const isSameName =
      known &&
      [nameOf(known), stemOf(known.path), known.title, safeName(known.title)].some((name) =>
        spells(stem, name),
      );
    return isSameName ? known.title : this.fit(stem.normalize(), position.path);
  }

  fit(title: string, path: string): string {
    const short = shortenTitle(title.trim());
    if (short !== title.trim()) {
      const message = `Outline takes 100 characters of a title, so "${title}" is shortened there.`;
      this.warnings.push({ path, message, kind: "shortened-title" });
    }
    return short;
  }
}
