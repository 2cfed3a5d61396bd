import fs from "node:fs";
import path from "node:path";
import { chooseSide, editNote, hasConflictMarkers, parseNote } from "@outline-sync/markdown";
import { readStatus, resolveConflict } from "../../src/index.js";
import { wordsIn } from "./typist.js";

/** Someone who works on a vault's files, with a phone that is sometimes offline. */
export function createVaultUser({ root, random, typist, trace }) {
  const at = (file) => path.join(root, file);
  const exists = (file) => fs.existsSync(at(file));
  const read = (file) => fs.readFileSync(at(file), "utf8");
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  };
  const rename = (from, to) => {
    fs.mkdirSync(path.dirname(at(to)), { recursive: true });
    fs.renameSync(at(from), at(to));
  };
  const list = (folder = "") =>
    fs.readdirSync(at(folder), { withFileTypes: true }).flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      if (entry.name === ".git") return [];
      return entry.isDirectory() ? list(file) : /(?<!^_sync_log)\.md$/.test(file) ? file : [];
    });
  const folderOf = (file) => file.slice(0, -3);
  const inFolderOf = (file, name) => path.posix.join(path.dirname(file), name);
  const edited = (text) => editNote(text, { body: typist.edit(parseNote(text).body, true) });
  const isFree = (file) => !exists(file) && !exists(folderOf(file));
  const someFolder = (notes) => {
    const note = random.pick(notes);
    if (!note || random.chance(0.1)) return `Area ${typist.name()}`;
    return random.pick([
      path.dirname(note),
      path.dirname(note),
      folderOf(note),
      inFolderOf(note, "Folder"),
    ]);
  };
  const moveWithFolder = (from, to) => {
    if (!isFree(to) || to.startsWith(`${folderOf(from)}/`)) return "(not possible)";
    rename(from, to);
    if (exists(folderOf(from)) && random.chance(0.7)) rename(folderOf(from), folderOf(to));
    if (random.chance(0.3)) write(to, edited(read(to)));
    return to;
  };
  const onPhone = new Map();

  const actions = {
    create(notes) {
      const file = path.posix.join(someFolder(notes), `${typist.name()}.md`);
      if (!exists(file)) write(file, typist.newBody());
      return file;
    },
    /** A folder from another vault, with what only Obsidian has. */
    bringFolder() {
      const [top, name] = [`Area ${typist.name()}`, typist.name()];
      if (exists(top)) return "(not possible)";
      write(`${top}/${name}/${name}.md`, `# ${name}\n\n${typist.newBody(true)}`);
      write(`${top}/${name}/Child.md`, `${typist.newBody(true)}\nUp: [[${name}]]\n`);
      write(`${top}/Plain/${typist.name()}.md`, typist.newBody(true));
      return top;
    },
    createAtRoot() {
      const file = `${typist.name()}.md`;
      if (!exists(file)) write(file, typist.newBody());
      return file;
    },
    edit(_, note) {
      write(note, edited(read(note)));
      return JSON.stringify(read(note));
    },
    rename: (_, note) => moveWithFolder(note, inFolderOf(note, `${typist.name()}.md`)),
    move: (notes, note) =>
      moveWithFolder(note, path.posix.join(someFolder(notes), path.basename(note))),
    swap(notes, note) {
      const other = random.pick(notes);
      if (![note, other].every((file) => parseNote(read(file)).sync.id)) return "(not possible)";
      const text = read(note);
      write(note, read(other));
      write(other, text);
      return other;
    },
    remove(_, note) {
      typist.forgive(read(note));
      fs.rmSync(at(note));
    },
    renameCollection(_, note) {
      const to = `Area ${typist.name()}`;
      if (!exists(to) && note.includes("/")) rename(note.split("/")[0], to);
      return to;
    },
    goOffline(_, note) {
      if (parseNote(read(note)).sync.id) onPhone.set(note, read(note));
    },
    /** The phone uploads an edit of the version that it had. */
    upload(notes, _, synced) {
      const [file, text] = random.pick([...onPhone]) ?? [];
      if (!file) return "(nothing)";
      onPhone.delete(file);
      const { id } = parseNote(text).sync;
      const holders = notes.filter((other) => parseNote(read(other)).sync.id === id);
      // Overwriting what was never sent, or putting back a file that was renamed here and not yet
      // sent, is the user's own loss or copy.
      const isSent = holders.length === 1 && synced.get(holders[0]) === read(holders[0]);
      if (!isSent || !everSeen.has(`${id} ${file}`) || (exists(file) && file !== holders[0]))
        return "(not possible)";
      write(file, edited(text));
      return `${file} ${JSON.stringify(read(file))}`;
    },
  };
  const odds = [..."eeeeee"]
    .map(() => "edit")
    .concat(
      ["create", "create", "rename", "move", "swap", "remove", "renameCollection"],
      ["bringFolder", "createAtRoot"],
      ["goOffline", "goOffline", "upload", "upload", "upload"],
    );
  let synced = new Map();
  /** A path that no job ever saw a note at cannot be told from a copy. */
  const everSeen = new Set();

  return {
    root,
    list,
    read,
    /** Notes which files are, right now, just as Outline has them. */
    async rememberSynced() {
      for (const file of list()) everSeen.add(`${parseNote(read(file)).sync.id} ${file}`);
      const pending = new Set(
        (await readStatus({ vault: root })).changes.map((change) => change.path),
      );
      synced = new Map(list().flatMap((file) => (pending.has(file) ? [] : [[file, read(file)]])));
    },
    act(name = random.pick(odds)) {
      const notes = list().filter((file) => !hasConflictMarkers(read(file)));
      const note = random.pick(notes);
      // Moving one of two files with the same id is how people make a copy.
      const ids = list().flatMap((file) => parseNote(read(file)).sync.id ?? []);
      if (new Set(ids).size < ids.length && /rename|move|swap/.test(name)) return;
      const action = note ? name : "create";
      trace(
        `${path.basename(root)}: ${action} ${note} -> ${actions[action](notes, note, synced) ?? ""}`,
      );
    },
    async resolve() {
      const [conflict] = (await readStatus({ vault: root })).conflicts;
      if (!conflict) return false;
      const text = read(conflict.path);
      const both = text.replace(/^(<{7}|={7}|>{7}).*\n/gm, "\n");
      const way = random.pick(["by hand", "merged", "local", "remote"]);
      trace(`${path.basename(root)}: resolve ${conflict.path} ${way} ${JSON.stringify(text)}`);
      if (way === "by hand") write(conflict.path, both);
      else if (way === "merged")
        await resolveConflict({ vault: root }, conflict.path, { accept: way, content: both });
      else {
        const kept = new Set(wordsIn(chooseSide(text, way)));
        typist.forgive(
          wordsIn(text)
            .filter((word) => !kept.has(word))
            .join(" "),
        );
        await resolveConflict({ vault: root }, conflict.path, { accept: way });
      }
      return true;
    },
  };
}
