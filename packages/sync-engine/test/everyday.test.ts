import fs from "node:fs";
import { createFakeOutline } from "@outline-sync/fake-outline";
import { createClient, KeyRefusedError } from "@outline-sync/outline-client";
import { describe, expect, it } from "vitest";
import { readDiffs, readLog, VaultBusyError } from "../src/index.js";
import { createWorld, itemsOf, refusal, versionsOf } from "./world.js";

const WIKI = {
  "Handbook/Travel": "Book early.",
  "Handbook/Travel/Trains": "Take the night train.",
};

describe("pull", () => {
  it("writes notes with their keys, in a clean repository", async () => {
    const w = await createWorld(WIKI);
    expect(w.list()).toEqual(["Handbook/Travel.md", "Handbook/Travel/Trains.md"]);
    expect(w.note("Handbook/Travel.md")).toMatchObject({
      body: "Book early.\n",
      sync: {
        id: w.ids["Handbook/Travel"],
        collectionId: w.ids.Handbook,
        updatedAt: (await w.document("Handbook/Travel")).updatedAt,
      },
    });
    expect(w.git("status", "--porcelain")).toBe("");
    expect(w.git("fsck", "--strict", "--no-dangling")).toBe("");
    expect(w.git("branch", "--show-current")).toBe("main");
  });

  it("changes nothing the second time, in three calls", async () => {
    const w = await createWorld(WIKI, { listingLag: false });
    const before = [
      w.git("rev-parse", "main", "outline"),
      fs.statSync(w.at("Handbook/Travel.md")).mtimeMs,
    ];
    expect((await w.pull()).summary).toBe("0 changes");
    expect([
      w.git("rev-parse", "main", "outline"),
      fs.statSync(w.at("Handbook/Travel.md")).mtimeMs,
    ]).toEqual(before);
    expect(w.calls).toHaveLength(3);
  });

  it.each(versionsOf("latest", "1.9.2"))(
    "sees an edit that the listing of %s still leaves out",
    async (version) => {
      const w = await createWorld(WIKI, { version });
      await w.setText("Handbook/Travel", "Book late.");
      expect(itemsOf(await w.pull())).toEqual(["pull updated Handbook/Travel.md"]);
    },
  );

  it("sees more edits than one page holds", async () => {
    const names = Array.from({ length: 45 }, (_, number) => `Big/Note ${number}`);
    const w = await createWorld(Object.fromEntries(names.map((name) => [name, "Old."])), {
      listingLag: false,
    });
    for (const name of names) await w.setText(name, "New.");
    expect((await w.pull()).summary).toBe("45 updated");
  });

  it("gives odd titles safe names, and keeps them through a push", async () => {
    const w = await createWorld({}, { pulled: false });
    const titles = [
      "a/b: c?",
      "01. Intro",
      "CON",
      "",
      "End.",
      "Same",
      "Same",
      "same",
      "🚀 计划",
      "two\nlines",
    ];
    for (const [index, title] of titles.entries()) await w.create(`Odd/${index}`, "Text.", title);
    await w.pull();
    expect(
      w
        .list()
        .map((file) => file.slice(4, -3))
        .sort(),
    ).toEqual(
      [
        "a-b- c-",
        "01. Intro",
        "CON_",
        "Untitled",
        "End",
        "Same",
        "Same 2",
        "same 3",
        "🚀 计划",
        "two lines",
      ].sort(),
    );
    for (const file of w.list()) w.replace(file, "Text.", "Edited.");
    expect((await w.push()).summary).toBe("10 updated");
    expect((await w.outline.collections.tree(w.ids.Odd)).map(({ title }) => title)).toEqual(titles);
    expect((await w.status()).state).toBe("clean");
  });

  it("keeps reserved names away from collections, and makes a folder for an empty one", async () => {
    const w = await createWorld({ "vault/A": "x", "_attachments/B": "y" }, { pulled: false });
    await w.outline.collections.create({ name: "Empty" });
    await w.pull();
    expect(w.list()).toEqual(["_attachments 2/B.md", "vault 2/A.md"]);
    expect(w.has("Empty")).toBe(true);
  });

  it("creates no vault when the key is refused", async () => {
    const w = await createWorld(WIKI, { pulled: false });
    const client = w.clientWith("wrong");
    await expect(w.pull({ client })).rejects.toThrow(KeyRefusedError);
    expect(fs.existsSync(w.root)).toBe(false);
  });

  it("refuses a second job while one runs", async () => {
    const w = await createWorld(WIKI);
    let second: unknown;
    w.hooks.before = async () => {
      second ??= await w.push().catch((error) => error);
    };
    await w.pull();
    expect(second).toBeInstanceOf(VaultBusyError);
  });
});

