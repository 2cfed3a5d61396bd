import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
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

const VAULT = { ".obsidian/app.json": "{}" };
const LEGACY = Buffer.from("Caf\xe9 au lait", "latin1");

describe("a folder of Markdown", () => {
  it("is one collection when it has notes at its root", async () => {
    const source = await read({
      "README.md": "Hello\n",
      "Travel.md": "Own\n",
      "travel/index.md": "Index\n",
      "Guide/README.md": "# Guide\n\nRead me\n",
      "Guide/Step 10.md": "",
      "Guide/Step 2.md": "",
      "Bare/Deep/Leaf.md": "",
      "img/unused.png": "x",
    });
    expect(source.format).toBe("markdown-folder");
    expect(shapeOf(source)).toEqual([
      "Notes: Bare(Deep(Leaf)) Guide(Step 2 Step 10) README Travel(index)",
    ]);
    expect(["Guide", "Travel", "Bare"].map((title) => textOf(source, title))).toEqual([
      "Read me",
      "Own",
      "",
    ]);
    expect(source.attachments).toEqual([]);
  });

  it("is one collection for each folder otherwise, zipped or not", async () => {
    const files = { "A/One.md": "# One\n\n1\n", "B/index.md": "# index\n\n2\n" };
    const zipped = await readSource(await zipWith(inFolder("Notes", files)));
    for (const source of [await read(files), zipped]) {
      expect([source.format, ...shapeOf(source)]).toEqual([
        "markdown-folder",
        "A: One",
        "B: index",
      ]);
    }
  });

  it("links notes, folders and files, and names a link that leads nowhere", async () => {
    const source = await read({
      "A.md": "[b](sub/B%20b.md#Top) [s](sub/) ![p](img/p.png) [f](f.pdf) `[c](sub/)` [x](gone.md)",
      "sub/B b.md": "![again](../img/p.png)",
      "img/p.png": "PNG",
      "f.pdf": "PDF",
    });
    expect(textOf(source, "A")).toBe(
      "[b](/doc/<B b>#h-top) [s](/doc/<sub>) ![p](/api/attachments.redirect?id=<p.png>) " +
        "[f](/api/attachments.redirect?id=<f.pdf>&display=link) `[c](sub/)` [x](gone.md)",
    );
    expect(source.attachments).toMatchObject([
      { name: "p.png", contentType: "image/png", size: 3 },
      { name: "f.pdf", contentType: "application/pdf" },
    ]);
    expect(await text(source.attachments[0].open())).toBe("PNG");
    expect(messagesOf(source)).toEqual([
      'A.md: The link to "gone.md" leads to nothing that is imported.',
    ]);
  });

  it("joins wrapped lines, but not in code, at a hard break or after a callout's head", async () => {
    const wrapped =
      "a\n*b*\nwww.c.org  \nd\n\n> [!TIP]\n> e\n> f\n\n- g\n  h\n\n```\n[[i]]\nj\n```\n";
    const joined = "a *b* www.c.org\nd\n\n> [!TIP]\n> e f\n\n- g h\n\n```\n[[i]]\nj\n```\n";
    expect(textOf(await read({ "A.md": wrapped }), "A")).toBe(
      textOf(await read({ ...VAULT, "A.md": joined }), "A"),
    );
  });

  it("says what it leaves out of a note", async () => {
    const source = await read({ "A.md": "---\ntags: [x]\n---\nOne %%two%%\n" });
    expect(textOf(source, "A")).toBe("One");
    expect(messagesOf(source)).toEqual([
      "Frontmatter is not imported: A.md.",
      expect.stringMatching(/^A.md: Text between %%/),
    ]);
  });

  it("gives each note its own UUID, the same from any place", async () => {
    const files = { "A.md": "", "A.markdown": "", "\u00e9.md": "", "e\u0301.md": "", "B/A.md": "" };
    const ids = async () => documentsOf(await read(files)).map(({ id }) => id);
    const first = await ids();
    expect(new Set(first).size).toBe(first.length);
    expect(first.length).toBeGreaterThanOrEqual(5);
    for (const id of first) expect(id).toMatch(/^\w{8}-\w{4}-4\w{3}-8\w{3}-\w{12}$/);
    expect(await ids()).toEqual(first);
  });

  it("reads nothing outside itself", async () => {
    const root = folderWith({
      "secret.md": "SECRET",
      "out/secret.png": "SECRET",
      "in/A.md": "![a](../out/secret.png) ![b](b.png) ![c](dir/secret.png) ![d](d.png)",
      "in/d.png": "fine",
    });
    symlinkSync(join(root, "secret.md"), join(root, "in/B.md"));
    symlinkSync(join(root, "out/secret.png"), join(root, "in/b.png"));
    symlinkSync(join(root, "out"), join(root, "in/dir"));
    const source = await readSource(join(root, "in"));
    expect(shapeOf(source)).toEqual(["in: A"]);
    expect(source.attachments.map(({ name }) => name)).toEqual(["d.png"]);
    expect(messagesOf(source)).toContain("B.md is left out: it is a symbolic link.");

    rmSync(join(root, "in/d.png"));
    symlinkSync(join(root, "secret.md"), join(root, "in/d.png"));
    await expect(buffer(source.attachments[0].open())).rejects.toThrow("ELOOP");
  });

  it("never takes a backup for plain Markdown", async () => {
    const backup = { "A/_collection_metadata.json": '{"documents":[]}', "A/x.md": "x" };
    expect((await read(backup)).format).toBe("backup");
    await expect(readSource(await zipWith(backup))).rejects.toThrow("A belongs to a backup");
    const source = await read({ "Own.md": "", ...inFolder("old", backup) });
    expect(shapeOf(source)).toEqual(["Notes: Own"]);
    expect(messagesOf(source)).toEqual([expect.stringContaining("old/A belongs to a backup")]);
  });

  it("is refused when it holds nothing to import", async () => {
    await expect(read({ "a.txt": "" })).rejects.toMatchObject({ name: "BackupNotFoundError" });
  });
});

