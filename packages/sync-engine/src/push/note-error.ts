/** One note cannot be sent this time. It stays pending, and the push goes on. */
export class NoteError extends Error {
  override readonly name = "NoteError";
}

export function changedInOutline(): NoteError {
  return new NoteError("It changed in Outline during the push. Run again to merge both edits.");
}
