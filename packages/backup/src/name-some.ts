const SHOWN = 20;

/**
 * Counts documents and names the first of them, as in `2 documents ("A", "B")`.
 *
 * @internal
 */
export function namesOf(titles: string[]): string {
  const shown = titles.slice(0, SHOWN).map((title) => `"${title}"`);
  if (titles.length > SHOWN) shown.push(`and ${titles.length - SHOWN} more`);
  return `${titles.length} ${titles.length === 1 ? "document" : "documents"} (${shown.join(", ")})`;
}
