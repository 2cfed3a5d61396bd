// The addresses in a document, be it a tree or Outline's Markdown.
import { attr, type ContentNode, marksOf } from "../tree/content-node.js";
import { mapAttributes, walkNodes } from "../tree/walk.js";
import { anyAttachmentId } from "./wiki-addresses.js";

const ADDRESS_ATTRIBUTES = ["href", "src"];

function* holdersIn(tree: ContentNode): Generator<{ holder: ContentNode; url: string }> {
  for (const node of walkNodes(tree)) {
    for (const holder of [node, ...marksOf(node)]) {
      for (const name of ADDRESS_ATTRIBUTES) {
        const url = attr(holder, name);
        if (url) yield { holder, url };
      }
    }
  }
}

/** @internal */
export const addressesInTree = (tree: ContentNode): string[] =>
  Array.from(holdersIn(tree), ({ url }) => url);

/** @internal */
export const rewriteTreeLinks = (tree: ContentNode, rewrite: (url: string) => string) =>
  mapAttributes(tree, (attrs) => {
    const changed = { ...attrs };
    for (const name of ADDRESS_ATTRIBUTES) {
      if (typeof attrs[name] === "string") changed[name] = rewrite(attrs[name]);
    }
    return changed;
  });

/** The attachments that a document shows or links to, each once. Images have no name. */
export function attachmentsOf(tree: ContentNode): { id: string; name: string | undefined }[] {
  const names = new Map<string, string | undefined>();
  for (const { holder, url } of holdersIn(tree)) {
    const id = anyAttachmentId(url);
    const isFile = holder.type === "attachment" || holder.type === "video";
    if (id) names.set(id, names.get(id) ?? ((isFile && attr(holder, "title")) || undefined));
  }
  return [...names].map(([id, name]) => ({ id, name }));
}

const ADDRESS = /(?<![^\s("'<=])(?:https?:\/|mention:\/)?\/[^\s()<>"']+/g;
const OPENS_DESTINATION = /(?:\]\(|<|\]: ?)$/;

/**
 * Gives the destinations of links the addresses that `rewrite` returns. An attachment's address
 * counts wherever it stands, since HTML can hold one too. `isAutolink` says that it is `<url>`,
 * which must stay absolute.
 * @internal
 */
export function rewriteTextLinks(
  text: string,
  rewrite: (url: string, isAutolink: boolean) => string,
): string {
  return text.replace(ADDRESS, (url, at: number) => {
    const before = text.slice(Math.max(0, at - 3), at);
    if (!OPENS_DESTINATION.test(before) && !anyAttachmentId(url)) return url;
    return rewrite(url, before.endsWith("<") && !before.endsWith("(<") && /^http/.test(url));
  });
}

/** @internal */
export function addressesInText(text: string): string[] {
  const found: string[] = [];
  rewriteTextLinks(text, (url) => (found.push(url) ? url : ""));
  return found;
}
