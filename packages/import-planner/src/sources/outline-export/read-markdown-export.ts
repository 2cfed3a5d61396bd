import { posix } from "node:path";
import type { BackupCollection, BackupDocument, Warning } from "@outline-sync/backup";
import {
  attachmentUrl,
  childFolder,
  fileName,
  isHidden,
  isMarkdownFile,
  pageUrl,
  parentFolder,
} from "@outline-sync/markdown";
import { z } from "zod";
import { Attachments } from "../attachments.js";
import { type FileTree, readTexts, type SourceFile, unreadable } from "../files/file-tree.js";
import { PathIds } from "../ids.js";
import { collectionOf } from "../notes/arrange-notes.js";
import type { Reading } from "../types.js";
import { rewriteExportLinks } from "./export-links.js";
import { decodeName, splitTitle, uploadIdOf } from "./export-names.js";

const dates = z.object({ createdAt: z.iso.datetime(), updatedAt: z.iso.datetime() });

/** Outline writes a document's dates into the comment of its zip entry. */
export function datesOf({ comment }: SourceFile): z.infer<typeof dates> | undefined {
  try {
    return dates.parse(JSON.parse(comment ?? ""));
  } catch {
    return undefined;
  }
}

interface Page {
  document: BackupDocument;
  /** Where its children lie. Siblings with one title share that folder. */
  folder: string;
}

/** Reads Outline's Markdown export. Its text is in Outline's own spelling, so only links change. */
export async function readMarkdownExport(tree: FileTree, signal?: AbortSignal): Promise<Reading> {
  const files = tree.files.filter(({ path }) => isMarkdownFile(path) && !uploadIdOf(path));
  // Outline's own zip lists each document before its children, and siblings in their order.
  const isOrdered = files.every(datesOf);
  const collator = new Intl.Collator("en", { numeric: true });
  const nameOf = ({ path }: SourceFile) => childFolder(path).normalize();
  if (!isOrdered) files.sort((a, b) => collator.compare(nameOf(a), nameOf(b)));

  const ids = new PathIds();
  const pages: Page[] = [];
  for (const { file, content } of await readTexts(files, signal)) {
    const titled = content.type === "text" ? splitTitle(file.path, content.text) : undefined;
    // A title may begin with a dot. Any other dot file is no document.
    if (!titled && isHidden(file.path) && !datesOf(file)) continue;
    const document: BackupDocument = {
      id: ids.next(nameOf(file)),
      title: titled?.title ?? decodeName(fileName(nameOf(file))),
      icon: titled?.icon,
      ...datesOf(file),
      file: file.path,
      content:
        content.type === "text"
          ? { type: "text", text: titled?.body ?? content.text, checksum: "match" }
          : content,
      children: [],
    };
    pages.push({ document, folder: titled?.folder ?? nameOf(file) });
  }

  const message =
    "Outline's Markdown export does not say who could see a collection, so new ones are private.";
  const warnings: Warning[] = [{ code: "permission-unknown", message }];
  const attachments = linkPages(pages, tree.files, signal);
  const collections = placePages(pages, tree.name, isOrdered, ids, warnings);
  return { collections, attachments, warnings };
}

function linkPages(pages: Page[], files: SourceFile[], signal?: AbortSignal) {
  const attachments = new Attachments();
  const keyOf = (path: string) => childFolder(path).normalize();
  const documents = new Map(pages.map(({ document }) => [keyOf(document.file), document]));
  const others = new Map(files.map((file) => [file.path.normalize(), file]));
  for (const { document } of pages) {
    signal?.throwIfAborted();
    const { content } = document;
    if (content.type !== "text") continue;
    const addressOf = (target: string) => {
      const path = posix.join(parentFolder(document.file), target);
      const linked = isMarkdownFile(path) ? documents.get(keyOf(path)) : undefined;
      if (linked) return pageUrl("doc", linked.id);
      const file = others.get(path.normalize());
      if (!file || (isHidden(path) && !uploadIdOf(path))) return undefined;
      return attachmentUrl(attachments.add(file, uploadIdOf(path)).id);
    };
    try {
      content.text = rewriteExportLinks(content.text, addressOf);
    } catch (error) {
      document.content = unreadable(document.file, error);
    }
  }
  return attachments.list();
}

function placePages(
  pages: Page[],
  rootName: string,
  isOrdered: boolean,
  ids: PathIds,
  warnings: Warning[],
): BackupCollection[] {
  const collections: BackupCollection[] = [];
  const parents = new Map<string, BackupDocument[]>();
  const shared = new Set<string>();
  // The export of one document has that document at its root, and no collection.
  const top = pages.find(({ document }) => !document.file.includes("/"));

  const childrenIn = (folder: string): BackupDocument[] => {
    if (shared.delete(folder)) {
      const message = `${folder}: several documents have this title, and only Outline's own zip says whose children these are. They go under the first.`;
      warnings.push({ code: "parent-unclear", message });
    }
    const known = parents.get(folder);
    if (known) return known;
    const children: BackupDocument[] = [];
    parents.set(folder, children);
    const title = decodeName(fileName(folder) || rootName);
    if (top ? folder === "" : !folder.includes("/")) {
      collections.push({
        ...collectionOf(folder || rootName, children),
        name: title,
        permission: null,
      });
    } else {
      const content = { type: "text", text: "", checksum: "match" } as const;
      const parent = { id: ids.next(folder), title, file: `${folder}/`, content, children };
      childrenIn(parentFolder(folder)).push(parent);
    }
    return children;
  };

  for (const { document, folder } of isOrdered ? [] : pages) {
    if (parents.has(folder)) shared.add(folder);
    else parents.set(folder, document.children);
  }
  for (const { document, folder } of pages) {
    childrenIn(parentFolder(document.file).normalize()).push(document);
    if (isOrdered) parents.set(folder, document.children);
  }
  return collections;
}
