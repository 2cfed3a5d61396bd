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
  const [ours, theirs] = [comparableBlocks(source, naming), comparableBlocks(stored, naming)];
  // Block by block where they still correspond, so that one loss does not hide another.
  const found =
    ours.length === theirs.length
      ? ours.map((_, at) => firstDifference(ours.slice(at, at + 1), theirs.slice(at, at + 1)))
      : [firstDifference(ours, theirs)];
  const kinds = new Set(found.flatMap((it) => it?.what ?? []));
  if (countAnchors(stored) < countAnchors(source)) kinds.add("a comment anchor");
  return [...kinds].join(", nor ") || undefined;
}
