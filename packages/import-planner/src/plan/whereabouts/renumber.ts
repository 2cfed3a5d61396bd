import { flatten } from "@outline-sync/backup";
import { idInLineage, lineagesOf, urlIdOf } from "@outline-sync/outline-client";
import { keyOf } from "../identity.js";
import { topStepsOf } from "../steps.js";
import type { Names } from "../target.js";
import type { BuildStep, DocumentStep, Origin } from "../types.js";
import type { Atlas } from "./locate.js";
import { GENERATIONS, urlIdsFor } from "./probe.js";

/**
 * - `heir`: what is made takes the original's place, so it carries its lineage.
 * - `copy`: the original lives on, and must not be taken for what is made.
 */
export type Standing = "heir" | "copy";

/** Chooses the ids and addresses of what an import makes. */
export class Renumberer {
  readonly #taken: Set<string | undefined>;
  #made = 0;

  constructor(private readonly atlas: Atlas) {
    this.#taken = new Set(atlas.sightings.flatMap((it) => [it.id, urlIdOf(it)]));
  }

  /** @param collectionId The collection that is written into, if it is there already. */
  documents(
    steps: DocumentStep[],
    standing: Standing,
    collectionId: string | undefined,
  ): DocumentStep[] {
    return steps.map((step) => {
      const { origin } = step;
      const isNamed = step.action === "create" && origin?.urlId;
      const names =
        isNamed &&
        (standing === "heir" ? this.#inherit(origin, collectionId) : this.#apart(origin));
      const children = this.documents(step.children, standing, collectionId);
      return { ...step, ...(names && { names }), children };
    });
  }

  /** Outline does not tell which addresses deleted collections hold, so the end of this one is by chance. */
  collection(step: BuildStep, standing: Standing): string | undefined {
    const { id, urlId } = step.details ?? {};
    const [lineage] = lineagesOf({ urlId });
    const fresh = this.#apart({ id, urlId }).urlId;
    if (!lineage || standing === "copy") return lineage && fresh;
    const isKnown = flatten(topStepsOf(step)).some(
      ({ origin }) => origin && this.atlas.index.of(origin).length > 0,
    );
    return isKnown || step.replaces ? lineage + fresh.slice(-2) : urlId;
  }

  #inherit(origin: Origin, collectionId: string | undefined): Names | undefined {
    const [lineage] = lineagesOf(origin);
    if (!lineage) return undefined;
    // A killed run may have left a draft, which the writer then goes on with.
    const begun = this.atlas.index
      .of(origin)
      .find(
        (it) =>
          this.atlas.isAlive(it) &&
          !!collectionId &&
          it.collectionId === collectionId &&
          lineagesOf({ id: it.id }).length > 0,
      );
    const isUnpublished = (origin.state ?? "published") !== "published";
    const id = (isUnpublished && begun?.id) || this.#take(idsOf(lineage));
    return { id, urlId: this.#take(urlIdsFor(origin)) };
  }

  #apart({ id = "" }: Names) {
    return { urlId: keyOf(this.atlas.target.readAt, id, String(this.#made++)).slice(0, 10) };
  }

  #take(names: Iterable<string>): string | undefined {
    for (const name of names) {
      if (this.#taken.has(name)) continue;
      this.#taken.add(name);
      return name;
    }
    return undefined;
  }
}

function* idsOf(lineage: string): Generator<string> {
  for (let generation = 0; generation < GENERATIONS; generation++) {
    yield idInLineage(lineage, generation);
  }
}
