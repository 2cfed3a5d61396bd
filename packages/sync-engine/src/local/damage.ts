import { proseLines } from "@outline-sync/markdown";
import type { Note } from "../vault/notes.js";
import { withinLimits } from "../vault/within-limits.js";

const SYNC_KEY_LINE = /^["']?outline_(id|collection_id|updated_at)["']?[ \t]*:[ \t]*\S/;

/**
 * Whether a file is what a failed copy or a crash leaves of `synced`: its start, up to somewhere
 * in the frontmatter, or followed by zero bytes. It holds no word of its own.
 */
export function isCutShort(note: Note, synced: Note): boolean {
  let end = note.text.length;
  while (note.text[end - 1] === "\0") end--;
  const isSuspect = end < note.text.length || note.body === note.text;
  const start = note.text.slice(0, end).trimEnd();
  return (
    isSuspect && synced.body.trim() !== "" && !!synced.sync.id && synced.text.startsWith(start)
  );
}

/** Why sending this edit of `synced` would wipe the document, or give away frontmatter. */
export function damageTo(note: Note, synced: Note, path: string): string | undefined {
  if (isCutShort(note, synced)) {
    return `${path} is empty or cut short. Put its text back, or keep its frontmatter to empty the document.`;
  }
  const keys = strayKeys(note);
  const known = new Set(keys.length > 0 ? strayKeys(synced) : []);
  const key = keys.find((line) => !known.has(line));
  if (key === undefined) return undefined;
  return `${path} has frontmatter in its text, at "${key}". Move your own keys to the frontmatter at the top, and delete the rest of that block.`;
}

/** Typing or inserting a template above frontmatter turns it into text, the user's keys too. */
function strayKeys({ body }: Note): string[] {
  if (!body.includes("outline_")) return [];
  return withinLimits(() => proseLines(body).filter((line) => SYNC_KEY_LINE.test(line))) ?? [];
}
