import { randomUUID } from "node:crypto";
import { exportWiki } from "@outline-sync/backup";
import { folderWith, outline } from "./scene.js";

export const say = (text) => ({
  type: "doc",
  content: [{ type: "paragraph", content: [{ type: "text", text }] }],
});

/** A wiki with one of everything, exported from a server of its own. */
export async function exported() {
  const { editor, client, connect, fake } = outline({ url: "https://old.test", listingLag: false });
  const store = (name, contentType) =>
    `/api/attachments.redirect?id=${editor.createAttachment({ name, contentType, bytes: Buffer.from(name) }).id}`;
  const [png, pdf] = [store("dot.png", "image/png"), store("bill.pdf", "application/pdf")];
  const member = (await connect({ token: fake.memberToken }).whoAmI()).user;
  const book = editor.createCollection({ name: "Book", permission: "read", description: "Ours" });
  const board = editor.createCollection({ name: "Board", permission: null, sharing: false });
  const make = ({ id }, title, text, more = {}) =>
    editor.createDocument({ collectionId: id, title, text, ...more });
  const minutes = make(board, "Minutes", `![dot](${png})\n\n[bill.pdf 8](${pdf})`);
  const draft = make(book, "Draft", `See [minutes](${minutes.url}).`, { publish: false });
  const mention = (type, id) => `@[Name](mention://${randomUUID()}/${type}/${id})`;
  const travel = make(
    book,
    "Travel",
    `[Minutes](https://old.test${minutes.url}#h-a)\n\n[Draft](${draft.url})\n\n` +
      `Ask ${mention("user", member.id)} today.\n\n${mention("document", minutes.id)}`,
    { icon: "🚆", fullWidth: true },
  );
  const anchor = randomUUID();
  const marks = [
    { type: "comment", attrs: { id: anchor } },
    { type: "highlight", attrs: { color: "#3CBEFC" } },
  ];
  const data = {
    type: "doc",
    content: [{ type: "paragraph", content: [{ type: "text", text: "Gap", marks }] }],
  };
  const trains = make(book, "Trains", undefined, { data, parentDocumentId: travel.id });
  await client.comments.create({ id: anchor, documentId: trains.id, data: say("Why?") });
  await client.comments.create({
    documentId: trains.id,
    parentCommentId: anchor,
    data: say("So."),
  });
  await client.comments.resolve(anchor);
  await client.people.addMember(board.id, member.id, "read");
  const old = make(book, "Old", "Gone");
  make(book, "Older", "Too", { parentDocumentId: old.id });
  editor.archive(old.id);
  await client.templates.create({ collectionId: book.id, title: "Form", data: say("Fill in") });
  await client.documents.create({ title: "Loose", text: "Mine", publish: false }, "text");
  const source = folderWith();
  await exportWiki({ client, output: source });
  return source;
}
