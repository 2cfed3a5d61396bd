import {
  foldName,
  type PathIndex,
  type Retarget,
  retargetCanvas,
  retargetProperties,
  retargetReferences,
} from "@outline-sync/markdown";
import { stemOf } from "../layout/paths.js";
import type { Note } from "../vault/notes.js";
import { withinLimits } from "../vault/within-limits.js";

/** A body's view of the vault: the files it was written among, and its own path there. */
export interface Origin {
  relocation: Relocation;
  path: string;
}

/** Keeps links pointing at the same files while files move, or gain a namesake. */
export class Relocation {
  readonly #words: string[];

  constructor(
    private readonly before: PathIndex,
    private readonly after: PathIndex,
    private readonly moves: ReadonlyMap<string, string>,
    added: readonly string[] = [],
  ) {
    const namesakes = added.filter((path) => before.namesakes(path).length > 0);
    const affected = [...moves.keys(), ...moves.values(), ...namesakes];
    this.#words = [...new Set(affected.map(plainestWord))];
  }

  get isEmpty(): boolean {
    return this.#words.length === 0;
  }

  /** A link that leads nowhere from `path` is tried from `earlier`: its file was renamed by hand. */
  applyToNote(note: Note, path: string, earlier?: Origin): Note {
    return {
      ...note,
      body: this.#apply(note.body, path, earlier, retargetReferences),
      properties: this.#apply(note.properties, path, earlier, retargetProperties),
    };
  }

  applyToCanvas(json: string, path: string, earlier?: Origin): string {
    const move = (file: string) => {
      const moved = (this.before.has(file) ? this : earlier?.relocation)?.moves.get(file);
      return moved !== undefined && this.after.has(moved) ? moved : undefined;
    };
    const rewrite = (text: string, retarget: Retarget) => retargetCanvas(text, retarget, move);
    return this.#apply(json, path, earlier, rewrite);
  }

  #apply(
    body: string,
    path: string,
    earlier: Origin | undefined,
    rewrite: (text: string, retarget: Retarget) => string,
  ): string {
    const moved = this.moves.get(path) ?? path;
    const origins = earlier ? [{ relocation: this, path }, earlier] : [{ relocation: this, path }];
    if (!origins.some((origin) => origin.relocation.#mayAffect(body, origin.path))) return body;
    const retarget: Retarget = (reference) => {
      const [target] = origins.flatMap(({ relocation, path: from }) => {
        const old = relocation.before.resolve(reference, from);
        return old === undefined ? [] : (relocation.moves.get(old) ?? old);
      });
      if (target === undefined || !this.after.has(target)) return undefined;
      if (this.after.resolve(reference, moved) === target) return undefined;
      const name = this.after.nameOf(target, moved);
      return reference.syntax === "wiki" ? name.wiki : name.relative;
    };
    return withinLimits(() => rewrite(body, retarget)) ?? body;
  }

  /** Spares parsing the notes that cannot name an affected file. */
  #mayAffect(body: string, path: string): boolean {
    if (this.isEmpty || !/\[\[|\][(:]|"(?:file|background)"/.test(body)) return false;
    if (this.moves.has(path)) return true;
    const folded = foldName(body);
    return this.#words.some((word) => folded.includes(word));
  }
}

/** The longest part of a name that reads the same however a link encodes it. */
function plainestWord(path: string): string {
  const words: string[] = foldName(stemOf(path)).match(/[a-z0-9]+/g) ?? [];
  return words.reduce((longest, word) => (word.length > longest.length ? word : longest), "");
}
