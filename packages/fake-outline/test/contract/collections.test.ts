import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { onEachRelease } from "./servers.js";

onEachRelease("collections and keys", (wiki) => {
  const { call, ok, status, collection, create } = wiki;

  test("a key names its user and workspace, and a bad one gets 401", async () => {
    const named = { id: expect.any(String), name: expect.any(String) };
    expect(await ok("auth.info", {})).toMatchObject({ user: named, team: named });
    const refused = await call("auth.info", {}, { token: `ol_api_${"x".repeat(38)}` });
    expect(refused).toMatchObject({ status: 401, ok: false, error: "authentication_required" });
  });

  test("a new collection is private, empty, listed at once, and may repeat a name", async () => {
    const id = randomUUID();
    const first = await collection({ id });
    const second = await collection({ name: first.name });
    expect(first).toMatchObject({ permission: null, sort: { field: "index", direction: "asc" } });
    expect(first.id).not.toBe(id);
    expect(await wiki.shape(first)).toBe("");
    const listed = await ok("collections.list", { limit: 100 });
    expect(listed.slice(0, 2).map((row) => row.id)).toEqual([second.id, first.id]);
  });

  test("a name holds 100 characters and no URL, and an update trims it", async () => {
    const { id } = await collection();
    expect(await status("collections.update", { id, name: "x".repeat(101) })).toBe(400);
    expect(await status("collections.update", { id, name: "see https://example.com" })).toBe(400);
    const name = "x".repeat(100);
    expect((await ok("collections.update", { id, name: ` ${name} ` })).name).toBe(name);
  });

  test("deleting a collection trashes its documents for good", async () => {
    const home = await collection();
    const { id } = await create(home, "a");
    await ok("collections.delete", home);
    expect({
      info: await status("collections.info", home),
      tree: await status("collections.documents", home),
      list: await status("documents.list", { collectionId: home.id }),
      again: await status("collections.delete", home),
      update: await status("documents.update", { id, text: "x" }),
      restore: await status("documents.restore", { id }),
      create: await status("documents.create", { collectionId: home.id, publish: true }),
    }).toEqual({
      info: 404,
      tree: 403,
      list: 403,
      again: 403,
      update: 403,
      restore: 400,
      create: 403,
    });
    expect((await wiki.info(id)).deletedAt).toEqual(expect.any(String));
  });

  test.runIf(wiki.memberToken && wiki.viewerToken)(
    "rights follow role and permission",
    async () => {
      const seen = {};
      for (const permission of [null, "read", "read_write"]) {
        const home = await collection({ permission });
        const { id } = await create(home, "a");
        seen[permission] = [];
        for (const token of [wiki.memberToken, wiki.viewerToken]) {
          const tree = await status("collections.documents", home, { token });
          const read = await status("documents.info", { id }, { token });
          const write = await status("documents.update", { id, text: "x" }, { token });
          seen[permission].push(`${tree} ${read} ${write}`);
        }
      }
      expect(seen).toEqual({
        null: ["403 403 403", "403 403 403"],
        read: ["200 200 403", "200 200 403"],
        read_write: ["200 200 200", "200 200 403"],
      });
      expect(await status("collections.create", { name: "x" }, { token: wiki.viewerToken })).toBe(
        403,
      );
    },
  );
});
