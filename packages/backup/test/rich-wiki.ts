import { exportWiki } from "../src/index.js";
import { folderWith, outline } from "./scene.js";

export const text = (words, ...marks) => ({
  type: "text",
  text: words,
  ...(marks.length && { marks }),
});
export const doc = (...inline) => ({
  type: "doc",
  content: [{ type: "paragraph", content: inline }],
});
export const link = (href) => ({ type: "link", attrs: { href } });
export const BYTES = Uint8Array.of(0, 13, 10, 255, 254);

/** A wiki with one of everything. Two of them are equal apart from ids, like a restored copy. */
export async function richWiki(options = {}, bytes = BYTES) {
  const scene = outline(options);
  const { editor, client, connect, fake } = scene;
  const book = editor.createCollection({
    name: "Handbook",
    description: "How **we** work",
    icon: "📘",
  });
  const board = editor.createCollection({ name: "Board", permission: null, sharing: false });
  const add = (title, fields = {}) =>
    editor.createDocument({ collectionId: book.id, title, text: `About ${title}`, ...fields });
  const map = editor.createAttachment({ name: "Plan é.png", contentType: "image/png", bytes });
  const minutes = add("Minutes", { collectionId: board.id, text: `![map](${map.url})` });
  const travel = add("Travel", {
    icon: "🚆",
    fullWidth: true,
    text: `See [minutes](${fake.url}${minutes.url}#h-top)\n\n![map](${map.url})`,
  });
  const colour = { type: "highlight", attrs: { color: "#3CBEFC" } };
  const under = { parentDocumentId: travel.id };
  const trains = add("Trains", { ...under, data: doc(text("Book early "), text("now", colour)) });
  const boats = add("Boats", under);
  const draft = add("Ferries", { ...under, publish: false });
  const old = add("Zeppelins");
  add("Moorings", { parentDocumentId: old.id });
  editor.archive(old.id);
  await client.templates.create({
    collectionId: book.id,
    title: "Report",
    data: doc(text("Where?")),
    text: "Where?",
  });
  await client.templates.create({ title: "Meeting", data: doc(text("Agenda")), text: "Agenda" });

  const member = connect({ token: fake.memberToken });
  const say = (words, fields, by = client) =>
    by.comments.create({ documentId: trains.id, data: doc(text(words)), ...fields });
  const question = await say("How early?", options.version ? {} : { anchorText: "early" });
  await say("Three weeks", { parentCommentId: question.id }, member);
  await say("Unsure", { documentId: draft.id });
  const memberId = (await member.whoAmI()).user.id;
  await client.people.addMember(board.id, memberId, "read");
  const group = await client.people.createGroup("Directors");
  await client.people.addGroup(board.id, group.id, "read_write");

  const output = folderWith();
  const run = (more = {}) => exportWiki({ client, output, ...more });
  const documents = { minutes, travel, trains, boats, draft, old };
  return {
    ...scene,
    ...documents,
    book,
    board,
    map,
    question,
    group,
    memberId,
    add,
    say,
    output,
    run,
  };
}
