import { randomUUID } from "node:crypto";
import { beforeAll, expect, test } from "vitest";
import { onEachRelease } from "./servers.js";

onEachRelease("documents", (wiki) => {
  const { call, ok, status, collection, create, info, shape } = wiki;
  let shared: { id: string };
  beforeAll(async () => {
    shared = await collection();
  });
  const attempt = (fields) =>
    call("documents.create", { collectionId: shared.id, publish: true, ...fields });
  const below = ({ id }) => ({ parentDocumentId: id });

  test("a reply tells the clock that dates a write, rounded down to a second", async () => {
    const { updatedAt } = await create(shared, "dated");
    const headers = { authorization: `Bearer ${wiki.token}` };
    const reply = await wiki.fetch(`${wiki.url}/api/auth.info`, { method: "POST", headers });
    const since = Date.parse(reply.headers.get("date")) - Date.parse(updatedAt);
    expect(since).toBeGreaterThan(-1000);
    expect(since).toBeLessThan(60_000);
  });

  test("titles hold 100 code points of anything, and only an update trims them", async () => {
    for (const title of ["", "🚀".repeat(100), " a/b\nc "]) {
      expect((await create(shared, title)).title).toBe(title);
    }
    expect((await attempt({ title: "x".repeat(101) })).status).toBe(400);
    const { id, urlId } = await create(shared, "a");
    const renamed = await ok("documents.update", { id, title: " Café & Co " });
    expect(renamed).toMatchObject({ title: "Café & Co", url: `/doc/cafe-co-${urlId}` });
    expect((await info(urlId)).id).toBe(id);
  });

  test("a new title changes the collection's updatedAt, and new text does not", async () => {
    const { id } = await create(shared, "a");
    const stamp = async () => (await ok("collections.info", shared)).updatedAt;
    const before = await stamp();
    await ok("documents.update", { id, text: "new" });
    expect(await stamp()).toBe(before);
    await ok("documents.update", { id, title: "b" });
    expect((await stamp()) > before).toBe(true);
  });

  test("text past 1,536,000 characters is refused, after 1.9.2", async () => {
    expect((await attempt({ text: "x".repeat(1_536_001) })).status).toBe(
      wiki.isReleased ? 200 : 400,
    );
  });

  test("an id is a version 4 UUID, and is used once, even from the trash", async () => {
    const id = randomUUID();
    expect((await create(shared, "a", { id })).id).toBe(id);
    await ok("documents.delete", { id });
    const message = expect.stringContaining("unique");
    expect(await attempt({ id })).toMatchObject({ status: 400, message });
    const version5 = `${id.slice(0, 14)}5${id.slice(15)}`;
    expect((await attempt({ id: version5 })).status).toBe(400);
  });

  test("what is unknown gets 400, 403 or 404, by the call", async () => {
    const id = randomUUID();
    expect({
      malformed: await status("documents.info", { id: "x" }),
      info: await status("documents.info", { id }),
      update: await status("documents.update", { id, text: "x" }),
      move: await status("documents.move", { id, collectionId: shared.id }),
      delete: await status("documents.delete", { id }),
      archive: await status("documents.archive", { id }),
      parent: (await attempt({ parentDocumentId: id })).status,
      method: await status("documents.nothing", {}),
    }).toEqual({
      malformed: 400,
      info: 404,
      update: 403,
      move: 403,
      delete: 403,
      archive: 404,
      parent: 403,
      method: 404,
    });
  });

  test("a new document goes first, unless it has an index", async () => {
    const home = await collection();
    await create(home, "a");
    await create(home, "b");
    await create(home, "c", { index: 99 });
    await create(home, "d", { index: 1 });
    expect(await shape(home)).toBe("b d a c");
  });

  test("the revision grows by itself, so lastRevision can refuse an honest write", async () => {
    const { id, revision, updatedAt } = await create(shared, "a", { text: "one" });
    expect(revision).toBe(2);
    await wiki.until(async () => (await info(id)).revision > revision);
    expect(await info(id)).toMatchObject({ revision: 3, updatedAt });
    const stale = { id, text: "one", lastRevision: 2 };
    expect(await status("documents.update", stale)).toBe(wiki.isReleased ? 200 : 409);
    expect((await ok("documents.update", { id, text: "one" })).updatedAt).toBe(updatedAt);
    const updated = await ok("documents.update", { id, text: "two", lastRevision: 3 });
    expect(updated.updatedAt > updatedAt).toBe(true);
  });

  test("createdAt also sets updatedAt, and cannot lie ahead", async () => {
    const createdAt = "2020-01-02T03:04:05.000Z";
    expect(await create(shared, "a", { createdAt })).toMatchObject({
      createdAt,
      updatedAt: createdAt,
    });
    expect((await attempt({ createdAt: "2999-01-01T00:00:00Z" })).status).toBe(400);
  });

  test("a reorder dates only the collection; a move to another dates the descendants", async () => {
    const [home, away] = [await collection(), await collection()];
    const b = await create(home, "b");
    const a = await create(home, "a");
    const child = await create(home, "child", below(a));
    const before = await ok("collections.info", home);
    await ok("documents.move", { id: a.id, collectionId: home.id, index: 1 });
    expect(await shape(home)).toBe("a(child) b");
    await ok("documents.move", { id: a.id, collectionId: home.id, index: 2 });
    expect(await shape(home)).toBe("b a(child)");
    expect((await info(a.id)).updatedAt).toBe(a.updatedAt);
    expect((await ok("collections.info", home)).updatedAt > before.updatedAt).toBe(true);
    expect(await status("documents.move", { id: a.id, ...below(child) })).toBe(400);

    await ok("documents.move", { id: b.id, ...below(a) });
    expect(await shape(home)).toBe("a(child b)");
    const moved = await ok("documents.move", { id: a.id, collectionId: away.id });
    expect(moved.documents.map(({ title }) => title).sort()).toEqual(["a", "b", "child"]);
    expect([await shape(home), await shape(away)]).toEqual(["", "a(child b)"]);
    expect((await info(child.id)).updatedAt > child.updatedAt).toBe(true);
  });

  test("the trash takes descendants along, and gives back one document at a time", async () => {
    const home = await collection();
    const a = await create(home, "a");
    const b = await create(home, "b", below(a));
    const c = await create(home, "c", below(b));
    await ok("documents.delete", { id: a.id });
    const trashed = await info(c.id);
    expect(trashed.deletedAt).toEqual(expect.any(String));
    expect(trashed.updatedAt > c.updatedAt).toBe(true);
    expect(await status("documents.update", { id: c.id, text: "x" })).toBe(403);
    expect(await status("documents.delete", { id: a.id })).toBe(403);
    await ok("documents.restore", { id: a.id });
    await ok("documents.restore", { id: c.id });
    expect(await shape(home)).toBe("a c");
  });

  test("the archive takes descendants along, and gives them back", async () => {
    const home = await collection();
    const a = await create(home, "a");
    const b = await create(home, "b", below(a));
    await ok("documents.archive", { id: a.id });
    expect(await shape(home)).toBe("");
    expect((await info(b.id)).archivedAt).toEqual(expect.any(String));
    expect(await status("documents.update", { id: b.id, text: "x" })).toBe(403);
    await ok("documents.restore", { id: a.id });
    expect(await shape(home)).toBe("a(b)");
  });

  test("a listing lags behind a new collection after 1.5, pages, and holds only what is published", async () => {
    // Fills Outline's cache of collections, which lasts ten seconds.
    await wiki.wait(10_500);
    await ok("documents.list", {});
    const home = await collection();
    const titles = async (query) =>
      (await ok("documents.list", { collectionId: home.id, ...query })).map(({ title }) => title);
    const started = Date.now();
    const a = await create(home, "a");
    const early = await titles();
    const everywhere = (await ok("documents.list", {})).map(({ id }) => id);
    // A wait for a rate limit outlasts the lag.
    if (Date.now() - started < 8000) {
      expect(early).toEqual(wiki.isReleased ? ["a"] : []);
      expect(everywhere.includes(a.id)).toBe(!wiki.since("1.7"));
    }
    await create(home, "b", below(a));
    await create(home, "c");
    const draft = await create(home, "draft", { publish: false });
    await ok("documents.archive", await create(home, "archived"));
    expect((await attempt(below(draft))).status).toBe(403);
    await wiki.until(async () => (await titles()).length > 0);

    expect(await titles()).toEqual(["c", "b", "a"]);
    expect(await titles({ sort: "index", direction: "ASC" })).toEqual(["c", "a"]);
    expect(await titles({ sort: "createdAt", direction: "ASC", offset: 1, limit: 1 })).toEqual([
      "b",
    ]);
    const { pagination } = await call("documents.list", { collectionId: home.id });
    expect(pagination).toMatchObject({ limit: 25, total: 3, nextPath: expect.any(String) });
    expect(await status("documents.list", { collectionId: home.id, limit: 101 })).toBe(400);
  });
});
