import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportWiki, verifyRemote } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { exported } from "./exported-wiki.js";
import { codes, collection, doc, folderWith, loseWord, refuse, scene } from "./scene.js";

const text = "Keep precious [link](/doc/doc-2)";
const files = collection("Docs", [doc("A", [], { text }), doc("B")]);
const titled = (editor, title) =>
  editor.listDocuments({ all: true }).findLast((it) => it.title === title);
const ids = (editor) => editor.listCollections().map(({ id }) => id);
const named = (editor, name) => editor.listCollections().filter((it) => it.name === name);

describe.each([false, true])("lost words (bulk: %s)", (bulk) => {
  function lossy() {
    const it = scene(files);
    return { ...it, old: it.seed("Docs", [doc("Old")]), relent: loseWord(it.fake, "precious") };
  }

  it("keep the old collection, on every rerun, until they arrive", async () => {
    const { run, editor, old, relent } = lossy();
    for (let round = 0; round < 3; round++) {
      const report = await run({ force: true, bulk });
      expect(report).toMatchObject({
        ok: false,
        collections: [{ status: "failed", shortfalls: ["words"] }],
      });
      expect(report.collections[0].reason).toMatch(/words are lost.*old collection stays/);
      expect(report.collections[0].advice.join(" ")).toMatch(/run the same import again/);
      expect(ids(editor)).toEqual([old.id, report.collections[0].id]);
      expect(editor.listDocuments()).toHaveLength(3);
    }
    relent();
    expect(await run({ force: true, bulk })).toMatchObject({
      ok: true,
      collections: [{ status: "replaced" }],
    });
    expect(editor.listCollections()).toMatchObject([{ description: "" }]);
    expect(titled(editor, "A").text).toContain("precious");
  });

  it("are not put back over someone's edit, which atomic does not remove either", async () => {
    const { run, editor, old, relent } = lossy();
    await run({ force: true, bulk });
    relent();
    const { id, text } = titled(editor, "A");
    editor.setContent(id, `${text} mine`);
    expect((await run({ force: true, atomic: true, bulk })).ok).toBe(false);
    expect(editor.readDocument(id).text).toBe(`${text} mine`);
    expect(ids(editor)).toEqual([old.id, expect.any(String)]);

    editor.setContent(id, `${text} mine precious`);
    expect((await run({ force: true, bulk })).ok).toBe(true);
    expect(editor.readDocument(id).text).toContain("mine precious");
    expect(ids(editor)).not.toContain(old.id);
  });

  it("come back with a document that is deleted and made anew", async () => {
    const { run, editor, relent, wiki } = lossy();
    await run({ force: true, bulk });
    relent();
    editor.delete(titled(editor, "A").id);
    expect((await run({ force: true, bulk })).ok).toBe(true);
    expect(wiki()).toEqual(["Docs: A B"]);
  });

  it("make atomic remove the new collection", async () => {
    const { run, editor, old } = lossy();
    const report = await run({ force: true, atomic: true, bulk });
    expect(report.ok).toBe(false);
    expect(report.collections[0].reason).toMatch(/old collection stays.*was removed/);
    expect(ids(editor)).toEqual([old.id]);
  });

  it.each([{}, { single: true }, { force: true }])(
    "fail a new collection, which is made once (%j)",
    async (choices) => {
      const { run, fake, editor } = scene(files);
      loseWord(fake, "precious");
      expect((await run({ ...choices, bulk })).ok).toBe(false);
      expect((await run({ ...choices, bulk })).ok).toBe(false);
      expect(ids(editor)).toHaveLength(1);
    },
  );
});

