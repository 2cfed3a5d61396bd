import { textSpan } from "../blocks/blocks.js";
import { withoutTitle } from "../blocks/title-heading.js";
import { ANY_VAULT } from "../note/headings.js";
import { parseCached } from "../note/parse/parse-body.js";
import { readNote } from "../note/read-note.js";
import { writeNoteBlock } from "../note/write-note.js";
import { readTree } from "../outline/read-tree.js";
import type { ContentNode } from "../tree/content-node.js";
import { NoteSource } from "./note-source.js";

/** The first heading, if it only stands for the title and so is not in the document's text. */
function titleHeadingOf(body: string, title: string, tree?: ContentNode) {
  if (!/#|^[^\S\n\r\u2028\u2029]*[=-]+[^\S\n]*$/m.test(body)) return undefined;
  const { blocks } = readNote(parseCached(body), ANY_VAULT);
  const shown = withoutTitle(blocks, title, tree && readTree(tree, ANY_VAULT));
  return shown === blocks ? undefined : blocks[0];
}

/**
 * Whether a body opens with a heading that repeats this title.
 * @internal
 */
export const opensWithTitle = (body: string, title: string) =>
  titleHeadingOf(body, title) !== undefined;

/** Lets a first heading that stands for the title follow a rename. `tree` goes with `body`. */
export function retitleBody(body: string, tree: ContentNode, from: string, to: string): string {
  const heading = from !== to && to.trim() ? titleHeadingOf(body, from, tree) : undefined;
  if (!heading) return body;
  const text = writeNoteBlock(
    { ...heading, spans: [textSpan(to.replace(/\s+/g, " "))] },
    ANY_VAULT,
  ).replace(/(?<!\\)\[\[/g, "\\[\\[");
  const kept = new NoteSource(body).lostFrom(heading, text).map((lost) => lost.text);
  return body.slice(0, heading.start) + [text, ...kept].join(" ") + body.slice(heading.end);
}
