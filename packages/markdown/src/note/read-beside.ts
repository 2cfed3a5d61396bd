import { type Block, walk } from "../blocks/blocks.js";
import { keyOfAll } from "../blocks/meaning.js";
import { withoutTitle } from "../blocks/title-heading.js";
import type { Links } from "../types.js";
import { parseCached } from "./parse/parse-body.js";
import type { Range } from "./parse/parse-chunks.js";
import { BLOCK_ID, readNote } from "./read-note.js";

/** Only these are read differently by the early rules. */
const RULES_DIFFER = /<!--|\$\$|\[!(?:(?!\[!)[^\n])*#[ \t]|[\u1100-\uffef][*_]|[*_][\u1100-\uffef]/;

/** The block ids that stand as text in these blocks. */
export function blockIds(blocks: Block[]): Set<string> {
  const ids = new Set<string>();
  for (const each of walk(blocks)) {
    const id = BLOCK_ID.exec(each.spans.at(-1)?.text ?? "")?.[1];
    if (id) ids.add(id);
  }
  return ids;
}

/** A body's blocks, without the block ids and the title's heading that it keeps to itself. */
export function readBeside(body: string, outlineSide: Block[], links: Links): Block[] {
  const ids = blockIds(outlineSide);
  const { blocks } = readAsSent(body, outlineSide, links, (id) => ids.has(id));
  return withoutTitle(blocks, links.title, outlineSide);
}

/**
 * Like `readNote`, but a passage that Outline's side holds as the early rules sent it is read by
 * those rules. It then counts as unchanged, until someone edits it.
 */
export function readAsSent(
  body: string,
  outlineSide: Block[],
  links: Links,
  showsId: (id: string) => boolean,
): ReturnType<typeof readNote> {
  const parsed = parseCached(body);
  const read = readNote(parsed, links, showsId);
  if (!RULES_DIFFER.test(body) || keyOfAll(read.blocks) === keyOfAll(outlineSide)) return read;
  const early = readNote(parseCached(body, "early"), links, showsId).blocks;
  const held = new Set(outlineSide.map(shapeOf));
  const isHeld = (blocks: Block[]) =>
    blocks.length > 0 && blocks.every((each) => held.has(shapeOf(each)));
  const blocks = passagesOf(read.blocks, early, parsed.comments).flatMap(({ now, before }) => {
    // A comment leaves part of a passage the same, and that part alone proves nothing.
    const isEarly = isHeld(before) && (before.length > now.length || !isHeld(now));
    return isEarly ? before : now;
  });
  return { ...read, blocks };
}

/** A block's kind and words, without its links, which change with the vault around it. */
function shapeOf({ type, text, spans, children }: Block): string {
  const words = spans
    .map((span) => (span.kind === "image" || span.href !== undefined ? "" : span.text))
    .join("")
    .replace(/!?\[\[.*?(\]\]|$)/gm, (typed, end) => (end ? "" : typed));
  const own = type === "file" ? "" : `${text}${words}`.replace(/\s+/g, "");
  return `${type} ${own}(${children.map(shapeOf).join()})`;
}

/** Cuts both readings at the places that lie between blocks in each, and outside comments. */
function passagesOf(now: Block[], before: Block[], comments: Range[]) {
  const passages: { now: Block[]; before: Block[] }[] = [];
  const pieces = [
    ...now.map((block) => ({ range: block, now: [block], before: [] })),
    ...before.map((block) => ({ range: block, now: [], before: [block] })),
    ...comments.map((range) => ({ range, now: [], before: [] })),
  ].sort((a, b) => a.range.start - b.range.start);
  let end = -1;
  for (const piece of pieces) {
    if (piece.range.start >= end) passages.push({ now: [], before: [] });
    passages.at(-1)?.now.push(...piece.now);
    passages.at(-1)?.before.push(...piece.before);
    end = Math.max(end, piece.range.end);
  }
  return passages;
}
