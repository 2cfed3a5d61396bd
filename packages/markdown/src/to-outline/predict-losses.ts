// What we do not understand counts as precious: a node has something to lose wherever it differs
// from the node that Outline would make of its Markdown.
import type { Block, Span } from "../blocks/blocks.js";
import { INLINE } from "../outline/read-tree.js";
import { counterparts, remake, remakeSpans } from "../outline/remake.js";
import { storedBlocks, storedSpans } from "../outline/stored-blocks.js";
import { comparableBlocks } from "../tree/compare.js";
import type { ContentNode } from "../tree/content-node.js";
import {
  ANCHOR,
  CELL_WIDTH,
  exactKey,
  type Fact,
  factsOf,
  kindOf,
  marksAsFacts,
} from "../tree/facts.js";
import { mapAttributes, walkNodes } from "../tree/walk.js";

/** Something in a stored document that its note does not show. */
export interface Extra extends Fact {
  node: ContentNode;
  /** Shared by the pieces of one thing, which lasts while any of them does. */
  id: unknown;
  /** Shared by the widths of one column. */
  column: object | undefined;
  /** Whether Markdown can say it, so that it lasts if it is sent again. */
  canResend: boolean;
}

/** By node, for stored nodes and for the copies that stand for them in a predicted tree. */
const carried = new WeakMap<ContentNode, Extra[]>();

export const ownExtras = (node: ContentNode): Extra[] => carried.get(node) ?? [];
export const extrasIn = (node: ContentNode): Extra[] => [...walkNodes(node)].flatMap(ownExtras);
/** Whether making this node anew from Markdown loses anything. */
export const isPrecious = (node: ContentNode) => extrasIn(node).some((extra) => !extra.canResend);

/** A stored node as it will be after an edit that keeps its own marks and attributes. */
export function keptAs(node: ContentNode, changes: Partial<ContentNode>): ContentNode {
  const copy = { ...node, ...changes };
  if (carried.has(node)) carried.set(copy, ownExtras(node));
  return copy;
}

/** From now on, it is no loss if this goes. */
export function release(extra: Extra): void {
  carried.set(
    extra.node,
    ownExtras(extra.node).filter((each) => each !== extra),
  );
}

/** A span or a block as a note has it, with nothing that only the tree knows. */
const typedSpan = (span: Span): Span =>
  span.node?.type === "emoji" ? span : { ...span, node: undefined };
const typedBlock = (each: Block): Block => ({
  ...each,
  listStyle: undefined,
  children: each.children.map(typedBlock),
});

const isCell = ({ type }: ContentNode) => type === "td" || type === "th";
const CELL_PARAGRAPHS: Fact = { key: "paragraphs", name: "paragraph break" };

/** What `node` says and `made` does not. A node that becomes something else is named once. */
function missingFrom(made: ContentNode | undefined, node: ContentNode): Fact[] {
  const said = new Set((made ? factsOf(made) : []).map(({ key }) => key));
  const kind = kindOf(node);
  const isOther = !made || (kind && !said.has(kind.key) && !isCell(node));
  const facts = isOther ? [...(kind ? [kind] : []), ...marksAsFacts(node)] : factsOf(node);
  const paragraphs = isCell(node)
    ? node.content?.filter((each) => each.type === "paragraph" && each.content)
    : [];
  return [
    ...facts.filter(({ key }) => !said.has(key)),
    ...(paragraphs ?? []).slice(1).map(() => CELL_PARAGRAPHS),
  ];
}

/** Finds the extras of a top-level node. The other functions here know only of those. */
export function findExtras(top: ContentNode): void {
  const blocks = storedBlocks(top);
  const [sent, typed] = [counterparts(top, blocks), counterparts(top, blocks.map(typedBlock))];
  const columns: object[] = [];
  /** The node as we would send it, and as its note alone would. */
  const remade = (node: ContentNode) => {
    if (node.type === "hr") return [sent.get(node), { type: "hr" }];
    if (!INLINE.has(node.type)) return [sent.get(node), typed.get(node)];
    const spans = storedSpans([node]);
    return [remakeSpans(spans)[0], remakeSpans(spans.map(typedSpan))[0]];
  };
  const visit = (node: ContentNode, index: number, siblings: ContentNode[]) => {
    const isBare = node.text !== undefined && !node.marks;
    const [lost = [], unshown = []] = isBare
      ? []
      : remade(node).map((made) => missingFrom(made, node));
    const resent = unshown.filter(({ key }) => !lost.some((fact) => fact.key === key));
    const previous = node.text !== undefined && siblings[index - 1];
    const extras = [...lost, ...resent].map((fact): Extra => {
      const piece = previous && ownExtras(previous).find(({ key }) => key === fact.key);
      const id = fact.name === ANCHOR ? fact.key : piece ? piece.id : {};
      if (fact.name === CELL_WIDTH) columns[index] ??= {};
      const column = fact.name === CELL_WIDTH ? columns[index] : undefined;
      return { ...fact, node, id, column, canResend: resent.includes(fact) };
    });
    carried.set(node, extras);
    node.content?.forEach(visit);
  };
  visit(top, 0, []);
}

/** The extras of the nodes `before` an edit that are not in the nodes `after` it. */
export function lostExtras(before: ContentNode[], after: ContentNode[]): Extra[] {
  const extras = before.flatMap(extrasIn);
  if (extras.length === 0) return [];
  const nodes = after.flatMap((node) => [...walkNodes(node)]);
  const kept = new Set(nodes.flatMap(ownExtras).flatMap(({ id, column }) => [id, column]));
  const resent = new Map<string, number>();
  for (const { key } of nodes.flatMap((node) => (carried.has(node) ? [] : factsOf(node))))
    resent.set(key, (resent.get(key) ?? 0) + 1);
  const isResent = ({ key, canResend }: Extra) => {
    const left = canResend ? (resent.get(key) ?? 0) : 0;
    if (left > 0) resent.set(key, left - 1);
    return left > 0;
  };
  return extras
    .filter((extra) => !kept.has(extra.id) && !isResent(extra))
    .map((extra) =>
      extra.column && !kept.has(extra.column)
        ? { ...extra, name: "column width", id: extra.column }
        : extra,
    );
}

/** Whether an open editor would see no change if this node were made anew. */
export const comesBackEqual = (node: ContentNode) =>
  exactKey(remake(storedBlocks(node))) === exactKey([node]);

/** These leave no trace in the Markdown that Outline writes. */
const UNWRITTEN = new Set(["colwidth", "wrap", "collapsed", "layout", "color"]);

/** Whether Outline would write the same Markdown for `made` as for `node`, so that a patch can find it. */
export function isWrittenAlike(node: ContentNode, made = remake(storedBlocks(node))): boolean {
  // An anchor can cut the formatting that it lies on in two.
  const cutsFormat = ({ marks = [] }: ContentNode) =>
    marks.length > 1 && marks.some(({ type }) => type === "comment");
  const written = (content: ContentNode[]) => {
    const bare = mapAttributes({ type: "doc", content }, (attrs) =>
      Object.fromEntries(Object.entries(attrs).filter(([name]) => !UNWRITTEN.has(name))),
    );
    for (const each of walkNodes(bare)) {
      if (each.type === "th") each.type = "td";
      delete each.attrs?.marks;
    }
    return JSON.stringify(comparableBlocks(bare, { address: String, place: String }));
  };
  const anchored = (nodes: ContentNode[]) =>
    nodes.flatMap((each) => [...walkNodes(each)]).filter(cutsFormat).length;
  return anchored([node]) === anchored(made) && written([node]) === written(made);
}
