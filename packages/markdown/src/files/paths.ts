import { isClutter } from "./names.js";

const MAY_BE_HIDDEN = /(^|\/)([._$]|thumbs|desktop)/i;

// Paths in a vault are relative to its root, with forward slashes.

const NOTE_EXTENSION = /\.(md|markdown)$/i;

export const isMarkdownFile = (path: string) => NOTE_EXTENSION.test(path);

/** Dot files, the sync's log, and what macOS and Windows leave behind. */
export function isHidden(path: string): boolean {
  // Asked of every file many times over, so most are cleared without being split.
  if (!MAY_BE_HIDDEN.test(path)) return false;
  return (
    path === "_sync_log.md" || path.split("/").some((name) => name[0] === "." || isClutter(name))
  );
}

/**
 * "" for a file at the root.
 * @internal
 */
export const parentFolder = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
/** @internal */
export const fileName = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** The folder that holds a note's children. */
export const childFolder = (path: string) => path.replace(NOTE_EXTENSION, "");
