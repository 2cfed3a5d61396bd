import { type Block, walk } from "./blocks/blocks.js";
import { keyOfAll } from "./blocks/meaning.js";
import { withoutTitle } from "./blocks/title-heading.js";
import { attachmentId } from "./links/addresses.js";
import { withOwnHeadings } from "./links/anchors.js";
import { headingsOfBody, headingsOfTree } from "./note/headings.js";
import { checkLength } from "./note/parse/limits.js";
import { parseCached } from "./note/parse/parse-body.js";
import { readBeside } from "./note/read-beside.js";
import { readNote } from "./note/read-note.js";
import { writeNote } from "./note/write-note.js";
import { readTree } from "./outline/read-tree.js";
import { writeOutline } from "./outline/write-outline.js";
import type { ContentNode, Links } from "./types.js";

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
  return keyOfAll(readBeside(body, stored, linksWithin(body, links))) === keyOfAll(stored);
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
  const hasOutsideImage = [...walk(blocks)].some((each) =>
    each.spans.some((span) => span.kind === "image" && !attachmentId(span.src ?? "")),
  );
  return {
    text,
    warnings: [...warnings],
    needsUpdate: hasOutsideImage || /(?:^|\s)https?:\/\//i.test(text),
  };
}

/** A document's content in the Markdown that Outline parses safely. */
export function treeToOutline(tree: ContentNode, links: Links): string {
  return writeOutline(readTree(tree, links));
}

/** A letter that stands for a name, so that what is attached to it (`[[link]]s`) goes with it. */
const ANY_NAME = "\ua66e";

function wordsOf(blocks: Block[]): string[] {
  return [...walk(blocks)].flatMap((each) => {
    // A file's name is Outline's to choose.
    const text =
      each.type === "file"
        ? ""
        : each.text +
          each.spans.map((span) => (span.kind === "text" ? span.text : ` ${span.text} `)).join("");
    return text.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? [];
  });
}

/** The note's visible words that the tree lacks, or holds less often; each once. */
export function missingWords(body: string, tree: ContentNode, links: Links): string[] {
  const stored = readTree(tree, links);
  const counts = new Map<string, number>();
  for (const word of wordsOf(stored)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const missing = new Set<string>();
  for (const word of wordsOf(readBeside(body, stored, links).map(withoutReferences))) {
    if (word.includes(ANY_NAME)) continue;
    const count = counts.get(word) ?? 0;
    if (count === 0) missing.add(word);
    else counts.set(word, count - 1);
  }
  return [...missing];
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
