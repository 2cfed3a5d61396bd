// When a patch turns one list, quote or table into one of the same type, Outline merges the two,
// child by child. Its releases do so by different rules, and nothing tells which one a server runs.
// So the blocks are adapted until all of them agree.
import { type Block, block, textSpan, tidy, walk } from "../blocks/blocks.js";
import { isMergedCell, isPlainCell } from "../outline/fragile-blocks.js";
import { blockInCell, isCodeReadBack, type Setting, spansToKeep } from "../outline/read-back.js";
import { counterparts, remakeGroup, remakeSpans } from "../outline/remake.js";
import { slotsOf } from "../outline/stored-blocks.js";
import { isEmptyParagraph } from "../outline/stored-text.js";
import { groupByNode, nodeTypeOf } from "../outline/write-outline.js";
import { type ContentNode, marksInAttributes } from "../tree/content-node.js";
import { exactKey } from "../tree/facts.js";
import { comparedText } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";
import { isPrecious, keptAs, lostExtras, ownExtras } from "./predict-losses.js";

/** The indexes that lead from a container to one of its descendants. */
export type Path = number[];

export interface Merge {
  /** What to send. */
  group: Block[];
  /** What Outline makes of it, if nothing is `ignored`. */
  node: ContentNode;
  /** The trap `sameText`: the innermost nodes whose change some release would not make. */
  ignored: Path[];
  /** Tasks that nobody edited, and that lose something unless their box changes too. */
  exposed: Path[];
  /** Paragraphs that nobody edited, and that only some releases would make anew at a loss. */
  unsure: Path[];
  /** Whether a cell's colour would stay behind, on the text of another cell. */
  isMisleading: boolean;
}

interface Position extends Setting {
  path: Path;
  /** Whether Outline compares this node with the wrong one of its own reading. */
  isShifted: boolean;
}

const LEAVES = /^(?:paragraph|heading|code_block|code_fence|math_block)$/;
const isCell = ({ type }: ContentNode) => type === "td" || type === "th";
const isLeaf = (node: ContentNode) => LEAVES.test(node.type) || !node.content;
const kindsIn = ({ content = [] }: ContentNode) => content.map(({ type }) => type).join();
const attributesKey = ({ attrs }: ContentNode) => exactKey({ type: "", attrs });
const copy = (each: Block): Block => ({ ...each, children: each.children.map(copy) });

