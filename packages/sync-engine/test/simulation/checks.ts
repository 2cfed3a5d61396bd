import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { readStatus } from "../../src/index.js";
import { wordsIn } from "./typist.js";

export const OPTIONS = { allowDeletions: true, rootCollection: "Inbox" };

/** A failed check. Shrinking keeps its `kind`. */
export class BrokenPromise extends Error {
  constructor(kind, details) {
    super(details === undefined ? kind : `${kind}: ${JSON.stringify(details)}`);
    this.kind = kind;
  }
}

export function check(holds, kind, details) {
  if (!holds) throw new BrokenPromise(kind, details);
}
const checkNone = (found, kind) => check(found.length === 0, kind, found);

/** Throws unless all sides agree, no typed word is lost, and no document is doubled. */
export async function checkOutcome({ editor, users, owed, undecided = new Set() }) {
  checkNone(await editor.unfinished(), "an import was left unfinished");
  const documents = await editor.documents();
  for (const document of documents) document.text = await editor.textOf(document.id);

  const present = new Set(documents.flatMap(({ text }) => wordsIn(text)));
  checkNone(
    [...owed].filter((word) => !present.has(word)),
    "words were lost",
  );
  const homes = documents.flatMap(({ text }) => [
    ...new Set(wordsIn(text).filter((word) => word[0] === "d")),
  ]);
  checkNone(
    homes.filter((name, index) => homes.indexOf(name) !== index && !undecided.has(name)),
    "a document was doubled",
  );
  checkNone(
    documents.filter(({ text }) => /<<<<|>>>>|\bs\d+\b|outline_id/.test(text)),
    "something private reached Outline",
  );
  for (const user of Object.values(users)) await checkVault(user, documents);
}

async function checkVault(user, documents) {
  const { changes, conflicts } = await readStatus({ vault: user.root, ...OPTIONS });
  checkNone(conflicts, "conflicts are left");
  // A note whose document still has children is the one deletion that a push leaves pending.
  checkNone(
    changes.filter(({ status }) => status !== "deleted"),
    "changes are pending",
  );
  const all = user.notes();
  const files = all.map(({ file }) => file);
  const notes = new Map(all.map((note) => [note.sync.id, note]));
  check(notes.size === all.length, "two notes have one id", files);
  check(
    notes.size + changes.length === documents.length,
    "the vault has other notes than Outline",
    files,
  );
  for (const document of documents) {
    const note = notes.get(document.id);
    if (note) checkNote(note, document, notes.get(document.above.at(-1)));
    const isParent = documents.some(({ above }) => above.includes(document.id));
    check(note || isParent, "a note is missing", document.title);
  }
}

function checkNote({ file, body, sync }, { title, text, above, collection }, parent) {
  check(isDeepStrictEqual(wordsIn(body), wordsIn(text)), "a note differs from Outline", {
    file,
    body,
    text,
  });
  check((sync.title ?? path.basename(file, ".md")) === title, "a note has another title", {
    file,
    title,
  });
  check(sync.collectionId === collection.id, "a note is in another collection", file);
  // A note lies beside the folder of its children, or inside it. At the root it has neither.
  const depth = Math.max(2, file.split("/").length);
  const isInside = depth === above.length + 3 && isNamedForFolder(file);
  check(isInside || depth === above.length + 2, "a note is at another depth", file);
  const folder = path.dirname(isInside ? path.dirname(file) : file);
  if (!parent || parent.file === `${folder}.md`) return;
  const isBelow = isNamedForFolder(parent.file) && path.dirname(parent.file) === folder;
  check(isBelow, "a note is not below its parent", { file, parent: parent.file });
}

const isNamedForFolder = (file) =>
  ["_folder", path.basename(path.dirname(file)).toLowerCase()].includes(
    path.basename(file, ".md").toLowerCase(),
  );
