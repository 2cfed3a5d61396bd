import type { SyncCounts, SyncItem } from "../types.js";

/** @internal A report has these as its `counts`. */
export function countItems(items: SyncItem[]): SyncCounts {
  const count = (status: SyncItem["status"]) =>
    items.filter((item) => item.type === "document" && item.status === status).length;
  return {
    created: count("created"),
    updated: count("updated"),
    moved: count("moved"),
    deleted: count("deleted"),
    skipped: count("skipped"),
    errors: items.filter(({ status }) => status === "error").length,
  };
}

export function summarize(items: SyncItem[]): string {
  const { updated, created, moved, deleted, skipped, errors } = countItems(items);
  const count = (test: (item: SyncItem) => boolean) => items.filter(test).length;
  const collections = count(({ type, status }) => type === "collection" && status !== "error");
  const changes = [
    [updated, "updated"],
    [created, "created"],
    [moved, "moved"],
    [deleted, "deleted"],
    [count(({ status }) => status === "conflict"), "in conflict"],
    [count(({ status }) => status === "unchanged"), "changed in the vault only"],
  ] as const;
  const words = (parts: readonly (readonly [number, string])[]) =>
    parts.filter(([number]) => number > 0).map(([number, word]) => `${number} ${word}`);
  const made = words(changes);
  if (made.length === 0) {
    made.push(
      collections === 0
        ? "0 changes"
        : `${collections} collection${collections > 1 ? "s" : ""} changed`,
    );
  }
  return [
    ...made,
    ...words([
      [skipped, "skipped"],
      [errors, "failed"],
    ]),
  ].join(", ");
}

const WORDS_SHOWN = 12;

/** The first few words, for a warning. */
export function listWords(words: readonly string[]): string {
  const more = words.length > WORDS_SHOWN ? `, and ${words.length - WORDS_SHOWN} more` : "";
  return words.slice(0, WORDS_SHOWN).join(", ") + more;
}
