import { TranslationLimitError, toOutline } from "@outline-sync/markdown";
import { isNote, stemOf } from "../layout/paths.js";
import { LinkContext } from "../links/resolve-links.js";
import { asUuid } from "../state/successors.js";
import type { View } from "../vault/view.js";

/** Translating more than this would hold up a page. The push itself still warns. */
const MAX_CHECKED_LENGTH = 100_000;

/** Returns a function that tells, with no connection, what Outline will show differently. */
export function diffWarnings(view: View) {
  let context: LinkContext | undefined;
  return async (path: string, from: string | undefined): Promise<string[]> => {
    const note = await view.notes.at(view.files, path);
    const before = await view.notes.at(view.outline, from ?? path);
    if (note.problem) return [note.problem];
    if (note.body === before.body || note.body.length > MAX_CHECKED_LENGTH) return [];
    context ??= asIfAllWereSent(view);
    const links = context.seenFrom(path);
    try {
      const known =
        before.body.length > MAX_CHECKED_LENGTH ? [] : toOutline(before.body, links).warnings;
      return toOutline(note.body, links).warnings.filter((warning) => !known.includes(warning));
    } catch (error) {
      if (error instanceof TranslationLimitError) return [error.message];
      throw error;
    }
  };
}

function asIfAllWereSent({ files, isIgnored }: View): LinkContext {
  const sent = [...files].filter(([path]) => !isIgnored(path));
  const notes = sent.filter(([path]) => isNote(path));
  const idOf = (index: number) => asUuid(String(index).padStart(32, "0"));
  return new LinkContext({
    restored: new Map(),
    address: "https://outline.invalid",
    documents: new Map(notes.map(([path], index) => [idOf(index), { path, title: stemOf(path) }])),
    attachments: new Map(
      sent.flatMap(([path, oid]) => (isNote(path) ? [] : [[asUuid(oid), { path, oid }] as const])),
    ),
    files: new Map(sent),
    sizeOf: () => 0,
  });
}
