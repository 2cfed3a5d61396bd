import { flatten } from "@outline-sync/backup";
import { shortenTitle } from "@outline-sync/outline-client";
import { idStem, stemOfId } from "./identity.js";
import type { SourceCollection, TargetCollection } from "./types.js";

export interface Match {
  source: SourceCollection;
  /** What an interrupted import of this source left. */
  halfMade?: TargetCollection | undefined;
  /** The collection that was there before. */
  existing?: TargetCollection | undefined;
  /** `existing` is one of several namesakes, and nothing tells which is meant. */
  isGuess?: boolean;
}

/** A title or a name as Outline would hold it, for comparing. */
export const plainName = (name: string) => shortenTitle(name.trim()).normalize();

export const sameName = (a: string, b: string) => plainName(a) === plainName(b);

/** Pairs source collections with Outline's. Names may repeat on both sides. */
export function matchCollections(sources: SourceCollection[], targets: TargetCollection[]) {
  const free = new Set(targets);
  const claim = (test: (target: TargetCollection) => boolean) => {
    const found = [...free].find(test);
    if (found) free.delete(found);
    return found;
  };

  const matches = sources.map((source): Match => {
    const halfMade = claim(({ unfinished }) => unfinished?.key === source.key);
    return { source, halfMade, existing: claim(({ id }) => id === halfMade?.unfinished?.replaces) };
  });
  const pairBy = (test: (source: SourceCollection, target: TargetCollection) => boolean) => {
    for (const match of matches.filter(({ halfMade, existing }) => !halfMade && !existing)) {
      const { source } = match;
      const fits = [...free].filter((it) => sameName(source.name, it.name) && test(source, it));
      match.existing = claim((target) => target === fits[0]);
      match.isGuess = fits.length > 1 && fits.some(({ documents }) => documents.length > 0);
    }
  };
  pairBy((source, target) => source.id === target.id);
  pairBy(wasImportedInto);
  pairBy((source, target) => source.documents.length === 0 && target.documents.length === 0);
  pairBy(() => true);
  return matches;
}

function wasImportedInto(source: SourceCollection, target: TargetCollection): boolean {
  const stems = new Set(flatten(target.documents).map(({ id }) => stemOfId(id)));
  return flatten(source.documents).some(({ id }) => stems.has(idStem(target.id, source.key, id)));
}
