import fs from "node:fs";
import path from "node:path";
import { parseNote } from "@outline-sync/markdown";

/** A vault's files, as a person reads and changes them. */
export function createVaultFiles(root, clock) {
  const at = (file) => path.join(root, file);
  const exists = (file) => fs.existsSync(at(file));
  const read = (file) => fs.readFileSync(at(file), "utf8");
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
    const time = clock.saveTime();
    fs.utimesSync(at(file), time, time);
  };
  const rename = (from, to) => {
    fs.mkdirSync(path.dirname(at(to)), { recursive: true });
    fs.renameSync(at(from), at(to));
  };
  const list = (folder = "") =>
    fs
      .readdirSync(at(folder), { withFileTypes: true })
      .flatMap((entry) => {
        const file = path.posix.join(folder, entry.name);
        if (entry.name === ".git") return [];
        return entry.isDirectory() ? list(file) : /(?<!^_sync_log)\.md$/.test(file) ? file : [];
      })
      .sort();
  const parsed = new Map();
  const load = (file) => {
    const text = read(file);
    if (!parsed.has(text)) parsed.set(text, parseNote(text));
    return { file, text, ...parsed.get(text) };
  };
  return {
    exists,
    read,
    write,
    rename,
    remove: (file) => fs.rmSync(at(file)),
    notes: () => list().map(load),
  };
}
