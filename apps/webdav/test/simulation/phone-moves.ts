import path from "node:path";
import { chooseSide, editNote, hasConflictMarkers, parseNote } from "@outline-sync/markdown";
import { nameIn, wordsIn } from "../../../../packages/sync-engine/test/simulation/typist.js";

export const isNote = (file) => /(?<!^_sync_log|^Outline sync problems)\.md$/.test(file);
const stemOf = (file) => file.slice(0, -3);

/** What a person does in Obsidian. Each move takes a note, and returns what the trace should show. */
export function phoneMoves({ phone, random, typist, takenBack, counts }) {
  const { read, write, has } = phone;
  const notes = phone.list().filter(isNote);
  const choose = (among) => random.choose(among, (file) => nameIn(read(file)) ?? file);
  const change = (note, edit) => {
    write(note, editNote(read(note), { body: edit(parseNote(read(note)).body) }));
    return JSON.stringify(read(note));
  };
  const below = (folder) => phone.list().filter((file) => file.startsWith(`${folder}/`));
  // A phone's disk ignores letter case.
  const isTaken = (stem) =>
    phone
      .list()
      .some((file) =>
        [`${stem}.md`, `${stem}/`].some((it) => file.toLowerCase().startsWith(it.toLowerCase())),
      );
  const someFolder = () => {
    const note = choose(notes);
    if (!note || random.chance(0.1)) return `Area ${typist.name()}`;
    return random.chance(0.75) ? path.posix.dirname(note) : stemOf(note);
  };
  const moveFolder = (from, to) => {
    for (const file of below(from)) phone.rename(file, to + file.slice(from.length));
  };
  const moveTo = (note, stem) => {
    if (isTaken(stem) || stem.startsWith(`${stemOf(note)}/`)) return "(not possible)";
    phone.rename(note, `${stem}.md`);
    if (random.chance(0.7)) moveFolder(stemOf(note), stem);
    return stem;
  };

  const moves = {
    edit: (note) => change(note, (body) => typist.edit(body, true)),
    /** Removes the word that was typed last. */
    takeBack(note) {
      const [word] = wordsIn(read(note))
        .filter((it) => it[0] === "w")
        .sort((a, b) => b.slice(1) - a.slice(1));
      if (!word) return "(nothing)";
      typist.forgive(word);
      takenBack.set(word, nameIn(read(note)));
      const typed = new RegExp(
        `\\n\\n(Added|Inserted) ${word}\\.$| More ${word}\\.|\\*\\*${word}\\*\\* | ?\\b${word}\\b`,
        "m",
      );
      return change(note, (body) => body.replace(typed, ""));
    },
    create() {
      const stem = path.posix.join(someFolder(), typist.name());
      if (isTaken(stem)) return "(not possible)";
      write(`${stem}.md`, typist.newBody());
      return `${stem} ${nameIn(read(`${stem}.md`))}`;
    },
    rename: (note) => moveTo(note, path.posix.join(path.posix.dirname(note), typist.name())),
    move: (note) => moveTo(note, path.posix.join(someFolder(), path.basename(note, ".md"))),
    /** With its frontmatter, as Obsidian makes one, and then made a note of its own. */
    copy(note) {
      const copy = `${stemOf(note)} 1.md`;
      if (has(copy)) return "(not possible)";
      write(copy, read(note));
      return change(copy, (body) => `${body.replace(/\bd\d+\b/g, "it")}\n${typist.newBody()}`);
    },
    remove(note) {
      typist.forgive(read(note));
      // No server hears of a removal in a note that is deleted before it is sent.
      for (const [word, name] of takenBack) if (name === nameIn(read(note))) takenBack.delete(word);
      phone.remove(note);
    },
    link: (note) => change(note, (body) => `${body}\nSee [[${stemOf(choose(notes))}]].\n`),
    /** A letter is typed and removed. */
    touch: (note) => write(note, read(note)),
    renameCollection(note) {
      const to = `Area ${typist.name()}`;
      if (isTaken(to) || !note.includes("/")) return "(not possible)";
      moveFolder(note.split("/")[0], to);
      return to;
    },
    resolve(note) {
      const text = read(note);
      const side = random.pick(["both", "both", "local", "remote"]);
      const kept =
        side === "both" ? text.replace(/^(<{7}|={7}|>{7}).*\n/gm, "\n") : chooseSide(text, side);
      const present = new Set(wordsIn(kept));
      typist.forgive(
        wordsIn(text)
          .filter((word) => !present.has(word))
          .join(" "),
      );
      counts.conflicts++;
      write(note, kept);
      return `${side} ${JSON.stringify(text)}`;
    },
  };

  /** Returns nothing if there is no note to do it to. */
  return (name) => {
    // Text that is saved while the plugin downloads that file is overwritten, whatever a server does.
    const free = notes.filter((file) => !phone.doomed.has(file));
    const note = choose(
      name === "resolve" ? free.filter((it) => hasConflictMarkers(read(it))) : free,
    );
    if (!note && name !== "create") return undefined;
    return `${name} ${name === "create" ? "" : note} -> ${moves[name](note) ?? ""}`;
  };
}
