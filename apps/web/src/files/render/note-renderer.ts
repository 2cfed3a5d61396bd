import { createHash } from "node:crypto";
import { hasConflictMarkers, parseNote, TranslationLimitError } from "@outline-sync/markdown";
import type { LinkContext } from "./links.js";
import { renderBody } from "./render-body.js";
import { withinTime } from "./time-limit.js";

/** The longest that one note may keep the server from answering. */
const TIME_LIMIT_MS = 3000;
/** A note that ran out of time is not tried again for this long. */
const RETRY_AFTER_MS = 60_000;

export type RenderedNote = { id?: string | undefined } & (
  | { kind: "rendered"; html: string; frontmatter: string }
  | { kind: "plain"; reason: string }
  | { kind: "conflict" }
);

/** Renders a note, or says why it has to be shown as plain text. */
export class NoteRenderer {
  readonly #tooSlow = new Set<string>();

  constructor(private readonly timeLimitMs = TIME_LIMIT_MS) {}

  render(text: string, context: LinkContext): RenderedNote {
    const key = createHash("sha256").update(text).digest("hex");
    if (!this.#tooSlow.has(key)) {
      const note = withinTime(this.timeLimitMs, () => renderNote(text, context));
      if (note) return note;
      this.#tooSlow.add(key);
      setTimeout(() => this.#tooSlow.delete(key), RETRY_AFTER_MS).unref();
    }
    return { kind: "plain", reason: "This note takes too long to format." };
  }
}

function renderNote(text: string, context: LinkContext): RenderedNote {
  const { body, sync, unclosed } = parseNote(text);
  const { id } = sync;
  if (hasConflictMarkers(text)) return { id, kind: "conflict" };
  if (unclosed) return { kind: "plain", reason: "This note's frontmatter has no closing ---." };
  try {
    const frontmatter = text.slice(0, text.length - body.length).trimEnd();
    const lines = frontmatter.split("\n").slice(1, -1);
    return { id, kind: "rendered", html: renderBody(body, context), frontmatter: lines.join("\n") };
  } catch (error) {
    if (error instanceof TranslationLimitError) return { id, kind: "plain", reason: error.message };
    // Deep nesting overflows the stack with a RangeError.
    if (!(error instanceof RangeError)) throw error;
    return { id, kind: "plain", reason: "This note is too long or too deeply nested to format." };
  }
}
