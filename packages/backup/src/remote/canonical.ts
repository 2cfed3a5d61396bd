import {
  type ContentNode,
  comparableBlocks,
  pageAt,
  pathInWiki,
  rewriteTextLinks,
} from "@outline-sync/markdown";
import { attachmentIdOf } from "../references.js";

/** How one side of a comparison names things. */
export interface Side {
  address: string | undefined;
  /** From this side's ids and `urlId`s of documents and collections, to their ids in the backup. */
  targets: Map<string, string>;
  /** From the titles in addresses, for the documents of which a Markdown-only backup has no `urlId`. */
  titles?: Map<string, string>;
  /** The other side's address. A link there leads out of this wiki, though it may stay as it was. */
  otherAddress: string | undefined;
}

/** Content with nothing left in it that a restore may change. */
export interface Canonical {
  /** The top-level blocks of a tree, or the lines of a text. */
  parts: (ContentNode | string)[];
  /** The ids of the attachments that it refers to, in order. */
  attachments: string[];
}

function canonicalUrl(url: string, side: Side, attachments: string[]): string {
  const attachment = attachmentIdOf(url, side.address);
  if (attachment) {
    attachments.push(attachment);
    return "attachment:";
  }
  const own = pathInWiki(url, side.address);
  const page = pageAt(own ?? "");
  const target =
    page &&
    (side.targets.get(page.slug) ??
      side.targets.get(page.urlId) ??
      // Without a `urlId` to go by, a link is known by the title in it.
      side.titles?.get(page.words));
  if (target) return `target:${target}${page.anchor}`;
  return own ?? pathInWiki(url, side.otherAddress) ?? url;
}

export function canonicalTree(tree: ContentNode | undefined, side: Side): Canonical {
  const attachments: string[] = [];
  const parts = comparableBlocks(tree, {
    address: (url) => canonicalUrl(url, side, attachments),
    place: (id) => side.targets.get(id) ?? id,
  });
  return { parts, attachments };
}

export function canonicalText(text: string, side: Side): Canonical {
  const attachments: string[] = [];
  const relinked = rewriteTextLinks(text, (url) => canonicalUrl(url, side, attachments));
  return { parts: relinked.trim().split("\n"), attachments };
}
