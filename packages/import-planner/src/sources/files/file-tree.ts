import { buffer } from "node:stream/consumers";
import type { Warning } from "@outline-sync/backup";
import { decodeText, toLineFeeds } from "@outline-sync/markdown";
import { messageOf } from "../errors.js";

/** The regular files of a folder or a zip. Readers can reach nothing else. */
export interface FileTree {
  /** The folder's name, or the zip's without its extension. */
  name: string;
  /** In a zip's own order. Clutter is left out. */
  files: SourceFile[];
  /** The paths of the `.obsidian` folders, which mark a vault even when they are empty. */
  settingsFolders: string[];
  warnings: Warning[];
}

export interface SourceFile {
  /** From the tree's root, with forward slashes. */
  path: string;
  size: number;
  /** A zip entry's comment. */
  comment?: string;
  open(): AsyncIterable<Uint8Array>;
}

type Unreadable = { type: "unreadable"; reason: string };
export type FileText = { type: "text"; text: string } | Unreadable;

export const SETTINGS_FOLDER = ".obsidian";
export const MB = 2 ** 20;
const MAX_NOTE_MB = 16;

/** The file's text with line feeds, or why it has none. */
export async function readText(file: SourceFile, maxMb = MAX_NOTE_MB): Promise<FileText> {
  try {
    if (file.size > maxMb * MB) throw new Error(`it is over ${maxMb} MB`);
    const { text } = decodeText(await buffer(file.open()), file.path);
    return { type: "text", text: toLineFeeds(text) };
  } catch (error) {
    return unreadable(file.path, error);
  }
}

export function unreadable(path: string, error: unknown): Unreadable {
  const cause = messageOf(error).replace(/\.$/, "");
  const reason = cause.startsWith(path) ? `${cause}.` : `${path} cannot be read: ${cause}.`;
  return { type: "unreadable", reason };
}

export interface TextFile {
  file: SourceFile;
  content: FileText;
}

export async function readTexts(files: SourceFile[], signal?: AbortSignal): Promise<TextFile[]> {
  const texts: TextFile[] = [];
  for (const file of files) {
    signal?.throwIfAborted();
    texts.push({ file, content: await readText(file) });
  }
  return texts;
}

/** The part of a tree that lies in one of its top-level folders. */
export function subtree(tree: FileTree, folder: string): FileTree {
  const isInside = (path: string) => path.startsWith(`${folder}/`);
  const cut = (path: string) => path.slice(folder.length + 1);
  return {
    name: folder,
    files: tree.files
      .filter(({ path }) => isInside(path))
      .map((file) => ({ ...file, path: cut(file.path) })),
    settingsFolders: tree.settingsFolders.filter(isInside).map(cut),
    warnings: tree.warnings,
  };
}
