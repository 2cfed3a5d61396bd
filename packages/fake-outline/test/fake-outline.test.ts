import { createClient } from "@outline-sync/outline-client";
import { describe, expect, onTestFinished, test } from "vitest";
import { createFakeOutline, seedSampleWiki, serveFakeOutline } from "../src/index.js";

function setUp(options = {}) {
  const clock = { now: Date.UTC(2026, 0, 1) };
  const fake = createFakeOutline({ now: () => clock.now, ...options });
  const { id: collectionId } = fake.editor.createCollection("Home");
  const { id } = fake.editor.createDocument({ collectionId, title: "a", text: "one two" });
  const post = (method, input = {}, init = {}) =>
    fake.fetch(`${fake.url}/api/${method}`, {
      method: "POST",
      headers: { authorization: `Bearer ${fake.token}` },
      body: JSON.stringify(input),
      ...init,
    });
  const status = async (method, input) => (await post(method, input)).status;
  return { fake, editor: fake.editor, clock, collectionId, id, post, status };
}

test.each([
  ["1.0", { order: "b a", patch: 200, text: "2", stale: 200 }],
  ["1.5", { order: "a b", patch: 400, text: "one two", stale: 200 }],
  ["1.7", { order: "a b", patch: 200, text: "one 2", stale: 200 }],
  ["1.9.2", { order: "a b", patch: 200, text: "one 2", stale: 200 }],
  ["latest", { order: "a b", patch: 200, text: "one 2", stale: 409 }],
])("poses as %s", async (version, expected) => {
  const { editor, collectionId, id, status } = setUp({ version });
  await status("documents.create", { collectionId, title: "b", publish: true, index: 1 });
  expect({
    order: editor
      .readTree(collectionId)
      .map(({ title }) => title)
      .join(" "),
    patch: await status("documents.update", { id, editMode: "patch", findText: "two", text: "2" }),
    text: editor.readDocument(id).text,
    stale: await status("documents.update", { id, title: "c", lastRevision: 0 }),
  }).toEqual(expected);
});

test("limits a call in fixed windows, apart from the others", async () => {
  const { clock, post, status } = setUp({ rateLimits: true });
  for (let n = 0; n < 25; n++) expect(await status("documents.create")).toBe(200);
  clock.now += 20_000;
  const { headers } = await post("documents.create");
  expect([headers.get("retry-after"), headers.get("ratelimit-limit")]).toEqual(["40", "25"]);
  expect(await status("auth.info")).toBe(200);
  clock.now += 40_000;
  expect(await status("documents.create")).toBe(200);
});

test("lists a new collection's documents after ten seconds, and none of a hidden one", async () => {
  const { editor, clock, collectionId, id, post, status } = setUp();
  const count = async () => (await (await post("documents.list")).json()).data.length;
  clock.now += 9999;
  expect(await count()).toBe(0);
  clock.now += 1;
  expect(await count()).toBe(1);
  editor.hideCollection(collectionId);
  expect([await count(), await status("documents.info", { id })]).toEqual([0, 403]);
});

test("records the remote images of a create, and not those of an update", async () => {
  const { fake, id, status } = setUp();
  await status("documents.create", { text: "![](https://a.test/1.png) ![](local.png)" });
  await status("documents.update", { id, text: "![](https://a.test/2.png)" });
  expect(fake.downloads).toEqual(["https://a.test/1.png"]);
});

describe("faults", () => {
  test.each([
    [{ kind: "status", status: 503 }, 503, 503, "a"],
    [{ kind: "drop" }, "TypeError", 0, "a"],
    [{ kind: "lose-reply" }, "TypeError", 200, "b"],
    [{ kind: "hang" }, "AbortError", 0, "a"],
  ])("%j", async (fault, outcome, logged, title) => {
    const { fake, editor, id, post, status } = setUp();
    const controller = new AbortController();
    const remove = fake.intercept(async () => {
      setImmediate(() => controller.abort());
      return fault;
    });
    const input = { id, title: "b" };
    const reply = await post("documents.update", input, { signal: controller.signal }).catch(
      (error) => ({ status: error.name }),
    );
    expect(reply.status).toBe(outcome);
    expect(fake.calls).toEqual([
      { method: "documents.update", input, writes: true, status: logged },
    ]);
    expect(editor.readDocument(id).title).toBe(title);
    remove();
    expect(await status("auth.info")).toBe(200);
  });

  test("a lost reply breaks the connection when served", async () => {
    const { fake } = setUp();
    const { url, close } = await serveFakeOutline(fake);
    onTestFinished(close);
    fake.intercept(() => ({ kind: "lose-reply" }));
    await expect(fetch(`${url}/api/auth.info`)).rejects.toThrow(TypeError);
  });
});

test("a patch keeps comment anchors and widths elsewhere, and a replacement wipes them", async () => {
  const { editor, id, status } = setUp();
  const { data } = editor.setContent(id, "kept\n\nold\n\n| a | b |\n|-|-|");
  data.content[0].content[0].marks = [{ type: "comment", attrs: { id: "anchor", userId: "u" } }];
  data.content[2].content[0].content[0].attrs.colwidth = [321];
  editor.setContent(id, data);
  const planted = () => JSON.stringify(editor.readDocument(id).data).match(/anchor|321/g);
  await status("documents.update", { id, editMode: "patch", findText: "old", text: "new" });
  await status("documents.update", { id, editMode: "patch", findText: "| b", text: "| c" });
  const { text } = editor.readDocument(id);
  expect(text).toMatch(/new\s+\| a +\| c/);
  expect(planted()).toEqual(["anchor", "321"]);
  await status("documents.update", { id, text });
  expect(planted()).toBeNull();
});

test("the editor's changes follow the rules of the API", () => {
  const { fake, editor, id } = setUp();
  const child = editor.createDocument({ parentDocumentId: id, title: "child" });
  const away = editor.createCollection("Away");
  expect(() => editor.move(id, { parentDocumentId: child.id })).toThrow(/below itself/);
  editor.move(id, { collectionId: away.id });
  expect(editor.rename(child.id, " new ").updatedAt > child.updatedAt).toBe(true);
  expect(editor.readTree(away.id)).toMatchObject([{ id, children: [{ title: "new" }] }]);
  editor.delete(id);
  expect(() => editor.setContent(child.id, "x")).toThrow(/in the trash/);
  editor.restore(id);
  expect(editor.listDocuments()).toMatchObject([{ id }]);
  expect(fake.calls).toEqual([]);
});

test("the sample wiki is listed at once, and all its links lead somewhere", async () => {
  const fake = createFakeOutline();
  seedSampleWiki(fake);
  const client = createClient({ url: fake.url, token: fake.token, fetch: fake.fetch });
  const { documents } = await client.documents.page({}, "text");
  const links = documents.flatMap(({ text }) => text.match(/(?<=\]\()[^ )]+/g) ?? []);
  const [image] = fake.editor.listAttachments();
  const others = links.filter((link) => !documents.some(({ url }) => url === link));
  expect(documents).toHaveLength(12);
  expect(others).toEqual([`/api/attachments.redirect?id=${image.id}`]);
});
