import { exportWiki, verifyRemote } from "@outline-sync/backup";
import { describe, expect, it } from "vitest";
import { doc, richWiki, text } from "../../backup/test/rich-wiki.js";
import { addEmoji, addSecret, call, emoji, mention } from "../../backup/test/workspace.js";
import { importBackup } from "../src/index.js";
import { codes, refuse, scene } from "./scene.js";

const OLD = { url: "https://old.test", listingLag: false, version: "1.9.2" };

/** Exports a wiki that `prepare` has changed, and gives an empty one to restore it into. */
async function restoring(prepare, { version = "1.9.2", includePrivate = false } = {}) {
  const old = await richWiki(OLD);
  const made = await prepare(old);
  const target = scene({}, { version, listingLag: false });
  const { source, client, fake } = target;
  await exportWiki({ client: old.client, output: source, includePrivate });
  const named = async (name) => {
    const { open, closed } = await client.inventory.allCollections();
    return [...open, ...closed].filter((it) => it.name === name);
  };
  const differences = async () =>
    (await verifyRemote({ client, source, includePrivate })).remote.differences;
  return {
    ...target,
    made,
    named,
    differences,
    member: target.connect({ token: fake.memberToken }),
  };
}

const quiet = ({ client, book }) =>
  client.collections.update(book.id, { commenting: false, templateManagement: "read_write" });

describe.each([true, false])("a restore, in bulk: %s,", (bulk) => {
  it("turns commenting off after the comments, and puts the collections in order", async () => {
    const { rehearsed, named, client, editor } = await restoring(async (old) => {
      await quiet(old);
      await old.client.documents.update({ id: old.boats.id, insightsEnabled: false }, "text");
      for (const name of ["Zoo", "Attic"]) old.editor.createCollection(name);
    });
    editor.createCollection("Welcome");
    expect((await rehearsed({ bulk })).ok).toBe(true);
    const [book] = await named("Handbook");
    expect(book).toMatchObject({ commenting: false, templateManagement: "read_write" });
    expect(await client.comments.list({ collectionId: book.id })).toHaveLength(2);
    const order = (await client.collections.list()).map(({ name }) => name);
    expect(order.join(" ")).toBe("Attic Zoo Board Welcome Handbook");
    const boats = editor.listDocuments().find(({ title }) => title === "Boats");
    expect((await client.documents.get(boats.id, "text")).insightsEnabled).toBe(false);
  });

  it("brings back an archived collection as archived, once", async () => {
    const { run, named, editor } = await restoring(({ client, book }) =>
      client.collections.archive(book.id),
    );
    for (const force of [false, false, true]) expect((await run({ bulk, force })).ok).toBe(true);
    const copies = await named("Handbook");
    expect(copies).toMatchObject([{ archivedAt: expect.any(String) }]);
    expect(editor.readTree(copies[0].id)).toMatchObject([{ title: "Travel", children: [{}, {}] }]);
  });

  it("gives someone's private collection back to them alone, once", async () => {
    const { run, named, client, member, differences } = await restoring(addSecret, {
      includePrivate: true,
    });
    expect(codes(await run({ bulk }))).not.toContain("restorer-is-member");
    expect((await run({ bulk })).ok).toBe(true);
    const [secret, ...others] = await named("Secret");
    expect([secret.permission, others]).toEqual([null, []]);
    await expect(client.collections.tree(secret.id)).rejects.toMatchObject({ status: 403 });
    expect(await member.collections.tree(secret.id)).toMatchObject([{ title: "Pay" }]);
    expect((await differences()).filter((it) => it.collection === "Secret")).toEqual([]);
  });

  it("brings back the current state of both kinds, when they are lost a second time", async () => {
    const prepare = async (old) => {
      await addSecret(old);
      await old.client.collections.archive(old.book.id);
    };
    const { run, named, client, member, source } = await restoring(prepare, {
      includePrivate: true,
    });
    await run({ bulk });
    const payIn = async () => (await member.collections.tree((await named("Secret"))[0].id))[0];
    await member.documents.update({ id: (await payIn()).id, text: "Twenty" }, "text");
    await exportWiki({ client, output: source, includePrivate: true });
    const both = async () => [...(await named("Secret")), ...(await named("Handbook"))];
    for (const { id } of await both()) await client.collections.delete(id);
    expect((await run({ bulk })).ok).toBe(true);
    expect(await both()).toMatchObject([{ archivedAt: null }, { archivedAt: expect.any(String) }]);
    expect((await member.documents.get((await payIn()).id, "text")).text).toBe("Twenty");
  });

  it("makes emoji and mentioned groups once, and points everything at them", async () => {
    const { rehearsed, run, client, editor, named, made, differences } = await restoring(
      async (old) => {
        const party = await addEmoji(old.client, "party");
        await addEmoji(old.client, "spare");
        const data = doc(text("Go "), emoji(party), text(" and tell "), mention(old.group));
        const { id } = old.add("Fun", { icon: party.id, data });
        await old.say("", { documentId: id, data });
        const description = `Cheers :${party.id}:`;
        await old.client.collections.update(old.board.id, { icon: party.id, description });
        await old.client.templates.create({ title: "Card", icon: party.id, data });
        return [party.id, old.group.id];
      },
    );
    expect(codes(await rehearsed({ bulk }))).toContain("group-made");
    await run({ bulk });
    const [listed, groups] = [await client.emojis.list(), await client.people.groups()];
    expect([...listed, ...groups].map(({ name }) => name).sort()).toEqual([
      "Directors",
      "party",
      "spare",
    ]);
    const fun = editor.listDocuments().find(({ title }) => title === "Fun");
    const places = [
      fun,
      await client.comments.list({ documentId: fun.id }),
      (await client.templates.list()).filter(({ title }) => title === "Card"),
      [await named("Board"), await client.people.memberGroups((await named("Board"))[0].id)],
    ].map((it) => JSON.stringify(it));
    for (const place of places) {
      for (const id of made) expect(place).not.toContain(id);
      for (const { id } of [listed.find(({ name }) => name === "party"), ...groups])
        expect(place).toContain(id);
    }
    expect((await differences()).filter((it) => it.document === "Fun" || !it.document)).toEqual([]);
  });
});

