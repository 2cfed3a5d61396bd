import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { onEachRelease } from "./servers.js";

onEachRelease("where a document has gone", (wiki) => {
  const { client, ok, status, collection, create, info } = wiki;
  const asMember = { token: wiki.memberToken };
  const withMember = test.runIf(wiki.memberToken);

  test("the trash lists what was deleted with a parent or a collection, but not the archive", async () => {
    const [kept, lost] = [await collection(), await collection()];
    const parent = await create(kept, "parent");
    const child = await create(kept, "child", { parentDocumentId: parent.id });
    const [plain, archived] = [await create(lost, "plain"), await create(lost, "archived")];
    await ok("documents.archive", { id: archived.id });
    await ok("documents.delete", { id: parent.id });
    await ok("collections.delete", { id: lost.id });

    const trash = new Map((await client.inventory.trash()).map((it) => [it.id, it]));
    expect(trash.get(child.id)).toMatchObject({ parentDocumentId: parent.id, text: "" });
    expect(trash.get(child.id).deletedAt <= trash.get(parent.id).deletedAt).toBe(true);
    expect(trash.get(plain.id)).toMatchObject({ collectionId: lost.id });
    expect(trash.has(archived.id)).toBe(false);
    expect(await info(archived.urlId)).toMatchObject({ collectionId: lost.id, deletedAt: null });
  });

  withMember(
    "an admin learns of a closed collection, and that a document is out of sight",
    async () => {
      const name = `outline-sync contract test ${randomUUID()}`;
      const closed = await ok("collections.create", { name }, asMember);
      const fields = { collectionId: closed.id, title: "theirs", publish: true };
      const { id, urlId } = await ok("documents.create", fields, asMember);
      const listed = (await client.inventory.allCollections()).closed;
      expect(listed.find((it) => it.id === closed.id)).toMatchObject({ name, urlId: closed.urlId });
      expect(await status("documents.info", { id: urlId })).toBe(403);
      await collection();
      await ok("collections.delete", { id: closed.id }, asMember);
      // So the answer does not tell a closed collection from its trash.
      expect(await status("documents.info", { id })).toBe(403);
      expect((await client.inventory.trash()).map((it) => it.id)).not.toContain(id);
    },
  );

  withMember("an unpublished document is the draft of whoever took it back", async () => {
    const open = await collection({ permission: "read_write" });
    const { id } = await create(open, "withdrawn");
    await ok("documents.unpublish", { id }, asMember);
    expect(await info(id)).toMatchObject({ publishedAt: null, collectionId: open.id });
    expect(await client.inventory.drafts(open.id)).toEqual([]);
    expect(await wiki.shape(open)).toBe("");
  });

  test("out of the trash, the child of a draft goes to the top level", async () => {
    const home = await collection();
    const parent = await create(home, "parent");
    const { id } = await create(home, "child", { parentDocumentId: parent.id });
    await ok("documents.delete", { id });
    await ok("documents.unpublish", { id: parent.id });
    await ok("documents.restore", { id });
    expect(await wiki.shape(home)).toBe("child");
  });

  test("out of the archive, a parent brings a child that was archived before it", async () => {
    const home = await collection();
    const parent = await create(home, "parent");
    const child = await create(home, "child", { parentDocumentId: parent.id });
    for (const { id } of [child, parent]) await ok("documents.archive", { id });
    await ok("documents.restore", { id: parent.id });
    expect(await wiki.shape(home)).toBe("parent(child)");
  });

  test.each(["archive", "delete"])("a draft outlives its parent's %s", async (verb) => {
    const home = await collection();
    const parent = await create(home, "parent");
    const { id } = await create(home, "child", { parentDocumentId: parent.id });
    await ok("documents.unpublish", { id });
    await ok(`documents.${verb}`, { id: parent.id });
    const { archivedAt, deletedAt } = await info(id);
    expect([!!archivedAt, deletedAt]).toEqual([verb === "archive", null]);
    expect((await client.inventory.archived(home.id)).map((it) => it.id)).not.toContain(id);
    await ok("collections.delete", { id: home.id });
    await wiki.until(async () => (await info(id)).collectionId === null);
    expect((await client.inventory.drafts()).map((it) => it.id)).toContain(id);
  });

  test("the id of a deleted comment stays taken", async () => {
    const data = {
      type: "doc",
      content: [{ type: "paragraph", content: [{ type: "text", text: "a" }] }],
    };
    const input = {
      id: randomUUID(),
      documentId: (await create(await collection(), "a")).id,
      data,
    };
    await ok("comments.create", input);
    await ok("comments.delete", { id: input.id });
    expect(await client.comments.list({ documentId: input.documentId })).toEqual([]);
    expect((await wiki.call("comments.create", input)).message).toMatch(/unique/);
  });

  withMember("a member who is removed no longer reads a private collection", async () => {
    const { id } = await collection();
    const { user } = await ok("auth.info", {}, asMember);
    await ok("collections.add_user", { id, userId: user.id });
    expect(await status("collections.info", { id }, asMember)).toBe(200);
    await ok("collections.remove_user", { id, userId: user.id });
    expect(await status("collections.info", { id }, asMember)).toBe(403);
  });

  test.runIf(wiki.since("1.8.1"))(
    "a bulk import keeps a collection's urlId if it is free",
    async () => {
      const urlId = randomUUID().replaceAll("-", "").slice(0, 10);
      const documents = [
        { key: "a", title: "A", content: { tree: { type: "doc" } }, children: [] },
      ];
      const bring = async (key) => {
        const collections = [{ key, name: key, urlId, permission: null, documents }];
        const made = (await client.imports.run({ collections })).get(key);
        await collection();
        await ok("collections.delete", { id: made.id });
        return made.url.slice(-10);
      };
      expect(await bring(randomUUID())).toBe(urlId);
      expect(await bring(randomUUID())).not.toBe(urlId);
    },
  );
});
