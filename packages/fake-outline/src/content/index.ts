import type { Dialect } from "./dialect.js";
import { applyTo, type Edit } from "./edit/index.js";
import { read } from "./read/index.js";
import { type ContentNode, toNode, toTree } from "./tree.js";
import { write } from "./write/index.js";

export type { ContentNode, Dialect, Edit };

export const parseIn = (markdown: string, dialect: Dialect) => toTree(read(markdown, dialect));

export const serializeIn = (tree: ContentNode, dialect: Dialect) =>
  write(toNode(tree, dialect), dialect);

/** The tree after `documents.update`, or `undefined` if a patch finds nothing. */
export function applyIn(tree: ContentNode, edit: Edit, dialect: Dialect): ContentNode | undefined {
  const edited = applyTo(tree, edit, dialect);
  return edited && toTree(edited);
}

export const parseMarkdown = (markdown: string) => parseIn(markdown, "latest");
export const serializeTree = (tree: ContentNode) => serializeIn(tree, "latest");
export const applyEdit = (tree: ContentNode, edit: Edit) => applyIn(tree, edit, "latest");
