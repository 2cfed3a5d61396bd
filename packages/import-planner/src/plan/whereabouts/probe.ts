import {
  hasStatus,
  idInLineage,
  isRefusal,
  lineagesOf,
  type Named,
  type OutlineClient,
  urlIdInLineage,
  urlIdOf,
} from "@outline-sync/outline-client";
import { idStem } from "../identity.js";
import type { Sighting } from "../target.js";
import type { SourceDocument } from "../types.js";
import { type SightingIndex, sightingOf, sightingOfTemplate } from "./sightings.js";

// No listing shows a document in someone else's private collection or drafts, or in the archive of
// a deleted collection. Outline does answer 403, not 404, when asked for one by name.

export const GENERATIONS = 256;

/** The generation of a restored copy, or -1 for any other document. */
export function generationOf(sighting: Named): number {
  const [lineage = ""] = lineagesOf(sighting);
  const generation = (name = "") => Number.parseInt(name.slice(-2), 16);
  const [id, urlId] = [sighting.id, urlIdOf(sighting)];
  if (id === idInLineage(lineage, generation(id))) return generation(id);
  return urlId === urlIdInLineage(lineage, generation(urlId)) ? generation(urlId) : -1;
}

export class Prober {
  readonly found: Sighting[] = [];
  readonly #asked = new Map<string, Promise<boolean>>();

  constructor(
    private readonly client: OutlineClient,
    private readonly index: SightingIndex,
  ) {}

  /**
   * Asks for a document by each name that it or a restored copy of it can have.
   *
   * @param past The latest generation known of its collection. An emptied trash leaves gaps below it.
   */
  async trace(document: SourceDocument, into: Parameters<SightingIndex["of"]>[1], past: number) {
    const [lineage] = lineagesOf(document);
    const isThere = await this.#isTaken(document, "id", document.id);
    if (!isThere && document.urlId) await this.#isTaken(document, "urlId", document.urlId);
    if (!lineage) {
      const id = into?.id && `${idStem(into.id, into.key, document.id)}00`;
      if (id) await this.#isTaken(document, "id", id);
      return;
    }
    for (const [kind, nameOf] of [
      ["id", idInLineage],
      ["urlId", urlIdInLineage],
    ] as const) {
      for (let generation = 0; generation < GENERATIONS; generation++) {
        const isTaken = await this.#isTaken(document, kind, nameOf(lineage, generation));
        if (!isTaken && generation > past) break;
      }
    }
  }

  /** Makes sure that the first `urlId` of a lineage that looks free is so. */
  async findFreeUrlId(document: SourceDocument): Promise<void> {
    for (const urlId of urlIdsFor(document)) {
      if (!(await this.#isTaken(document, "urlId", urlId))) return;
    }
  }

  #isTaken(document: SourceDocument, kind: "id" | "urlId", name: string): Promise<boolean> {
    const nameOf = (it: Sighting) => (kind === "id" ? it.id : urlIdOf(it));
    if (this.index.of(document).some((it) => nameOf(it) === name)) return Promise.resolve(true);
    const asking = this.#asked.get(name) ?? this.#ask(document, kind, name);
    this.#asked.set(name, asking);
    return asking;
  }

  async #ask(document: SourceDocument, kind: "id" | "urlId", name: string): Promise<boolean> {
    const { id, urlId, state } = document;
    const { documents, templates } = this.client;
    // Only a single create makes a template, so no `urlId` tells one.
    if (state === "template" && kind === "urlId") return false;
    const asking =
      state === "template"
        ? templates.get(name).then(sightingOfTemplate)
        : documents.get(name, "text").then((row) => (row.template ? undefined : sightingOf(row)));
    const sighting = await asking.catch((error: unknown): Sighting | undefined => {
      if (!isRefusal(error)) throw error;
      // The original holds its address too. A copy that asked for it would get one without a lineage.
      const names = name === id ? { id, urlId } : { [kind]: name };
      return hasStatus(error, 403) ? { state: "hidden", ...names } : undefined;
    });
    if (!sighting) return false;
    this.found.push(sighting);
    this.index.add(sighting);
    return true;
  }
}

/** The addresses that a bulk import may give a document, the best first. */
export function* urlIdsFor(document: Pick<SourceDocument, "id" | "urlId">): Generator<string> {
  const [lineage] = lineagesOf(document);
  if (!lineage || !document.urlId) return;
  yield document.urlId;
  for (let generation = 0; generation < GENERATIONS; generation++) {
    yield urlIdInLineage(lineage, generation);
  }
}
