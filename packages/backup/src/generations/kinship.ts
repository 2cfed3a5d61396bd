import { isKin, lineagesOf, type Named } from "@outline-sync/outline-client";

/** A collection, in a backup or in Outline, with its documents in one list. */
export interface Relative extends Named {
  name: string;
  description?: string | null | undefined;
  documents: (Named & { title: string; createdAt?: string | undefined })[];
}

/**
 * The name of the collection that an import into a single one makes. Its documents are copies.
 *
 * @internal
 */
export const isSingleImportName = (name: string) => /^import_\d{8}_\d{6}$/.test(name);

export const isNamesake = (a: { name: string }, b: { name: string }) =>
  a.name.trim().normalize() === b.name.trim().normalize();

/**
 * Whether `newer` is `older` again, as a restore made it. `likely` has only the name, and the
 * description or the titles, to go by.
 */
export function kinshipOf(older: Relative, newer: Relative): "certain" | "likely" | undefined {
  if (isKin(older, newer)) return "certain";
  const ids = new Set(newer.documents.map(({ id }) => id));
  const lineages = new Set(newer.documents.flatMap(lineagesOf));
  const shared = older.documents.filter((it) => lineagesOf(it).some((one) => lineages.has(one)));
  const isMost = (some: unknown[]) => some.length * 2 >= older.documents.length;
  // Under another name, documents that kept their ids were only moved there.
  const remade = shared.filter(({ id }) => !ids.has(id));
  const isRemade =
    remade.length * 2 > newer.documents.length && isMost(remade) && !isSingleImportName(newer.name);
  if (!isNamesake(older, newer)) return isRemade ? "certain" : undefined;

  // An earlier release's restore has no lineage, but keeps the dates, to the millisecond.
  const dates = new Set(newer.documents.map(({ createdAt }) => createdAt));
  const dated = older.documents.filter(({ createdAt }) => createdAt && dates.has(createdAt));
  if (shared.length + dated.length > 0) return "certain";
  if (older.description && older.description === newer.description) return "likely";
  const titles = new Set(newer.documents.map(({ title }) => title));
  return isMost(older.documents.filter(({ title }) => titles.has(title))) ? "likely" : undefined;
}

/** The documents of `older` that `newer` does not have, as far as anything tells. */
export function lackedBy<Document extends Relative["documents"][number]>(
  older: { documents: Document[] },
  newer: Relative,
): Document[] {
  const marksOf = (it: Relative["documents"][number]) => [
    ...lineagesOf(it),
    `title ${it.title}`,
    ...(it.createdAt ? [it.createdAt] : []),
  ];
  const marks = new Set(newer.documents.flatMap(marksOf));
  return older.documents.filter((it) => !marksOf(it).some((mark) => marks.has(mark)));
}
