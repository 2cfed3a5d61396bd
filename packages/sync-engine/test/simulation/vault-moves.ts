import path from "node:path";
import { editNote, parseNote } from "@outline-sync/markdown";
import { nameIn } from "./typist.js";

const folderOf = (file) => file.slice(0, -3);
const inFolderOf = (file, name) => path.posix.join(path.dirname(file), name);

/**
 * What a person does in a vault. Each move takes the notes that are free of conflict markers and
 * one of them, and returns what the trace should show.
 */
export function vaultMoves({ files, phone, choose, random, typist }) {
  const { exists, read, write, rename, remove } = files;
  const edited = (text) => editNote(text, { body: typist.edit(parseNote(text).body, true) });
  const isFree = (file) => !exists(file) && !exists(folderOf(file));
  const someFolder = (notes) => {
    const note = choose(notes);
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

  return {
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
      const other = choose(notes);
      if (![note, other].every((file) => parseNote(read(file)).sync.id)) return "(not possible)";
      const text = read(note);
      write(note, read(other));
      write(other, text);
      return other;
    },
    remove(_, note) {
      typist.forgive(read(note));
      // On disk, this is the same as deleting the version that the upload replaced.
      typist.forgive(phone.replaced.get(parseNote(read(note)).sync.id) ?? "");
      remove(note);
    },
    renameCollection(_, note) {
      const to = `Area ${typist.name()}`;
      if (!exists(to) && note.includes("/")) rename(note.split("/")[0], to);
      return to;
    },
    goOffline(_, note) {
      if (parseNote(read(note)).sync.id) phone.held.set(note, read(note));
    },
    /** The phone uploads an edit of the version that it had. */
    upload(notes) {
      const [file, text] = random.choose([...phone.held], ([, held]) => nameIn(held)) ?? [];
      if (!file) return "(nothing)";
      phone.held.delete(file);
      const { id } = parseNote(text).sync;
      const holders = notes.filter((other) => parseNote(read(other)).sync.id === id);
      // Overwriting what was never sent, or putting back a file that was renamed here and not yet
      // sent, is the user's own loss or copy.
      const isSent = holders.length === 1 && phone.synced.get(holders[0]) === read(holders[0]);
      if (!isSent || !phone.everSeen.has(`${id} ${file}`) || (exists(file) && file !== holders[0]))
        return "(not possible)";
      if (exists(file)) phone.replaced.set(id, read(file));
      write(file, edited(text));
      return `${file} ${JSON.stringify(read(file))}`;
    },
  };
}
