// How Outline addresses its own documents, collections, files and people.

const WIKI_PATH = /^\/(?:doc|collection|api|s)\//;
const PAGE = /^\/(doc|collection)\/([^/?#]+)(.*)$/s;
const ATTACHMENT = /^\/api\/attachments\.redirect\?(?:[^#]*&)?id=([\w-]+)/;
const FILE = /^\/api\/(?:attachments\.redirect|files\.get)\?/;
const MENTION = /^mention:\/\/(?:([\w-]+)\/)?([a-z_]+)\/([\w:-]+)$/;

/** The address by which a document refers to an attachment. */
export const attachmentUrl = (id: string) => `/api/attachments.redirect?id=${id}`;

/** @internal */
export const pageUrl = (kind: "doc" | "collection", slug: string) => `/${kind}/${slug}`;

export const isWikiPath = (url: string) => WIKI_PATH.test(url);

/**
 * An address inside the wiki at `origin` as a path from its root, or `undefined` for any other.
 * @internal
 */
export function pathInWiki(url: string, origin: string | undefined): string | undefined {
  if (/^\/(?!\/)/.test(url)) return url;
  return origin && url.startsWith(`${origin}/`) ? url.slice(origin.length) : undefined;
}

/**
 * The id in a relative address of an attachment.
 * @internal
 */
export const attachmentId = (path: string) => ATTACHMENT.exec(path)?.[1];

/** An attachment's address without its host: a wiki that has moved still has its old one in links. */
export function withoutHost(url: string): string {
  const at = /^https?:/i.test(url) ? url.indexOf("/api/attachments.redirect?") : 0;
  return at > 0 && !/[?#]/.test(url.slice(0, at)) ? url.slice(at) : url;
}

/** @internal */
export const anyAttachmentId = (url: string) => attachmentId(withoutHost(url));

/**
 * The relative address of another attachment, with the same options.
 * @internal
 */
export const withAttachmentId = (url: string, id: string) =>
  withoutHost(url).replace(/(?<=[?&]id=)[\w-]+/, id);

/** Whether Outline takes a link to this address for a file of its own. */
export const isFileUrl = (url: string) => FILE.test(url);

/** @internal */
export interface PageAddress {
  kind: "doc" | "collection";
  /** An id, or any words and a `urlId`. */
  slug: string;
  urlId: string;
  /** The words before the `urlId`, made from the title. */
  words: string;
  /** All that follows the slug. */
  rest: string;
  /** With its `#`, or empty. */
  anchor: string;
}

/**
 * The parts of a relative address of a document or a collection.
 * @internal
 */
export function pageAt(path: string): PageAddress | undefined {
  const [, kind, slug, rest = ""] = PAGE.exec(path) ?? [];
  if (!slug) return undefined;
  const dash = slug.lastIndexOf("-");
  return {
    kind: kind === "doc" ? "doc" : "collection",
    slug,
    urlId: slug.slice(dash + 1),
    words: slug.slice(0, Math.max(0, dash)),
    rest,
    anchor: rest.includes("#") ? rest.slice(rest.indexOf("#")) : "",
  };
}

/** @internal */
export interface MentionAddress {
  /** Of the mention itself. */
  id?: string | undefined;
  type: string;
  /** Of the person, group, document or collection. */
  modelId: string;
}

/** @internal */
export function mentionAt(url: string): MentionAddress | undefined {
  const [, id, type, modelId] = MENTION.exec(url) ?? [];
  return type && modelId ? { id, type, modelId } : undefined;
}

/** @internal */
export const mentionUrl = ({ id, type, modelId }: MentionAddress) =>
  `mention://${[id, type, modelId].filter(Boolean).join("/")}`;
