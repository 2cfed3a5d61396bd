import type { Nodes, Parents, Root } from "mdast";
import { Budget, TranslationLimitError } from "../../note/parse/limits.js";
import { parsePlain } from "../../note/parse/parse-plain.js";
import { EMPTY_PARAGRAPH } from "../cures.js";
import { TRAPS } from "../traps.js";
import {
  keepCellLines,
  keepDefinition,
  keepEmptyParagraph,
  keepLetteredLines,
  quoteUnfitNotices,
} from "./blocks.js";
import { applyEdits, type Edit } from "./edits.js";
import { dropAddedSpace, keepAsLink, keepWindowsPath } from "./inline.js";
import { separateLists, spellBoxes } from "./lists.js";
import { type Stretch, stretchesOf } from "./stretches.js";

/** Parsing is slow, and most blocks show none of these. */
const SIGNS = [
  TRAPS.mixedList,
  TRAPS.boxInItem,
  TRAPS.letteredLine,
  TRAPS.fileLinkInText,
  TRAPS.backslashN,
  TRAPS.linkDefinition,
  TRAPS.emptyParagraph,
  TRAPS.spaceBeforeImage,
].map(({ sign }) => sign);

/** Outline writes one more blank line before a rule, a numbered list, a notice or a table. */
const SET_APART = /^(?:---$|\*\*\*$| *(?:\d+|[a-zA-Z])\. |:::\w|\|)/;
/** It writes none after a toggle. */
const TOGGLE_END = /^\+{5,}$/;

/**
 * Markdown as Outline returns it, or as another tool saved it, spelled so that Outline's parser
 * drops and adds nothing. What `toOutline` wrote is safe already, and must not be respelled.
 * @internal
 */
export function safeSpelling(text: string): string {
  const labels = usedLabels(text);
  const budget = new Budget();
  const spelled = stretchesOf(text).flatMap((stretch, index, all) => [
    ...spellGap(stretch, all[index - 1]),
    ...(stretch.lines.length > 0 ? [spellBlocks(stretch.lines.join("\n"), labels, budget)] : []),
  ]);
  return quoteUnfitNotices(spelled.join("\n"));
}

const asLabel = (text: string) => text.replace(/\s+/g, " ").trim().toUpperCase();

/** The labels in brackets that may stand for a link. A footnote's never does. */
function usedLabels(text: string): Set<string> {
  const uses = text.includes("]:") ? text.matchAll(/\[([^[\]^][^[\]]{0,999})\](?![:(])/g) : [];
  return new Set(Array.from(uses, ([, label = ""]) => asLabel(label)));
}

function spellGap({ gap, lines: [next] }: Stretch, before: Stretch | undefined): string[] {
  const previous = before?.lines.at(-1);
  if (previous === undefined || (next === undefined && !gap.includes(EMPTY_PARAGRAPH))) return gap;
  const usual = (TOGGLE_END.test(previous) ? 0 : 1) + (SET_APART.test(next ?? "") ? 1 : 0);
  const empty = gap.length - usual;
  return empty > 0 ? ["", ...Array.from({ length: empty }, () => `${EMPTY_PARAGRAPH}\n`)] : gap;
}

function spellBlocks(text: string, labels: Set<string>, budget: Budget): string {
  const root = SIGNS.some((sign) => sign.test(text)) ? parseWithinLimits(text, budget) : undefined;
  if (!root) return text;

  const editsOf = (node: Nodes, parent: Parents, inList: boolean): Edit[] => {
    switch (node.type) {
      case "listItem":
        return spellBoxes(node, text);
      case "code":
      case "math":
        return keepLetteredLines(node, text);
      case "tableCell":
        return keepCellLines(node, text);
      case "definition":
        return keepDefinition(node, text, labels.has(asLabel(node.identifier)));
      case "footnoteDefinition":
        return keepDefinition(node, text, false);
      case "link":
        return keepAsLink(node, parent, text);
      case "break":
        return keepEmptyParagraph(node, text);
      case "image":
        return inList ? [] : dropAddedSpace(node, parent, text);
      case "text":
        return keepWindowsPath(node, text);
      default:
        return [];
    }
  };
  // Inner lists are ended before outer ones, where both end at one offset.
  const editsIn = (parent: Parents, inList: boolean): Edit[] => [
    ...parent.children.flatMap((node) => [
      ...editsOf(node, parent, inList),
      ...("children" in node ? editsIn(node, inList || node.type === "list") : []),
    ]),
    ...separateLists(parent, text),
  ];
  return applyEdits(text, editsIn(root, false));
}

/** What is too costly to parse goes as it is. The check after the write names any word it loses. */
function parseWithinLimits(text: string, budget: Budget): Root | undefined {
  try {
    return parsePlain(text, budget);
  } catch (error) {
    if (error instanceof TranslationLimitError) return undefined;
    throw error;
  }
}
