import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { idInLineage, lineagesOf } from "@outline-sync/outline-client";
import { describe, expect, it } from "vitest";
import { flatten, readBackup, verifyBackup, verifyRemote } from "../src/index.js";
import { canonicalJson, encodeRecord } from "../src/records.js";
import { doc, richWiki } from "./rich-wiki.js";
import { filesIn, METADATA, sha256, sketch } from "./scene.js";
import { addEmoji, addSecret, call, emoji, failing, mention, timesIn, told } from "./workspace.js";

const settled = { listingLag: false, version: "1.9.2" };
const folderOf = async (output, name) =>
  (await readBackup(output)).collections.find((it) => it.name === name);
const metadataOf = (output, name) => JSON.parse(filesIn(output)[`${name}/${METADATA}`]);
const differences = async (options) =>
  (await verifyRemote(options)).remote.differences.map(({ message }) => message).join("\n");

describe("an attachment that Outline has and does not give", () => {
  it.each([400, 403, "scope"])("fails the export and both kinds of verify: %s", async (cause) => {
    const { run, output, fake, connect, client } = await richWiki({
      ...settled,
      storage: "s3-post",
    });
    const key = cause === "scope" ? connect({ token: fake.keyWithScopes(["read"]) }) : client;
    const mend = cause === "scope" ? () => {} : failing(fake, "files.get", cause);
    const report = await run({ client: key });
    expect(report).toMatchObject({ ok: false, counts: { attachments: { missing: 0, failed: 1 } } });
    expect((await verifyBackup({ source: output })).ok).toBe(false);
    expect(await differences({ client: key, source: output })).toContain("cannot be compared");
    mend();
    expect(await differences({ client, source: output })).toContain("and the backup does not");
    expect((await run()).ok).toBe(true);
    expect(await verifyRemote({ client, source: output })).toMatchObject({
      ok: true,
      warnings: [],
    });
  });

  it("is no agreement though it is only in a comment, and was absent at the export", async () => {
    const { run, output, fake, client, editor, say } = await richWiki(settled);
    const { url } = editor.createAttachment({
      name: "a.png",
      contentType: "image/png",
      bytes: Uint8Array.of(1),
    });
    await say("", { data: doc({ type: "image", attrs: { src: url } }) });
    const mend = fake.intercept(({ input }) =>
      input.id && url.endsWith(input.id) ? { kind: "status", status: 404 } : undefined,
    );
    expect((await run()).ok).toBe(true);
    expect(told((await verifyBackup({ source: output })).warnings, "attachment-missing")).toContain(
      "lacks 1",
    );
    mend();
    expect(await differences({ client, source: output })).toContain("and the backup does not");
  });
});

