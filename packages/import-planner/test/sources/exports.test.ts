import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { listZip } from "../../src/sources/files/list-zip.js";
import { readSource } from "../../src/sources/read-source.js";
import {
  documentsOf,
  find,
  folderWith,
  inFolder,
  messagesOf,
  read,
  shapeOf,
  textOf,
  zipWith,
} from "./scene.js";

// A real Outline made both zips, with `collections.export_all`, from one small wiki.
const fixture = (name) => fileURLToPath(new URL(`outline-${name}.zip`, import.meta.url));
const SHAPE = [
  "Plans: 2027: Budget (draft)",
  "Handbook: Travel(Trains/buses?) Notes Notes(Under second index) .env Café *menu*",
];

async function unpacked(name) {
  const { files } = await listZip(fixture(name));
  return Object.fromEntries(
    await Promise.all(files.map(async ({ path, open }) => [path, await buffer(open())])),
  );
}

describe("Outline's Markdown export", () => {
  it("gives titles, order, icons and dates, and the right children to namesakes", async () => {
    const source = await readSource(fixture("markdown"));
    expect(source.format).toBe("outline-markdown");
    expect(shapeOf(source)).toEqual(SHAPE);
    expect(find(source, "Travel")).toMatchObject({
      icon: "🚆",
      createdAt: "2026-12-19T19:55:29.042Z",
    });
    expect(source.collections.map(({ permission }) => permission)).toEqual([null, null]);
    expect(source.collections[1].documents[2].content.text).toBe("# Heading\n\nSecond");
  });

  it("changes links, and nothing else", async () => {
    const source = await readSource(fixture("markdown"));
    expect(textOf(source, "Travel")).toBe(
      "See [trains](/doc/<Trains/buses?>#h-top) and [the budget](/doc/<Budget (draft)>), " +
        "[Budget](/doc/<Budget (draft)>).\n\n\n:::tip\nPack ==light==, 100%% sure, [[not a link]]." +
        "\n\n:::\n\n`[code](./Notes.md)`\n\none  \nline",
    );
    expect(textOf(source, "Trains/buses?")).toContain(
      '![Map](/api/attachments.redirect?id=<route map (1).png> " =40x40")',
    );
    expect(source.attachments.map(({ name }) => name)).toEqual(["route map (1).png", "fares 2.md"]);
    expect(await text(source.attachments[1].open())).toBe("Single 4\n");
  });

  it("is read unpacked too, and says what only the zip knows", async () => {
    const contents = (source) =>
      Object.fromEntries(
        documentsOf(source).map(({ id, title, content }) => [id, [title, content]]),
      );
    const files = await unpacked("markdown");
    const expected = contents(await readSource(fixture("markdown")));
    for (const source of [
      await read(files),
      await readSource(await zipWith(inFolder("Wiki", files))),
    ]) {
      expect(source.format).toBe("outline-markdown");
      expect(contents(source)).toEqual(expected);
      expect(shapeOf(source)[0]).toContain("Notes(index Under second) Notes Travel(Trains/buses?)");
      expect(messagesOf(source)).toContainEqual(expect.stringMatching(/^Handbook\/Notes: several/));
    }
  });

  it("reads the export of one document, with the links that Outline mangles", async () => {
    const fileComment = '{"createdAt":"2026-01-01T00:00:00Z","updatedAt":"2026-01-01T00:00:00Z"}';
    const files = {
      "Top.md": "# Top\n\n[a](./Top/1)%20C#.md) [b](https://wiki.example.com./Top/Untitled.md)",
      "Top/1) C#.md": "# 1) C#\n\n",
      "Top/Untitled.md": "# \n\nNo title",
    };
    const source = await readSource(await zipWith(files, { fileComment }));
    expect(shapeOf(source)).toEqual(["Notes: Top(1) C# )"]);
    expect(textOf(source, "Top")).toBe("[a](/doc/<1) C#>) [b](/doc/<>)");
  });
});

describe("Outline's JSON export", () => {
  it("gives trees, details and attachments, zipped or not", async () => {
    const folder = folderWith(inFolder("Wiki", await unpacked("json")));
    for (const path of [fixture("json"), folder, join(folder, "Wiki")]) {
      const source = await readSource(path);
      expect(source.format).toBe("outline-json");
      expect(shapeOf(source).sort()).toEqual(SHAPE.toSorted());
      const named = (name) => source.collections.find((each) => each.name === name);
      expect(named("Handbook")).toMatchObject({
        permission: "read",
        icon: "📘",
        description: "How we **work**.",
      });
      expect(named("Plans: 2027").permission).toBe(null);
      expect(find(source, "Travel")).toMatchObject({
        urlId: "c808HJz4dK",
        createdBy: { email: "admin@example.com" },
        tree: { type: "doc" },
      });
      expect(textOf(source, "Trains/buses?")).toContain(
        "[fares #2.md 9](/api/attachments.redirect?id=<fares 2.md>)",
      );
      expect(await text(source.attachments.find(({ size }) => size === 9).open())).toBe(
        "Single 4\n",
      );
    }
  });

  it("names each damaged part, and keeps the rest", async () => {
    const files = await unpacked("json");
    const handbook = JSON.parse(files["Handbook.json"]);
    const [travel, , , dotted] = handbook.collection.documentStructure;
    handbook.documents[dotted.id].data = "broken";
    travel.children = [];
    const source = await read({
      "metadata.json": files["metadata.json"],
      "Handbook.json": Buffer.from(`\ufeff${JSON.stringify(handbook)}`, "utf16le"),
      "Cut.json": '{"collection":',
    });
    expect(source.invalid).toEqual([
      { name: "Cut.json", reason: expect.stringMatching(/^Cut.json cannot be read/) },
    ]);
    expect(textOf(source, ".env")).toMatch(/^FAILED Handbook.json \(.env\) cannot be read: data/);
    expect(source.collections[0].documents.at(-1).title).toBe("Trains/buses?");
    expect(messagesOf(source)).toContainEqual(
      expect.stringContaining("fares 2.md is not in the export"),
    );
  });

  it("refuses a later version", async () => {
    await expect(read({ "metadata.json": '{"exportVersion":2}' })).rejects.toThrow("version 2");
  });
});
