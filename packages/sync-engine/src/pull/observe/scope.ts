import { flatten } from "@outline-sync/markdown";
import {
  type Collection,
  isStagingName,
  lineagesOf,
  type NavigationNode,
} from "@outline-sync/outline-client";
import { sameFolded } from "../../layout/paths.js";
import { shareLineage } from "../../restore/find-restores.js";
import type { State } from "../../state/state.js";
import type { SyncOptions } from "../../types.js";
import type { Observation } from "./observation.js";

/** Which collections are synced. An id in the settings also names the collection's restored copy. */
export class Scope {
  readonly #wanted: string[] | undefined;
  /** Collections that are read only to see whether they are such a copy. */
  readonly #onTrial = new Set<string>();

  constructor(
    private readonly options: Pick<SyncOptions, "collections" | "rootCollection">,
    private readonly state: State,
    private readonly visible: Collection[],
  ) {
    const { collections, rootCollection } = options;
    this.#wanted = collections && [...collections, ...(rootCollection ? [rootCollection] : [])];
  }

  async choose(readTree: (id: string) => Promise<NavigationNode[] | undefined>) {
    const isWanted = (one: Collection) =>
      isStagingName(one.name) || (this.#wanted?.some((entry) => this.#names(entry, one)) ?? true);
    const gone = this.#gone(this.#wanted ?? []);
    if (gone.size === 0) return this.visible.filter(isWanted);

    const { documents, lost, collections } = this.state;
    const records = [...documents, ...[...lost].map(([id, { record }]) => [id, record] as const)];
    const signs = new Set(
      records.flatMap(([id, { collectionId, title, urlId }]) =>
        gone.has(collectionId) ? [title, ...lineagesOf({ id, urlId })] : [],
      ),
    );
    const isFamiliar = (node: NavigationNode) =>
      [node.title, ...lineagesOf(node)].some((sign) => signs.has(sign));
    for (const one of this.visible) {
      if (isWanted(one) || collections.has(one.id)) continue;
      const isCopy = [...gone.values()].some((old) => shareLineage(old, one));
      if (isCopy || flatten((await readTree(one.id)) ?? []).some(isFamiliar))
        this.#onTrial.add(one.id);
    }
    return this.visible.filter((one) => isWanted(one) || this.#onTrial.has(one.id));
  }

  /** Drops the collections that were no such copy. Returns the entries that name nothing. */
  settle({ collections, places, contents, failures, restores }: Observation): string[] {
    const gone = this.#gone(this.#wanted ?? []);
    for (const id of this.#onTrial) {
      if (gone.has(restores.collections.get(id) ?? "")) continue;
      for (const map of [collections, restores.collections]) map.delete(id);
      for (const [document, { collectionId }] of places) {
        if (collectionId !== id) continue;
        for (const map of [places, contents, failures, restores.documents]) map.delete(document);
      }
    }
    const isBack = (entry: string) =>
      [...restores.collections.values()].some((id) => this.#gone([entry]).has(id));
    return (this.options.collections ?? []).filter(
      (entry) => !this.visible.some((one) => this.#names(entry, one)) && !isBack(entry),
    );
  }

  #names(entry: string, { id, urlId, name }: Collection): boolean {
    return [id, urlId].includes(entry) || this.#now(entry) === id || sameFolded(entry, name);
  }

  #now(entry: string): string {
    return this.state.restored.get(entry) ?? entry;
  }

  /** The known collections that these entries name by id, and that the key no longer sees. */
  #gone(entries: string[]) {
    const { collections, lostCollections } = this.state;
    return new Map(
      [...collections, ...lostCollections].filter(
        ([id, { urlId }]) =>
          entries.some((entry) => this.#now(entry) === id || entry === urlId) &&
          !this.visible.some((one) => one.id === id),
      ),
    );
  }
}