/** Predicts one patch. Unless it `isLast`, it leaves every text as it finds it. */
export function mergeInto(stored: ContentNode, blocks: Block[], isLast = true): Merge {
  const group = blocks.map(copy);
  for (const each of walk(group)) fillSlots(each);
  const sources = new Map<ContentNode, Block>();
  const sent = remakeGroup(group, (node, from) => sources.set(node, from));
  const unedited = counterparts(stored);
  const result: Merge = {
    group,
    node: sent,
    ignored: [],
    exposed: [],
    unsure: [],
    isMisleading: false,
  };

  /** The stored node, with the attributes that the edit changes. */
  const kept = (old: ContentNode, now: ContentNode, content = old.content) => {
    const before = unedited.get(old)?.attrs ?? {};
    const changed = Object.entries(now.attrs ?? {}).filter(
      ([name, value]) => value !== before[name],
    );
    if (changed.length === 0 && content === old.content) return old;
    return keptAs(old, {
      content,
      ...(changed.length > 0 && { attrs: { ...old.attrs, ...Object.fromEntries(changed) } }),
    });
  };

  /** The changes to the blocks of `now` that make Outline keep `old`, if there are any. */
  const toKeep = (
    old: ContentNode,
    now: ContentNode,
    setting: Setting,
  ): (() => void)[] | undefined => {
    const source = sources.get(now) ?? block("paragraph");
    const content = old.content ?? [];
    const verbatim = isCell(old) && !isPlainCell(old) ? blockInCell(old) : undefined;
    if (verbatim !== undefined) return [() => Object.assign(source, { verbatim })];
    if (isCell(old) || old.type === "paragraph" || old.type === "heading") {
      if (isCell(old) && content.some(({ type }) => type !== "paragraph")) return undefined;
      const inline = isCell(old) ? content.flatMap((each) => each.content ?? []) : content;
      const spans = spansToKeep(inline, isCell(old) ? { parent: old, isInList: false } : setting);
      return spans && [() => Object.assign(source, { spans })];
    }
    if (LEAVES.test(old.type)) return isCodeReadBack(old) ? [] : undefined;
    // Outline writes a row with merged cells short, and reads it with empty cells at its end.
    const cells = old.type === "tr" ? content.map((cell) => cellIndex(old, cell)) : undefined;
    if (cells && setting.parent.content?.[0]?.content?.some(isMergedCell)) return undefined;
    if (
      !cells &&
      (content.length !== (now.content?.length ?? 0) || firstShifted(old) < content.length)
    )
      return undefined;
    const isInList = setting.isInList || old.type.endsWith("_list");
    const parts = content.map((child, index) =>
      toKeep(child, now.content?.[cells?.[index] ?? index] ?? child, { parent: old, isInList }),
    );
    const compact = () => {
      const covered = source.children.filter((_, index) => !cells?.includes(index));
      source.children = [...source.children.filter((each) => !covered.includes(each)), ...covered];
    };
    return parts.every((part) => part !== undefined)
      ? [...parts.flat(), ...(cells ? [compact] : [])]
      : undefined;
  };
  const cellIndex = (row: ContentNode, cell: ContentNode) =>
    unedited.get(row)?.content?.indexOf(unedited.get(cell) as ContentNode) ?? -1;

  const mergeChild = (old: ContentNode, now: ContentNode, at: Position): ContentNode => {
    const before = unedited.get(old) ?? old;
    const isUnedited = exactKey(before.content) === exactKey(now.content);
    const hasOtherAttributes = attributesKey(old) !== attributesKey(now);
    if (isUnedited && hasOtherAttributes) {
      // Every release then keeps the content, whatever is sent for it, if the text is the same.
      const source = isCell(old) && !isPlainCell(old) && sources.get(now);
      if (source && !comparedText(old).includes("\n"))
        respell(now, source, [textSpan(comparedText(old))]);
      if (comparedText(old) === comparedText(now)) return kept(old, now);
    }
    const changes = isUnedited && !hasOtherAttributes && !at.isShifted && toKeep(old, now, at);
    if (changes) {
      for (const change of changes) change();
      now.content = old.content;
      return old;
    }
    const [ignored, exposed] = [result.ignored.length, result.exposed.length];
    const merged = isLeaf(old) ? now : mergeChildren(old, now, at);
    if (isUnedited && lostExtras([old], [merged]).length > 0) {
      if (old.type === "checkbox_item") result.exposed.splice(exposed, Infinity, at.path);
      // Only some releases would lose it. Without the space at its end, the warning holds for all.
      if (merged === now && isLast) trim(now);
      else if (merged === now) result.unsure.push(at.path);
    }
    if (!isUnedited && result.ignored.length === ignored && comparedText(old) === comparedText(now))
      result.ignored.push(at.path);
    return merged;
  };

  const trim = (now: ContentNode) => {
    for (const each of walkNodes(now)) {
      const source =
        each.type === "paragraph" || each.type === "heading" ? sources.get(each) : undefined;
      if (source) respell(each, source, tidy(source.spans));
    }
  };

  const mergeChildren = (old: ContentNode, now: ContentNode, at: Position): ContentNode => {
    if (kindsIn(old) !== kindsIn(now)) return now;
    const isColoured = marksInAttributes(old).length > 0;
    const source = sources.get(now)?.node;
    result.isMisleading ||=
      isColoured &&
      (!source || ownExtras(source) !== ownExtras(old)) &&
      comparedText(old) !== comparedText(now);
    const isInList = !isCell(old) && (at.isInList || old.type.endsWith("_list"));
    const content = old.content ?? [];
    const [from, to] = [firstShifted(old), content.length - content.filter(swallowsNext).length];
    const children = content.map((child, index) => {
      const isShifted = at.isShifted || (index >= from && index < to);
      const position = { parent: old, isInList, path: [...at.path, index], isShifted };
      return mergeChild(child, now.content?.[index] as ContentNode, position);
    });
    return kept(old, now, children);
  };

  result.node = mergeChildren(stored, sent, {
    parent: stored,
    isInList: false,
    path: [],
    isShifted: false,
  });
  return result;
}

function respell(node: ContentNode, source: Block, spans: Block["spans"]): void {
  source.spans = spans;
  const paragraph = isCell(node) ? node.content?.[0] : node;
  if (paragraph && spans.length > 0) paragraph.content = remakeSpans(spans);
}

/** The trap `emptyParagraph`: Outline reads an empty paragraph and the next one as one. */
const swallowsNext = (node: ContentNode, index: number, siblings: ContentNode[]) =>
  isEmptyParagraph(node) && siblings[index + 1]?.type === "paragraph";

function firstShifted({ content = [] }: ContentNode): number {
  const index = content.findIndex(swallowsNext);
  return index < 0 ? content.length : index;
}

/**
 * A node whose children change in number loses all that they have. To spare them, a new paragraph
 * takes the place of an empty one, and a deleted paragraph leaves an empty one.
 */
function fillSlots(parent: Block): void {
  const { node, isEdited, type } = parent;
  if (!node || !isEdited || type === "table" || type === "row" || parent.children.length === 0)
    return;
  const slots = slotsOf(node);
  const isBlank = (each: Block) => each.node !== undefined && isEmptyParagraph(each.node);
  const groups = groupByNode(parent.children.filter((each) => !isBlank(each)));
  const filled = (node.content ?? []).map((child, index) => {
    const own = groups[0]?.map((each) => slots.get(each.node)).find((slot) => slot !== undefined);
    const fits =
      groups[0]?.[0] && (own ?? index) === index && nodeTypeOf(groups[0][0]) === child.type;
    if (fits) return groups.shift();
    return index > 0 && child.type === "paragraph"
      ? [block("paragraph", { node: child })]
      : undefined;
  });
  const isWhole = groups.length === 0 && filled.every((each) => each !== undefined);
  if (isWhole && node.content?.some(isPrecious)) parent.children = filled.flat();
}