describe("other people's private collections", () => {
  it("are named and counted, and a dry run asks Outline for nothing", async () => {
    const wiki = await richWiki(settled);
    await addSecret(wiki);
    wiki.fake.calls.length = 0;
    for (const more of [{}, { includePrivate: true, dryRun: true }]) {
      const { ok, counts, leftOut } = await wiki.run(more);
      expect([ok, counts.collections]).toEqual([true, { exported: 2, failed: 0, closed: 1 }]);
      expect(told(leftOut, "private-collection")).toContain('"Secret"');
    }
    expect(wiki.fake.calls.filter(({ writes }) => writes)).toEqual([]);
    await expect(wiki.run({ collections: ["Secret"] })).rejects.toThrow("--include-private");
    const client = wiki.connect({ token: wiki.fake.viewerToken });
    await expect(wiki.run({ client, includePrivate: true })).rejects.toThrow("admin");
  });

  it("come through Outline's export, and stay as they are without the option", async () => {
    const wiki = await richWiki(settled);
    const { run, output, client, fake } = wiki;
    const { member, pay } = await addSecret(wiki);
    fake.intercept(({ method }) =>
      method === "collections.export" &&
      fake.calls.filter((it) => it.method === method).length === 1
        ? { kind: "lose-reply" }
        : undefined,
    );
    expect((await run({ includePrivate: true })).ok).toBe(true);
    expect((await call(fake, "fileOperations.list")).data).toEqual([]);
    const secret = await folderOf(output, "Secret");
    expect(sketch(secret.documents)).toBe("Pay(Bonus)");
    expect(secret).toMatchObject({
      permission: null,
      isClosed: true,
      members: [{ email: "member@example.com" }],
      attachments: [{ id: wiki.map.id }],
    });
    expect(secret.documents[0].content.text).toContain("**Ten** a day");
    expect(metadataOf(output, "Secret")).toMatchObject({ format_version: 2, requires: ["closed"] });
    expect(metadataOf(output, "Board").format_version).toBe(1);

    const before = timesIn(output);
    await run({ includePrivate: true });
    await member.documents.update({ id: pay.id, text: "Twenty" }, "text");
    const later = await run();
    expect([later.warnings, timesIn(output)]).toEqual([[], before]);
    expect(told(later.leftOut, "private-collection")).toContain("Secret keeps them");
    const { remote } = await verifyRemote({ client, source: output });
    expect(remote).toMatchObject({ differences: [], isComplete: false });
    expect(await differences({ client, source: output, includePrivate: true })).toContain("Twenty");
  });

  it("close the folder of one that was open, and keep what only a member could save", async () => {
    const { run, output, client, book, memberId } = await richWiki(settled);
    await run();
    await client.people.addMember(book.id, memberId, "admin");
    await client.collections.update(book.id, { permission: null });
    await client.people.removeMember(book.id, (await client.whoAmI()).user.id);
    for (const includePrivate of [false, true]) {
      expect(await run({ includePrivate })).toMatchObject({ ok: true, warnings: [] });
      const folder = await folderOf(output, "Handbook");
      expect(folder).toMatchObject({
        permission: null,
        isClosed: true,
        members: [{ id: memberId }],
      });
      expect(sketch(folder.unpublished)).toBe("Ferries Zeppelins(Moorings) Report");
      expect(folder.documents[0].children[0].comments).toHaveLength(2);
      expect((await verifyBackup({ source: output })).ok).toBe(true);
    }
  });

  it("take the other limit when one is used up, and then fail without waiting", async () => {
    const wiki = await richWiki(settled);
    await addSecret(wiki);
    const usedUp = ["collections.export"];
    wiki.fake.intercept(({ method }) =>
      usedUp.includes(method) ? { kind: "status", status: 429, retryAfter: 1800 } : undefined,
    );
    expect((await wiki.run({ includePrivate: true })).ok).toBe(true);
    usedUp.push("collections.export_all");
    const { ok, collections } = await wiki.run({ includePrivate: true });
    expect([ok, collections.at(-1).reason]).toEqual([false, expect.stringContaining("30 minutes")]);
    expect((await folderOf(wiki.output, "Secret")).expectedCount).toBe(2);
  });

  it("say so when Outline's export cannot be deleted, or is not to be had", async () => {
    const wiki = await richWiki(settled);
    const { secret } = await addSecret(wiki);
    failing(wiki.fake, "fileOperations.delete", 403);
    const { warnings } = await wiki.run({ includePrivate: true });
    expect(warnings).toMatchObject([{ code: "export-left-behind" }]);
    await wiki.client.collections.archive(secret.id);
    const { ok, collections } = await wiki.run({ includePrivate: true });
    expect([ok, collections.at(-1).reason]).toEqual([false, expect.stringContaining("archive")]);
  });
});

describe.each(["1.5", "1.9.2"])("on %s", (version) => {
  it("an archived collection keeps its folder and its shape, behind a new version", async () => {
    const { run, output, client, book, fake } = await richWiki({ version, listingLag: false });
    await run();
    await client.collections.archive(book.id);
    expect(await run()).toMatchObject({ ok: true, warnings: [] });
    const folder = await folderOf(output, "Handbook");
    expect(folder.archivedAt).toBe((await client.collections.get(book.id)).archivedAt);
    expect(sketch(folder.documents)).toBe("Travel(Trains Boats)");
    expect(sketch(folder.unpublished)).toBe("Zeppelins(Moorings) Report");
    expect(metadataOf(output, "Handbook")).toMatchObject({ format_version: 2 });
    expect(await differences({ client, source: output })).toBe("");

    const before = timesIn(output);
    fake.calls.length = 0;
    await run();
    expect(timesIn(output)).toEqual(before);
    expect(fake.calls.map(({ method }) => method)).not.toContain("collections.documents");
    rmSync(join(output, "Handbook/_outline-sync"), { recursive: true });
    expect((await folderOf(output, "Handbook")).permission).toBeNull();
  });

  it("a draft template is saved once", async () => {
    const { run, output, fake, boats, book, client } = await richWiki({ version });
    await call(fake, "documents.templatize", {
      id: boats.id,
      collectionId: book.id,
      publish: false,
    });
    expect((await run()).counts.included).toMatchObject({ drafts: 1, templates: 3 });
    const { unpublished } = await folderOf(output, "Handbook");
    const copies = flatten(unpublished).filter(({ title }) => title === "Boats");
    expect(copies.map((it) => [it.state, it.publishedAt])).toEqual([["template", undefined]]);
    expect(await differences({ client, source: output })).toBe("");
  });
});

