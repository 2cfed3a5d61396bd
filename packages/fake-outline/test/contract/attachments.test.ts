import { randomBytes, randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import { onEachRelease } from "./servers.js";

onEachRelease("attachments", (wiki) => {
  const { attachments } = wiki.client;
  let documentId: string;
  beforeAll(async () => {
    ({ id: documentId } = await wiki.create(await wiki.collection(), "files"));
  });
  const read = (id) =>
    attachments.download(id, async ({ chunks, ...file }) => ({
      ...file,
      hex: (await buffer(chunks)).toString("hex"),
    }));

  test.each([
    ["a b.png", "image/png", 70_000],
    ["报告 100%.pdf", "application/pdf", 10],
    ["page.html", "text/html", 10],
  ])("%s comes back as it went up", async (name, contentType, size) => {
    const bytes = randomBytes(size);
    const open = async function* () {
      yield bytes;
    };
    const { id } = await attachments.upload({ name, contentType, size, open, documentId });
    expect(await read(id)).toEqual({ name, contentType, hex: bytes.toString("hex") });
  });

  test("an attachment's address redirects, and needs a key", async () => {
    const file = { name: "a.png", contentType: "image/png", size: 1, documentId };
    const { attachment } = await wiki.ok("attachments.create", file);
    expect(attachment.url).toBe(`/api/attachments.redirect?id=${attachment.id}`);
    const get = (headers) => wiki.fetch(wiki.url + attachment.url, { headers, redirect: "manual" });
    expect((await get({ authorization: `Bearer ${wiki.token}` })).status).toBe(302);
    expect((await get({})).status).toBe(403);
    await expect(read(attachment.id)).rejects.toMatchObject({ status: 404 });
    await expect(read(randomUUID())).rejects.toMatchObject({ status: 404 });
  });

  test("local storage takes an upload by its signature from 1.9.2 on, and before by the key", async () => {
    const file = { name: "a.txt", contentType: "text/plain", size: 1, documentId };
    const { uploadUrl, form } = await wiki.ok("attachments.create", file);
    const body = new FormData();
    for (const [name, value] of Object.entries(form)) body.append(name, value);
    body.append("file", new Blob(["a"]), file.name);
    const { ok } = await wiki.fetch(new URL(uploadUrl, wiki.url), { method: "POST", body });
    expect(ok).toBe(wiki.since("1.9.2") || uploadUrl !== "/api/files.create");
  });

  test("a deleted attachment is gone", async () => {
    const open = async function* () {
      yield Buffer.from("a");
    };
    const { id } = await attachments.upload({
      name: "a",
      contentType: "text/plain",
      size: 1,
      open,
    });
    await attachments.delete(id);
    await expect(read(id)).rejects.toMatchObject({ status: 404 });
  });

  test("a data: image becomes an attachment", async () => {
    const text = "![dot](data:image/png;base64,AQID)";
    const updated = await wiki.ok("documents.update", { id: documentId, text });
    const [, id] = /^!\[dot\]\(\/api\/attachments\.redirect\?id=(.+)\)$/.exec(updated.text);
    expect((await read(id)).hex).toBe("010203");
  });
});
