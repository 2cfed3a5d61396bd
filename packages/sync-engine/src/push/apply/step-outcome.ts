import { TranslationLimitError } from "@outline-sync/markdown";
import { InvalidReplyError, OutlineApiError } from "@outline-sync/outline-client";
import { isNote } from "../../layout/paths.js";
import type { SyncItem } from "../../types.js";
import { NoteError } from "../note-error.js";
import type { PushStep } from "../plan/steps.js";

/** What came of one step. `undefined` is nothing worth reporting. */
export type Outcome = Pick<SyncItem, "status" | "from" | "reason" | "waitsFor"> | undefined;

/** What concerns one note fails that note. A lost connection or a full disk ends the job. */
export function asFailure(error: unknown): Outcome {
  const kinds = [NoteError, OutlineApiError, InvalidReplyError, TranslationLimitError];
  if (error instanceof Error && kinds.some((kind) => error instanceof kind)) {
    return { status: "error", reason: error.message };
  }
  throw error;
}

export function itemOf({ kind, path }: PushStep, outcome: NonNullable<Outcome>): SyncItem {
  const fileType = isNote(path) ? "document" : "attachment";
  const type = kind.endsWith("collection") ? "collection" : fileType;
  return { type, direction: "push", path, ...outcome };
}
