import { randomUUID } from "node:crypto";
import { onTestFinished } from "vitest";

const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const IMAGE = {
  name: "pixel.png",
  contentType: "image/png",
  size: PIXEL.length,
  open: async function* () {
    yield PIXEL;
  },
};

export const paragraph = (...content) => ({
  type: "doc",
  content: [{ type: "paragraph", content }],
});

// Both belong to the workspace, so they do not go with a test's collection.

export async function addEmoji({ client, call }) {
  const emoji = await client.emojis.create(`contract_${randomUUID().slice(0, 8)}`, IMAGE);
  onTestFinished(() => call("emojis.delete", { id: emoji.id }));
  return emoji;
}

export async function addGroup({ client, call }) {
  const settings = { description: "Ours", disableMentions: true };
  const group = await client.people.createGroup(
    `outline-sync contract test ${randomUUID()}`,
    settings,
  );
  onTestFinished(() => call("groups.delete", { id: group.id }));
  return group;
}
