import { depthOf } from "../layout/paths.js";

// A vault has no order but that of its names. These rules make Outline show the same one.

const names = new Intl.Collator("en", { numeric: true });

/** Compares seats: parents come before children, and siblings in the order that Obsidian shows. */
export const bySendingOrder = (a: string, b: string) =>
  depthOf(a) - depthOf(b) || names.compare(a, b);

/** Puts a document after its siblings: Outline takes an index past the end as the end. */
export const LAST_INDEX = 1_000_000;

/** For a collection that the bulk import made, since that scrambles its documents. */
export const SORT_BY_TITLE = { field: "title", direction: "asc" } as const;

/** Outline puts each new collection on top, so the last one goes in first. */
export const inImportOrder = <T>(collections: Iterable<T>): T[] => [...collections].toReversed();
