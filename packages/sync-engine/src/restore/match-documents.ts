import { groupBy, lineagesOf } from "@outline-sync/outline-client";
import { sameFolded } from "../layout/paths.js";
import type { Observation } from "../pull/observe/observation.js";
import { collectionOf, type Place } from "../state/state.js";
import type { View } from "../vault/view.js";
import { likenessOf } from "./likeness.js";
import type { Original, Restored } from "./restores.js";

/** The share of their words that two texts need in common, where their places agree too. */
const ALIKE = 0.5;
/** In a collection that lives on, a new page from the same template may take a deleted one's title. */
const NEARLY_SAME = 0.9;
/** Comparing a note with more documents than this would stall a job. */
const MAX_RIVALS = 50;

/** A document that is new to the vault. */
export interface Arrival extends Place {
  id: string;
  urlId: string | undefined;
  createdAt: string | undefined;
}

type Pair = [Original, Arrival];
type Dated = { createdAt?: string | undefined };

/**
 * Tells which new document is which original: by lineage, then by the time of its creation, then by
 * title, place and text. A title alone is never enough.
 */
export class DocumentMatcher {
  readonly #found = new Map<string, Restored>();
  readonly #taken = new Set<Original>();

  constructor(
    private readonly view: View,
    private readonly observation: Observation,
    /** The collections that the key sees, in scope or not. */
    private readonly visible: ReadonlySet<string>,
  ) {}

  async match(originals: Original[], arrivals: Arrival[]): Promise<Map<string, Restored>> {
    /** Those that are left and share a key, the likeliest first. */
    const pairsBy = (ofOld: (one: Original) => string[], ofNew: (one: Arrival) => string[]) => {
      const keyed = arrivals
        .filter(({ id }) => !this.#found.has(id))
        .flatMap((arrival) => ofNew(arrival).map((key) => ({ key, arrival })));
      const index = groupBy(keyed, ({ key }) => key);
      const sharing = (key: string) => index.get(key)?.slice(0, MAX_RIVALS) ?? [];
      return originals
        .filter((original) => !this.#taken.has(original))
        .flatMap((one) =>
          ofOld(one)
            .flatMap(sharing)
            .map(({ arrival }): Pair => [one, arrival]),
        )
        .map((pair) => ({ pair, closeness: this.#closeness(pair) }))
        .sort((a, b) => b.closeness - a.closeness)
        .map(({ pair }) => pair);
    };
    for (const pair of pairsBy(lineagesOfOriginal, lineagesOf)) this.#take(pair, "lineage");

    // One import can give many documents the same date, so a date alone is not enough.
    const dated = ({ createdAt }: Dated, more = "") => (createdAt ? [createdAt + more] : []);
    const inPlace = pairsBy(
      ({ record }) => dated(record, this.#oldTitles(record).join("\0")),
      (one) => dated(one, this.#newTitles(one).join("\0")),
    );
    for (const pair of inPlace) this.#take(pair, "date");
    for (const pair of pairsBy(({ record }) => dated(record), dated)) {
      if (!this.#isOpen(pair)) continue;
      const hasTitle = pair[0].record.title === pair[1].title;
      if (hasTitle || Number(await this.#likeness(pair, ALIKE)) > 0) this.#take(pair, "date");
    }

    const placed = pairsBy(
      ({ record }) => [this.#oldTitles(record).join("\0")],
      // An import into one collection puts each collection's documents below one of its name.
      (one) => [0, 1].map((start) => this.#newTitles(one).slice(start).join("\0")),
    );
    await this.#takeByPlace(placed.filter((pair) => !hasOtherLineage(pair)));
    return this.#found;
  }

  async #takeByPlace(pairs: Pair[]): Promise<void> {
    const { places } = this.observation;
    const routeOf = (from: Place, to: Place | undefined) =>
      `${from.collectionId} ${to?.collectionId}`;
    const proven = new Set(
      [...this.#found].map(([id, { record }]) => routeOf(record, places.get(id))),
    );
    const sizes = groupBy(places.values(), ({ collectionId }) => collectionId);
    const routes = groupBy(pairs, ([{ record }, arrival]) => routeOf(record, arrival));
    for (const [route, group] of routes) {
      const [first] = group;
      if (!first) continue;
      const [from, to] = [first[0].record.collectionId, first[1].collectionId];
      if (from !== to && this.visible.has(from)) continue;
      const alike: { pair: Pair; share: number }[] = [];
      const blank: Pair[] = [];
      for (const pair of group.filter((one) => this.#isOpen(one))) {
        const share = await this.#likeness(pair, from === to ? NEARLY_SAME : ALIKE);
        if (share === "blank") blank.push(pair);
        else if (share > 0) alike.push({ pair, share });
      }
      const isSuccessor =
        proven.has(route) ||
        (alike.length > 0 &&
          (this.#hasSameCollection(first) ||
            2 * (alike.length + blank.length) > (sizes.get(to)?.length ?? 0) ||
            this.#isBelowItsName(first)));
      if (!isSuccessor) continue;
      // Siblings can share a title, and most of their words.
      for (const { pair } of alike.sort((a, b) => b.share - a.share)) this.#take(pair, "place");
      for (const pair of blank) this.#take(pair, "place");
    }
  }

  #take(pair: Pair, by: Restored["by"]): void {
    if (!this.#isOpen(pair)) return;
    this.#found.set(pair[1].id, { ...pair[0], by });
    this.#taken.add(pair[0]);
  }

  #isOpen([original, { id }]: Pair): boolean {
    return !this.#taken.has(original) && !this.#found.has(id);
  }

  /** A backup may have been restored more than once, and a vault may have known several copies. */
  #closeness(pair: Pair): number {
    const [{ record, isLost }, { title }] = pair;
    return (
      (isLost ? 0 : 4) + (this.#hasSameCollection(pair) ? 2 : 0) + Number(record.title === title)
    );
  }

  #hasSameCollection(pair: Pair): boolean {
    const { name = "" } = this.observation.collections.get(pair[1].collectionId) ?? {};
    return sameFolded(this.#formerName(pair), name);
  }

  #isBelowItsName(pair: Pair): boolean {
    const [top = ""] = this.#newTitles(pair[1]);
    return pair[1].parentId !== null && sameFolded(this.#formerName(pair), top);
  }

  #oldTitles(place: Place): string[] {
    const { documents, lost } = this.view.state;
    return titlesTo(place, (id) => documents.get(id) ?? lost.get(id)?.record);
  }

  #newTitles(place: Place): string[] {
    return titlesTo(place, (id) => this.observation.places.get(id));
  }

  #formerName([{ record }]: Pair): string {
    return collectionOf(this.view.state, record.collectionId)?.name ?? "";
  }

  #likeness([original, { id }]: Pair, share: number) {
    return likenessOf(this.view, original, this.observation.contents.get(id)?.tree, share);
  }
}

export const lineagesOfOriginal = ({ id, record, forebear = {} }: Original) =>
  [{ id, urlId: record.urlId }, forebear].flatMap(lineagesOf);

/** Whether a restore made the new document of another original than this. */
const hasOtherLineage = ([{ record }, { id }]: Pair) =>
  record.urlId !== undefined && lineagesOf({ id }).length > 0;

/** The titles from the top of a collection down to a document. */
function titlesTo(place: Place, find: (id: string) => Place | undefined): string[] {
  const line = new Set<Place>();
  for (let at: Place | undefined = place; at && !line.has(at); at = find(at.parentId ?? ""))
    line.add(at);
  return [...line].map(({ title }) => title).reverse();
}
