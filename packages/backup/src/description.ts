import { textOf } from "@outline-sync/markdown";
import { type ContentNode, parseUnfinished } from "@outline-sync/outline-client";

/** Whether it has the mark of an import that is not finished. A restored copy must not have it. */
export const isUnfinished = (tree: ContentNode | null | undefined) =>
  !!tree && !!parseUnfinished(textOf(tree));

/** A description without the import's marker, or `undefined` if nothing is left. */
export function descriptionText(text: string | null): string | undefined {
  const lines = (text ?? "").split("\n").filter((line) => !parseUnfinished(line));
  return lines.join("\n").trim() || undefined;
}

export function descriptionTree(tree: ContentNode | null | undefined): ContentNode | undefined {
  const content = (tree?.content ?? []).filter((block) => !isUnfinished(block));
  const isBlank = content.every((block) => block.type === "paragraph" && !block.content?.length);
  return tree && !isBlank ? { ...tree, content } : undefined;
}
