import {
  addressesInText,
  addressesInTree,
  anyAttachmentId,
  type ContentNode,
  mapAttributes,
  mentionAt,
  mentionUrl,
  pageAt,
  pageUrl,
  pathInWiki,
  rewriteTextLinks,
  rewriteTreeLinks,
  withAttachmentId,
} from "@outline-sync/markdown";
import type { Copy, Names } from "../plan/target.js";
import type { Body } from "../plan/types.js";

/** The attachment ids that a text refers to. */
export const attachmentsIn = (text: string) =>
  addressesInText(text).flatMap((url) => anyAttachmentId(url) ?? []);

/** On any host, since the source may come from another wiki. */
export const isPageUrl = (url: string) =>
  pageAt(URL.canParse(url) ? new URL(url).pathname : url) !== undefined;

/** Whether a text links to a document or a collection. */
export const linksToPages = (text: string) => addressesInText(text).some(isPageUrl);

/** What the ids of the source have become, and content that refers to the new ones. */
export class LinkRewriter {
  /** By the source's ids. */
  readonly files = new Map<string, string>();
  readonly #copies = new Map<string, Copy>();

  constructor(
    private readonly addresses: { source: string | undefined; target: string },
    private readonly people: Record<string, string> = {},
  ) {}

  add({ id, urlId }: Names, copy: Copy): void {
    for (const name of [id, urlId]) if (name) this.#copies.set(name, copy);
  }

  /** Leaves links to these copies as the source has them. */
  forget(ids: string[]): void {
    const gone = new Set(ids);
    for (const [name, { id }] of this.#copies) if (gone.has(id)) this.#copies.delete(name);
  }

  /** By an id or a `urlId` of the source. */
  copyOf(name: string): Copy | undefined {
    return this.#copies.get(name);
  }

  /** For a document, a collection or a user. */
  idOf(sourceId: unknown): string | undefined {
    const id = String(sourceId);
    return (
      this.#copies.get(id)?.id ?? (Object.hasOwn(this.people, id) ? this.people[id] : undefined)
    );
  }

  /** The parts of an address within the source wiki. */
  parse(href: string) {
    const path = pathInWiki(href, this.addresses.source) ?? "";
    const page = pageAt(path);
    if (!page) return undefined;
    return { ...page, path, copy: this.#copies.get(page.slug) ?? this.#copies.get(page.urlId) };
  }

  href(href: string): string {
    const file = this.files.get(anyAttachmentId(href) ?? "");
    if (file) return withAttachmentId(href, file);
    const mention = mentionAt(href);
    if (mention)
      return mentionUrl({ ...mention, modelId: this.idOf(mention.modelId) ?? mention.modelId });
    const link = this.parse(href);
    if (!link?.copy) return href;
    const { kind, slug, rest, path, copy } = link;
    if (slug === copy.id || pageAt(copy.url)?.urlId === link.urlId) {
      return this.addresses.source === this.addresses.target ? href : path;
    }
    // A mention's text names the id, and keeps doing so.
    return (/^[\da-f-]{36}$/.test(slug) ? pageUrl(kind, copy.id) : copy.url) + rest;
  }

  text(text: string): string {
    return rewriteTextLinks(text, (href, isAutolink) => {
      const moved = this.href(href);
      return isAutolink && moved.startsWith("/") ? this.addresses.target + moved : moved;
    });
  }

  body({ text, spelling, ...rest }: Body): Body {
    return { ...rest, text: this.text(text), spelling: spelling && this.text(spelling) };
  }

  tree(node: ContentNode): ContentNode {
    const relinked = rewriteTreeLinks(node, (href) => this.href(href));
    return mapAttributes(relinked, (attrs, type) => {
      const moved = { ...attrs };
      for (const name of ["modelId", "userId"]) {
        if (attrs[name]) moved[name] = this.idOf(attrs[name]) ?? attrs[name];
      }
      if (type === "attachment" || type === "video") {
        moved.id = this.files.get(String(attrs.id)) ?? attrs.id;
      }
      return moved;
    });
  }

  /** The addresses that still lead to the source, though there is a copy. */
  staleIn(tree: ContentNode): string[] {
    return addressesInTree(tree).filter((href) => this.href(href) !== href);
  }

  /** For comparing: every spelling of a link to one copy reads the same. */
  canonical(text: string): string {
    return rewriteTextLinks(this.text(text), (href) => {
      const link = this.parse(href);
      return link?.copy ? link.copy.id + link.rest : (mentionAt(href)?.modelId ?? href);
    });
  }
}