describe("a restore", () => {
  it("says so if the admin must stay in a private collection", async () => {
    const { run, fake } = await restoring(addSecret, { includePrivate: true });
    refuse(fake, ({ method }) => method === "collections.add_user", 403);
    expect(codes(await run())).toContain("restorer-is-member");
  });

  it("fails if a collection cannot be archived, and says so again later", async () => {
    const { run, fake } = await restoring(({ client, book }) =>
      client.collections.archive(book.id),
    );
    refuse(fake, ({ method }) => method === "collections.archive");
    expect((await run()).ok).toBe(false);
    expect(codes(await run())).toContain("not-sealed");
  });

  it("finishes the comments of a quiet collection, and keeps a replacement quiet", async () => {
    const { run, fake, client, named } = await restoring(quiet);
    const mend = refuse(fake, ({ method }) => method === "comments.create");
    expect((await run()).ok).toBe(false);
    mend();
    expect((await run()).ok).toBe(true);
    await client.collections.update((await named("Board"))[0].id, { commenting: false });
    expect(codes(await run({ force: true }))).toContain("stays-quiet");
    expect(
      [...(await named("Board")), ...(await named("Handbook"))].map((it) => it.commenting),
    ).toEqual([false, false]);
  });

  it("does not let a replacement show a private draft template to the workspace", async () => {
    const { run, output, fake, client, connect, minutes, board } = await richWiki(OLD);
    await call(fake, "documents.templatize", {
      id: minutes.id,
      collectionId: board.id,
      publish: false,
    });
    await run();
    expect((await importBackup({ client, source: output, force: true })).ok).toBe(true);
    const seen = await connect({ token: fake.viewerToken }).templates.list();
    expect(seen.map(({ title }) => title).sort()).toEqual(["Meeting", "Report"]);
    expect((await client.inventory.drafts()).map(({ title }) => title).sort()).toEqual([
      "Ferries",
      "Minutes",
    ]);
  });

  it("makes no emoji or group for what --only leaves out", async () => {
    const { run, client } = await restoring(async (old) =>
      old.add("Fun", { data: doc(emoji(await addEmoji(old.client, "party")), mention(old.group)) }),
    );
    await run({ only: ["Boats"] });
    expect([await client.emojis.list(), await client.people.groups()]).toEqual([[], []]);
  });

  it.each(["1.5", "1.9.2", "latest"])(
    "shows a draft template to nobody else on %s",
    async (version) => {
      const { run, editor, client, member } = await restoring(
        async ({ fake, add, book, editor }) => {
          const { id } = add("Offer", { text: "Salary: secret" });
          await call(fake, "documents.templatize", { id, collectionId: book.id, publish: false });
          editor.delete(id);
        },
        { version },
      );
      expect(codes(await run()).includes("template-as-draft")).toBe(version === "1.9.2");
      for (const choices of [
        { onCollectionExists: "merge" },
        { only: ["Offer"] },
        { force: true },
      ]) {
        expect((await run(choices)).ok).toBe(true);
      }
      editor.deleteCollection(editor.listCollections().find(({ name }) => name === "Handbook").id);
      await run();

      const offers = (rows) =>
        rows.filter(({ title, deletedAt }) => title === "Offer" && !deletedAt);
      const templates = offers(await client.templates.list());
      const all = version === "1.9.2" ? offers(editor.listDocuments({ all: true })) : templates;
      expect(all).toMatchObject([{ publishedAt: null, data: doc(text("Salary: secret")) }]);
      expect([templates.length, offers(await member.templates.list())]).toEqual([
        version === "1.9.2" ? 0 : 1,
        [],
      ]);
    },
  );
});
