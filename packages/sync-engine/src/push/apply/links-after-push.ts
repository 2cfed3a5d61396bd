import { headingsOfBody } from "@outline-sync/markdown";
import { LinkContext } from "../../links/resolve-links.js";
import { isLfsPointer } from "../../local/lfs-pointer.js";
import type { View } from "../../vault/view.js";
import { isNoteStep, type PushPlan } from "../plan/steps.js";

/** The vault's links as they will be once the plan has been carried out. */
export function linksAfterPush(plan: PushPlan, view: View, address: string): LinkContext {
  const { vault, state, files, notes } = view;
  const titles = new Map(
    [...plan.blanks, ...plan.steps].filter(isNoteStep).map(({ id, title }) => [id, title]),
  );
  const documents = new Map(
    [...plan.paths].map(([id, path]) => {
      const record = state.documents.get(id);
      return [id, { path, title: titles.get(id) ?? record?.title ?? "", urlId: record?.urlId }];
    }),
  );
  return new LinkContext({
    address,
    documents,
    restored: state.restored,
    attachments: state.attachments,
    // What is not sent takes part too, or a link to it would lead to its namesake.
    files,
    maySend: (path) => !view.isIgnored(path) && !isLfsPointer(view, path),
    sizeOf: (path) => vault.stat(path)?.size ?? 0,
    headingsOf(id) {
      const { path = "", title } = documents.get(id) ?? {};
      const note = files.has(path) && !view.unreadable.has(path) ? notes.onDisk(path) : undefined;
      return note && headingsOfBody(note.body, title);
    },
  });
}
