import { randomUUID } from "node:crypto";
import { createClient } from "@outline-sync/outline-client";
import { expect, it, onTestFinished } from "vitest";
import { onEachRelease } from "./servers.js";

const say = (text) => ({
  type: "doc",
  content: [{ type: "paragraph", content: [{ type: "text", text }] }],
});
const ids = (rows) => rows.map(({ id }) => id);

onEachRelease(
  "comments",
  ({ isReleased, since, client, collection, create, info, tree, until }) => {
    it("lists threads by collection and by workspace, but a draft's only by document", async () => {
      const home = await collection();
      const { id: documentId } = await create(home, "a");
      const draft = await create(home, "b", { publish: false });
      const input = { id: randomUUID(), documentId, data: say("Why?") };
      const first = await client.comments.create(input);
      expect(await client.comments.create(input)).toEqual(first);
      const reply = await client.comments.create({
        documentId,
        parentCommentId: first.id,
        data: say("So."),
      });
      const aside = await client.comments.create({ documentId: draft.id, data: say("Hm.") });
      await client.comments.resolve(first.id);

      expect(await client.comments.list({ collectionId: home.id })).toMatchObject([
        { id: first.id, data: say("Why?"), resolvedAt: expect.any(String) },
        { id: reply.id, parentCommentId: first.id },
      ]);
      expect(ids(await client.comments.list({ documentId: draft.id }))).toEqual([aside.id]);
      await until(async () => ids(await client.comments.list()).includes(first.id));
      expect(ids(await client.comments.list())).not.toContain(aside.id);
    });

    it("anchors a comment without changing `updatedAt`, and lists it once archived", async () => {
      const home = await collection();
      const { id, updatedAt } = await create(home, "a", { text: "Book early now" });
      const plain = { documentId: id, data: say("?") };
      const anchored = client.comments.create({ ...plain, anchorText: "early" });
      // Releases anchor only in a document that their editor has had open. 1.5 drops the field.
      const isRefused = isReleased && since("1.8.1");
      if (isRefused) await expect(anchored).rejects.toMatchObject({ status: 400 });
      const comment = await (isRefused ? client.comments.create(plain) : anchored);
      const mark = { type: "comment", attrs: { id: comment.id } };
      expect((await tree(id)).content[0].content.slice(1, 2)).toMatchObject(
        isReleased ? [] : [{ text: "early", marks: [mark] }],
      );
      expect((await info(id)).updatedAt).toBe(updatedAt);
      await client.documents.archive(id);
      expect(ids(await client.comments.list({ collectionId: home.id }))).toEqual([comment.id]);
      await expect(
        client.comments.create({ documentId: id, data: say("!") }),
      ).rejects.toMatchObject({
        status: 403,
      });
    });
  },
);

onEachRelease("access", ({ client, collection, call, url, fetch, memberToken, until }) => {
  it.skipIf(!memberToken)(
    "opens a private collection to a member, and leaves `updatedAt`",
    async () => {
      const home = await collection();
      const member = createClient({ url, token: memberToken, fetch });
      const [me, other] = [(await client.whoAmI()).user, (await member.whoAmI()).user];
      expect(await client.people.users()).toContainEqual({
        id: other.id,
        name: other.name,
        email: other.email,
      });
      await expect(member.people.members(home.id)).rejects.toMatchObject({ status: 403 });

      await client.people.addMember(home.id, other.id, "read");
      expect(await member.people.members(home.id)).toEqual([
        { id: other.id, name: other.name, permission: "read" },
        { id: me.id, name: me.name, permission: "admin" },
      ]);
      expect((await client.collections.get(home.id)).updatedAt).toBe(home.updatedAt);
    },
  );

  it.skipIf(!memberToken)("tells an admin that a member was added or changed", async () => {
    const home = await collection();
    const member = createClient({ url, token: memberToken, fetch });
    const { id } = (await member.whoAmI()).user;
    for (const permission of ["read", "read_write"]) {
      const before = await client.people.membersVersion();
      await client.people.addMember(home.id, id, permission);
      await until(async () => (await client.people.membersVersion()) !== before);
    }
    expect(await member.people.membersVersion()).toBeUndefined();
  });

  it("gives a group access, changes it, and leaves `updatedAt`", async () => {
    const home = await collection();
    const group = await client.people.createGroup(`outline-sync contract test ${randomUUID()}`);
    try {
      expect(await client.people.groups()).toContainEqual(group);
      await client.people.addGroup(home.id, group.id, "read_write");
      await client.people.addGroup(home.id, group.id, "read");
      expect(await client.people.memberGroups(home.id)).toEqual([
        { id: group.id, name: group.name, permission: "read" },
      ]);
      expect((await client.collections.get(home.id)).updatedAt).toBe(home.updatedAt);
    } finally {
      await call("groups.delete", { id: group.id });
    }
  });
});

