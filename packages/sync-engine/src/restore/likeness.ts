import { lostWords, WORD, walkNodes } from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";
import { versionsOf } from "../merge/versions.js";
import { loadTree, type PackedTree, unpackTree } from "../state/tree-cache.js";
import type { View } from "../vault/view.js";
import type { Original } from "./restores.js";

const wordsOf = (tree: ContentNode) => Array.from(walkNodes(tree), ({ text }) => text).join(" ");
const countWords = (text: string) => text.match(WORD)?.length ?? 0;

/**
 * The share of its words that a document has in common with the newest version which the vault saw
 * and which reaches `least`, or else 0. `blank`: neither has words, which says nothing either way.
 */
export async function likenessOf(
  view: View,
  original: Original,
  tree: PackedTree | undefined,
  least: number,
): Promise<number | "blank"> {
  if (!tree) return 0;
  const theirs = wordsOf(unpackTree(tree));
  for await (const ours of textsOf(view, original)) {
    const [count, total] = [countWords(ours), countWords(ours) + countWords(theirs)];
    if (total === 0) return "blank";
    const share = (2 * (count - lostWords(ours, theirs).length)) / total;
    if (share >= least) return share;
  }
  return 0;
}

/** Newest first. A backup may be older than the last sync. */
async function* textsOf(view: View, { id, record, oid }: Original): AsyncGenerator<string> {
  const tree = loadTree(view.vault, record.tree);
  if (tree) yield wordsOf(tree);
  yield (await view.notes.read(oid, record.path)).body;
  for await (const { note } of versionsOf(view, view.heads.outline, { id, path: record.path }))
    if (note.body.trim() !== "") yield note.body;
}
