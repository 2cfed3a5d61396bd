import type { Block } from "../blocks/blocks.js";
import { keyOfAll } from "../blocks/meaning.js";
import { isPlainCell } from "../outline/fragile-blocks.js";
import { readNodes } from "../outline/read-tree.js";
import { remakeGroup } from "../outline/remake.js";
import { afterMarking, nodeAt, withChildren } from "../outline/returned-lines.js";
import { NO_LINKS, storedBlocks } from "../outline/stored-blocks.js";
import { writeGroups } from "../outline/write-outline.js";
import type { ContentNode } from "../tree/content-node.js";
import { type Merge, mergeInto, type Path } from "./container-merge.js";
import { comesBackEqual, isPrecious, isWrittenAlike, lostExtras } from "./predict-losses.js";

import type { Unit } from "./units.js";

export interface ContainerPatch {
  findText: string;
  text: string;
  /** Whether it sets right the boxes that the patch before it has flipped. */
  isRepair?: boolean;
}

export interface ContainerPlan {
  patches: ContainerPatch[];
  /** What Outline holds after them. */
  node: ContentNode;
}

const MAX_ROUNDS = 8;
const MAX_RUNS = 8;

const meaningOf = (node: ContentNode) => keyOfAll(readNodes([node], NO_LINKS, 0));
const patchOf = (findText: string, { group }: Merge) => ({ findText, text: writeGroups([group]) });

/** The patches that give a list, a quote or a table these blocks, without making it anew. */
export function planContainer(
  { node, original }: Pick<Unit, "node" | "original">,
  markdown: string,
  group: Block[],
): ContainerPlan | undefined {
  const first = runByRun(node, original, markdown, group);
  const rest = planEdit(first.node, first.markdown, group);
  // Rows that are kept can leave a merged cell's neighbours in the wrong columns.
  if (!rest || meaningOf(rest.node) !== meaningOf(remakeGroup(group))) return undefined;
  return { patches: [...first.patches, ...rest.patches], node: rest.node };
}

/** One patch if that does, and otherwise two: the first prepares the container for the second. */
function planEdit(node: ContentNode, markdown: string, group: Block[]): ContainerPlan | undefined {
  const direct = mergeInto(node, group);
  if (direct.isMisleading) return undefined;
  const single =
    direct.ignored.length === 0
      ? { patches: [patchOf(markdown, direct)], node: direct.node }
      : undefined;
  if (single && direct.exposed.length === 0) return single;
  const double = planPrepared(node, markdown, group);
  const count = (plan: ContainerPlan) => lostExtras([node], [plan.node]).length;
  return double && (!single || count(double) < count(single)) ? double : single;
}

/**
 * The first patch puts a space at the end of a paragraph wherever the edit would be ignored, and
 * flips the box of each task that would lose something. The second makes the edit, and undoes both.
 */
function planPrepared(
  node: ContentNode,
  markdown: string,
  group: Block[],
): ContainerPlan | undefined {
  const [flips, pads] = [new Map<string, Path>(), new Map<string, Path>()];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const [flipped, padded] = [[...flips.values()], [...pads.values()]];
    const prepared = marked(node, flipped, padded);
    const first = mergeInto(node, storedBlocks(prepared), false);
    const second = mergeInto(first.node, group);
    const count = flips.size + pads.size;
    const ignored = [...first.ignored, ...second.ignored];
    for (const path of ignored) {
      const leaf = cheapestLeaf(first.node, path);
      if (!leaf) return undefined;
      pads.set(leaf.join(), leaf);
    }
    if (ignored.length === 0)
      for (const path of [...first.exposed, ...second.exposed]) flips.set(path.join(), path);
    // What no flip can keep is padded too, so that every release loses the same.
    for (const path of flips.size + pads.size > count ? [] : first.unsure) {
      const leaf = cheapestLeaf(first.node, path);
      if (leaf) pads.set(leaf.join(), leaf);
    }
    if (!isWrittenAlike(prepared, [first.node])) return undefined;
    if (flips.size + pads.size > count) continue;
    const between = ignored.length === 0 && afterMarking(node, markdown, flipped, padded);
    if (!between) return undefined;
    const last = { ...patchOf(between, second), isRepair: flips.size > 0 };
    return { patches: [patchOf(markdown, first), last], node: second.node };
  }
  return undefined;
}

