import {
  addressesInTree,
  attachmentId,
  type ContentNode,
  pathInWiki,
} from "@outline-sync/markdown";

/** The id of one of this wiki's attachments. It names a file of the backup, so it must be a UUID. */
export function attachmentIdOf(url: string, address: string | undefined): string | undefined {
  const id = attachmentId(pathInWiki(url, address) ?? "");
  return /^[\da-f-]{36}/i.exec(id ?? "")?.[0].toLowerCase();
}

/** The attachments that these trees show or link to, each once. */
export function attachmentIdsIn(trees: (ContentNode | undefined)[], address: string): string[] {
  const urls = trees.flatMap((tree) => (tree ? addressesInTree(tree) : []));
  return [...new Set(urls.flatMap((url) => attachmentIdOf(url, address) ?? []))];
}
