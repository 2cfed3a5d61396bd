import {
  anyAttachmentId,
  comparableBlocks,
  firstDifference,
  marksOf,
  textOf,
  walkNodes,
  wordsLostFromTree,
} from "@outline-sync/markdown";
import type { ContentNode } from "@outline-sync/outline-client";
import type { LinkRewriter } from "./rewrite-links.js";
import { STAND_IN } from "./tree-for-zip.js";

/** Whether words of the source are gone, or a mention's stand-in is left. */
export function isGarbled(source: ContentNode, stored: ContentNode): boolean {
  const hasStandIn = (tree: ContentNode) => textOf(tree).includes(STAND_IN);
  return (
    wordsLostFromTree(source, stored).length > 0 || (hasStandIn(stored) && !hasStandIn(source))
  );
}

const countAnchors = (tree: ContentNode) =>
  new Set(
    [...walkNodes(tree)]
      .flatMap(marksOf)
      .flatMap(({ type, attrs }) => (type === "comment" ? [attrs?.id] : [])),
  ).size;

/** What `stored` lacks of `source`, apart from ids and internal addresses. */
export function treeDifference(
  source: ContentNode,
  stored: ContentNode,
  links: LinkRewriter,
): string | undefined {
  const naming = {
    address: (url: string) => (anyAttachmentId(url) || links.parse(url) ? "internal" : url),
    place: () => "internal",
  };
  const difference = firstDifference(
    comparableBlocks(source, naming),
    comparableBlocks(stored, naming),
  );
  if (difference) return difference.what;
  return countAnchors(stored) < countAnchors(source) ? "a comment anchor" : undefined;
}
