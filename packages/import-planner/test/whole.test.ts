import { randomUUID } from "node:crypto";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportWiki, verifyRemote } from "@outline-sync/backup";
import { parseMarkdown } from "@outline-sync/fake-outline";
import { walkNodes } from "@outline-sync/markdown";
import { describe, expect, it } from "vitest";
import { exported, say } from "./exported-wiki.js";
import { codes, folderWith, outline, refuse, scene } from "./scene.js";

const target = () => scene({}, { listingLag: false });
const titled = (editor, title) =>
  editor.listDocuments({ all: true }).find((it) => it.title === title);
const differences = async (client, source) =>
  (await verifyRemote({ client, source })).remote.differences;

describe("a whole backup", () => {
  it("comes back as it was, on another server, and a merge then changes nothing", async () => {
    const source = await exported();
    const { rehearsed, client, editor, fake, connect } = target();
    const report = await rehearsed({ source });
    expect(report).toMatchObject({ ok: true, way: { kind: "bulk" } });
    expect(codes(report)).toEqual(["authors-lost"]);
    expect(await differences(client, source)).toEqual([]);

    const member = (await connect({ token: fake.memberToken }).whoAmI()).user;
    const mentions = [...walkNodes(titled(editor, "Travel").data)].filter(
      ({ type }) => type === "mention",
    );
    expect(mentions.map(({ attrs }) => attrs.modelId)).toEqual([
      member.id,
      titled(editor, "Minutes").id,
    ]);
    const trains = titled(editor, "Trains");
    const [comment] = await client.comments.list({ documentId: trains.id });
    expect(JSON.stringify(trains.data)).toContain(comment.id);
    expect(JSON.stringify(comment.data)).toMatch(/Admin, \d{4}-\d\d-\d\d \d\d:\d\d UTC:.*Why\?/);

    await rehearsed({ source, onCollectionExists: "merge", force: true });
    expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
  });

  it("says what single creates cannot carry, and loses nothing else", async () => {
    const source = await exported();
    const { rehearsed, client } = target();
    const report = await rehearsed({ source, bulk: false });
    expect(
      report.warnings.flatMap((it) => (it.code === "formatting-lost" ? it.message : [])),
    ).toEqual([
      expect.stringMatching(/Travel.*mentions/),
      expect.stringMatching(/Trains.*colours.*comment anchors/),
    ]);
    const differing = (await differences(client, source)).map(({ document }) => document);
    // Outline's Markdown spells the mention of a document as a link.
    expect(differing.sort()).toEqual(["Trains", "Travel"]);
  });

  it("comes back on 1.5 with its templates and its drafts, and a merge adds nothing", async () => {
    const source = await exported();
    const { rehearsed, client, editor } = scene({}, { version: "1.5" });
    expect(await rehearsed({ source })).toMatchObject({ ok: true, way: { kind: "single" } });
    const differing = (await differences(client, source)).map(({ document }) => document);
    expect(differing.sort()).toEqual(["Trains", "Travel"]);
    expect(await client.templates.list()).toMatchObject([{ title: "Form", data: say("Fill in") }]);
    const { length } = editor.listDocuments({ all: true });
    await rehearsed({ source, onCollectionExists: "merge" });
    expect(editor.listDocuments({ all: true })).toHaveLength(length);
  });

  it("replaces nothing whose backup beforehand lacks a listing that failed", async () => {
    const source = await exported();
    const { run, fake, seed, editor } = target();
    const old = seed("Board", []);
    fake.intercept(({ method }) =>
      method === "comments.list" ? { kind: "status", status: 500 } : undefined,
    );
    await expect(run({ source, force: true, backup: folderWith() })).rejects.toThrow(
      /Nothing was imported/,
    );
    expect(editor.listCollections().map(({ id }) => id)).toEqual([old.id]);
  });

  it("is never more visible than it was, and is finished after a kill", async () => {
    const source = await exported();
    let kills = 0;
    for (let isOver = false; !isOver; kills += 3) {
      const { killedAt, run, client, editor } = target();
      isOver = await killedAt(kills, { source });
      for (const { name, permission } of editor.listCollections()) {
        expect(permission).toBe(name === "Book" ? "read" : null);
      }
      expect(titled(editor, "Draft")?.publishedAt ?? null).toBeNull();
      if (!isOver) expect((await run({ source })).ok).toBe(true);
      expect(await differences(client, source), `killed at write ${kills}`).toEqual([]);
      expect(editor.listCollections()).toHaveLength(2);
      expect(editor.listDocuments({ all: true })).toHaveLength(7);
      expect(editor.listAttachments().filter(({ name }) => !name.endsWith(".zip"))).toHaveLength(2);
    }
    expect(kills).toBeGreaterThan(20);
  }, 60_000);

  it("replaces itself without doubling a draft, and spares one that it lacks", async () => {
    const source = await exported();
    const { run, editor } = target();
    await run({ source });
    const { collectionId } = titled(editor, "Draft");
    editor.createDocument({ collectionId, title: "Newer", text: "Mine", publish: false });
    expect((await run({ source, force: true })).ok).toBe(true);
    const drafts = editor
      .listDocuments({ all: true })
      .filter((it) => !it.publishedAt && !it.deletedAt);
    expect(drafts.map(({ title }) => title).sort()).toEqual(["Draft", "Loose", "Newer"]);
  });

  it("keeps the words of a list that mending its mention would harm", async () => {
    const from = outline({ url: "https://old.test", listingLag: false });
    const attrs = { id: randomUUID(), type: "user", modelId: randomUUID(), label: "Ann" };
    const item = say("press [x] now ");
    item.content[0].content.push({ type: "mention", attrs });
    const list = { type: "bullet_list", content: [{ ...item, type: "list_item" }] };
    const { id: collectionId } = from.editor.createCollection("Book");
    from.editor.createDocument({
      collectionId,
      title: "Keys",
      data: { type: "doc", content: [list] },
    });
    const source = folderWith();
    await exportWiki({ client: from.client, output: source });
    const { run, editor } = target();
    const report = await run({ source });
    expect(titled(editor, "Keys").text).toBe("* press [x] now @Ann");
    expect([report.ok, codes(report)]).toEqual([true, ["tree-changed"]]);
  });

  it.each([
    ["a formula", { type: "math_inline", content: [{ type: "text", text: "x+y" }] }],
    ["an emoji", { type: "emoji", attrs: { "data-name": "smile" } }],
    ["an image", { type: "image", attrs: { src: "https://images.test/a.png" } }],
  ])("keeps the words of a paragraph that has %s before a mention", async (_, before) => {
    const from = outline({ url: "https://old.test", listingLag: false });
    const attrs = { id: randomUUID(), type: "user", modelId: randomUUID(), label: "Ann" };
    const data = say(" so ask ");
    const [words] = data.content[0].content;
    data.content[0].content = [
      before,
      words,
      { type: "mention", attrs },
      { ...words, text: " today" },
    ];
    const { id: collectionId } = from.editor.createCollection("Book");
    from.editor.createDocument({ collectionId, title: "Keys", data });
    const source = folderWith();
    await exportWiki({ client: from.client, output: source });
    const { run, editor } = target();
    expect((await run({ source })).ok).toBe(true);
    expect(titled(editor, "Keys").text).toMatch(/ so ask @Ann today$/);
  });

  it.each([
    ["paragraph", "Call std::thread::spawn at 1:100:2"],
    ["paragraph", "Q. Why?"],
    ["heading", "Write &copy; and ==this== here"],
    ["code_block", "```\nprint('a\\nb') caf&eacute;"],
  ])("restores by single creates a %s that Outline returns misspelled: %j", async (type, text) => {
    const from = outline({ url: "https://old.test", listingLag: false, version: "1.9.2" });
    const data = { type: "doc", content: [{ type, content: [{ type: "text", text }] }] };
    const { id: collectionId } = from.editor.createCollection("Book");
    from.editor.createDocument({ collectionId, title: "Keys", data });
    const source = folderWith();
    await exportWiki({ client: from.client, output: source });
    const { run, editor } = target();
    expect((await run({ source, bulk: false })).ok).toBe(true);
    expect(titled(editor, "Keys").data).toMatchObject(data);
  });

  it.each([
    ["1.5", "1.5"],
    ["1.8.1", "1.9.2"],
    ["1.9.2", "1.8.1"],
  ])(
    "keeps curly quotes and placeholders from %s to %s, by single creates",
    async (old, version) => {
      const from = outline({ url: "https://old.test", listingLag: false, version: old });
      const { id: collectionId } = from.editor.createCollection("Book");
      const texts = [
        `"It's" “it’s” ![a "b"](https://a.test/a.png " =10x10") and ‘so’`,
        `Don’t: \`a[0]("x")\``,
      ];
      for (const text of texts) from.editor.createDocument({ collectionId, title: text, text });
      const text = "Go to !!the place!! now";
      await from.client.templates.create({
        collectionId,
        title: "T",
        text,
        data: parseMarkdown(text),
      });
      const source = folderWith();
      await exportWiki({ client: from.client, output: source });
      const { run, client } = scene({}, { version, listingLag: false });
      expect(codes(await run({ source, bulk: false }))).toEqual(["authors-lost"]);
      expect(await differences(client, source)).toEqual([]);
    },
  );

  it("fails if Outline ends with other words than the tree has", async () => {
    const source = await exported();
    const { run, fake } = target();
    refuse(fake, ({ input }) => input.editMode === "patch");
    const report = await run({ source });
    expect(report.ok).toBe(false);
    expect(codes(report)).toEqual(expect.arrayContaining(["words-lost", "link-unchanged"]));
  });

  it("names a damaged attachment, and then replaces nothing that needs it", async () => {
    const source = await exported();
    const path = readdirSync(source, { recursive: true }).find((it) => it.endsWith(".pdf"));
    writeFileSync(join(source, path), "damaged!");
    const { run, seed, editor } = target();
    const old = seed("Board", []);
    const report = await run({ source, force: true });
    expect(report.ok).toBe(false);
    expect(report.warnings.find(({ code }) => code === "attachment-failed").message).toContain(
      "bill.pdf",
    );
    expect(editor.listCollections().map(({ id }) => id)).toContain(old.id);
  });
});
