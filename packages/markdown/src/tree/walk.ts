import { type ContentNode, type Mark, marksInAttributes } from "./content-node.js";

/**
 * Every node of a tree, each before its content.
 * @internal
 */
export function* walkNodes(root: ContentNode): Generator<ContentNode> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    for (const child of node.content?.toReversed() ?? []) stack.push(child);
  }
}

/**
 * A copy in which each node and each mark has the attributes that `change` returns for it.
 * @internal
 */
export function mapAttributes(
  node: ContentNode,
  change: (attrs: Record<string, unknown>, type: string) => Record<string, unknown>,
): ContentNode {
  const changed = (mark: Mark) =>
    mark.attrs ? { ...mark, attrs: change(mark.attrs, mark.type) } : mark;
  const inner = marksInAttributes(node).map(changed);
  return {
    ...node,
    ...(node.attrs && {
      attrs: { ...change(node.attrs, node.type), ...(inner.length > 0 && { marks: inner }) },
    }),
    ...(node.marks && { marks: node.marks.map(changed) }),
    ...(node.content && { content: node.content.map((child) => mapAttributes(child, change)) }),
  };
}

/**
 * Every document of a hierarchy, each parent before its children.
 * @internal
 */
export function flatten<Node extends { children?: readonly Node[] | null | undefined }>(
  nodes: readonly Node[],
): Node[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
}
