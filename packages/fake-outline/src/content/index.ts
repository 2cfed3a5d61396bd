import { Fragment, type Node } from "prosemirror-model";
import { type Dialect, parse } from "./parse.js";
import { patch } from "./patch.js";
import { type ContentNode, toNode, toTree } from "./schema.js";
import { textOf } from "./serialize.js";

export type { ContentNode, Dialect };

/** The tree that Outline stores for this Markdown, losses included. */
export const parseIn = (markdown: string, dialect: Dialect): ContentNode =>
  toTree(parse(markdown, dialect));

/** The `text` that Outline returns for this tree. */
export const serializeIn = (tree: ContentNode, dialect: Dialect): string =>
  textOf(toNode(tree), dialect);

export interface Edit {
  text: string;
  /** @default "replace" */
  editMode?: "replace" | "append" | "prepend" | "patch" | undefined;
  findText?: string | undefined;
}

/** The tree after a `documents.update`, or `undefined` for a patch that finds nothing. */
export function applyIn(tree: ContentNode, edit: Edit, dialect: Dialect): ContentNode | undefined {
  const { text, editMode = "replace", findText = "" } = edit;
  if (editMode === "replace") return parseIn(text, dialect);
  const doc = toNode(tree);
  if (editMode === "append") return toTree(join(doc, parse(text, dialect), /^\s*\n/.test(text)));
  if (editMode === "prepend") return toTree(join(parse(text, dialect), doc, /\n\s*$/.test(text)));
  const patched = patch(doc, findText, text, dialect);
  return patched && toTree(patched);
}

/** The tree that the latest Outline stores for this Markdown. */
export const parseMarkdown = (markdown: string): ContentNode => parseIn(markdown, "latest");
/** The `text` that the latest Outline returns for this tree. */
export const serializeTree = (tree: ContentNode): string => serializeIn(tree, "latest");
/** The tree after a `documents.update` in the latest Outline, unless a patch finds nothing. */
export const applyEdit = (tree: ContentNode, edit: Edit) => applyIn(tree, edit, "latest");

/** Paragraphs that meet become one, unless a newline stands between them. */
function join(head: Node, tail: Node, apart: boolean): Node {
  const { lastChild: left } = head;
  const { firstChild: right } = tail;
  if (apart || left?.type.name !== "paragraph" || right?.type !== left.type) {
    return head.copy(head.content.append(tail.content));
  }
  const seam = left.copy(left.content.append(right.content));
  return head.copy(Fragment.from([...head.children.slice(0, -1), seam, ...tail.children.slice(1)]));
}
