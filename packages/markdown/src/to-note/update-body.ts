import { carry } from "../blocks/align.js";
import { type Block, walk } from "../blocks/blocks.js";
import { heldImageLinks, withImageLinks } from "../blocks/image-links.js";
import { keyOf, keyOfAll } from "../blocks/meaning.js";
import { parseCached } from "../note/parse/parse-body.js";
import { blockIds, readBeside } from "../note/read-beside.js";
import { writeNote } from "../note/write-note.js";
import { readTree } from "../outline/read-tree.js";
import type { ContentNode } from "../tree/content-node.js";
import type { Links } from "../types.js";
import { linksWithin } from "../whole-body.js";
import { NoteEditor } from "./note-editor.js";
import { NoteSource } from "./note-source.js";

export interface UpdateBodyOptions {
  /** The note's body when it was last synced. */
  body: string;
  /** The document at that time. Without it, `body` is compared with `tree` by meaning. */
  baseTree: ContentNode | undefined;
  tree: ContentNode;
  links: Links;
  /** Other bodies, whose spelling is taken wherever it means what `tree` now holds. */
  hints?: readonly string[];
}

/** The body for `tree`, in which all that did not change in Outline stays byte for byte. */
export function updateBody(options: UpdateBodyOptions): string {
  const { body, baseTree, tree, hints = [] } = options;
  const links = linksWithin(tree, options.links);
  const [target, base] = withLinksOfNote(
    body,
    readTree(tree, links),
    baseTree && readTree(baseTree, links),
    links,
  );
  const wanted = keyOfAll(target);
  if (base && keyOfAll(base) === wanted) return body;
  const isWanted = (candidate: string) => keyOfAll(readBeside(candidate, target, links)) === wanted;
  const whole = [body, ...hints].find(isWanted);
  if (whole !== undefined) return whole;

  // Nothing may be added after a comment that is never closed.
  const { comments, hasOpenComment } = parseCached(body);
  let cut = (hasOpenComment ? comments.at(-1)?.start : undefined) ?? body.length;
  while (hasOpenComment && body[cut - 1] === " ") cut--;
  const [head, tail] = [body.slice(0, cut), body.slice(cut)];
  const text = rewrite(
    head,
    base,
    target,
    links,
    spellingsOf(
      hints.filter((hint) => hint !== body),
      target,
      links,
    ),
  );
  const keepsLastLine = text.endsWith(head.slice(head.lastIndexOf("\n") + 1));
  const canFollow = !tail || keepsLastLine || isWanted(text + tail);
  return canFollow ? text + tail : `${text.trimEnd()}\n\n${tail.trimStart()}`;
}

/** The link that a note gave an image drops out of Outline by itself, which is nobody's edit. */
function withLinksOfNote(body: string, target: Block[], base: Block[] | undefined, links: Links) {
  if (!body.includes("![") || (base && keyOfAll(base) === keyOfAll(target)))
    return [target, base] as const;
  const typed = readBeside(body, base ?? target, links);
  const held = heldImageLinks(base ?? []);
  const restored = (blocks: Block[]) => withImageLinks(blocks, typed, held);
  return [restored(target), base && restored(base)] as const;
}

function rewrite(
  body: string,
  base: Block[] | undefined,
  target: Block[],
  links: Links,
  spellings: Map<string, string>,
): string {
  const typed = readBeside(body, base ?? target, links);
  const [first, last] = [typed[0], typed.at(-1)];
  if (!first || !last)
    return `${[body.trimEnd(), writeNote(target, links)].filter(Boolean).join("\n\n")}\n`;

  const steps = carry(typed, base ?? typed, target);
  const source = new NoteSource(body);
  const attempt = (isCautious: boolean) => {
    const text = new NoteEditor({
      source,
      links,
      ids: blockIds(target),
      spellings,
      isCautious,
    }).sequence(steps, "");
    const result = body.slice(0, first.start) + text + body.slice(last.end);
    return result.trim() ? result : "";
  };
  const isWanted = (text: string) => keyOfAll(readBeside(text, target, links)) === keyOfAll(target);
  const edited = attempt(false);
  // If the note already differed from its base, it is not meant to equal the new tree either.
  if ((base && keyOfAll(typed) !== keyOfAll(base)) || isWanted(edited)) return edited;
  // Blocks that are right alone can run into each other.
  const spaced = attempt(true);
  if (isWanted(spaced)) return spaced;
  const rendered = writeNote(target, links);
  const kept = source.lostFrom(
    { ...first, type: "quote", end: body.length, children: typed },
    rendered,
  );
  // What stands above the first block is the note's own, such as the title's heading.
  const parts = [body.slice(0, first.start).trim(), rendered, ...kept.map(({ text }) => text)];
  const afresh = `${parts.filter(Boolean).join("\n\n")}\n`;
  return isWanted(afresh) ? afresh : edited;
}

function spellingsOf(hints: string[], target: Block[], links: Links): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const hint of hints.toReversed()) {
    const source = new NoteSource(hint);
    for (const each of walk(readBeside(hint, target, links))) {
      const holdsOpenComment =
        source.parsed.hasOpenComment && each.end > (source.parsed.comments.at(-1)?.start ?? 0);
      if (!each.isTitle && each.type !== "cell" && !holdsOpenComment)
        spellings.set(keyOf(each), source.typed(each));
    }
  }
  return spellings;
}
