import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { gfm } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";
import { checkLength, checkShape } from "./limits.js";
import { type Range, rangeOf } from "./parse-chunks.js";

/** Markdown that is no note, so without Obsidian's syntax. Throws `TranslationLimitError`. */
export function parsePlain(text: string, singleDollarTextMath: boolean): Root {
  checkLength(text);
  checkShape(text);
  return fromMarkdown(text, {
    extensions: [gfm(), math({ singleDollarTextMath })],
    // Without its transform, which finds bare addresses and drops the positions around them.
    mdastExtensions: [
      ...gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] })),
      mathFromMarkdown(),
    ],
  });
}

/**
 * Where the nodes of these types stand in plain Markdown, in order. Throws `TranslationLimitError`.
 * @internal
 */
export function rangesOf(text: string, types: Nodes["type"][]): Range[] {
  const visit = (node: Nodes): Range[] => {
    if (types.includes(node.type)) return [rangeOf(node)];
    return "children" in node ? node.children.flatMap(visit) : [];
  };
  return visit(parsePlain(text, false));
}
