import { statSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./scene.js";

export const told = (notes, code) =>
  notes.flatMap((note) => (note.code === code ? note.message : [])).join("\n");
export const timesIn = (root) =>
  Object.keys(filesIn(root)).map((it) => statSync(join(root, it)).mtimeMs);
export const failing = (fake, name, status) =>
  fake.intercept(({ method }) => (method === name ? { kind: "status", status } : undefined));

/** A call that the client has no method for, with the admin's key. */
export async function call(fake, method, input = {}) {
  const headers = { authorization: `Bearer ${fake.token}` };
  const init = { method: "POST", headers, body: JSON.stringify(input) };
  return (await fake.fetch(`${fake.url}/api/${method}`, init)).json();
}

export const emoji = ({ id }) => ({ type: "emoji", attrs: { "data-name": id } });
export const mention = ({ id, name }) => ({
  type: "mention",
  attrs: { id: crypto.randomUUID(), type: "group", modelId: id, label: name },
});

/** Its image is its name. */
export const addEmoji = (client, name) =>
  client.emojis.create(name, {
    name: `${name}.png`,
    contentType: "image/png",
    size: name.length,
    open: async function* () {
      yield Buffer.from(name);
    },
  });

/** A member's private collection, which is closed to the admin. */
export async function addSecret({ connect, fake, map }) {
  const member = connect({ token: fake.memberToken });
  const secret = await member.collections.create({ name: "Secret" });
  const add = (input) => member.documents.create({ collectionId: secret.id, ...input }, "text");
  const pay = await add({ title: "Pay", text: `**Ten** a day\n\n![map](${map.url})` });
  await add({ title: "Bonus", text: "None", parentDocumentId: pay.id });
  return { member, secret, pay };
}
