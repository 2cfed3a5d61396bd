import {
  type ContentNode,
  type Links,
  TranslationLimitError,
  textOf,
  treeToOutline,
} from "@outline-sync/markdown";

const AS_WRITTEN: Links = {
  address: "",
  resolve: () => undefined,
  note: () => undefined,
  file: () => undefined,
};

/**
 * A tree in Markdown that Outline reads safely, with its links as they are. Throws
 * `TranslationLimitError`.
 *
 * @internal
 */
export const spellTree = (tree: ContentNode) => treeToOutline(tree, AS_WRITTEN);

/** For a tree of which Outline gives no Markdown. One that is past the limits gives its words. */
export function markdownOf(tree: ContentNode): string {
  try {
    return spellTree(tree);
  } catch (error) {
    if (error instanceof TranslationLimitError) return textOf(tree);
    throw error;
  }
}
