import { createHash } from "node:crypto";
import type { State } from "./state.js";

const MAX_GENERATIONS = 8;

/**
 * The id for a document made from a note whose own document is gone. It follows from the old id,
 * so that two vaults which both keep the note end up with one document.
 */
export function successorOf({ workspaceId, removed }: State, id: string): string {
  let next = id;
  do next = asUuid(createHash("sha256").update(`${workspaceId} ${next}`).digest("hex"));
  while (removed.has(next));
  return next;
}

/** The id itself, or that of the document which has taken its place. */
export function currentId(state: State, written: string | undefined): string | undefined {
  const id = restoredId(state, written);
  if (id === undefined || state.documents.has(id)) return id;
  return heirAmong(state.documents, state, id) ?? id;
}

/** The id itself, or the one that restores have given its document. */
export function restoredId(state: State, id: string | undefined): string | undefined {
  return id === undefined || state.documents.has(id) ? id : (state.restored.get(id) ?? id);
}

/** The one of these documents that a push has made from the note of `id`. */
export function heirAmong(documents: ReadonlyMap<string, unknown>, state: State, id: string) {
  const unaware = { ...state, removed: new Map() };
  let next = id;
  for (let generation = 0; generation < MAX_GENERATIONS; generation++) {
    next = successorOf(unaware, next);
    if (documents.has(next)) return next;
  }
  return undefined;
}

/** Outline takes only ids that look like version 4. */
export function asUuid(hex: string): string {
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
}
