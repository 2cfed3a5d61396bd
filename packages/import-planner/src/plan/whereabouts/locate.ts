import { isSingleImportName } from "@outline-sync/backup";
import { groupBy, lineagesOf, urlIdOf } from "@outline-sync/outline-client";
import { isSameText } from "../../content/text-changes.js";
import { type Match, plainName } from "../match-collections.js";
import type { Place, Sighting, Target } from "../target.js";
import type { SourceDocument } from "../types.js";
import { documentsOf, SightingIndex, sightingsIn } from "./sightings.js";

/** What is known of Outline, arranged for asking. */
export class Atlas {
  readonly sightings: Sighting[];
  readonly index: SightingIndex;
  readonly #places: Map<string | undefined, Place>;

  constructor(readonly target: Target) {
    this.sightings = sightingsIn(target);
    this.index = new SightingIndex(this.sightings);
    const read = target.collections.map(({ id, name, permission, unfinished, ...it }) => ({
      ...{ id, name, permission, urlId: urlIdOf(it) ?? "", unfinished: unfinished?.key },
    }));
    this.#places = new Map([...read, ...(target.places ?? [])].map((it) => [it.id, it]));
  }

  /** `undefined` for a collection that was deleted. */
  place(id: string | undefined): Place | undefined {
    return this.#places.get(id);
  }

  /** It went with its collection. A draft outlives one. */
  isLost({ collectionId, state, deletedAt }: Sighting): boolean {
    if (state === "hidden") return false;
    return collectionId === undefined
      ? !!deletedAt
      : !this.place(collectionId) && (state !== "draft" || !!deletedAt);
  }

  isAlive(sighting: Sighting): boolean {
    return sighting.state !== "hidden" && !sighting.deletedAt && !this.isLost(sighting);
  }
}

/** For each source document that Outline has or had, the one that is it. */
export type Located = Map<SourceDocument, Sighting>;

/** The rows that are no source document's, and so may be taken for one by their title. */
export function unclaimed<Row extends { id: string }>(
  rows: Row[] | undefined,
  located: Located,
): Row[] {
  const claimed = new Set([...located.values()].map(({ id }) => id));
  return (rows ?? []).filter(({ id }) => !claimed.has(id));
}

type Home = Pick<Match, "existing"> & {
  source: Pick<Match["source"], "key" | "documents" | "unpublished" | "isRenamed">;
};

interface Seeker {
  document: SourceDocument;
  home: Home;
  candidates: Sighting[];
}

/**
 * Pairs source documents with Outline's: by id or lineage wherever they are, then by date and by
 * title within their own collection. A renamed folder is a copy, and looks only there.
 */
export function locate(homes: Home[], atlas: Atlas): Located {
  const located: Located = new Map();
  const claimed = new Set<Sighting>();
  const claim = (document: SourceDocument, found: Sighting | undefined) => {
    if (!found || located.has(document) || claimed.has(found)) return;
    located.set(document, found);
    claimed.add(found);
  };
  const seekers = homes.flatMap((home) =>
    documentsOf(home.source).map((document) => seekerOf(document, home, atlas)),
  );
  const pass = (test: (found: Sighting, seeker: Seeker) => boolean) => {
    for (const seeker of seekers) {
      claim(
        seeker.document,
        seeker.candidates.find((it) => !claimed.has(it) && test(it, seeker)),
      );
    }
  };
  const isUnfinished = (it: Sighting) => atlas.place(it.collectionId)?.unfinished !== undefined;
  const isInUse = (it: Sighting) => atlas.isAlive(it) && !isUnfinished(it);
  const isAtHome = (it: Sighting, { home }: Seeker) =>
    atlas.isAlive(it) && it.collectionId === home.existing?.id;

  pass((it, { document }) => atlas.isAlive(it) && it.id === document.id);
  pass((it, { document }) => isInUse(it) && urlIdOf(it) === document.urlId);
  pass(isAtHome);
  pass(isInUse);
  const families = groupBy(
    atlas.sightings.filter((it) => it.state === "published" && !it.deletedAt),
    (it) => it.collectionId ?? "",
  );
  const publishedIn = ({ existing }: Home) => (existing && families.get(existing.id)) ?? [];
  for (const home of homes) pairByDate(documentsOf(home.source), publishedIn(home), claim);
  const putAway = groupBy(
    atlas.sightings.filter((it) => it.deletedAt || it.state === "archived" || it.state === "draft"),
    (it) => it.collectionId ?? "",
  );
  for (const { source, existing } of homes) {
    pairByDate(documentsOf(source), (existing && putAway.get(existing.id)) ?? [], claim);
  }
  pass((it) => it.state === "hidden");
  pass((it) => !!it.deletedAt && !atlas.isLost(it));
  for (const home of homes)
    pairByTitle(home.source.documents, publishedIn(home), { located, claimed, claim });
  pass(() => true);
  return located;
}

