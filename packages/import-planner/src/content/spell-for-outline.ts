import {
  type ContentNode,
  isMisspelled,
  type Links,
  safeSpelling,
  TranslationLimitError,
  treeToOutline,
} from "@outline-sync/markdown";
import type { Body } from "../plan/types.js";

/** Links stay as Outline wrote them, until the copies are known. */
const AS_WRITTEN: Links = {
  address: "",
  resolve: () => undefined,
  note: () => undefined,
  file: () => undefined,
};

/** A tree in Markdown that Outline reads safely. Throws `TranslationLimitError`. */
export const spellTree = (tree: ContentNode) => treeToOutline(tree, AS_WRITTEN);

/**
 * What to send for a text that Outline returned. The text says more than our Markdown can, such as
 * empty paragraphs and lists in cells, so the tree is used only where the text has the words wrong.
 */
export function spellText(text: string, tree: ContentNode | undefined): Body {
  try {
    if (tree && isMisspelled(tree)) return { text, spelling: spellTree(tree), isFromTree: true };
  } catch (error) {
    if (!(error instanceof TranslationLimitError)) throw error;
  }
  return { text, spelling: safeSpelling(text) };
}