function marked(node: ContentNode, flips: Path[], pads: Path[]): ContentNode {
  const copy = structuredClone(node);
  for (const item of flips.map((path) => nodeAt(copy, path)))
    item.attrs = { ...item.attrs, checked: !item.attrs?.checked };
  for (const leaf of pads.map((path) => nodeAt(copy, path)))
    leaf.content = [...(leaf.content ?? []), { type: "text", text: " " }];
  return copy;
}

/** The paragraph or heading below `path` that it costs least to make anew. */
function cheapestLeaf(root: ContentNode, path: Path): Path | undefined {
  const leavesIn = (node: ContentNode, at: Path, isInCell = false): Path[] => {
    if (node.type === "paragraph" || node.type === "heading")
      return node.content || isInCell ? [at] : [];
    const isCell = node.type === "td" || node.type === "th";
    if (isCell && !isPlainCell(node)) return [];
    return (node.content ?? []).flatMap((child, index) => leavesIn(child, [...at, index], isCell));
  };
  const top = nodeAt(root, path);
  const leaves = leavesIn(top, path, /^t[dh]$/.test(nodeAt(root, path.slice(0, -1)).type));
  const spare = leaves.filter((leaf) => !isPrecious(nodeAt(root, leaf)));
  return spare.find((leaf) => comesBackEqual(nodeAt(root, leaf))) ?? spare[0] ?? leaves[0];
}

/**
 * An open editor pairs old and new items by their position, from the first change to the last. So
 * each run of new or deleted items or rows gets a patch of its own, ahead of the other changes.
 */
function runByRun(stored: ContentNode, original: ContentNode, returned: string, group: Block[]) {
  let [node, markdown] = [stored, returned];
  const patches: ContainerPatch[] = [];
  const own = original.content ?? [];
  const wanted =
    stored.type === "table"
      ? (group[0]?.children ?? [])
      : stored.type.endsWith("_list")
        ? group
        : [];
  const slots = new Map(own.map((child, index) => [child, index]));
  const runs: { start: number; end: number; added: Block[] }[] = [];
  let [start, added] = [0, [] as Block[]];
  for (const each of wanted.length > 0 ? [...wanted, undefined] : []) {
    const end = each ? each.node && slots.get(each.node) : own.length;
    if (end === undefined) added.push(each as Block);
    else {
      if (end - start !== added.length) runs.push({ start, end, added });
      [start, added] = [end + 1, []];
    }
  }
  const isEdited = wanted.some((each) => each.isEdited);
  const keepsMore = wanted.length === own.length && isPrecious(stored);
  if (keepsMore || runs.length > MAX_RUNS) return { node, markdown, patches };
  let left = runs.length;
  for (const run of runs.reverse()) {
    if (left === 1 && !isEdited) break;
    const blocks = storedBlocks(node);
    const [table] = stored.type === "table" ? blocks : [];
    const parts = (table?.children ?? blocks).toSpliced(
      run.start,
      run.end - run.start,
      ...run.added,
    );
    const numbered = parts.map((each, index) => ({
      ...each,
      number: (blocks[0]?.number ?? 1) + index,
    }));
    const next = table ? [{ ...table, children: parts }] : numbered;
    if (parts.length === 0) continue;
    const made = remakeGroup(next);
    const fresh = made.content?.slice(run.start, run.start + run.added.length) ?? [];
    const children = (node.content ?? []).toSpliced(run.start, run.end - run.start, ...fresh);
    const after =
      isWrittenAlike({ ...node, content: children }, [made]) &&
      withChildren(node, markdown, children);
    if (!after) continue;
    patches.push({ findText: markdown, text: writeGroups([next]) });
    [node, markdown] = [made, after];
    left--;
  }
  return { node, markdown, patches };
}
