import { strFromU8, unzipSync } from "fflate";
import { type ContentNode, parseMarkdown, serializeTree } from "./content/index.js";
import { toNode, toTree } from "./content/tree.js";
import type { CollectionRecord, DocumentRecord, User } from "./records.js";
import type { Workspace } from "./workspace.js";

interface Page {
  id?: string;
  title: string;
  data: ContentNode;
  urlId?: string;
  icon?: string | undefined;
  color?: string;
  createdAt?: string;
  updatedAt?: string;
  createdByEmail?: string;
  children: Page[];
}

interface Navigation {
  id: string;
  children?: Navigation[];
}

interface Exported {
  collection: {
    name: string;
    urlId?: string;
    data?: ContentNode;
    documentStructure?: Navigation[];
  };
  documents: Record<string, Page>;
  attachments?: Record<string, { id: string; key: string; name: string; contentType: string }>;
}

interface Book {
  urlId?: string | undefined;
  name: string;
  data?: ContentNode | undefined;
  pages: Page[];
}

type Files = Record<string, Uint8Array>;

const LEADING_EMOJI = /^\p{Extended_Pictographic}\uFE0F?/u;

/** Outline's bulk importer, with what it changes. Returns the number of documents. */
export function importZip(
  workspace: Workspace,
  user: User,
  zip: Uint8Array,
  options: {
    service: "json" | "markdown";
    permission?: CollectionRecord["permission"] | undefined;
  },
): number {
  const files = unzipSync(zip);
  /** The new value of each id and `urlId` in the zip. */
  const renamed = new Map<unknown, string>();
  const books =
    options.service === "json"
      ? readJson(files, workspace, user, renamed)
      : readMarkdown(files, workspace);
  const everyOf = (pages: Page[]): Page[] => pages.flatMap((it) => [it, ...everyOf(it.children)]);
  const pages = books.flatMap((book) => everyOf(book.pages));
  // One bad tree fails the job before anything is made.
  for (const page of pages) toNode(page.data);
  const taken = new Set([...workspace.documents.values()].map(({ urlId }) => urlId));
  for (const { id, urlId } of pages) {
    if (id) renamed.set(id, workspace.newId());
    if (urlId) renamed.set(urlId, taken.has(urlId) ? workspace.newSecret(10) : urlId);
  }

  const follow = (address: unknown, pattern: RegExp) =>
    String(address).replace(pattern, (id) => renamed.get(id) ?? id);
  const rewrite = (node: ContentNode): ContentNode => {
    const attrs = { ...node.attrs };
    if (node.type === "mention") {
      const modelId = renamed.get(attrs.modelId) ?? workspace.newId();
      Object.assign(attrs, { id: workspace.newId(), type: "document", modelId, actorId: user.id });
    }
    if (node.type === "attachment") attrs.size = 0;
    if (node.type === "image") attrs.src = follow(attrs.src, /(?<=redirect\?id=)[\w-]+/);
    const marks = node.marks?.map((mark) => {
      if (mark.type !== "link") return mark;
      const href = follow(mark.attrs?.href, /(?<=^\/doc\/(?:[\w-]*-)?)[a-z\d]{10}(?![\w-])/i);
      return { ...mark, attrs: { ...mark.attrs, href } };
    });
    const content = node.content?.map(rewrite);
    return { ...node, attrs, ...(marks && { marks }), ...(content && { content }) };
  };

  const now = new Date(workspace.settings.now()).toISOString();
  const place = (family: Page[], collection: CollectionRecord, parent: DocumentRecord | null) => {
    // The worst case: newest first at the top, and below it groups of three, last group first.
    const ordered = parent
      ? family
          .map((page, index) => ({ page, group: Math.floor(index / 3) }))
          .sort((a, b) => b.group - a.group)
          .map(({ page }) => page)
      : family.toReversed().sort((a, b) => (b.createdAt ?? now).localeCompare(a.createdAt ?? now));
    for (const [index, page] of ordered.entries()) {
      const { title, icon, color, createdAt = now } = page;
      const updatedAt = (workspace.settings.since("latest") && page.updatedAt) || workspace.stamp();
      const author = Object.values(workspace.users).find((it) => it.email === page.createdByEmail);
      const content = toTree(toNode(rewrite(page.data)));
      const fields = { id: renamed.get(page.id), title, icon, color, content, createdAt };
      const at = { collection, parent, index };
      const document = workspace.createDocument(author ?? user, at, { ...fields, publish: true });
      Object.assign(document, { updatedAt, urlId: renamed.get(page.urlId) ?? document.urlId });
      place(page.children, collection, document);
    }
  };
  for (const { name, urlId, data, pages: roots } of books) {
    const description = data && serializeTree(rewrite(data));
    const fields = { name, description, permission: options.permission, icon: "collection" };
    const isFree = ![...workspace.collections.values()].some((it) => it.urlId === urlId);
    const collection = workspace.createCollection(user, fields);
    if (urlId && isFree) collection.urlId = urlId;
    place(roots, collection, null);
  }
  return pages.length;
}

