import { type Reference, referencesOf } from "@outline-sync/markdown";
import type { Oid } from "@outline-sync/vault";
import type { Note } from "../../vault/notes.js";

/** The links and embeds of each note, which a push needs before, while and after it sends it. */
export class ReferenceCache {
  readonly #known = new Map<Oid, Reference[]>();

  of({ oid, body }: Note): Reference[] {
    if (oid === undefined) return referencesOf(body);
    // A slice of a text would keep the whole text in memory. A clone does not.
    const references = this.#known.get(oid) ?? structuredClone(referencesOf(body));
    this.#known.set(oid, references);
    return references;
  }
}
