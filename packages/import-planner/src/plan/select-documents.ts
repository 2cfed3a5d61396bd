import picomatch from "picomatch";
import type { PlanOptions } from "../types.js";
import { keyOf } from "./identity.js";
import type { Source, SourceCollection, SourceDocument } from "./types.js";

/** The source and the options as `only` leaves them. */
export function select(source: Source, options: PlanOptions) {
  const globs = (options.only ?? []).filter(Boolean).map((glob) => glob.normalize());
  if (!options.only?.length) return { source, options };
  const isMatch = picomatch(globs, { dot: true, nocase: true });
  // A title is no pattern to the one who types it, whatever brackets it has.
  const fits = (name: string) => globs.includes(name.normalize()) || isMatch(name.normalize());

  const choose = (documents: SourceDocument[], folder: string, needed = new Set<string>()) =>
    documents.flatMap((document): SourceDocument[] => {
      const path = `${folder}/${document.title}`;
      const children = choose(document.children, path, needed);
      const isChosen = [path, document.title, document.file ?? ""].some(fits);
      if (!isChosen && children.length === 0 && !needed.has(document.id)) return [];
      return [{ ...document, children, isOnlyParent: !isChosen }];
    });

  const collections = source.collections.flatMap((collection): SourceCollection[] => {
    const unpublished = choose(collection.unpublished ?? [], collection.name);
    const parents = new Set(unpublished.flatMap(({ parentId }) => parentId ?? []));
    const documents = choose(collection.documents, collection.name, parents);
    if (documents.length + unpublished.length === 0) return [];
    // Its own key, so that a part never passes for the rest of a whole import.
    const key = keyOf(collection.key, ...globs);
    return [
      { ...collection, whole: collection, key, documents, unpublished, expectedCount: undefined },
    ];
  });
  const unfiled = choose(source.unfiled ?? [], "");
  const invalid = [...source.invalid];
  if (collections.length + unfiled.length === 0) {
    const reason = "No document's path, title or file matches this pattern.";
    invalid.push({ name: options.only.join(", "), reason });
  }
  // A part must never replace the whole.
  const onCollectionExists =
    options.onCollectionExists === "error" && !options.force ? "error" : "merge";
  return {
    source: { ...source, collections, unfiled, invalid },
    options: { ...options, onCollectionExists } satisfies PlanOptions,
  };
}
