import type { ContentNode } from "@outline-sync/markdown";
import { type Attrs, type Mark, Node } from "prosemirror-model";
import type { Dialect } from "./dialect.js";
import { schemaOf } from "./older-schema.js";

export type { ContentNode };

/** Fills in default attributes, and throws on an unknown node or mark. */
export const toNode = (tree: ContentNode, dialect: Dialect = "latest"): Node =>
  Node.fromJSON(schemaOf(dialect), tree);

export function toTree(node: Node): ContentNode {
  const tree: ContentNode = typeAndAttrs(node);
  if (node.text) tree.text = node.text;
  if (node.marks.length > 0) tree.marks = node.marks.map(typeAndAttrs);
  if (node.childCount > 0) tree.content = node.children.map(toTree);
  return tree;
}

function typeAndAttrs({ type, attrs }: Node | Mark): { type: string; attrs?: Attrs } {
  if (!type.spec.attrs) return { type: type.name };
  const set = Object.entries(attrs).filter(([, value]) => value !== undefined);
  return { type: type.name, attrs: Object.fromEntries(set) };
}
