import { isFragile, isMiscounted, walkNodes } from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";

// A patch after an emoji lands in the wrong place, so a mention there could not be mended. A custom
// emoji before a mention therefore goes in as text too, and is patched afterwards, from the right.

const standInFor = (index: number) => `outlinesyncemoji${index}x`;
const nameOf = ({ attrs }: ContentNode) => String(attrs?.["data-name"]);

const customEmojiIn = (tree: ContentNode) =>
  [...walkNodes(tree)].filter((it) => it.type === "emoji" && /^[\da-f-]{36}$/.test(nameOf(it)));

export function deferEmoji(tree: ContentNode): ContentNode {
  const all = customEmojiIn(tree);
  if (all.length === 0) return tree;
  const defer = (block: ContentNode): ContentNode => {
    const inline = block.content ?? [];
    const last = inline.findLastIndex(({ type }) => type === "mention");
    const isDeferred = (node: ContentNode, at: number) => at < last && all.includes(node);
    if (!inline.some(isDeferred) || isFragile(block)) return block;
    const content = inline.map((node, at) =>
      isDeferred(node, at) ? { type: "text", text: standInFor(all.indexOf(node)) } : node,
    );
    const plain = { ...block, content };
    return inline.some((node, at) => isDeferred(node, at) && isMiscounted(plain, at))
      ? block
      : plain;
  };
  return { ...tree, content: (tree.content ?? []).map(defer) };
}

/** The patches that put back the emoji for which `text` has stand-ins, as pairs of old and new. */
export const emojiPatches = (wanted: ContentNode, text: string) =>
  customEmojiIn(wanted)
    .map((node, index): [string, string] => [standInFor(index), `:${nameOf(node)}:`])
    .filter(([standIn]) => text.includes(standIn))
    .reverse();
