import { headingsOfTree, PathIndex } from "@outline-sync/markdown";
import type { Snapshot } from "@outline-sync/vault";
import { isNote, stemOf } from "../../layout/paths.js";
import { LinkContext, type LinkedDocument } from "../../links/resolve-links.js";
import { Relocation } from "../../links/rewrite-after-moves.js";
import type { State } from "../../state/state.js";
import { loadTree, unpackTree } from "../../state/tree-cache.js";
import type { View } from "../../vault/view.js";
import type { Observation } from "../observe/observation.js";
import type { Arrangement } from "./arrange.js";

export interface PulledFiles extends Arrangement {
  /** Outline's files that are not notes. */
  attachments: Snapshot;
  /** The notes that the `outline` branch lacked. */
  added: readonly string[];
}

/** What links mean once every document is in its new place, and how they follow it there. */
export function linksAfterPull(
  view: View,
  { state, adopted, attachments, added }: PulledFiles,
  { contents }: Observation,
  address: string,
): { links: LinkContext; relocation: Relocation } {
  const { files, state: old } = view;
  const ownNotes = new Set(added);
  for (const path of adopted.values()) ownNotes.delete(path);
  const others = new Map([
    ...attachments,
    ...[...files].filter(([path]) => !isNote(path) || ownNotes.has(path)),
  ]);
  // What a push sent before it was cut short may link to the documents that it had yet to create.
  const reserving = [...old.creating].flatMap(([id, { path }]) =>
    ownNotes.has(path) ? [[id, { path, title: stemOf(path) }] as const] : [],
  );
  const links = new LinkContext({
    address,
    documents: new Map<string, LinkedDocument>([...reserving, ...state.documents]),
    restored: state.restored,
    attachments: state.attachments,
    files: others,
    sizeOf: (path) => view.vault.stat(path)?.size ?? 0,
    headingsOf(id, seen) {
      const record = old.documents.get(id);
      const packed = contents.get(id)?.tree;
      const tree = packed ? unpackTree(packed) : loadTree(view.vault, record?.tree);
      return tree && headingsOfTree(tree, seen);
    },
  });
  return { links, relocation: relocationBetween(old, state, others, links.index) };
}

function relocationBetween(old: State, state: State, others: Snapshot, after: PathIndex) {
  const moves = new Map<string, string>();
  const added: string[] = [];
  for (const [id, { path }] of state.documents) {
    const before = old.documents.get(id)?.path;
    if (before === undefined) added.push(path);
    else if (before !== path) moves.set(before, path);
  }
  const paths = [...old.documents.values()].map(({ path }) => path);
  const before = new PathIndex([...paths, ...[...others.keys()].filter((path) => !isNote(path))]);
  return new Relocation(before, after, moves, added);
}
