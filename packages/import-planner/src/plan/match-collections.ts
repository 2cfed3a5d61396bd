import { flatten, isSingleImportName } from "@outline-sync/backup";
import { isKin, lineagesOf, shortenTitle } from "@outline-sync/outline-client";
import { idStem, stemOfId } from "./identity.js";
import type { Place, Target, TargetCollection, TargetDocument } from "./target.js";
import type { SourceCollection } from "./types.js";

export interface Match {
  source: SourceCollection;
  /** What an interrupted import of this source left. */
  halfMade?: TargetCollection | undefined;
  /** The collection that was there before. */
  existing?: TargetCollection | undefined;
  /** It is still there, and the key cannot write into it. */
  barred?: Place | undefined;
  /** `existing` is one of several namesakes, and nothing tells which is meant. */
  isGuess?: boolean;
}

/** A title or a name as Outline would hold it, for comparing. */
export const plainName = (name: string) => shortenTitle(name.trim()).normalize();

export const sameName = (a: string, b: string) => plainName(a) === plainName(b);

/** Pairs source collections with Outline's: by id or lineage, then by name, which may repeat on both sides. */
export function matchCollections(
  sources: SourceCollection[],
  { collections, places = [] }: Pick<Target, "collections" | "places">,
) {
  const free = new Set(collections);
  const claim = (test: (target: TargetCollection) => boolean) => {
    const found = [...free].find(test);
    if (found) free.delete(found);
    return found;
  };

  const matches = sources.map((source): Match => {
    const halfMade = claim(({ unfinished }) => unfinished?.key === source.key);
    return { source, halfMade, existing: claim(({ id }) => id === halfMade?.unfinished?.replaces) };
  });
  const unpaired = () => matches.filter((it) => !it.halfMade && !it.existing && !it.barred);
  const pairBy = (test: Test) => {
    for (const match of unpaired()) {
      const all = [...free].filter((it) => test(match.source, it));
      // What another import has left half-made is no rival of a finished collection.
      const fits = all.some((it) => !it.unfinished) ? all.filter((it) => !it.unfinished) : all;
      // What a guess has taken may as well be this one's.
      const rivals = matches
        .flatMap((it) => (it.isGuess && it.existing) || [])
        .filter((it) => test(match.source, it));
      const choices = [...fits, ...rivals];
      match.existing = claim((target) => target === fits[0]);
      match.isGuess =
        !!match.existing && choices.length > 1 && choices.some((it) => it.documents.length > 0);
    }
  };
  const named =
    (test: Test): Test =>
    (source, it) =>
      sameName(source.name, it.name) && test(source, it);
  // A renamed folder is restored apart from the collection that it was.
  const itself =
    (test: Test): Test =>
    (source, it) =>
      !source.isRenamed && test(source, it);
  pairBy(itself((source, target) => source.id === target.id));
  pairBy(named(isKin));
  pairBy(itself(isKin));
  for (const match of unpaired().filter(({ source }) => !source.isRenamed)) {
    match.barred = places.find((it) => it.barred && isKin(match.source, it));
  }
  for (const { match, target } of clearestPairs(unpaired(), [...free])) {
    match.existing = claim((it) => it === target);
    match.isGuess = false;
  }
  pairBy(named(wasImportedInto));
  pairBy(named((source, target) => source.documents.length === 0 && target.documents.length === 0));
  pairBy(named(() => true));
  // Last, since someone may only have moved the documents there.
  pairBy(itself(isRestoreOf));
  return matches;
}

type Test = (
  source: SourceCollection,
  target: Pick<TargetCollection, "id" | "name" | "url" | "documents">,
) => boolean;

/** Namesakes that share more documents with each other than either does with another. */
function clearestPairs(matches: Match[], targets: TargetCollection[]) {
  let open = matches
    .flatMap((match) =>
      targets
        .filter((it) => !it.unfinished && sameName(match.source.name, it.name))
        .map((target) => ({ match, target, shared: copiesIn(match.source, target) })),
    )
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared);
  const pairs: typeof open = [];
  for (const pair of [...open]) {
    const rivals = open.filter((it) => it.match === pair.match || it.target === pair.target);
    if (!rivals.includes(pair) || rivals.some((it) => it !== pair && it.shared >= pair.shared))
      continue;
    pairs.push(pair);
    open = open.filter((it) => !rivals.includes(it));
  }
  return pairs;
}

const wasImportedInto: Test = (source, target) => {
  const stems = new Set(flatten(target.documents).map(({ id }) => stemOfId(id)));
  return (
    flatten(source.documents).some(({ id }) => stems.has(idStem(target.id, source.key, id))) ||
    copiesIn(source, target) > 0
  );
};

/** A collection of single creates has no lineage, so under another name only its documents tell it. */
export const isRestoreOf: Test = (part, target) => {
  const source = part.whole ?? part;
  const copies = copiesIn(source, target);
  const most = Math.max(flatten(source.documents).length, flatten(target.documents).length);
  return copies * 2 > most && !isSingleImportName(target.name);
};

/** The number of documents in `target` that a restore made of the source's. */
function copiesIn(...[source, target]: Parameters<Test>): number {
  const documents = flatten(source.documents);
  const [ids, lineages] = [
    new Set(documents.map(({ id }) => id)),
    new Set(documents.flatMap(lineagesOf)),
  ];
  const isCopy = (it: TargetDocument) =>
    !ids.has(it.id) && lineagesOf(it).some((one) => lineages.has(one));
  return flatten(target.documents).filter(isCopy).length;
}
