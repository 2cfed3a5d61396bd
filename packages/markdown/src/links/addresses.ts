import slugify from "slugify";
import { attachmentLink } from "../outline/cures.js";
import type { Links } from "../types.js";
import { attachmentId, isWikiPath, pageAt, pageUrl, pathInWiki } from "./wiki-addresses.js";

export const IMAGE_NAME = /\.(?:png|jpe?g|gif|webp|svg|bmp|avif|ico|tiff?|heic)$/i;
export const hasScheme = (url: string) => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);

const origin = (links: Links) => links.address.replace(/\/+$/, "");

export function relativeUrl(url: string, links: Links): string {
  const path = pathInWiki(url, origin(links));
  return path && isWikiPath(path) ? path : url;
}

export function absoluteUrl(url: string, links: Links): string {
  return isWikiPath(url) ? origin(links) + url : url;
}

/** The note that a relative link to a document leads to, and the link's anchor. */
export function linkedNote(href: string, links: Links) {
  const page = pageAt(href);
  // More of a path, or a query, leads to a revision or a comment.
  if (page?.kind !== "doc" || page.rest.replace(/^\//, "") !== page.anchor) return undefined;
  const note = links.note(page.slug) ?? links.note(page.urlId);
  return note && { note, anchor: page.anchor.slice(1) };
}

/** One spelling for all the ways to link to the same place. */
export function canonicalHref(url: string, links: Links): string {
  const href = relativeUrl(url, links);
  if (href.startsWith("#")) return anchorOf(decode(href.slice(1))) || href;
  const attachment = attachmentId(href);
  if (attachment) return attachmentLink(attachment);
  const linked = linkedNote(href, links);
  return linked ? pageUrl("doc", linked.note.id) + anchorOf(decode(linked.anchor)) : href;
}

/** Outline's anchor, with its `#`, for a heading. Outline has none for a block id. */
export function anchorOf(heading: string): string {
  const last = heading.slice(heading.lastIndexOf("#") + 1).trim();
  if (!last || last.startsWith("^")) return "";
  return /^h-[^\s\p{Lu}]*$/u.test(last) ? `#${last}` : `#h-${slugOf(last)}`;
}

/** Outline spells many letters in ASCII, and keeps those of other scripts. */
export const slugOf = (text: string) => slugify(text, { lower: true, remove: /[!-,./:-@[-`{-~]/g });

/** @internal */
export function decode(url: string): string {
  if (!url.includes("%")) return url;
  return url.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** Outline percent-encodes addresses and punycodes their hosts. */
export function comparableUrl(url: string): string {
  return decode(
    /^https?:\/\/[^/]*[^ -~]/.test(url) && URL.canParse(url) ? new URL(url).href : url,
  ).replace(/^(https?:\/\/[^/]*)\/$/, "$1");
}

const percent = (character: string) =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** A file's path as the destination of a Markdown link. */
export const encodePath = (path: string) => path.replace(/[ %#?()<>[\]\\^|&:\t\n]/g, percent);

/** An address as the destination of a Markdown link. */
export function encodeUrl(url: string): string {
  const encoded = url.replace(/[ <>\\|`\t\r\n]|%(?=%)/g, percent).replace(/&(?=#?\w+;)/g, "&amp;");
  return /^[^()]*(?:\([^()]*\)[^()]*)*$/.test(encoded) ? encoded : encoded.replace(/[()]/g, "\\$&");
}