describe("push", () => {
  it("sends edits and new notes, and writes the ids back", async () => {
    const w = await createWorld(WIKI);
    w.replace("Handbook/Travel.md", "early", "very early");
    w.write("Handbook/Food.md", "---\ntags: [ private ]   # mine\n---\nEat well. %%secret%%\n");
    expect((await w.status()).changes).toEqual([
      { path: "Handbook/Food.md", status: "added", action: "create" },
      { path: "Handbook/Travel.md", status: "modified", action: "update" },
    ]);
    expect((await w.push()).summary).toBe("1 updated, 1 created");
    const food = w.note("Handbook/Food.md");
    expect(food).toMatchObject({
      properties: "tags: [ private ]   # mine\n",
      body: "Eat well. %%secret%%\n",
    });
    expect(await w.text(food.sync.id)).toBe("Eat well.");
    expect(await w.text("Handbook/Travel")).toBe("Book very early.");
    expect((await w.status()).state).toBe("clean");
    expect((await w.pull()).summary).toBe("0 changes");
    expect(w.git("status", "--porcelain")).toBe("");
    expect(w.git("diff", "main", "outline")).toBe("");
  });

  it("makes a private collection of a new folder, and a parent of a folder without a note", async () => {
    const w = await createWorld(WIKI);
    w.write("Ideas/2026/Spring/Plant.md", "Tomatoes.\n");
    expect((await w.status()).changes[0]).toMatchObject({ newCollection: "Ideas" });
    await w.push();
    expect(Object.keys(await w.layout())).toEqual(
      expect.arrayContaining(["Ideas/2026", "Ideas/2026/Spring", "Ideas/2026/Spring/Plant"]),
    );
    expect(
      (await w.outline.collections.list()).find(({ name }) => name === "Ideas").permission,
    ).toBeNull();
    expect(w.note("Ideas/2026.md").body).toBe("");
    expect((await w.sync()).summary).toBe("0 changes");
  });

  it("leaves out what is hidden, ignored or opted out, and skips notes at the root", async () => {
    const w = await createWorld(WIKI);
    w.write(".outlineignore", "Drafts/\n*.tmp.md\n");
    for (const file of [
      ".obsidian/a.md",
      "Handbook/.b.md",
      "Drafts/c.md",
      "Handbook/d.tmp.md",
      "__MACOSX/e.md",
      "Root.md",
    ]) {
      w.write(file, "Text.\n");
    }
    w.write("Handbook/Own.md", "---\noutline_sync: false\n---\nMine.\n");
    expect((await w.status()).changes).toMatchObject([
      { path: "Root.md", action: "skip", reason: expect.stringMatching(/no collection/) },
    ]);
    expect((await w.push()).summary).toBe("0 changes, 1 skipped");
    expect(w.writes()).toEqual([]);
    expect(w.git("status", "--porcelain")).toBe("?? .obsidian/\n?? Handbook/.b.md\n?? __MACOSX/");
    expect((await w.status()).state).toBe("clean");
  });

  it("records a change of frontmatter without a writing call", async () => {
    const w = await createWorld(WIKI);
    w.replace("Handbook/Travel.md", "---\nBook", "tags: [a]\n---\nBook");
    expect(itemsOf(await w.push())).toEqual(["push unchanged Handbook/Travel.md"]);
    expect(w.writes()).toEqual([]);
    await w.setText("Handbook/Travel", "Book now.");
    await w.pull();
    expect(w.note("Handbook/Travel.md")).toMatchObject({
      properties: "tags: [a]\n",
      body: "Book now.\n",
    });
  });

  it("goes on past a note that fails, which stays pending", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/A.md", Buffer.from("Caf\xe9\n", "latin1"));
    w.write("Handbook/B.md", "Refused.\n");
    w.write("Handbook/B/Child.md", "Below.\n");
    w.write("Handbook/C.md", "Fine.\n");
    w.write("Handbook/D.md", `${"word ".repeat(320_000)}\n`);
    let creates = 0;
    w.hooks.before = async (method) =>
      method === "documents.create" && creates++ === 0 ? refusal(400) : undefined;
    const { items } = await w.push();
    expect(
      Object.fromEntries(items.map(({ path, status, reason }) => [path, `${status} ${reason}`])),
    ).toEqual({
      "Handbook/A.md": expect.stringMatching(/^error Handbook\/A.md, line 1: not UTF-8/),
      "Handbook/B.md": expect.stringMatching(/^error .*400/),
      "Handbook/B/Child.md": expect.stringMatching(/^skipped its parent/),
      "Handbook/C.md": "created undefined",
      "Handbook/D.md": expect.stringMatching(/^error .*1,?536,?000/),
    });
    expect((await w.status()).changes).toHaveLength(4);
    expect((await readLog({ vault: w.root })).at(-1).status).toMatch(/^error: Handbook/);
  });

  it("sends only the chosen notes, with the parents they need", async () => {
    const w = await createWorld(WIKI);
    for (const file of ["New/A.md", "New/A/B.md", "New/C.md"]) w.write(file, "Text.\n");
    await w.push({ only: ["New/A/B.md"] });
    expect((await w.status()).changes.map(({ path }) => path)).toEqual(["New/C.md"]);
  });

  it("shortens a long title with a warning, and keeps the file's name", async () => {
    const w = await createWorld(WIKI);
    const file = `Handbook/${"long ".repeat(24)}end.md`;
    w.write(file, "Text.\n");
    expect((await w.push()).warnings).toMatchObject([
      { path: file, message: expect.stringMatching(/shortened/) },
    ]);
    expect((await w.document(w.note(file).sync.id)).title).toMatch(/^(long ){19}long…$/);
    expect((await w.sync()).summary).toBe("0 changes");
  });

  it("never makes Outline fetch a remote image", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/Map.md", "![map](https://maps.example/a.png)\n");
    await w.push();
    expect(await w.text(w.note("Handbook/Map.md").sync.id)).toContain("https://maps.example/a.png");
    expect(w.fake.downloads).toEqual([]);
  });

  it.each([
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("keeps %s in both directions", async (_, save) => {
    const w = await createWorld(WIKI);
    w.write("Handbook/Saved.MD", save("Café one.\n\nTwo.\n"));
    await w.push();
    const id = (await w.layout())["Handbook/Saved"];
    expect(await w.text(id)).toBe("Café one.\n\nTwo.");
    const { updatedAt } = await w.setText(id, "Café one.\n\nThree.");
    await w.pull();
    const keys = `outline_id: ${id}\noutline_collection_id: ${w.ids.Handbook}\noutline_updated_at: ${updatedAt}`;
    expect(fs.readFileSync(w.at("Handbook/Saved.MD"))).toEqual(
      save(`---\n${keys}\n---\nCafé one.\n\nThree.\n`),
    );
  });
});

describe("a dry run", () => {
  it("lists what the real run then does, and changes nothing", async () => {
    const w = await createWorld({
      ...WIKI,
      "Handbook/Old": "Gone soon.",
      "Handbook/Pay": "Monthly.",
    });
    await w.setTitle("Handbook/Travel", "Trips");
    await w.setText("Handbook/Pay", "Weekly.");
    w.replace("Handbook/Travel/Trains.md", "night", "day");
    w.write("Ideas/Deep/One.md", "![[pic.png]]\n");
    w.write("pic.png", "png");
    w.remove("Handbook/Old.md");
    const files = () =>
      fs
        .readdirSync(w.root, { recursive: true })
        .map((file) => [file, fs.statSync(w.at(file)).mtimeMs]);
    const before = files();
    const preview = await w.sync({ dryRun: true, allowDeletions: true });
    expect(files()).toEqual(before);
    expect(w.writes()).toEqual([]);
    expect(preview.items.length).toBeGreaterThan(7);
    expect((await w.sync({ allowDeletions: true })).items).toEqual(preview.items);
  });

  it("of the first pull creates no folder", async () => {
    const w = await createWorld(WIKI, { pulled: false });
    expect((await w.pull({ dryRun: true })).summary).toBe("2 created");
    expect(fs.existsSync(w.root)).toBe(false);
  });
});

describe("reading", () => {
  it("shows both sides of a change without sync keys", async () => {
    const w = await createWorld(WIKI);
    w.replace("Handbook/Travel.md", "early", "late");
    expect(await readDiffs({ vault: w.root }, "Handbook/")).toEqual([
      {
        path: "Handbook/Travel.md",
        status: "modified",
        remote: "Book early.\n",
        local: "Book late.\n",
        binary: false,
        warnings: [],
      },
    ]);
  });

  it("warns of what Outline will show differently", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/New.md", "- [/] half done\n\nSee [[Travel]].\n");
    expect(await readDiffs({ vault: w.root })).toMatchObject([
      { warnings: [expect.stringMatching(/task/i)] },
    ]);
  });

  it("logs each run as one row, whatever an error says", async () => {
    const w = await createWorld(WIKI);
    w.write("Handbook/a|b <i>[[c]].md", Buffer.from([0xff]));
    await w.push();
    expect(
      w
        .read("_sync_log.md")
        .split("\n")
        .filter((line) => line.startsWith("| 2")),
    ).toHaveLength(2);
    expect(w.read("_sync_log.md")).not.toMatch(/<i>|\[\[/);
    expect(await readLog({ vault: w.root })).toMatchObject([
      { direction: "pull", files: "2 created", status: "ok" },
      { direction: "push", status: expect.stringContaining("a|b <i>[[c]].md") },
    ]);
  });

  it("refuses a key of another workspace", async () => {
    const w = await createWorld(WIKI);
    const other = createFakeOutline();
    const client = createClient({ url: other.url, token: other.token, fetch: other.fetch });
    await expect(w.sync({ client, allowDeletions: true })).rejects.toThrow(/another workspace/);
    w.remove(".git/outline-sync");
    await expect(w.sync({ client, allowDeletions: true })).rejects.toThrow(/another workspace/);
    expect(w.list()).toHaveLength(2);
  });
});
