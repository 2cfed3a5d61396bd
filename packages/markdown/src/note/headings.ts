import { type Block, walk } from "../blocks/blocks.js";
import { withoutTitle } from "../blocks/title-heading.js";
import { readTree } from "../outline/read-tree.js";
import type { ContentNode } from "../tree/content-node.js";
import type { Heading, Links } from "../types.js";
import { parseCached } from "./parse/parse-body.js";
import { readNote } from "./read-note.js";
import { writeNoteInline } from "./write-note-inline.js";

/** Enough to read the words of a heading: every link shows its label. */
export const ANY_VAULT: Links = {
  address: "",
  resolve: () => ({ kind: "document", id: "any" }),
  note: () => undefined,
  file: () => undefined,
};

function headingsIn(blocks: Block[], spell: (heading: Block) => string): Heading[] {
  return [...walk(blocks)]
    .filter(({ type }) => type === "heading")
    .map((heading) => ({
      level: Number(heading.style),
      text: heading.spans.map(({ kind, text }) => (kind === "image" ? "" : text)).join(""),
      typed: spell(heading),
    }));
}

/**
 * The headings that a note has in Outline, where its document has this title.
 * @internal
 */
export function headingsOfBody(body: string, title: string | undefined): Heading[] {
  const { blocks } = readNote(parseCached(body), ANY_VAULT);
  return headingsIn(withoutTitle(blocks, title), ({ start, end }) =>
    body.slice(start, end).replace(/^#+\s+|(?<!\s)\s+#+\s*$|\n[ \t>]*[=-]+\s*$/g, ""),
  );
}

/** @internal */
export function headingsOfTree(tree: ContentNode, links: Links): Heading[] {
  const plain = { ...ANY_VAULT, note: (id: string) => links.note(id) };
  return headingsIn(readTree(tree, plain), ({ spans }) => writeNoteInline(spans, plain, " "));
}
