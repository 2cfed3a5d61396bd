import { constants } from "node:fs";
import { lstat, open, readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { isClutter, isHidden } from "@outline-sync/markdown";
import { messageOf } from "../errors.js";
import { type FileTree, SETTINGS_FOLDER } from "./file-tree.js";

/** Lists a folder's regular files. It follows no symbolic link, so it never leaves the folder. */
export async function listFolder(root: string, signal?: AbortSignal): Promise<FileTree> {
  const tree: FileTree = { name: basename(root), files: [], settingsFolders: [], warnings: [] };
  const leaveOut = (path: string, why: string) => {
    if (isHidden(path)) return;
    tree.warnings.push({ code: "file-left-out", message: `${path} is left out: ${why}.` });
  };

  const visit = async (folder: string): Promise<void> => {
    for (const name of (await readdir(join(root, folder))).sort()) {
      signal?.throwIfAborted();
      const path = folder ? `${folder}/${name}` : name;
      if (name === SETTINGS_FOLDER) tree.settingsFolders.push(path);
      if (name === SETTINGS_FOLDER || name === ".git" || isClutter(name)) continue;
      try {
        const stats = await lstat(join(root, path));
        if (stats.isDirectory()) await visit(path);
        else if (stats.isFile()) {
          tree.files.push({ path, size: stats.size, open: () => stream(join(root, path)) });
        } else leaveOut(path, `it is ${stats.isSymbolicLink() ? "a symbolic link" : "no file"}`);
      } catch (error) {
        signal?.throwIfAborted();
        leaveOut(path, messageOf(error));
      }
    }
  };

  await visit("");
  return tree;
}

async function* stream(path: string): AsyncIterable<Uint8Array> {
  // An attachment is read long after the listing, and may have become a link by then.
  const handle = await open(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  yield* handle.createReadStream();
}