onEachRelease("what is not published", (wiki) => {
  const { client, collection, create, until, since, ok, status } = wiki;

  it("lists a new collection's drafts and archive at once, and the workspace's later", async () => {
    const home = await collection({ description: "Ours" });
    const [kept, old] = [await create(home, "kept"), await create(home, "old")];
    const child = await create(home, "child", { parentDocumentId: old.id });
    const draft = await create(home, "draft", { publish: false });
    await client.documents.archive(old.id);
    expect(ids(await client.inventory.drafts(home.id))).toEqual([draft.id]);
    expect(await client.inventory.archived(home.id)).toMatchObject([
      { id: old.id },
      { id: child.id, parentDocumentId: old.id },
    ]);

    const query = { collectionId: home.id, statuses: ["published", "archived"] };
    await until(async () => (await client.inventory.page(query, "tree")).total === 3);
    expect(ids((await client.inventory.page(query, "text")).documents)).toEqual(
      ids([kept, old, child]),
    );
    const withDrafts = {
      collectionId: home.id,
      statusFilter: ["published", "draft"],
      sort: "createdAt",
      direction: "ASC",
    };
    const reply = await wiki.call("documents.list", withDrafts);
    expect(reply.data ? ids(reply.data) : reply.status).toEqual(
      since("1.7") ? ids([kept, draft]) : 500,
    );
    const listed = (await client.inventory.collections()).find(({ id }) => id === home.id);
    expect(listed.data).toMatchObject(say("Ours"));
  });

  it("lists a draft without a collection in documents.list only after 1.9.2", async () => {
    const { id } = await ok("documents.create", { title: "loose" });
    onTestFinished(() => client.documents.delete(id));
    expect(ids(await client.inventory.drafts())).toContain(id);
    expect(ids(await ok("documents.drafts", await inNew()))).toContain(id);
    const { data = [] } = await wiki.call("documents.list", { statusFilter: ["draft"] });
    expect(ids(data).includes(id)).toBe(since("latest"));
  });

  const inNew = async () => ({ collectionId: (await collection()).id });

  it("creates a template once, and only 1.5 lists it among the documents", async () => {
    const place = await inNew();
    const input = {
      id: randomUUID(),
      ...place,
      title: "Report",
      data: say("What?"),
      fullWidth: true,
    };
    await client.templates.create({ ...input, text: "What?" });
    await client.templates.create({ ...input, text: "What?" });
    expect(await client.templates.list(place)).toMatchObject([
      { ...input, publishedAt: expect.any(String) },
    ]);
    expect(await client.collections.tree(place.collectionId)).toEqual([]);
    expect(await status("templates.list", {})).toBe(since("1.7") ? 200 : 404);
    expect(await ok("documents.list", place)).toMatchObject(
      since("1.7") ? [] : [{ id: input.id, template: true }],
    );
    expect(await client.documents.list(place, "text").next()).toMatchObject({ done: true });
  });

  it("keeps a template unpublished, except on 1.8.1 and 1.9.2", async () => {
    const place = await inNew();
    const input = { ...place, title: "Later", data: say("Hm"), text: "Hm", publish: false };
    const { id, publishedAt } = await client.templates.create(input);
    expect(publishedAt !== null).toBe(since("1.7") && !since("latest"));
    expect(ids(await client.templates.list(place))).toEqual([id]);
    expect(await client.inventory.drafts(place.collectionId)).toEqual([]);
  });
});
