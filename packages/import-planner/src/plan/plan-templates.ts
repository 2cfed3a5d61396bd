import { labelOf } from "./prepare-documents.js";
import type { Source, SourceDocument } from "./types.js";

const isTemplate = ({ state, tree }: SourceDocument) => state === "template" && tree !== undefined;

export const hasTemplates = ({ collections, unfiled = [] }: Source) =>
  [...collections.flatMap((it) => it.unpublished ?? []), ...unfiled].some(isTemplate);

/** The source for a key that may not handle templates, so that the plan shows each one failing. */
export function failTemplates(source: Source): Source {
  const fail = (document: SourceDocument): SourceDocument => {
    if (!isTemplate(document)) return document;
    const reason = `${labelOf(document)} is a template, and this key may not list templates. It needs the scope templates.list.`;
    return { ...document, content: { type: "unreadable", reason } };
  };
  const collections = source.collections.map((it) => ({
    ...it,
    unpublished: it.unpublished?.map(fail),
  }));
  return { ...source, collections, unfiled: source.unfiled?.map(fail) };
}
