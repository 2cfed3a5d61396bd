import { hunksOf } from "../blocks/align.js";
import type { Block } from "../blocks/blocks.js";
import { keyOf, keyOfAll } from "../blocks/meaning.js";
import { readTopNodes } from "../outline/read-tree.js";
import { NO_LINKS } from "../outline/stored-blocks.js";
import type { ContentNode } from "../tree/content-node.js";
import { exactKey, type Fact, factsOf } from "../tree/facts.js";
import { lostWords } from "../tree/lost-words.js";
import { spacedTextOf } from "../tree/text.js";
import { walkNodes } from "../tree/walk.js";
import { describeLosses, type Loss } from "./describe-losses.js";

/** How the tree that Outline stored compares with the one that a plan expected. */
export interface EditCheck {
  /** Whether Outline still holds something as it was, which the edits changed. */
  isIgnored: boolean;
  /** Whether the document holds a change that is not ours. */
  hasOthers: boolean;
  /** Whether the blocks that the edits wrote lack some of their words. */
  lacksWords: boolean;
  /** Sentences on what is gone although the plan expected it to stay. */
  losses: string[];
}

/**
 * Compares the tree that Outline `stored` with the one `expected` of edits to the tree `before`.
 * `mayHoldMore` says that someone else may have written meanwhile.
 */
export function checkEdits(
  before: ContentNode,
  expected: ContentNode,
  stored: ContentNode,
  mayHoldMore = false,
): EditCheck {
  const [was, wanted, held] = [before, expected, stored].map(read) as [Top[], Top[], Top[]];
  // A plan expects the very nodes of its tree wherever it sends nothing.
  const unwritten = new Set(before.content);
  const isWritten = ({ node }: Top) => !unwritten.has(node);
  const hunks = hunksOf(
    wanted.map(({ key }) => key),
    held.map(({ key }) => key),
  ).map((hunk) => ({
    ...hunk,
    ours: wanted.slice(hunk.aStart, hunk.aEnd),
    theirs: held.slice(hunk.bStart, hunk.bEnd),
  }));
  const textOf = (tops: Top[]) => tops.map(({ node }) => spacedTextOf(node)).join(" ");
  const isSame =
    keyOfAll(wanted.flatMap(({ blocks }) => blocks)) ===
    keyOfAll(held.flatMap(({ blocks }) => blocks));
  const differences = isSame ? [] : hunks;
  const lacksWords = differences.some(
    ({ ours, theirs }) => lostWords(textOf(ours.filter(isWritten)), textOf(theirs)).length > 0,
  );
  const hasOthers = differences.some(
    ({ ours, theirs }) =>
      mayHoldMore ||
      !ours.every(isWritten) ||
      ours.length === 0 ||
      (!lacksWords && lostWords(textOf(theirs), textOf(ours)).length > 0),
  );

  const isUnmade = !isSame && isIgnored(was, wanted, held);
  // What is gone from a block that someone else may have written to is not ours to report.
  const isOurs = (top: Top, partners: Top[]) =>
    (isWritten(top) || !(hasOthers || mayHoldMore)) &&
    (partners[0]?.key === top.key || !(hasOthers || isUnmade));
  const known = new Set(factsIn(was).map(({ key }) => key));
  let [next, shift] = [0, 0];
  const losses = wanted.flatMap((top, index): Loss[] => {
    for (let hunk = hunks[next]; hunk && hunk.aEnd <= index; hunk = hunks[++next])
      shift = hunk.bEnd - hunk.aEnd;
    const hunk = hunks[next];
    const partners =
      hunk && hunk.aStart <= index ? hunk.theirs : held.slice(index + shift, index + shift + 1);
    return isOurs(top, partners)
      ? missingFacts(top, partners, known).map((fact) => ({ ...fact, at: top.at }))
      : [];
  });
  return {
    isIgnored: isUnmade,
    hasOthers,
    lacksWords,
    losses: describeLosses(
      expected.content ?? [],
      losses,
      (things) => `lost ${things}, which the push did not foresee`,
    ),
  };
}

interface Top {
  node: ContentNode;
  at: number;
  blocks: Block[];
  key: string;
}

/** The top-level nodes that a note shows. */
function read(tree: ContentNode): Top[] {
  return readTopNodes(tree, NO_LINKS).flatMap((blocks, at) =>
    blocks.length > 0
      ? [{ node: tree.content?.[at] as ContentNode, at, blocks, key: keyOfAll(blocks) }]
      : [],
  );
}

/** Each block without its children, with its depth. */
const linesOf = (blocks: Block[], depth = 0): string[] =>
  blocks.flatMap((each) => [
    `${depth} ${keyOf({ ...each, children: [] })}`,
    ...linesOf(each.children, depth + 1),
  ]);

function isIgnored(...trees: [Top[], Top[], Top[]]): boolean {
  const [was = [], wanted = [], held = []] = trees.map((tops) =>
    linesOf(tops.flatMap(({ blocks }) => blocks)),
  );
  if (was.join("\n") === held.join("\n")) return true;
  const [before, expected, stored] = [was, wanted, held].map((lines) => {
    const counts = new Map<string, number>();
    for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
    return counts;
  });
  return was.some(
    (line) => Math.min(before?.get(line) ?? 0, stored?.get(line) ?? 0) > (expected?.get(line) ?? 0),
  );
}

/** A mark on text counts once in a block, since an anchor can cut it in pieces. */
function factsIn(tops: Top[]): Fact[] {
  return tops.flatMap(({ node: top }) =>
    [...walkNodes(top)].flatMap((node) => {
      const marks = (node.content ?? []).flatMap((child) =>
        child.text === undefined ? [] : factsOf(child),
      );
      return node.text === undefined
        ? [...factsOf(node), ...new Map(marks.map((fact) => [fact.key, fact])).values()]
        : [];
    }),
  );
}

/** Outline may spell a new value in its own way, so only a `known` one must come back the same. */
function missingFacts(top: Top, partners: Top[], known: Set<string>) {
  if (partners.length === 1 && exactKey(partners[0]?.node) === exactKey(top.node)) return [];
  const left = factsIn(partners);
  const take = (isMatch: (fact: Fact) => boolean) => {
    const index = left.findIndex(isMatch);
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  return factsIn([top])
    .filter(({ key }) => !take((fact) => fact.key === key))
    .filter(({ key, name }) => known.has(key) || !take((fact) => fact.name === name))
    .map(({ name }) => ({ name, id: {} }));
}