describe("lost words", () => {
  it.each([[[]], [[doc("A")]]])("fail a merge into %j", async (documents) => {
    const { run, fake, seed } = scene(files);
    seed("Docs", documents);
    loseWord(fake, "precious");
    expect(await run({ onCollectionExists: "merge", force: true })).toMatchObject({
      ok: false,
      collections: [{ status: "merged", shortfalls: ["words"] }],
    });
  });

  it("count when the update of a link loses them", async () => {
    const { run, fake, seed, editor } = scene(
      collection("Docs", [doc("A"), doc("B", [], { text: "precious [a](/doc/doc-1)" })]),
    );
    const old = seed("Docs", []);
    fake.intercept(({ method, input }) => {
      if (method === "documents.update") input.text = input.text.replace("precious", "");
    });
    expect(codes(await run({ force: true }))).toEqual(["words-lost"]);
    expect(ids(editor)).toContain(old.id);
  });

  it("are foretold by the dry run of a rerun that cannot put them back", async () => {
    const { run, rehearsed, fake, seed, editor } = scene(files);
    seed("Docs", []);
    loseWord(fake, "precious");
    await run({ force: true });
    editor.setContent(titled(editor, "A").id, "Mine");
    expect((await rehearsed({ force: true })).ok).toBe(false);
  });

  it("fail a draft in no collection", async () => {
    const source = await exported();
    const { run, fake } = scene({}, { listingLag: false });
    loseWord(fake, "Mine");
    expect(await run({ source })).toMatchObject({ ok: false, unfiledShortfalls: ["words"] });
  });
});

describe.each([false, true])("a replacement from a whole backup (bulk: %s)", (bulk) => {
  const refusing = (test) => (fake) => refuse(fake, test);
  const refuseFiles = refusing(
    ({ method, input }) => method === "attachments.create" && !input.name.endsWith(".zip"),
  );
  /** The first zip holds the files. */
  const refuseAllFiles = (fake) => {
    let zips = 0;
    const ends = [
      refuseFiles(fake),
      refuse(fake, ({ method }) => bulk && method === "imports.create" && zips++ === 0),
    ];
    return () => ends.map((end) => end());
  };

  it.each([
    ["a comment", "Book", "comments", refusing(({ method }) => method === "comments.create")],
    ["a file", "Board", "attachments", refuseAllFiles],
    ["a draft", "Book", "documents", refusing(({ input }) => input.title === "Draft")],
    ["a draft's word", "Book", "words", (fake) => loseWord(fake, "See")],
  ])("waits for %s, and a rerun brings it", async (_, name, shortfall, harm) => {
    const source = await exported();
    const { run, fake, seed, editor } = scene({}, { listingLag: false });
    const old = seed(name, [doc("Mine")]);
    const only = { source: join(source, name), force: true, bulk };
    const relent = harm(fake);
    const report = await run(only);
    expect(report).toMatchObject({
      ok: false,
      collections: [{ status: "failed", shortfalls: [shortfall] }],
    });
    expect(named(editor, name).map(({ id }) => id)).toEqual([old.id, report.collections[0].id]);

    relent();
    if (bulk && shortfall === "attachments") {
      // The file is stored now, but does not count until the tree shows it.
      const allow = refuse(fake, ({ input }) => input.editMode === "patch");
      expect(codes(await run(only))).toContain("attachment-lost");
      allow();
    }
    expect(await run(only)).toMatchObject({ ok: true });
    expect(ids(editor)).toEqual([report.collections[0].id]);
    if (shortfall !== "attachments") return;
    const stored = editor.listAttachments().filter((it) => !it.name.endsWith(".zip"));
    expect(stored).toHaveLength(2);
    for (const { id } of stored) expect(titled(editor, "Minutes").text).toContain(id);
  });

  it("still waits on a rerun for a file that is damaged, and uploads the others once", async () => {
    const source = await exported();
    const path = readdirSync(source, { recursive: true }).find((it) => it.endsWith(".pdf"));
    writeFileSync(join(source, path), "damaged!");
    const { run, seed, editor } = scene({}, { listingLag: false });
    const old = seed("Board", []);
    for (let round = 0; round < 2; round++) {
      const report = await run({ source: join(source, "Board"), force: true, bulk });
      expect(report.collections[0].shortfalls).toEqual(["attachments"]);
      expect(named(editor, "Board").map(({ id }) => id)).toEqual([
        old.id,
        report.collections[0].id,
      ]);
    }
    expect(editor.listAttachments().filter(({ name }) => name === "dot.png")).toHaveLength(1);
  });

  it("still waits on a rerun for the words of an archived document", async () => {
    const source = await exported();
    const { run, seed, editor, fake } = scene({}, { listingLag: false });
    const old = seed("Book", []);
    loseWord(fake, "Gone");
    for (let round = 0; round < 2; round++) {
      const report = await run({ source: join(source, "Book"), force: true, bulk });
      expect(report.collections[0].shortfalls).toEqual(["words"]);
      expect(ids(editor)).toContain(old.id);
    }
    expect(named(editor, "Book")[1].description).toMatch(/^This import is not finished.*\n\nOurs$/);
  });
});

