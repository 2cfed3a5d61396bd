import { basename, posix } from "node:path";
import { crc32 } from "node:zlib";
import { isClutter, isMarkdownFile } from "@outline-sync/markdown";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { messageOf, SourceRefusedError } from "../errors.js";
import { type FileTree, MB, SETTINGS_FOLDER } from "./file-tree.js";
import { nameReader } from "./zip-names.js";

const MAX_ENTRIES = 200_000;
const MAX_UNPACKED_MB = 4096;
/** Markdown and JSON are held in memory. Other files are streamed. */
const MAX_TEXT_MB = 512;

const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/**
 * Lists a zip's files, and unpacks nothing to disk. Every entry is inflated once here, so that a
 * false size or a damaged byte is found before the import changes anything.
 */
export async function listZip(
  path: string,
  signal?: AbortSignal,
  encoding?: string,
): Promise<FileTree> {
  const nameOf = await nameReader(encoding);
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(path);
    const entries = await readEntries(zip, nameOf, signal);
    const name = basename(path).replace(/\.zip$/i, "");
    const tree: FileTree = { name, files: [], settingsFolders: [], warnings: [] };
    const settings = new Set<string>();
    for (const [entryPath, entry] of entries) {
      const names = entryPath.split("/");
      const depth = names.indexOf(SETTINGS_FOLDER);
      if (names.some(isClutter) || names.includes(".git")) continue;
      if (depth >= 0) settings.add(names.slice(0, depth + 1).join("/"));
      if (depth >= 0 || entryPath.endsWith("/")) continue;
      for await (const _ of inflate(zip, entry, entryPath)) signal?.throwIfAborted();
      tree.files.push({
        path: entryPath,
        size: entry.uncompressedSize,
        comment: entry.fileCommentRaw.toString(),
        open: () => reopen(path, entry, entryPath),
      });
    }
    return { ...tree, settingsFolders: [...settings] };
  } catch (error) {
    signal?.throwIfAborted();
    const cause = messageOf(error).replace(/\.$/, "");
    const verdict = zip ? "is refused" : "is neither a folder nor a whole zip";
    throw new SourceRefusedError(`${path} ${verdict}: ${cause}.`, { cause: error });
  } finally {
    zip?.close();
  }
}

const openZip = (path: string) =>
  yauzl.openPromise(path, { autoClose: false, decodeStrings: false, validateEntrySizes: true });

async function readEntries(
  zip: ZipFile,
  nameOf: (entry: Entry) => string,
  signal?: AbortSignal,
): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ENTRIES) throw new Error(`it has over ${MAX_ENTRIES} entries`);
  const entries = new Map<string, Entry>();
  let [unpacked, text] = [0, 0];
  for await (const entry of zip.eachEntry()) {
    signal?.throwIfAborted();
    const name = nameOf(entry);
    const refuse = (why: string) => new Error(`its entry ${JSON.stringify(name)} ${why}`);
    if (yauzl.validateFileName(name)) throw refuse("leads out of the zip");
    if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) {
      throw refuse("is a symbolic link");
    }
    if (entry.isEncrypted()) throw refuse("is encrypted. Unpack the zip, and import the folder");

    unpacked += entry.uncompressedSize;
    if (isMarkdownFile(name) || /\.json$/i.test(name)) text += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_MB * MB || text > MAX_TEXT_MB * MB) {
      const limit = text > MAX_TEXT_MB * MB ? `${MAX_TEXT_MB} MB of text` : `${MAX_UNPACKED_MB} MB`;
      throw refuse(`unpacks past the limit of ${limit}. If you trust the zip, unpack it first`);
    }

    // Outline writes an attachment once for each document that shows it.
    const path = posix.normalize(name);
    const twin = entries.get(path);
    if (twin && twin.crc32 !== entry.crc32) throw refuse("is there twice, with other content");
    entries.set(path, twin ?? entry);
  }
  return entries;
}

/** Stops at the first byte past the size that the entry states. */
async function* inflate(zip: ZipFile, entry: Entry, name: string): AsyncIterable<Uint8Array> {
  try {
    let sum = 0;
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
    if (sum !== entry.crc32) throw new Error("wrong checksum");
  } catch (error) {
    const why = `does not unpack to what its header states (${messageOf(error)})`;
    throw new Error(`its entry ${JSON.stringify(name)} ${why}`, { cause: error });
  }
}

/** A source has no end of life at which to close the zip, so each read opens it anew. */
async function* reopen(path: string, entry: Entry, name: string): AsyncIterable<Uint8Array> {
  const zip = await openZip(path);
  try {
    yield* inflate(zip, entry, name);
  } finally {
    zip.close();
  }
}
