import {
  childFolder,
  fileName,
  foldName,
  isHidden,
  isMarkdownFile,
  parentFolder,
} from "@outline-sync/markdown";

export { childFolder, fileName, isHidden, parentFolder };

export const ATTACHMENTS_FOLDER = "_attachments";

/**
 * A Markdown file that was pulled as an attachment is not a note.
 *
 * @internal
 */
export function isNote(path: string): boolean {
  return isMarkdownFile(path) && !path.startsWith(`${ATTACHMENTS_FOLDER}/`) && !isHidden(path);
}

export const isCanvas = (path: string) => /\.canvas$/i.test(path) && !isHidden(path);

export const joinPath = (folder: string, name: string) => (folder ? `${folder}/${name}` : name);

/** The collection's folder, or "" for a file at the root. */
export const topFolder = (path: string) => path.slice(0, Math.max(0, path.indexOf("/")));

export const stemOf = (path: string) => childFolder(fileName(path));
export const extensionOf = (path: string) => /(?<=[^/])\.[^./]*$/.exec(path)?.[0] ?? "";

/** Whether `to` has a name that Obsidian or a file manager gives a copy of `from`. */
export function isCopyName(from: string, to: string): boolean {
  const [old, now] = [stemOf(from), stemOf(to)];
  return now.startsWith(old) && /^( (\d+|copy))+$/i.test(now.slice(old.length));
}

/** Whether it may be a copy's name, whatever the original was called. */
export const endsAsCopy = (path: string) => / \d$/.test(stemOf(path));

export const isInside = (path: string, folder: string) => path.startsWith(`${folder}/`);
export const depthOf = (path: string) => path.split("/").length;

/** Whether a file's or folder's name spells this title as it is. */
export const spells = (name: string, title: string) => name.normalize() === title.normalize();

export const sameFolded = (a: string, b: string) => foldName(a) === foldName(b);
