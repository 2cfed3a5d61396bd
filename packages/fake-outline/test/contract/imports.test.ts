import { randomUUID } from "node:crypto";
import { BulkImportError, createClient, isStagingName } from "@outline-sync/outline-client";
import { expect, it, onTestFinished } from "vitest";
import { onEachRelease } from "./servers.js";

const page = (title, content, children = [], more = {}) => ({
  key: randomUUID(),
  title,
  content: typeof content === "string" ? { markdown: content } : { tree: content },
  children,
  ...more,
});
const paragraph = (...content) => ({ type: "doc", content: [{ type: "paragraph", content }] });
const every = (pages) => pages.flatMap((it) => [it, ...every(it.children)]);

onEachRelease("bulk import", (server) => {
  const { client } = server;

  it("is there from 1.8.1 on, and a listing shows it", async () => {
    const available = server.since("1.8.1");
    expect(await client.capabilities.bulkImport()).toMatchObject({ available });
    expect(await server.status("imports.list", {})).toBe(200);
    if (available) return;
    const collections = [{ key: "a", name: "a", permission: null, documents: [page("A", "a")] }];
    await expect(client.imports.run({ collections })).rejects.toThrow(BulkImportError);
  });
  if (!server.since("1.8.1")) return;

  /** Imports the pages, and checks every id, title and place. */
  async function imported(documents, check) {
    const key = randomUUID();
    const name = `outline-sync contract test ${key}`;
    const all = await client.imports.run({
      collections: [{ key, name, permission: null, documents }],
    });
    const made = all.get(key);
    try {
      const idOf = (it) => made.documents.get(it.key).id;
      const shape = (nodes, id) => nodes.map((it) => [id(it), it.title, shape(it.children, id)]);
      const tree = await client.collections.tree(made.id);
      expect(shape(tree, ({ id }) => id)).toEqual(shape(documents, idOf));
      expect(await client.collections.get(made.id)).toMatchObject({ name, permission: null });
      await check(idOf);
    } finally {
      await client.collections.delete(made.id);
    }
  }

  it("stores Markdown as an update does, under any title", async () => {
    const texts = [
      "# A heading\n\nText",
      "Text\n\n# A later heading",
      "🎉 opens the text",
      "---\na: 1\n---\n\nText",
      "a <<b>> c",
      "a\0b",
      "[next](other.md) and [a page](/doc/page-abcdeABCDE)",
      "![ours](/api/attachments.redirect?id=00000000-0000-4000-8000-000000000000)",
      "[file.pdf 12](/api/attachments.redirect?id=00000000-0000-4000-8000-000000000000)",
      "",
    ];
    const titles = ["Same", "Same", "", "a/b", "🚀 Launch", "*x* [y]", "1. Q: what (now)?", "Same"];
    const children = texts.map((text, index) =>
      page(titles[index] ?? `Émile, 日本 ${index}`, text),
    );
    const documents = [page("Top", "one", children), page("Top", "two"), page("Last", "three")];
    const scratch = await server.create(await server.collection(), "Scratch");
    await imported(documents, async (idOf) => {
      for (const document of every(documents)) {
        await server.ok("documents.update", { id: scratch.id, text: document.content.markdown });
        expect(await server.tree(idOf(document))).toEqual(await server.tree(scratch.id));
        expect((await server.info(idOf(document))).icon).toBeNull();
      }
    });
  });

  it("keeps trees and dates, tells namesakes apart, and drops a file's size", async () => {
    const marks = [{ type: "highlight", attrs: { color: "#FDEA9B" } }];
    const createdAt = "2020-01-02T03:04:05.000Z";
    const twins = ["a", "b", "c", "d"].map((text) =>
      page("Twin", paragraph({ type: "text", text, marks }), [], { createdAt }),
    );
    const attrs = { href: `/api/attachments.redirect?id=${randomUUID()}`, title: "f", size: 5 };
    const file = page("File", { type: "doc", content: [{ type: "attachment", attrs }] });
    const top = page("Top", "By **hand**", twins);
    await imported([top, file], async (idOf) => {
      for (const twin of twins) expect(await server.tree(idOf(twin))).toEqual(twin.content.tree);
      expect((await server.info(idOf(twins[0]))).createdAt).toBe(createdAt);
      expect((await server.info(idOf(top))).text).toBe("By **hand**");
      expect((await server.tree(idOf(file))).content[0].attrs.size).toBe(0);
    });
  });

  it.runIf(server.isReleased)("dates a document's last update by the import", async () => {
    const dates = { createdAt: "2001-01-01T00:00:00.000Z", updatedAt: "2002-01-01T00:00:00.000Z" };
    const old = page("Old", paragraph({ type: "text", text: "a" }), [], dates);
    await imported([old], async (idOf) => {
      const { createdAt, updatedAt } = await server.info(idOf(old));
      expect(createdAt).toBe(dates.createdAt);
      expect(Math.abs(Date.parse(updatedAt) - Date.now())).toBeLessThan(3_600_000);
    });
  });

  it("stores files once, and they outlast their list", async () => {
    const key = randomUUID();
    const files = ["one", "two!"].map((text) => ({
      key: text,
      name: `${text}.json`,
      contentType: "text/plain",
      size: text.length,
      open: async function* () {
        yield Buffer.from(text);
      },
    }));
    const ids = await client.imports.uploadFiles(key, files);
    expect(await client.imports.uploadFiles(key, files)).toEqual(ids);
    await client.imports.releaseFiles(key);
    expect(await client.imports.storedFiles(key, files)).toEqual(new Map());
    const read = ({ chunks }) => new Response(ReadableStream.from(chunks)).text();
    expect(await client.attachments.download(ids.get("two!"), read)).toBe("two!");
  });

  it.skipIf(!server.memberToken)("is for admins", async () => {
    const member = createClient({
      url: server.url,
      token: server.memberToken,
      fetch: server.fetch,
    });
    expect(await client.imports.support()).toEqual({ available: true });
    expect(await member.imports.support()).toMatchObject({ available: false });
  });
});

onEachRelease("a staged import", ({ client, since }) => {
  it.runIf(since("1.8.1"))(
    "makes private blanks once, which take their text before the collection has a name",
    async () => {
      const blank = (key, title, children = []) => ({
        key,
        title,
        content: { tree: { type: "doc" } },
        children,
      });
      const documents = [blank("a", "A/B", [blank("b", "Twin"), blank("c", "Twin")])];
      const collections = [{ key: randomUUID(), documents }];
      const [made] = (await client.imports.stage({ collections })).values();
      onTestFinished(() => client.collections.delete(made.id));
      expect([...(await client.imports.stage({ collections })).values()]).toEqual([made]);
      const { name, permission } = await client.collections.get(made.id);
      expect([isStagingName(name), permission]).toEqual([true, null]);
      const { id } = made.documents.get("c");
      expect(await client.documents.update({ id, text: "Hi" }, "text")).toMatchObject({
        title: "Twin",
        text: "Hi",
        parentDocumentId: made.documents.get("a").id,
      });
    },
  );
});
