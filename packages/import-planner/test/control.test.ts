import { existsSync } from "node:fs";
import { join } from "node:path";
import { exportWiki, flatten, OutputError, readBackup } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { codes, collection, doc, folderWith, refuse, scene } from "./scene.js";
import { callAs } from "./simulation/api.js";

const files = {
  ...collection("Docs", [doc("A", [doc("B", [doc("C")]), doc("D (old)")]), doc("E")]),
  ...collection("More", [doc("F")]),
};

describe("only", () => {
  it.each([
    [["C"], ["Docs: A(B(C))"]],
    [
      ["docs/a/b/**", "F"],
      ["Docs: A(B(C))", "More: F"],
    ],
    [["D (old)"], ["Docs: A(D (old))"]],
    [["More/*.md"], ["More: F"]],
  ])("restores %j with the parents it needs", async (only, expected) => {
    const { rehearsed, wiki } = scene(files);
    expect(await rehearsed({ only })).toMatchObject({ ok: true, warnings: [] });
    expect(wiki()).toEqual(expected);
  });

  it("never replaces a collection, nor updates a mere parent", async () => {
    const { rehearsed, wiki, withText, seed } = scene(files);
    seed("Docs", [doc("A", [doc("B")]), doc("Mine")]);
    await rehearsed({ only: ["B", "D*"], force: true });
    expect(wiki(withText)).toEqual(["Docs: A=Old(B=About B D (old)=About D (old)) Mine=Old"]);
  });

  it("fails when nothing matches", async () => {
    const { rehearsed, wiki } = scene(files);
    expect((await rehearsed({ only: ["Z"] })).ok).toBe(false);
    expect(wiki()).toEqual([]);
  });
});

describe("a collection that exists", () => {
  const board = collection("Board", [doc("Pay")], { permission: null });

  it.each([{ only: ["Pay"] }, { onCollectionExists: "merge" }])(
    "takes no private document while it is open (%j)",
    async (choices) => {
      const { rehearsed, seed, wiki, client } = scene(board);
      const { id } = seed("Board", [], { permission: "read" });
      expect((await rehearsed(choices)).collections[0].reason).toMatch(/private in the backup/);
      expect(wiki()).toEqual(["Board: "]);
      await client.collections.update(id, { permission: null });
      await rehearsed(choices);
      expect(wiki()).toEqual(["Board: Pay"]);
    },
  );

  it.each([false, true])("has its links led to a restored document (apart: %s)", async (apart) => {
    const { rehearsed, seed, client, editor, fake } = scene({});
    const { id: collectionId } = seed("Docs", []);
    const make = (title, text) => editor.createDocument({ collectionId, title, text });
    const [gone, stays] = [make("Gone", "x"), make("Stays", "y")];
    const from = make("From", `[it](${gone.url})`);
    make("Other", `[it](${stays.url})`);
    const source = folderWith();
    await exportWiki({ client, output: source });
    editor.delete(gone.id);
    await callAs(fake, fake.token, "documents.delete", { id: gone.id, permanent: true });
    if (apart) await rehearsed({ source, onCollectionExists: "merge" });
    const merge = { source, onCollectionExists: "merge", force: true };
    expect((await rehearsed(merge)).counts.documents.updated).toBe(1);
    const back = editor.listDocuments().find(({ title }) => title === "Gone");
    expect(editor.readDocument(from.id).text).toBe(`[it](${back.url})`);
    await rehearsed(merge);
    expect(fake.calls.filter(({ writes }) => writes)).toEqual([]);
  });

  it("is replaced by its own backup with a warning about links to it", async () => {
    const { run, seed, client } = scene({});
    seed("Docs", [doc("Mine")]);
    const source = folderWith();
    await exportWiki({ client, output: source });
    expect(codes(await run({ source, force: true, dryRun: true }))).toContain("addresses-changed");
  });
});

describe("backup", () => {
  const texts = async (path) =>
    (await readBackup(path)).collections.map(({ name, documents }) => [
      name,
      ...flatten(documents).map(({ content }) => content.text),
    ]);

  it("exports what is about to change, and never over an earlier one", async () => {
    const { rehearsed, run, seed } = scene(files);
    seed("Docs", [doc("Mine")]);
    seed("Untouched", [doc("X")]);
    const backup = join(folderWith(), "before");
    await run({ force: true, backup, dryRun: true });
    expect(existsSync(backup)).toBe(false);
    await rehearsed({ force: true, backup });
    const again = await run({ force: true, backup });
    expect(await texts(backup)).toEqual([["Docs", "Old"]]);
    expect(await texts(again.backup.path)).toHaveLength(2);
  });

  it("stops the import if it fails, or would write into the source", async () => {
    const { run, seed, fake, source, wiki } = scene(files);
    seed("Docs", [doc("Mine")]);
    await expect(run({ force: true, backup: join(source, "x") })).rejects.toThrow(OutputError);
    refuse(fake, ({ method }) => method === "documents.list" || method === "documents.info", 403);
    await expect(run({ force: true, backup: folderWith() })).rejects.toThrow();
    expect(wiki()).toEqual(["Docs: Mine"]);
  });

  it("stops the import if it lacks an attachment", async () => {
    const { run, seed, fake, editor, wiki } = scene(files);
    const { id } = editor.createAttachment({
      name: "a",
      contentType: "image/png",
      bytes: Buffer.of(1),
    });
    seed("Docs", [doc("Mine", [], { text: `![a](/api/attachments.redirect?id=${id})` })]);
    refuse(fake, ({ method }) => method === "attachments.redirect", 500);
    await expect(run({ force: true, backup: folderWith() })).rejects.toThrow(/every attachment/);
    expect(wiki()).toEqual(["Docs: Mine"]);
  });
});

describe("atomic", () => {
  it("removes a collection that could not be finished, and keeps the one it was to replace", async () => {
    const { run, seed, fake, wiki } = scene(files);
    seed("Docs", [doc("Mine")]);
    refuse(fake, ({ input }) => input.title === "C");
    const report = await run({ atomic: true, force: true });
    expect(report.collections[0].reason).toMatch(/removed/);
    expect(report.counts.documents).toMatchObject({ created: 1, failed: 1 });
    expect(wiki()).toEqual(["Docs: Mine", "More: F"]);
  });

  it.each([false, true])("leaves only whole collections when stopped (bulk: %s)", async (bulk) => {
    const whole = ["Docs: A(B(C) D (old)) E", "More: F", "Docs: Mine", "Other: "];
    for (let kills = 0, isOver = false; !isOver; kills++) {
      const { killedAt, seed, wiki } = scene(files);
      seed("Other", []);
      seed("Docs", [doc("Mine")]);
      isOver = await killedAt(kills, { atomic: true, force: true, bulk });
      expect(whole).toEqual(expect.arrayContaining(wiki()));
      expect(wiki().filter((line) => line.startsWith("Docs"))).not.toEqual([]);
    }
  });
});
