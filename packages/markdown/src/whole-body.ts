import { type Block, walk } from "./blocks/blocks.js";
import { withImageLinks } from "./blocks/image-links.js";
import { keyOfAll } from "./blocks/meaning.js";
import { withoutTitle } from "./blocks/title-heading.js";
import { withOwnHeadings } from "./links/anchors.js";
import { headingsOfBody, headingsOfTree } from "./note/headings.js";
import { checkLength } from "./note/parse/limits.js";
import { parseCached } from "./note/parse/parse-body.js";
import { readBeside } from "./note/read-beside.js";
import { readNote } from "./note/read-note.js";
import { writeNote } from "./note/write-note.js";
import { readTree } from "./outline/read-tree.js";
import { isChangedByCreate } from "./outline/traps.js";
import { writeOutline } from "./outline/write-outline.js";
import type { ContentNode } from "./tree/content-node.js";
import { ANY_NAME, lostWords } from "./tree/lost-words.js";
import type { Links } from "./types.js";

/** The links, with the headings of this body or tree as the note's own. */
export const linksWithin = (content: string | ContentNode, links: Links) =>
  withOwnHeadings(links, () =>
    typeof content === "string"
      ? headingsOfBody(content, links.title)
      : headingsOfTree(content, links),
  );

/** A fresh note body for a document. It ends in one newline, or is empty. */
export function renderBody(tree: ContentNode, links: Links): string {
  const body = writeNote(readTree(tree, links), linksWithin(tree, links));
  return body && `${body}\n`;
}

/** Whether the body means what the tree holds, apart from what only one of them can say. */
export function matchesTree(body: string, tree: ContentNode, links: Links): boolean {
  const stored = readTree(tree, links);
  const typed = readBeside(body, stored, linksWithin(body, links));
  return keyOfAll(withImageLinks(typed, stored)) === keyOfAll(withImageLinks(stored, typed));
}

/** Markdown for `documents.create`, or for an update that replaces the whole text. */
export function toOutline(
  body: string,
  links: Links,
): {
  text: string;
  /** What Outline will show differently. */
  warnings: string[];
  /** `documents.create` would download an image or make an embed: create it empty, then update. */
  needsUpdate: boolean;
} {
  const { blocks, warnings } = readNote(parseCached(body), linksWithin(body, links));
  const text = writeOutline(withoutTitle(blocks, links.title));
  checkLength(text);
  return {
    text,
    warnings: [...warnings],
    needsUpdate: isChangedByCreate(text),
  };
}

/** A document's content in the Markdown that Outline parses safely. */
export function treeToOutline(tree: ContentNode, links: Links): string {
  return writeOutline(readTree(tree, links));
}

/** A file's name is Outline's to choose, so it is left out. */
const visibleText = (blocks: Block[]) =>
  Array.from(walk(blocks), ({ type, text, spans }) => {
    const inline = spans.map((span) => (span.kind === "text" ? span.text : ` ${span.text} `));
    return type === "file" ? "" : text + inline.join("");
  }).join("\n");

/** The note's visible words that the tree lacks, or holds less often; each once. */
export function missingWords(body: string, tree: ContentNode, links: Links): string[] {
  const stored = readTree(tree, links);
  const sent = readBeside(body, stored, links).map(withoutReferences);
  return [...new Set(lostWords(visibleText(sent), visibleText(stored)))];
}

/** A reference that leads nowhere, or to a renamed note, rightly has other words in Outline. */
function withoutReferences(block: Block): Block {
  const spans = block.spans.map((span) => ({
    ...span,
    text: span.isName
      ? ANY_NAME
      : span.text.replace(/!?\[\[[^\]]*(\]\])?/g, (typed, end) => (end ? ANY_NAME : typed)),
  }));
  return { ...block, spans, children: block.children.map(withoutReferences) };
}
