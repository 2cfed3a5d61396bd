import { Fragment, type Node } from "prosemirror-model";
import type { Dialect } from "../dialect.js";
import { read } from "../read/index.js";
import { type ContentNode, toNode } from "../tree.js";
import { patch } from "./patch.js";

export interface Edit {
  text: string;
  editMode?: "replace" | "append" | "prepend" | "patch" | undefined;
  findText?: string | undefined;
}

/** Two paragraphs that meet become one, unless a newline was sent between them. */
function join(first: Node, second: Node, apart: boolean): Node {
  const [left, right] = [first.lastChild, second.firstChild];
  if (apart || left?.type.name !== "paragraph" || right?.type.name !== "paragraph") {
    return first.copy(first.content.append(second.content));
  }
  const seam = left.copy(left.content.append(right.content));
  const blocks = [...first.children.slice(0, -1), seam, ...second.children.slice(1)];
  return first.copy(Fragment.from(blocks));
}

export function applyTo(tree: ContentNode, edit: Edit, dialect: Dialect): Node | undefined {
  const { text, editMode = "replace", findText = "" } = edit;
  if (editMode === "patch") return patch(toNode(tree, dialect), findText, text, dialect);
  const sent = read(text, dialect);
  if (editMode === "append") return join(toNode(tree, dialect), sent, /^\s*\n/.test(text));
  if (editMode === "prepend") return join(sent, toNode(tree, dialect), /\n\s*$/.test(text));
  return sent;
}
