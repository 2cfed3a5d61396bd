import { BackupNotFoundError, type Warning } from "@outline-sync/backup";
import { fileName, isHidden, parentFolder, parseNote, referencesOf } from "@outline-sync/markdown";
import { type FileTree, readTexts, subtree, type TextFile } from "./files/file-tree.js";
import { isImportedNote, readNotes } from "./notes/read-notes.js";
import { splitTitle, uploadIdOf } from "./outline-export/export-names.js";
import { isJsonExport, readJsonExport } from "./outline-export/read-json-export.js";
import { datesOf, readMarkdownExport } from "./outline-export/read-markdown-export.js";
import type { Reading, SourceFormat } from "./types.js";

const BACKUP_FILE = "_collection_metadata.json";
const VAULT_FILES = [".outlineignore", "_sync_log.md"];

/** Tells which format the files have, and reads them. `path` names them in errors. */
export async function readFiles(
  listed: FileTree,
  path: string,
  isZip: boolean,
  signal?: AbortSignal,
): Promise<Reading & { format: SourceFormat }> {
  const { tree, backups } = withoutBackups(await unwrap(listed, isZip));
  const { format, reading } = await readByFormat(tree, signal);
  if (reading.collections.length === 0) {
    const hints = [...backups, ...reading.warnings].map(({ message }) => ` ${message}`);
    throw new BackupNotFoundError(
      `${path} is not a backup or an export, and holds no Markdown to import.${hints[0] ?? ""}`,
    );
  }
  return { ...reading, format, warnings: [...tree.warnings, ...backups, ...reading.warnings] };
}

async function readByFormat(
  tree: FileTree,
  signal?: AbortSignal,
): Promise<{ format: SourceFormat; reading: Reading }> {
  const isVault = isMarkedVault(tree);
  if (!isVault && (await isJsonExport(tree))) {
    return { format: "outline-json", reading: await readJsonExport(tree, signal) };
  }
  const isExportZip = tree.files.some(datesOf);
  const notes = isExportZip ? [] : tree.files.filter(({ path }) => isImportedNote(path));
  const texts = await readTexts(notes, signal);
  if (isExportZip || (!isVault && isUnpackedExport(tree, texts))) {
    return { format: "outline-markdown", reading: await readMarkdownExport(tree, signal) };
  }
  return isVault || texts.some(({ content }) => content.type === "text" && isObsidian(content.text))
    ? { format: "obsidian-vault", reading: await readNotes(tree, texts, true, signal) }
    : { format: "markdown-folder", reading: await readNotes(tree, texts, false, signal) };
}

const isMarkedVault = ({ settingsFolders, files }: FileTree) =>
  settingsFolders.some((path) => !path.includes("/")) ||
  files.some(({ path }) => VAULT_FILES.includes(path));

/** A vault that was copied without its dot folders still has sync keys or wiki links. */
function isObsidian(text: string): boolean {
  const { sync, body } = parseNote(text);
  if (sync.id !== undefined) return true;
  try {
    return body.includes("[[") && referencesOf(body).some(({ syntax }) => syntax === "wiki");
  } catch {
    // The note is past a limit, which its reader reports.
    return false;
  }
}

/**
 * Unpacked, an export has only its habits to show: each file opens with its title, lies in a
 * collection's folder, and seldom ends in a line feed. Its text is sent as it is, so in doubt the
 * files are read as notes.
 */
function isUnpackedExport({ files }: FileTree, texts: TextFile[]): boolean {
  const pages = texts.flatMap(({ file: { path }, content }) =>
    content.type === "text" && !uploadIdOf(path) ? [{ path, text: content.text }] : [],
  );
  if (pages.length === 0 || !pages.every(({ path, text }) => splitTitle(path, text))) return false;
  if (files.some(({ path }) => /\.(?:git|outline)ignore$/.test(path))) return false;
  if (files.some(({ path }) => uploadIdOf(path))) return true;
  return (
    files.every(({ path }) => isHidden(path) || (isImportedNote(path) && path.includes("/"))) &&
    pages.some(({ text }) => !text.endsWith("\n")) &&
    !pages.some(({ text }) => text.includes("%%") || isObsidian(text))
  );
}

/** Zipping a folder, or unpacking a zip, often puts one more folder around it all. */
async function unwrap(tree: FileTree, isZip: boolean): Promise<FileTree> {
  const visible = tree.files.filter(({ path }) => !isHidden(path));
  const [top, ...others] = new Set(visible.map(({ path }) => path.split("/")[0]));
  if (top === undefined || others.length > 0 || visible[0]?.path === top) return tree;
  if (isMarkedVault(tree) || tree.files.some(({ path }) => path === ".gitignore")) return tree;
  const inner = subtree(tree, top);
  const holdsOnlyFolders = inner.files.every(
    ({ path }) => path.includes("/") || !isImportedNote(path),
  );
  const isWrapped =
    isMarkedVault(inner) ||
    (await isJsonExport(inner)) ||
    (isZip && holdsOnlyFolders && !tree.files.some(datesOf));
  return isWrapped ? inner : tree;
}

/** Read as plain Markdown, a backup would lose its titles, and its private collections' privacy. */
function withoutBackups(tree: FileTree): { tree: FileTree; backups: Warning[] } {
  const folders = tree.files
    .filter(({ path }) => fileName(path) === BACKUP_FILE && !isHidden(path))
    .map(({ path }) => parentFolder(path));
  const isInBackup = (path: string) => folders.some((at) => !at || path.startsWith(`${at}/`));
  return {
    tree: { ...tree, files: tree.files.filter(({ path }) => !isInBackup(path)) },
    backups: folders.map((folder) => ({
      code: "backup-left-out",
      message: `${folder || tree.name} belongs to a backup, and is left out. Import that backup's own folder, unpacked.`,
    })),
  };
}
