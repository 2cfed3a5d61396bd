import { lostWords } from "@outline-sync/markdown";
import type { Oid } from "@outline-sync/vault";
import { versionsOf } from "../merge/versions.js";
import type { Warning } from "../report/reporter.js";
import { listWords } from "../report/summary.js";
import type { Note } from "../vault/notes.js";
import type { View } from "../vault/view.js";

export interface RestoredText {
  /** The note as last synced, at the path that it had. */
  last: { note: Note; path: string };
  /** Its text, with links as they are after the pull. */
  body: string;
  /** The note of the restored document, and when Outline says that this last changed. */
  next: { note: Note; path: string; updatedAt: string };
  /** The original is not in Outline's trash either. */
  isOnlyCopy: boolean;
}

export interface Weighed {
  /** The note for the `outline` branch. */
  oid: Oid;
  /** What to merge against, in place of the note as last synced. */
  base?: Oid;
  warning?: Warning;
}

/**
 * A backup may be older than the vault. While the original is in the trash, the note takes the
 * restored text, since going back may be the point. Otherwise no word leaves the note.
 */
export async function weighRestoredText(view: View, text: RestoredText): Promise<Weighed> {
  const { notes } = view;
  const { last, body, next, isOnlyCopy } = text;
  const oid = notes.edit(next.note, {});
  if (body === next.note.body) return { oid };
  const { path } = next;
  const missing = lostWords(body, next.note.body);
  const lacks = `The restored document lacks these words: ${listWords([...new Set(missing)])}.`;
  if (!isOnlyCopy) {
    const message = `${lacks} They left the note, and stay in the vault's git history.`;
    return { oid, ...(missing.length > 0 && { warning: { path, message, kind: "rolled-back" } }) };
  }

  const { updatedAt } = last.note.sync;
  const isOlder = Date.parse(next.updatedAt) <= Date.parse(updatedAt ?? "");
  if (!isOlder && missing.length === 0) return { oid };
  const origin = isOlder ? next.note.body : await originOf(view, text);
  const cause = missing.length > 0 ? lacks : "The restored document is older than the note.";
  // With the same version, a device's late upload of the note also counts as an edit of this text.
  const sync = origin === next.note.body ? { ...next.note.sync, updatedAt } : next.note.sync;
  return {
    oid: notes.edit(next.note, { sync }),
    base: notes.edit(last.note, { body: origin }),
    warning: { path, message: `${cause} The note keeps its text, for a push.`, kind: "newer-note" },
  };
}

/** A text that both sides grew from, and of which the restored document has every word. */
async function originOf(view: View, { last, body, next }: RestoredText): Promise<string> {
  const restored = next.note.body;
  const isWithin = (part: string, whole: string) => lostWords(part, whole).length === 0;
  if (isWithin(restored, body)) return restored;
  const start = { id: last.note.sync.id, path: last.path };
  for await (const { note } of versionsOf(view, view.heads.outline, start)) {
    if (isWithin(note.body, restored)) return isWithin(restored, note.body) ? restored : note.body;
  }
  return "";
}
