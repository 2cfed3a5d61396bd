import type { Node } from "prosemirror-model";
import { type Dialect, since } from "../dialect.js";
import { writeNode } from "./blocks.js";
import { Output } from "./output.js";

/** The Markdown that a patch searches, and where in it each block ends. */
export function draft(doc: Node, dialect: Dialect): { markdown: string; ends: number[] } {
  const out = new Output(dialect);
  const ends = doc.children.map((block) => {
    writeNode(out, block);
    return out.text.length;
  });
  return { markdown: out.text, ends };
}

/** The `text` that the API returns, where an empty paragraph is mostly a blank line. */
export function write(doc: Node, dialect: Dialect): string {
  const text = draft(doc, dialect)
    .markdown.replace(/(?:^|\n)\\(?:\n|$)/g, "\n\n")
    .trim();
  return since(dialect, "1.9.2") ? text : text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
}