it("finishes a whole backup after a refused comment, to the last detail", async () => {
  const source = await exported();
  const { run, fake, client } = scene({}, { listingLag: false });
  const relent = refuse(fake, ({ method }) => method === "comments.create");
  expect((await run({ source })).ok).toBe(false);
  relent();
  expect((await run({ source })).ok).toBe(true);
  expect((await verifyRemote({ client, source })).remote.differences).toEqual([]);
});

it.each([false, true])(
  "leads a resumed collection's links to one that is replaced again (bulk: %s)",
  async (bulk) => {
    const source = await exported();
    const { run, fake, editor, seed } = scene({}, { listingLag: false });
    seed("Book", []);
    const relent = refuse(fake, ({ method }) => method === "comments.create");
    expect((await run({ source, force: true, bulk })).ok).toBe(false);
    relent();
    expect((await run({ source, force: true, bulk })).ok).toBe(true);
    const minutes = editor.listDocuments().find(({ title }) => title === "Minutes");
    expect(titled(editor, "Travel").text).toContain(`[Minutes](${minutes.url}#h-a)`);
    expect(titled(editor, "Draft").text).toContain(minutes.url);
  },
);

it("keeps the old collection if a document has left the new one", async () => {
  const { run, fake, seed, editor } = scene(collection("Docs", [doc("A"), doc("B")]));
  const old = seed("Docs", []);
  fake.intercept(
    ({ input }) => void (input.title === "A" && editor.delete(titled(editor, "B").id)),
  );
  expect((await run({ force: true })).collections[0].shortfalls).toEqual(["documents"]);
  expect(ids(editor)).toContain(old.id);
});

describe("an incomplete backup", () => {
  const short = collection("Docs", [doc("A")], { expected_count: 2 });

  it.each([{ force: true }, { force: true, atomic: true }, { single: true, atomic: true }])(
    "with too few documents writes nothing (%j)",
    async (choices) => {
      const { rehearsed, seed, wiki } = scene(short);
      seed("Docs", [doc("Old")]);
      expect((await rehearsed(choices)).collections[0].reason).toMatch(/expects \d documents/);
      expect(wiki()).toEqual(["Docs: Old"]);
    },
  );

  it("with a damaged record replaces nothing", async () => {
    const source = await exported();
    const record = readdirSync(source, { recursive: true }).find((it) =>
      /^Board.+[\da-f-]{36}\.json$/.test(it),
    );
    writeFileSync(join(source, record), "{");
    const { rehearsed, seed, editor } = scene({});
    const old = seed("Board", []);
    const report = await rehearsed({ source: join(source, "Board"), force: true });
    expect(report.collections[0].reason).toMatch(/incomplete backup/);
    expect(ids(editor)).toEqual([old.id]);
  });

  it("replaces nothing while Outline has an attachment that it lacks", async () => {
    const { rehearsed, seed, editor, fake, client } = scene({}, { listingLag: false });
    const { id } = editor.createAttachment({
      name: "a",
      contentType: "image/png",
      bytes: Buffer.of(1),
    });
    const old = seed("Docs", [doc("A", [], { text: `![a](/api/attachments.redirect?id=${id})` })]);
    const source = folderWith();
    const relent = refuse(fake, ({ method }) => method === "attachments.redirect", 404);
    await exportWiki({ client, output: source });
    relent();
    expect((await rehearsed({ source, force: true })).collections[0].reason).toContain(id);
    expect(ids(editor)).toEqual([old.id]);

    refuse(fake, ({ method }) => method === "attachments.redirect", 404);
    expect((await rehearsed({ source, force: true })).ok).toBe(true);
  });
});
