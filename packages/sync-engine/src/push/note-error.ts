import type { Verdict } from "./typing/judge-quiet.js";

/** One note cannot be sent this time. It stays pending, and the push goes on. */
export class NoteError extends Error {
  override readonly name = "NoteError";
}

export function changedInOutline(): NoteError {
  return new NoteError("It changed in Outline during the push. Run again to merge both edits.");
}

/** Someone may be typing in the note's document, so its step is put off. */
export class NotQuiet extends Error {
  override readonly name = "NotQuiet";

  constructor(readonly verdict: Verdict) {
    super("Someone may be typing in the document.");
  }
}