function readJson(files: Files, workspace: Workspace, user: User, renamed: Map<unknown, string>) {
  return Object.entries(files)
    .filter(([path]) => /^[^/]+\.json$/.test(path) && path !== "metadata.json")
    .map(([, bytes]): Book => {
      const { collection, documents, attachments = {} }: Exported = JSON.parse(strFromU8(bytes));
      for (const { id, key, name, contentType } of Object.values(attachments)) {
        const content = files[key];
        if (!content) continue;
        const file = { name, contentType, bytes: content, size: content.length, documentId: null };
        renamed.set(id, workspace.createAttachment(user, file).id);
      }
      const pagesOf = (nodes: Navigation[] = []): Page[] =>
        nodes.flatMap(({ id, children }) => {
          const page = documents[id];
          return page ? [{ ...page, children: pagesOf(children) }] : [];
        });
      return { ...collection, pages: pagesOf(collection.documentStructure) };
    });
}

function readMarkdown(files: Files, workspace: Workspace): Book[] {
  const roots: Page[] = [];
  const pages = new Map<string, Page>();
  const pageAt = (parts: string[]): Page => {
    const known = pages.get(parts.join("/"));
    if (known) return known;
    const page = { title: parts.at(-1) ?? "", data: parseMarkdown(""), children: [] };
    pages.set(parts.join("/"), page);
    (parts.length > 1 ? pageAt(parts.slice(0, -1)).children : roots).push(page);
    return page;
  };
  for (const [path, bytes] of Object.entries(files)) {
    if (!path.endsWith(".md")) continue;
    const text = strFromU8(bytes).replace(/<<([^>]+)>>/g, "/api/attachments.redirect?id=$1");
    if (text.includes("\0"))
      throw new Error("A file holds a NUL character, which the database cannot store.");
    for (const [, url = ""] of text.matchAll(/!\[[^\]]*\]\((https?:[^\s)]+)/g)) {
      workspace.downloads.push(url);
    }
    const page = pageAt(path.slice(0, -".md".length).split("/"));
    liftTitle(Object.assign(page, { data: parseMarkdown(text) }));
  }
  return roots.map(({ title, children }) => ({ name: title, pages: children }));
}

/** The first heading becomes the title, and an emoji that opens it, or the text, the icon. */
function liftTitle(page: Page): void {
  const blocks = page.data.content ?? [];
  const heading = blocks.find(({ type }) => type === "heading");
  if (heading?.attrs?.level === 1) {
    const title = toNode(heading).textContent;
    page.icon = LEADING_EMOJI.exec(title)?.[0];
    page.title = title.replace(LEADING_EMOJI, "").trim() || page.title;
    blocks.splice(blocks.indexOf(heading), 1);
    if (blocks.length === 0) blocks.push({ type: "paragraph" });
  }
  const first = blocks[0]?.content?.[0];
  if (page.icon || !first?.text) return;
  page.icon = LEADING_EMOJI.exec(first.text)?.[0];
  first.text = first.text.replace(LEADING_EMOJI, "") || " ";
}