describe("settings, emoji and groups", () => {
  it("are compared with Outline's", async () => {
    const wiki = await richWiki(settled);
    const { run, output, client, book, fake } = wiki;
    const party = await addEmoji(client, "party");
    await run();
    await client.collections.update(book.id, {
      commenting: false,
      templateManagement: "read_write",
    });
    await client.collections.move(book.id, "!");
    await call(fake, "emojis.delete", { id: party.id });
    const found = await differences({ client, source: output });
    for (const word of ["commenting", "template management", "another order", ":party:"]) {
      expect(found).toContain(word);
    }
    await run();
    expect(await differences({ client, source: output })).toBe("");
  });

  it("lie with the collection that shows them, even once Outline has lost them", async () => {
    const { run, output, client, add, say, board, group, fake } = await richWiki(settled);
    const made = {};
    for (const name of ["text", "icon", "comment", "cover", "spare"])
      made[name] = await addEmoji(client, name);
    add("Fun", { icon: made.icon.id, data: doc(emoji(made.text), emoji({ id: group.id })) });
    await say("", { data: doc(emoji(made.comment), mention(group)) });
    await client.collections.update(board.id, { icon: made.cover.id });
    expect(told((await run()).leftOut, "dangling")).toContain(
      '1 of the custom emoji that "Handbook"',
    );
    await call(fake, "emojis.delete", { id: made.text.id });
    await run();
    const { collections, unfiledFolder, attachments } = await readBackup(output);
    const names = [...collections, unfiledFolder].map((it) =>
      it.emoji
        .map(({ name }) => name)
        .sort()
        .join(),
    );
    expect(names).toEqual(["cover", "comment,icon,text", "comment,cover,icon,spare"]);
    expect(collections[1].mentionedGroups).toMatchObject([{ id: group.id, name: "Directors" }]);
    expect(attachments).toHaveLength(6);
  });

  it("reach a folder of the last release in spite of its checkpoints", async () => {
    const { run, output, client, boats } = await richWiki(settled);
    await client.documents.update({ id: boats.id, insightsEnabled: false }, "text");
    await run();
    const path = join(output, `Handbook/_outline-sync/documents/${boats.id}.json`);
    const whole = readFileSync(path, "utf8");
    const { checksum, insightsEnabled, ...older } = JSON.parse(whole);
    writeFileSync(path, encodeRecord(older));
    const cache = join(output, ".outline-sync-cache/checkpoints.json");
    const checkpoints = JSON.parse(readFileSync(cache, "utf8"));
    const { id, documents, unpublished } = await folderOf(output, "Handbook");
    const versions = flatten([...documents, ...unpublished]).map(
      (it) => `${it.id} ${it.updatedAt}`,
    );
    checkpoints[id].digest = sha256(
      canonicalJson([metadataOf(output, "Handbook"), versions.sort()]),
    );
    writeFileSync(cache, JSON.stringify(checkpoints));
    await run();
    expect([insightsEnabled, readFileSync(path, "utf8")]).toEqual([false, whole]);
  });
});

describe("an export that removes documents", () => {
  it("lists them, also in a dry run, and none that was renamed or moved", async () => {
    const { run, editor, boats, trains, minutes, draft, book } = await richWiki(settled);
    await run();
    editor.rename(trains.id, "Rail");
    editor.move(minutes.id, { collectionId: book.id });
    editor.delete(boats.id);
    editor.delete(draft.id);
    for (const dryRun of [true, false]) {
      const { counts, warnings, collections } = await run({ dryRun });
      const titles = collections.flatMap((it) => it.removedDocuments ?? []).map((it) => it.title);
      expect([counts.documents.removed, titles]).toEqual([2, ["Boats", "Ferries"]]);
      expect(warnings).toHaveLength(1);
      expect(warnings[0].message).toMatch(/"Boats", "Ferries".* their only copy/);
    }
    expect((await run()).warnings).toEqual([]);
  });

  it("tells one that moved to a collection that it did not read", async () => {
    const { run, editor, boats, board } = await richWiki(settled);
    await run();
    editor.move(boats.id, { collectionId: board.id });
    const { counts, warnings } = await run({ collections: ["Handbook"] });
    expect([counts.documents.removed, warnings.map(({ code }) => code)]).toEqual([
      0,
      ["moved-away"],
    ]);
  });

  it("does not call a folder the only copy of what it has just set aside", async () => {
    const { run, editor, client, board, minutes } = await richWiki(settled);
    editor.createDocument({ collectionId: board.id, title: "Unrestored" });
    await run();
    editor.deleteCollection(board.id);
    const { id: collectionId } = await client.collections.create({ name: "Board" });
    editor.createDocument({
      collectionId,
      id: idInLineage(lineagesOf(minutes)[0], 0),
      title: "Minutes",
    });
    const { counts, warnings } = await run();
    expect([counts.documents.removed, warnings.map(({ code }) => code)]).toEqual([
      0,
      ["earlier-backup"],
    ]);
  });
});
