import type { BackupDocument, DocumentContent, Warning } from "@outline-sync/backup";
import {
  type Destination,
  fileName,
  hasConflictMarkers,
  isHidden,
  isMarkdownFile,
  type Links,
  type ParsedNote,
  PathIndex,
  parseNote,
  proseLines,
  type Reference,
  referencesOf,
  toOutline,
} from "@outline-sync/markdown";
import { Attachments } from "../attachments.js";
import { type FileTree, type SourceFile, type TextFile, unreadable } from "../files/file-tree.js";
import type { Reading } from "../types.js";
import { type Arrangement, arrangeNotes } from "./arrange-notes.js";
import { ignoredBy } from "./ignored-files.js";
import { asNoteBody } from "./plain-markdown.js";

const STRAY_KEY = /^outline_(?:id|collection_id|updated_at|sync)[ \t]*:/;

/** A Markdown file that a sync pulled as an attachment is not a note. */
export const isImportedNote = (path: string) =>
  isMarkdownFile(path) && !isHidden(path) && !path.startsWith("_attachments/");

/** Reads a vault or a plain folder of Markdown, given the text of each of its notes. */
export async function readNotes(
  tree: FileTree,
  texts: TextFile[],
  isVault: boolean,
  signal?: AbortSignal,
): Promise<Reading> {
  const warnings: Warning[] = [];
  const isPrivate = await ignoredBy(".outlineignore", tree.files);
  const isUnversioned = await ignoredBy(".gitignore", tree.files);
  const isIgnored = (path: string) => isPrivate(path) || isUnversioned(path);

  const all = texts.map(({ file: { path }, content }) => {
    const parsed = content.type === "text" ? parseNote(content.text) : undefined;
    return { path, content, parsed, isKeptBack: isIgnored(path) || parsed?.optedOut };
  });
  const notes = all.filter(({ isKeptBack }) => !isKeptBack);
  const pathsOf = (some: typeof all) => some.map(({ path }) => path);
  const keptBack = pathsOf(all.filter(({ isKeptBack }) => isKeptBack));
  const why = "Left out by .outlineignore, .gitignore or outline_sync: false";
  warnings.push(...warnOf("notes-ignored", why, keptBack));
  if (!isVault) {
    const paths = pathsOf(notes.filter(({ parsed }) => parsed?.properties.trim()));
    warnings.push(...warnOf("frontmatter-left-out", "Frontmatter is not imported", paths));
  }

  const arrangement = arrangeNotes(tree.name, pathsOf(notes), isVault);
  const attachments = new Attachments();
  const linksFrom = linksIn(tree.files, arrangement, attachments, isIgnored);
  for (const { path, content, parsed } of notes) {
    signal?.throwIfAborted();
    const document = arrangement.byNote.get(path) as BackupDocument;
    const warn = (text: string) =>
      warnings.push({ code: "note-translated", message: `${path}: ${text}` });
    if (content.type !== "text") document.content = content;
    if (!parsed) continue;
    document.title = parsed.sync.title ?? document.title;
    try {
      checkIntact(parsed);
      const body = isVault ? parsed.body : asNoteBody(parsed.body, document.title);
      document.content = translate(body, linksFrom(path), isVault, warn);
    } catch (error) {
      document.content = unreadable(path, error);
    }
  }
  return { collections: arrangement.collections, attachments: attachments.list(), warnings };
}

/** Refuses the damage through which frontmatter or a conflict's markers would reach Outline. */
function checkIntact({ unclosed, body }: ParsedNote): void {
  if (unclosed) throw new Error("its frontmatter is never closed");
  if (body.includes("outline_") && proseLines(body).some((line) => STRAY_KEY.test(line))) {
    throw new Error("its frontmatter has slid into the text. Move it back to the top");
  }
  if (hasConflictMarkers(body)) throw new Error("it holds a conflict. Settle that first");
}

function translate(
  body: string,
  links: Links,
  isVault: boolean,
  warn: (text: string) => void,
): DocumentContent {
  const { text, warnings } = toOutline(body, links);
  for (const warning of warnings) warn(warning);
  if (!isVault) {
    // In a vault both are everyday things.
    if (body.includes("%%") && body.split("%%").length > text.split("%%").length) {
      warn("Text between %% signs is taken for a private comment, and left out.");
    }
    const broken = referencesOf(body).filter((reference) => !links.resolve(reference));
    for (const target of new Set(broken.map(({ target }) => target))) {
      const isNamed = warnings.some((warning) => warning.includes(`"${target}"`));
      if (!isNamed) warn(`The link to "${target}" leads to nothing that is imported.`);
    }
  }
  return { type: "text", text, checksum: "match", isSafe: true };
}

/** Resolving a reference to a file makes it an attachment. */
function linksIn(
  files: SourceFile[],
  { byNote, byFolder }: Arrangement,
  attachments: Attachments,
  isIgnored: (path: string) => boolean,
): (from: string) => Links {
  const byPath = new Map(files.map((file) => [file.path, file]));
  // Ignored files take part, or a link to one would lead to its namesake.
  const fileIndex = new PathIndex(byPath.keys());
  const folderIndex = new PathIndex(byFolder.keys());

  const resolve = (reference: Reference, from: string): Destination | undefined => {
    const path = fileIndex.resolve(reference, from);
    const file = byPath.get(path ?? "");
    const folder = { ...reference, target: reference.target.replace(/\/$/, "") };
    const document = file
      ? byNote.get(file.path)
      : byFolder.get(folderIndex.resolve(folder, from) ?? "");
    if (document) return { kind: "document", id: document.id };
    if (!file || isImportedNote(file.path) || isIgnored(file.path)) return undefined;
    const { id, size } = attachments.add(file);
    return { kind: "attachment", id, name: fileName(file.path).normalize(), size };
  };
  return (from) => ({
    address: "",
    resolve: (reference) => resolve(reference, from),
    note: () => undefined,
    file: () => undefined,
  });
}

function warnOf(code: string, what: string, paths: string[]): Warning[] {
  const more = paths.length > 5 ? `, and ${paths.length - 5} more` : "";
  const message = `${what}: ${paths.slice(0, 5).join(", ")}${more}.`;
  return paths.length > 0 ? [{ code, message }] : [];
}