function seekerOf(document: SourceDocument, home: Home, atlas: Atlas): Seeker {
  const { source, existing } = home;
  const isOther = (it: Sighting) => {
    const place = atlas.place(it.collectionId);
    if (existing && it.collectionId === existing.id) return false;
    // `single` keeps an address that is free, and still makes a copy.
    const isCopy =
      it.id !== document.id &&
      urlIdOf(it) === document.urlId &&
      isSingleImportName(place?.name ?? "");
    // What this very import has begun is for `planResume` to find, but for a draft that it only filed.
    const isStray = it.state === "draft" && lineagesOf({ id: it.id }).length === 0;
    return !!source.isRenamed || isCopy || (place?.unfinished === source.key && !isStray);
  };
  const lastSeen = (it: Sighting) => it.deletedAt ?? "";
  const candidates = atlas.index
    .of(document, { id: existing?.id, key: source.key })
    .filter((it) => !isOther(it))
    .sort(
      (a, b) =>
        Number(atlas.isAlive(b)) - Number(atlas.isAlive(a)) ||
        lastSeen(b).localeCompare(lastSeen(a)),
    );
  return { document, home, candidates };
}

type Claim = (document: SourceDocument, found: Sighting | undefined) => void;

/** An earlier release's restore left no lineage, but kept each date to the millisecond. */
function pairByDate(documents: SourceDocument[], others: Sighting[], claim: Claim): void {
  const theirs = groupBy(others, (it) => it.createdAt ?? "");
  for (const [date, [document, ...more]] of groupBy(documents, (it) => it.createdAt ?? "")) {
    const [found, ...rivals] = theirs.get(date) ?? [];
    if (date && document && more.length + rivals.length === 0) claim(document, found);
  }
}

/** Siblings may share a title, so those that also share their text are paired first. */
function pairByTitle(
  roots: SourceDocument[],
  others: Sighting[],
  { located, claimed, claim }: { located: Located; claimed: Set<Sighting>; claim: Claim },
): void {
  const keyOf = (parentId: string | undefined, title = "") => `${parentId} ${plainName(title)}`;
  const namesakes = groupBy(others, (it) => keyOf(it.parentId, it.title));
  const holds = ({ content }: SourceDocument, { text }: Sighting) =>
    content.type === "text" && text !== undefined && isSameText(content.text, text);
  const pairBelow = (family: SourceDocument[], parentId: string | undefined) => {
    for (const test of [holds, () => true]) {
      for (const document of family) {
        const fits = namesakes.get(keyOf(parentId, document.title));
        claim(
          document,
          fits?.find((it) => !claimed.has(it) && test(document, it)),
        );
      }
    }
    for (const document of family) {
      const id = located.get(document)?.id;
      // The children of a document without a file go to the top level.
      if (document.content.type === "missing") pairBelow(document.children, undefined);
      if (id) pairBelow(document.children, id);
    }
  };
  pairBelow(roots, undefined);
}
