import assert from "node:assert/strict";
import path from "node:path";
import { parseNote } from "@outline-sync/markdown";
import { readStatus } from "../../src/index.js";
import { wordsIn } from "./typist.js";

export const OPTIONS = { allowDeletions: true, rootCollection: "Inbox" };

/** Throws unless all sides agree, no typed word is lost, and no document is doubled. */
export async function checkOutcome({ editor, users, typist }) {
  assert.deepEqual(await editor.unfinished(), [], "an import was left unfinished");
  const documents = await editor.documents();
  for (const document of documents) document.text = await editor.textOf(document.id);

  const present = new Set(documents.flatMap(({ text }) => wordsIn(text)));
  assert.deepEqual(
    [...typist.owed].filter((word) => !present.has(word)),
    [],
    "words were lost",
  );
  const homes = documents.flatMap(({ text }) => [
    ...new Set(wordsIn(text).filter((word) => word[0] === "d")),
  ]);
  assert.deepEqual(
    homes.filter((name, index) => homes.indexOf(name) !== index),
    [],
    "a document was doubled",
  );
  for (const { text } of documents) {
    assert.doesNotMatch(text, /<<<<|>>>>|\bs\d+\b|outline_id/, "something private reached Outline");
  }

  for (const user of users) {
    const { changes, conflicts } = await readStatus({ vault: user.root, ...OPTIONS });
    assert.deepEqual(conflicts, []);
    // A note whose document still has children is the one deletion that a push leaves pending.
    const held = changes.filter(({ status }) => status === "deleted");
    assert.deepEqual(changes, held, "changes are pending");
    const notes = new Map(
      user
        .list()
        .map((file) => [
          parseNote(user.read(file)).sync.id,
          { file, ...parseNote(user.read(file)) },
        ]),
    );
    assert.equal(notes.size, user.list().length, "two notes have one id");
    assert.equal(
      notes.size + held.length,
      documents.length,
      "the vault has other notes than Outline",
    );
    for (const { id, title, text, above, collection } of documents) {
      const note = notes.get(id);
      if (!note) {
        assert.ok(
          documents.some((other) => other.above.includes(id)),
          `${title} is missing`,
        );
        continue;
      }
      assert.deepEqual(wordsIn(note.body), wordsIn(text), `${note.file} differs from Outline`);
      assert.equal(note.sync.title ?? path.basename(note.file, ".md"), title);
      assert.equal(note.sync.collectionId, collection.id);
      // A note lies beside the folder of its children, or inside it. At the root it has neither.
      const depth = Math.max(2, note.file.split("/").length);
      const isInside = depth === above.length + 3 && isNamedForFolder(note.file);
      assert.ok(isInside || depth === above.length + 2, `${note.file} is at another depth`);
      const folder = path.dirname(isInside ? path.dirname(note.file) : note.file);
      const parent = notes.get(above.at(-1));
      if (!parent || parent.file === `${folder}.md`) continue;
      assert.ok(isNamedForFolder(parent.file), `${note.file} is not below ${parent.file}`);
      assert.equal(path.dirname(parent.file), folder);
    }
  }
}

const isNamedForFolder = (file) =>
  ["_folder", path.basename(path.dirname(file)).toLowerCase()].includes(
    path.basename(file, ".md").toLowerCase(),
  );
