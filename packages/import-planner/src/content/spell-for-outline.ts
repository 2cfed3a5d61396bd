import { spellTree } from "@outline-sync/backup";
import {
  type ContentNode,
  isMisspelled,
  safeSpelling,
  TranslationLimitError,
} from "@outline-sync/markdown";
import type { Body } from "../plan/types.js";
import { withQuotesOf } from "./curly-quotes.js";

/** As `spellTree`, but `undefined` for a tree that is past the limits. */
function spellIfAble(tree: ContentNode): string | undefined {
  try {
    return spellTree(tree);
  } catch (error) {
    if (error instanceof TranslationLimitError) return undefined;
    throw error;
  }
}

/** Stands for the `!!` around a placeholder while the tree is spelled. It is no character. */
const FENCE = "\uFDD0";

function fencePlaceholders(node: ContentNode): ContentNode {
  const { text, marks, content } = node;
  if (content) return { ...node, content: content.map(fencePlaceholders) };
  const words = marks?.some(({ type }) => type === "placeholder") && text?.trim();
  return words && text ? { ...node, text: text.replace(words, () => FENCE + words + FENCE) } : node;
}

/** A template's tree for a server that takes only Markdown. A note has no placeholders. */
export const spellTemplate = (tree: ContentNode) =>
  spellIfAble(fencePlaceholders(tree))?.replaceAll(FENCE, "!!");

/**
 * What to send for a text that Outline returned. The text says more than our Markdown can, such as
 * empty paragraphs and lists in cells, so the tree is used only where the text has the words wrong.
 */
export function spellText(text: string, tree: ContentNode | undefined): Body {
  const quoted = tree ? withQuotesOf(tree, text) : text;
  try {
    if (tree && (quoted === undefined || isMisspelled(tree))) {
      return { text, spelling: spellTree(tree), isFromTree: true };
    }
  } catch (error) {
    if (!(error instanceof TranslationLimitError)) throw error;
  }
  return { text, spelling: safeSpelling(quoted ?? text) };
}
