import type { ContentNode } from "@outline-sync/outline-client";
import type { Body, Copy, Names } from "../plan/types.js";

const ATTACHMENT = /(?:https?:\/\/[^\s()<>]+?)?\/api\/attachments\.redirect\?id=([\w-]+)/g;
const TEXT_LINK = /(?<=\]\(|<)(?:https?:\/\/[^\s()<>]+?)?\/(?:doc|collection)\/[^\s()<>]+/g;
const MENTION = /(mention:\/\/[\w-]+\/\w+\/)([\w-]+)/g;
const PATH = /^\/(doc|collection)\/([^/?#]+)(.*)$/;

const urlIdOf = (slug: string) => slug.slice(slug.lastIndexOf("-") + 1);

/** The attachment ids that a text, or a tree's JSON, refers to. */
export const attachmentsIn = (text: string) =>
  [...text.matchAll(ATTACHMENT)].map(([, id = ""]) => id);

export const nodesOf = (node: ContentNode): ContentNode[] => [
  node,
  ...(node.content ?? []).flatMap(nodesOf),
];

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

  /** For a document, a collection or a user. */
  idOf(sourceId: unknown): string | undefined {
    const id = String(sourceId);
    return (
      this.#copies.get(id)?.id ?? (Object.hasOwn(this.people, id) ? this.people[id] : undefined)
    );
  }

  /** The parts of an address within the source wiki. */
  parse(href: string) {
    const { source } = this.addresses;
    const path = source && href.startsWith(`${source}/`) ? href.slice(source.length) : href;
    const [, kind, slug, rest = ""] = PATH.exec(path) ?? [];
    if (!kind || !slug) return undefined;
    const copy = this.#copies.get(slug) ?? this.#copies.get(urlIdOf(slug));
    return { kind, slug, urlId: urlIdOf(slug), rest, path, copy };
  }

  href(href: string): string {
    const link = this.parse(href);
    if (!link?.copy) return this.#withFiles(href);
    const { kind, slug, rest, path, copy } = link;
    if (slug === copy.id || urlIdOf(copy.url) === link.urlId) {
      return this.addresses.source === this.addresses.target ? href : path;
    }
    // A mention's text names the id, and keeps doing so.
    return (/^[\da-f-]{36}$/.test(slug) ? `/${kind}/${copy.id}` : copy.url) + rest;
  }

  text(text: string): string {
    return this.#withFiles(text)
      .replace(MENTION, (_, start: string, id: string) => start + (this.idOf(id) ?? id))
      .replace(TEXT_LINK, (href, offset: number, whole: string) => {
        const moved = this.href(href);
        if (whole[offset - 1] !== "<" || !href.startsWith("http")) return moved;
        return moved.startsWith("/") ? this.addresses.target + moved : moved;
      });
  }

  body({ text, spelling }: Body): Body {
    return { text: this.text(text), spelling: spelling && this.text(spelling) };
  }

  tree(node: ContentNode): ContentNode {
    const attrsOf = ({ type, attrs }: ContentNode) => {
      if (!attrs) return {};
      const moved = { ...attrs };
      for (const name of ["href", "src"]) {
        if (typeof attrs[name] === "string") moved[name] = this.href(attrs[name]);
      }
      for (const name of ["modelId", "userId"]) {
        if (attrs[name]) moved[name] = this.idOf(attrs[name]) ?? attrs[name];
      }
      if (type === "attachment" || type === "video") {
        moved.id = this.files.get(String(attrs.id)) ?? attrs.id;
      }
      return { attrs: moved };
    };
    return {
      ...node,
      ...attrsOf(node),
      ...(node.marks && { marks: node.marks.map((mark) => ({ ...mark, ...attrsOf(mark) })) }),
      ...(node.content && { content: node.content.map((child) => this.tree(child)) }),
    };
  }

  /** For comparing: every spelling of a link to one copy reads the same. */
  canonical(text: string): string {
    return this.text(text)
      .replace(MENTION, (_, __, id: string) => id)
      .replace(TEXT_LINK, (href) => {
        const link = this.parse(href);
        return link?.copy ? link.copy.id + link.rest : href;
      });
  }

  #withFiles(text: string): string {
    if (!text.includes("attachments.redirect")) return text;
    return text.replace(ATTACHMENT, (whole, id: string) => {
      const moved = this.files.get(id);
      return moved ? `/api/attachments.redirect?id=${moved}` : whole;
    });
  }
}