describe("a vault", () => {
  const files = {
    ...VAULT,
    ".outlineignore": "Private/\n*.key\n",
    ".gitignore": "Work/Scratch.md\n",
    ".trash/Old.md": "SECRET",
    "_sync_log.md": "SECRET",
    "_attachments/notes.md": "A file",
    "_attachments/p.png": "PNG",
    "Inbox.md": "At the root",
    "Private/Diary.md": "SECRET",
    "Work/Scratch.md": "SECRET",
    "Work/id.key": "SECRET",
    "Work/Off.md": "---\noutline_sync: false\n---\nSECRET ![[q.png]]",
    "Work/q.png": "SECRET",
    "Work/Off/index.md": "Child",
    "Work/Q3.md":
      '---\noutline_title: "Q3: plans"\npin: SECRET\n---\n[[inbox|in]] [[Diary]] [[Off]] ![[p.png]] [[id.key]] [[notes]]%%SECRET ![[q.png]]%%',
  };

  it("keeps back what a sync keeps back, and loses no note at the root", async () => {
    const source = await read(files);
    expect(source.format).toBe("obsidian-vault");
    expect(shapeOf(source)).toEqual(["Work: Off(index) Q3: plans", "Notes: Inbox"]);
    expect(JSON.stringify(source)).not.toContain("SECRET");
    expect(source.attachments.map(({ name }) => name)).toEqual(["p.png", "notes.md"]);
    expect(textOf(source, "Q3: plans").match(/<.*?>/g)).toEqual([
      "<Inbox>",
      "<p.png>",
      "<notes.md>",
    ]);
    expect(messagesOf(source)[0]).toMatch(/: Private\/Diary.md, Work\/Off.md, Work\/Scratch.md\.$/);
  });

  it("is the same inside a zip, or inside another folder", async () => {
    const expected = documentsOf(await read(files));
    const wrapped = inFolder("Notes", files);
    expect(documentsOf(await readSource(await zipWith(wrapped)))).toEqual(expected);
    expect(documentsOf(await readSource(folderWith(wrapped)))).toEqual(expected);
  });

  it.each([
    ["a wiki link", "# A\n\n[[A]]", "obsidian-vault"],
    ["a sync key", "---\noutline_id: a\n---\n", "obsidian-vault"],
    ["a comment under a title", "# A\n\nText %%SECRET%%", "markdown-folder"],
  ])("is not taken for an export without its dot folders, given %s", async (_, note, format) => {
    const source = await read({ "Work/A.md": note });
    expect(source.format).toBe(format);
    expect(textOf(source, "A")).not.toContain("SECRET");
  });

  it.each([
    ["line 1: not UTF-8", LEGACY],
    ["never closed", "---\noutline_id: a\npin: 1\n"],
    ["slid into the text", "Oops\n---\noutline_id: a\npin: 1\n---\n"],
    ["holds a conflict", "<<<<<<< vault\na\n=======\nb\n>>>>>>> outline\n"],
    ["levels deep", `${"> ".repeat(300)}a`],
  ])("refuses one note by name, and goes on: %s", async (cause, note) => {
    const source = await read({ ...VAULT, "W/Bad.md": note, "W/Good.md": "Fine" });
    expect(find(source, "Bad").content).toEqual({
      type: "unreadable",
      reason: expect.stringMatching(`^W/Bad.md.*${cause}`),
    });
    expect(textOf(source, "Good")).toBe("Fine");
  });

  it("is refused when its ignore rules cannot be read", async () => {
    await expect(read({ ".outlineignore": LEGACY, "A.md": "" })).rejects.toThrow(
      ".outlineignore, line 1",
    );
  });
});

