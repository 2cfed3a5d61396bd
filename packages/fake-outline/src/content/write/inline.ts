import type { Mark, Node } from "prosemirror-model";
import { delimitersOf, isSymmetric } from "./marks.js";
import type { Output, WriteNode } from "./output.js";

const symmetricStart = (marks: readonly Mark[]) => {
  const end = marks.findIndex((mark) => !isSymmetric(mark));
  return end < 0 ? marks : marks.slice(0, end);
};

/** Moves each mark that is open already towards its depth there, so that it need not close. */
function inOrderOf(open: readonly Mark[], marks: readonly Mark[]): readonly Mark[] {
  const ordered = [...marks];
  const movable = symmetricStart(marks).length;
  for (let from = 0; from < movable; from++) {
    const depth = symmetricStart(open).findIndex((mark) => ordered[from]?.eq(mark));
    if (depth >= 0) ordered.splice(depth > from ? depth - 1 : depth, 0, ...ordered.splice(from, 1));
  }
  return ordered;
}

/** Writes the children of `parent` in a row. Marks open and close as in prosemirror-markdown. */
export function writeInline(out: Output, parent: Node, writeNode: WriteNode): void {
  const nodes = parent.children;
  const open: Mark[] = [];
  let spaces = "";

  /** Closes, before the node at `index`, all but the outermost `keep` marks. */
  const close = (keep: number, index: number) => {
    for (const mark of open.splice(keep).reverse()) {
      out.put(delimitersOf(out, mark, nodes[index - 1], nodes[index - 2])[1]);
    }
    if (spaces) out.lines(spaces);
    spaces = "";
  };

  for (const [index, node] of nodes.entries()) {
    const padded = node.text !== undefined && node.marks.some(isSymmetric) ? node.text : "";
    const core = padded.trim();
    if (padded && !core) {
      out.lines(spaces + padded);
      spaces = "";
      continue;
    }
    const start = padded.indexOf(core);
    spaces += padded.slice(0, start);

    // Code is written as it is only where no mark lies within it.
    const code = node.marks.at(-1)?.type.name === "code_inline" ? node.marks.at(-1) : undefined;
    const marks = inOrderOf(open, code ? node.marks.slice(0, -1) : node.marks);
    const differs = open.findIndex((mark, depth) => !marks[depth]?.eq(mark));
    close(differs < 0 ? open.length : differs, index);
    for (const mark of marks.slice(open.length)) {
      out.put(delimitersOf(out, mark, node, nodes[index + 1])[0]);
      open.push(mark);
    }
    if (code)
      out.lines(delimitersOf(out, code, node).join(out.escapePipes(core || node.textContent)));
    else writeNode(out, core === padded ? node : node.type.schema.text(core));
    spaces = padded.slice(start + core.length);
  }
  close(0, nodes.length);
}
