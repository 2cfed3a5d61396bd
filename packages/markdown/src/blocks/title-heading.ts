import { asRead } from "../tree/text.js";
import type { Block } from "./blocks.js";

/** Whether a block is a heading that says the title and holds nothing else. */
export function repeatsTitle(block: Block | undefined, title: string | undefined): boolean {
  return (
    block?.type === "heading" &&
    block.spans.every(({ kind, text, href = text }) => kind === "text" && href === text) &&
    asRead(block.spans.map(({ text }) => text).join("")) === asRead(title ?? "")
  );
}

function repeatsIn(blocks: Block[], title: string | undefined): number {
  let count = 0;
  while (repeatsTitle(blocks[count], title)) count++;
  return count;
}

/**
 * Outline shows the title above the text, so a note's first heading that repeats it is left out.
 * It stays where Outline's side has that heading too.
 */
export function withoutTitle(
  blocks: Block[],
  title: string | undefined,
  outlineSide: Block[] = [],
): Block[] {
  return repeatsIn(blocks, title) > repeatsIn(outlineSide, title) ? blocks.slice(1) : blocks;
}