describe.each([
  ["a folder", {}],
  ["a vault", VAULT],
])("files as people save them, in %s", (_, marker) => {
  const notes = {
    "W/Café.md": "---\npin: 1\n---\nOne\ntwo [x](Café/Thé.md) ![p](é.png)\n",
    "W/Café/Thé.md": "[back](../Café.md)\n",
    "W/Privé/No.md": "No\n",
    ".gitignore": "Privé/\n",
    "W/é.png": "PNG",
  };
  const same = (it) => it;
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const essence = (source) => [
    source.format,
    shapeOf(source),
    documentsOf(source).map(({ id, content }) => [id, content]),
    source.attachments.map(({ id, name }) => [id, name]),
  ];

  it.each([
    ["a byte-order mark", same, (text) => `\ufeff${text}`],
    ["UTF-16", same, utf16],
    ["UTF-16 BE", same, (text) => utf16(text).swap16()],
    ["CRLF", same, (text) => text.replaceAll("\n", "\r\n")],
    ["decomposed accents", (path) => path.normalize("NFD"), same],
    [".MD", (path) => path.replace(".md", ".MD"), same],
    [".markdown", (path) => path.replace(".md", ".markdown"), same],
  ])("reads %s, among clutter, as it reads clean files", async (_, rename, save) => {
    const clutter = {
      ".DS_Store": "",
      "W/._Café.md": LEGACY,
      "__MACOSX/W/x.md": "",
      "W/Thumbs.db": "",
    };
    const untidy = Object.entries(notes).map(([path, text]) => [rename(path), save(text)]);
    const files = { ...marker, ...clutter, ...Object.fromEntries(untidy) };
    const clean = await read({ ...marker, ...notes });
    expect(shapeOf(clean)).toEqual(["W: Café(Thé)"]);
    expect(essence(await read(files))).toEqual(essence(clean));
    expect(essence(await readSource(await zipWith(files)))).toEqual(essence(clean));
  });
});
