import { createClient } from "@outline-sync/outline-client";
import { expect, it } from "vitest";
import { onEachRelease } from "./servers.js";
import { addEmoji, addGroup, IMAGE, paragraph } from "./workspace.js";

const ids = (rows) => rows.map(({ id }) => id);
const HELLO = paragraph({ type: "text", text: "Hello" });

onEachRelease("the workspace", (wiki) => {
  const { client, collection, create, ok, status, info, shape, until, since, memberToken } = wiki;
  const member = () => createClient({ url: wiki.url, token: memberToken, fetch: wiki.fetch });

  it("archives a collection with its documents, keeps its hierarchy, and frees its drafts", async () => {
    const home = await collection();
    const top = await create(home, "a");
    await create(home, "b", { parentDocumentId: top.id });
    const draft = await create(home, "draft", { publish: false });
    const place = { collectionId: home.id };
    const template = await client.templates.create({
      ...place,
      title: "t",
      data: HELLO,
      text: "Hello",
    });
    await client.collections.archive(home.id);

    const { archivedAt } = await client.collections.get(home.id);
    expect(ids(await client.collections.list())).not.toContain(home.id);
    expect(ids(await client.inventory.collections())).toContain(home.id);
    expect([await shape(home), (await info(top.id)).archivedAt]).toEqual(["a(b)", archivedAt]);
    expect(await client.inventory.archived(home.id)).toHaveLength(2);
    expect(ids(await client.templates.list({ ...place, archivedAt }))).toEqual([template.id]);
    for (const method of ["collections.update", "collections.archive", "collections.export"]) {
      const input = { id: home.id, format: "json", includeAttachments: false };
      expect(await status(method, input), method).toBe(403);
    }
    await until(async () => (await info(draft.id)).collectionId === null);
    await client.documents.delete(draft.id);
  });

  it("puts a new collection first, and a moved one after any that has its index", async () => {
    const [a, b, c] = [await collection(), await collection(), await collection()];
    const order = async () =>
      ids(await client.collections.list()).filter((id) => ids([a, b, c]).includes(id));
    expect(await order()).toEqual(ids([c, b, a]));
    await client.collections.move(c.id, b.index);
    expect(await order()).toEqual(ids([b, c, a]));
  });

  it("refuses comments where they are off, and still lists them", async () => {
    const home = await collection();
    const input = { documentId: (await create(home, "a")).id, data: HELLO };
    await client.comments.create(input);
    const settings = { commenting: false, templateManagement: "read_write" };
    const { commenting, templateManagement } = await client.collections.update(home.id, settings);
    expect([commenting, templateManagement]).toEqual([
      false,
      since("1.7") ? "read_write" : undefined,
    ]);
    expect(await status("comments.create", input)).toBe(403);
    expect(await client.comments.list({ collectionId: home.id })).toHaveLength(1);
  });

  it.skipIf(!memberToken)("shows an admin a closed collection only by its export", async () => {
    const home = await collection();
    const { id } = await create(home, "a", { text: "Hello" });
    const [me, other] = [(await client.whoAmI()).user, (await member().whoAmI()).user];
    await client.people.addMember(home.id, other.id, "read");
    // The last manager cannot leave.
    await expect(client.people.removeMember(home.id, me.id)).rejects.toMatchObject({ status: 400 });
    await client.people.addMember(home.id, other.id, "admin");
    expect(await status("collections.update", { id: home.id }, { token: memberToken })).toBe(200);
    await client.people.removeMember(home.id, me.id);
    expect(await status("collections.documents", home)).toBe(403);
    expect(ids((await client.inventory.allCollections()).closed)).toContain(home.id);
    expect(ids(await client.people.members(home.id))).toEqual([other.id]);
    expect((await client.collections.update(home.id, { sharing: false })).sharing).toBe(false);

    const listed = async () => ids(await ok("fileOperations.list", { type: "export" }));
    const before = await listed();
    const { collections, leftBehind } = await client.exports.read([home.id]);
    expect(collections.get(home.id)).toMatchObject({
      collection: { documentStructure: [{ id }] },
      documents: { [id]: { title: "a", data: HELLO, createdById: me.id } },
    });
    expect([leftBehind, await listed()]).toEqual([[], before]);
  });

  it.skipIf(!memberToken)(
    "shows a draft template to others, and among drafts, from 1.6 to 1.9.2",
    async () => {
      const home = await collection({ permission: "read_write" });
      const input = { id: (await create(home, "a")).id, collectionId: home.id, publish: false };
      const { id } = await ok("documents.templatize", input);
      const isShown = since("1.7") && !since("latest");
      expect(await client.templates.keepsDrafts()).toBe(!isShown);
      expect(ids(await member().templates.list({ collectionId: home.id }))).toEqual(
        isShown ? [id] : [],
      );
      expect(ids(await client.inventory.drafts(home.id))).toEqual(isShown ? [id] : []);
    },
  );

  it.skipIf(!memberToken)(
    "lets a draft template outlive its private collection, for all to see",
    async () => {
      const home = await collection();
      const input = { id: (await create(home, "a")).id, collectionId: home.id, publish: false };
      const { id } = await ok("documents.templatize", input);
      await client.collections.delete(home.id);
      await until(async () =>
        (await client.templates.list()).some((it) => it.id === id && !it.collectionId),
      );
      expect(ids(await member().templates.list()).includes(id)).toBe(
        since("1.7") && !since("latest"),
      );
      await client.templates.delete(id);
      expect(ids(await client.templates.list())).not.toContain(id);
    },
  );

  it("tells a reader when a restored document was deleted, but not for its descendants", async () => {
    const home = await collection({ permission: "read" });
    const { id } = await create(home, "a");
    const child = await create(home, "b", { parentDocumentId: id });
    const { documents } = memberToken ? member() : client;
    await client.documents.delete(id);
    const { deletedAt } = await info(child.id);
    await expect(documents.lastDeletedAt(id)).rejects.toMatchObject({ status: 403 });
    for (const each of [id, child.id]) await client.documents.restore(each);
    await until(() => documents.lastDeletedAt(id));
    expect(Date.parse(await documents.lastDeletedAt(id))).toBeGreaterThanOrEqual(
      Date.parse(deletedAt),
    );
    expect(await documents.lastDeletedAt(child.id)).toBeUndefined();
  });

  it.skipIf(!memberToken)(
    "lets only an admin delete for good, even in a deleted collection",
    async () => {
      const home = await collection({ permission: "read_write" });
      const { id } = await create(home, "a");
      await client.documents.delete(id);
      expect(
        await status("documents.delete", { id, permanent: true }, { token: memberToken }),
      ).toBe(403);
      await client.collections.delete(home.id);
      expect(await status("documents.delete", { id, permanent: true })).toBe(200);
    },
  );

  it("takes an emoji's name once, and a group's description only in an update", async () => {
    const emoji = await addEmoji(wiki);
    expect(await client.emojis.list()).toContainEqual(emoji);
    expect(emoji.url).toMatch(/^\/api\/attachments\.redirect\?id=/);
    await expect(client.emojis.create(emoji.name, IMAGE)).rejects.toMatchObject({ status: 400 });
    expect(await addGroup(wiki)).toMatchObject({ description: "Ours", disableMentions: true });
  });

  it("dates a revision as its edit, and gives its Markdown after 1.5", async () => {
    const { id, updatedAt } = await create(await collection(), "a", { text: "Hello" });
    await until(async () => (await client.revisions.list(id)).length > 0);
    const [listed] = await client.revisions.list(id);
    expect([listed.createdAt, !!listed.data]).toEqual([updatedAt, !since("1.9.2")]);
    const { text, data } = await client.revisions.get(listed.id);
    expect([text?.trim(), data]).toMatchObject([
      since("1.8.1") ? "# a\n\nHello" : undefined,
      HELLO,
    ]);
  });
});
