import type { Nodes, Root } from "mdast";
import { type Flavour, plainFlavour } from "./flavours.js";
import { Budget, checkLength, checkShape } from "./limits.js";
import { ChunkParser, type Range, rangeOf } from "./parse-chunks.js";

function parse(text: string, flavour: Flavour, budget: Budget): Root {
  checkLength(text);
  checkShape(text);
  return new ChunkParser(flavour, budget).parse(text);
}

/**
 * Markdown as Outline reads it. The parts of one text share a `budget`. Throws
 * `TranslationLimitError`.
 */
export const parsePlain = (text: string, budget: Budget): Root =>
  parse(text, { ...plainFlavour(true), keepsLists: true }, budget);

/**
 * Where the nodes of these types stand in plain Markdown, in order. Throws `TranslationLimitError`.
 * @internal
 */
export function rangesOf(text: string, types: Nodes["type"][]): Range[] {
  const visit = (node: Nodes): Range[] => {
    if (types.includes(node.type)) return [rangeOf(node)];
    return "children" in node ? node.children.flatMap(visit) : [];
  };
  return visit(parse(text, plainFlavour(false), new Budget()));
}
