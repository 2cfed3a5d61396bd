import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { contentsOf, createWorld, expectSettled, itemsOf, WAYS } from "./world.js";

describe.each(WAYS)("sent %s", (_, way) => {
  /** A vault with these files after its first push, which changes none of them. */
  async function pushed(files, options = {}) {
    const w = await createWorld({ "Old/Doc": "x" }, { way: { ...way, ...options } });
    w.writeAll(files);
    const report = await w.push();
    expect([report.conflicts, report.counts.errors]).toEqual([[], 0]);
    await expectSettled(w);
    expect(contentsOf(w)).toMatchObject(files);
    const idOf = (file) => w.note(file).sync.id;
    const titles = async () =>
      Object.keys(await w.layout())
        .filter((one) => one !== "Old/Doc")
        .sort();
    const notes = () => w.list().filter((file) => !/^(Old|\.obsidian)\//.test(file));
    return { ...w, report, idOf, titles, notes, textOf: (file) => w.text(idOf(file)) };
  }

  it("a bare name leads to the nearest file, also one that is not sent", async () => {
    const w = await pushed({
      ...{ "C/a/img/fig.png": "a", "C/b/img/fig.png": "b", "C/c/img/fig.png": "c" },
      ...{ "C/a/x/Twin.md": "a\n", "C/b/x/Twin.md": "b\n", ".outlineignore": "C/c/img\n" },
      ...{ "C/b/Note.md": "![[fig.png]] [[Twin]]\n", "C/c/Note.md": "![[fig.png]]\n" },
    });
    const [picture, more] = await w.uploads();
    expect([Buffer.from(picture.bytes).toString(), more]).toEqual(["b", undefined]);
    expect(await w.textOf("C/b/Note.md")).toContain(picture.id);
    expect(await w.textOf("C/b/Note.md")).toContain(w.idOf("C/b/x/Twin.md"));
    expect(await w.textOf("C/c/Note.md")).not.toContain(picture.id);
  });

  describe("a folder note", () => {
    const TRIPS = {
      "C/Trips/Trips.md": "All trips.\n",
      "C/Trips/Rome.md": "Rome.\n",
      "C/Trips/map.png": "map",
      "C/Index.md": "[[Trips]]\n",
    };

    it("is its folder's document, at any depth and in any letter case", async () => {
      const more = {
        "C/Trips/Asia/asia.md": "Asia.\n",
        "C/Trips/Trips/Inner.md": "In.\n",
        "C/C.md": "C.\n",
      };
      const w = await pushed({ ...TRIPS, ...more });
      expect(await w.titles()).toEqual(
        ["C", "Index", "Trips", "Trips/Rome", "Trips/Trips", "Trips/Trips/Inner", "Trips/asia"].map(
          (one) => `C/${one}`,
        ),
      );
      expect((await w.layout())["C/Trips"]).toBe(w.idOf("C/Trips/Trips.md"));
      expect(await w.textOf("C/Index.md")).toBe(`[Trips](/doc/${w.idOf("C/Trips/Trips.md")})`);
      expect(w.has("C/Trips.md")).toBe(false);
      w.remove(".git/outline-sync");
      await expectSettled(w);
    });

    it("stays one through edits, renames and moves in Outline", async () => {
      const w = await pushed(TRIPS);
      const id = w.idOf("C/Trips/Trips.md");
      const { collectionId } = await w.document(id);
      await w.outline.documents.create(
        { title: "Travel", collectionId, parentDocumentId: id },
        "text",
      );
      await w.outline.documents.update({ id, title: "Travel", text: "New." }, "text");
      await w.outline.documents.move({ id, collectionId, parentDocumentId: w.idOf("C/Index.md") });
      await w.pull();
      expect(w.notes()).toEqual([
        "C/Index.md",
        ...["Rome.md", "Travel 2.md", "Travel.md", "map.png"].map((one) => `C/Index/Travel/${one}`),
      ]);
      expect(w.note("C/Index/Travel/Travel.md")).toMatchObject({ body: "New.\n", sync: { id } });
      expect(w.note("C/Index.md").body).toBe("[[Travel]]\n");
      await expectSettled(w);
    });

    it("keeps its document when it is renamed with its folder, or put beside it", async () => {
      const w = await pushed(TRIPS);
      const id = w.idOf("C/Trips/Trips.md");
      w.rename("C/Trips", "C/Travel");
      w.rename("C/Travel/Trips.md", "C/Travel/Travel.md");
      for (const [from, to] of [
        [],
        ["C/Travel/Travel.md", "C/Travel.md"],
        ["C/Travel.md", "C/Travel/Travel.md"],
      ]) {
        if (from) w.rename(from, to);
        await w.push();
        expect(await w.titles()).toEqual(["C/Index", "C/Travel", "C/Travel/Rome"]);
        expect(w.idOf(to ?? "C/Travel/Travel.md")).toBe(id);
        await expectSettled(w);
      }
    });

    it.each([
      ["C/Trips", "C/Travel"],
      ["C/Trips/Trips.md", "C/Trips/Travel.md"],
    ])("and its folder follow each other: %s to %s", async (from, to) => {
      const w = await pushed(TRIPS);
      const id = w.idOf("C/Trips/Trips.md");
      w.rename(from, to);
      await w.push();
      expect(await w.titles()).toEqual(["C/Index", "C/Travel", "C/Travel/Rome"]);
      expect([w.idOf("C/Travel/Travel.md"), w.has("C/Trips")]).toEqual([id, false]);
      expect(w.note("C/Index.md").body).toBe("[[Travel]]\n");
      await expectSettled(w);
    });

    it("is deleted with its folder", async () => {
      const w = await pushed(TRIPS, { allowDeletions: true });
      w.remove("C/Trips");
      expect((await w.push()).summary).toBe("2 deleted");
    });

    it.each([{}, { "D/Other.md": "[[Trips]]\n" }])("takes over an empty parent", async (more) => {
      const w = await pushed({ "C/Trips/Rome.md": "Rome.\n", ...more });
      const id = (await w.layout())["C/Trips"];
      w.write("C/Trips/Trips.md", "All trips.\n");
      await w.push();
      expect(w.notes().filter((one) => one[0] === "C")).toEqual([
        "C/Trips/Rome.md",
        "C/Trips/Trips.md",
      ]);
      expect([w.idOf("C/Trips/Trips.md"), await w.text(id)]).toEqual([id, "All trips."]);
      await expectSettled(w);
    });

    it("is a child where a note lies beside the folder, also once that is renamed", async () => {
      const w = await pushed({ ...TRIPS, "C/Trips.md": "Beside.\n" });
      w.rename("C/Trips.md", "C/Travel.md");
      await w.push();
      expect(await w.titles()).toEqual(["C/Index", "C/Travel", "C/Travel/Rome", "C/Travel/Trips"]);
    });

    it("is adopted by its document", async () => {
      const w = await pushed(TRIPS);
      const other = w.anotherVault();
      for (const [file, text] of Object.entries(TRIPS)) other.write(file, text);
      await other.sync();
      expect(other.list()).toEqual(w.list());
      await expectSettled(other);
    });
  });

  it.each([
    ["a namesake's", { "D/deep/er/Trips.md": "Real.\n", "C/Index.md": "[[Trips]]\n" }],
    ["a dangling", { "C/Index.md": "[[trips|x]]\n" }],
    ["a property's", { "C/Index.md": '---\nup: "[[Trips]]"\n---\ntext\n' }],
    ["a canvas's", { "C/Index.md": "text\n", "Map.Canvas": '{"nodes":[{"text":"[[Trips]]"}]}' }],
  ])("an empty parent does not take %s link", async (_, files) => {
    const w = await pushed({ "C/Trips/Rome.md": "Rome.\n", ...files });
    const id = (await w.layout())["C/Trips"];
    expect([w.has("C/Trips.md"), w.idOf("C/Trips/_folder.md")]).toEqual([false, id]);
    expect(await w.textOf("C/Index.md")).not.toContain(id);
    w.rename("C/Trips", "C/Travel");
    await w.push();
    expect((await w.layout())["C/Travel"]).toBe(id);
    await expectSettled(w);
  });

  it("a colleague's picture takes neither a namesake's link nor a dangling one", async () => {
    const files = { "C/A.md": "![[a.png]] ![[b.png]]\n", "pictures/of/old/a.png": "mine" };
    const w = await pushed(files);
    const pictures = [];
    for (const name of ["a.png", "b.png"]) {
      const open = () => Readable.from([Buffer.from(name)]);
      const { url } = await w.outline.attachments.upload({
        name,
        contentType: "image/png",
        size: 5,
        open,
      });
      pictures.push(`![](${url})`);
    }
    await w.setText("Old/Doc", pictures.join("\n\n"));
    expect((await w.sync()).summary).toBe("1 updated");
    expect(contentsOf(w)).toMatchObject({
      ...files,
      "Old/Doc.md": "![[a 2.png]]\n\n![[b 2.png]]\n",
    });
    const other = w.anotherVault();
    await other.pull();
    expect(other.has("_attachments/b.png")).toBe(false);
  });

  it("an empty parent takes no dangling link in a second vault", async () => {
    const w = await pushed({ "C/Trips/Rome.md": "Rome.\n", "C/Index.md": "[[Trips]]\n" });
    const other = w.anotherVault();
    await other.pull();
    expect(other.list()).toEqual(w.list());
  });

  describe("templates and excluded files", () => {
    const FILES = {
      ".obsidian/templates.json": '{"folder":"C/Templates"}',
      ".obsidian/plugins/templater-obsidian/data.json": '\ufeff{"templates_folder":"Templater"}',
      ".obsidian/app.json": '{"userIgnoreFilters":["Archive/","Pictures/","/draft/"]}',
      ...{
        "C/Templates/Day.md": "{{date}}\n",
        "Templater/T.md": "<% x %>\n",
        "Archive/A.md": "a\n",
      },
      ...{ "C/My Draft.md": "d\n", "Pictures/p.png": "p", "C/Note.md": "![[p.png]]\n" },
    };

    it("are neither sent nor changed, but their pictures are shown", async () => {
      const w = await pushed(FILES);
      expect(await w.titles()).toEqual(["C/Note"]);
      expect(w.list().filter((file) => w.read(file).includes("outline_id"))).toEqual([
        "C/Note.md",
        "Old/Doc.md",
      ]);
      expect(await w.textOf("C/Note.md")).toContain("attachments.redirect");
      expect(w.report.warnings).toMatchObject([{ message: expect.stringMatching(/^4 notes/) }]);
    });

    it("stay out when Outline renames the folder above them", async () => {
      const w = await pushed(FILES);
      await w.outline.collections.update(w.note("C/Note.md").sync.collectionId, { name: "D" });
      await w.sync();
      w.write("D/Templates/New.md", "n\n");
      await w.sync();
      expect([w.read("D/Templates/Day.md"), await w.titles()]).toEqual(["{{date}}\n", ["D/Note"]]);
      await expectSettled(w);
    });

    it("stay out in a clone that lacks Obsidian's settings, until it has its own", async () => {
      const w = await pushed(FILES);
      const clone = w.clone();
      expect(clone.has(".obsidian")).toBe(false);
      await expectSettled(clone);
      clone.write(".obsidian/app.json", "{}");
      await expectSettled(clone);
      clone.write(".obsidian/templates.json", '{"folder":""}');
      expect(itemsOf(await clone.push())).toContain("push created C/Templates/Day.md");
    });

    it("do not hold on to a colleague's document that leaves them", async () => {
      const w = await pushed(FILES);
      for (const title of ["Draft", "Final"]) {
        await w.setTitle("Old/Doc", title);
        await w.pull();
      }
      w.replace("Old/Final.md", "\nx\n", "\ny\n");
      expect((await w.push()).summary).toBe("1 updated");
    });

    it("go with a setting, and are not deleted without it", async () => {
      const w = await pushed(FILES, { includeExcluded: true });
      const all = await w.titles();
      expect(all).toHaveLength(6);
      const off = { includeExcluded: false, allowDeletions: true };
      w.remove("Archive/A.md");
      w.replace("C/My Draft.md", "d\n", "edited\n");
      expect(itemsOf(await w.sync(off))).toEqual(["push skipped C/My Draft.md"]);
      expect([await w.titles(), (await w.status(off)).state]).toEqual([all, "clean"]);
    });

    it("stop a push while Obsidian's settings cannot be read", async () => {
      const w = await pushed(FILES);
      w.write(".obsidian/app.json", "{");
      await expect(w.push()).rejects.toThrow(".obsidian/app.json is not valid JSON");
      expect((await w.pull()).summary).toBe("0 changes");
    });
  });

  it("links to headings reach a second vault as they were typed", async () => {
    const body =
      "[[#安装]] [[#Café|see]] [[B#Über uns|x]] [[B#C++|y]] [[B#Обзор]]\n\n## 安装\n\n## Café\n";
    const w = await pushed({
      "C/A.md": body,
      "C/B.md": "## C\n\n## Über uns\n\n## C++\n\n## Обзор\n",
    });
    const other = w.anotherVault();
    await other.pull();
    expect(other.note("C/A.md").body).toBe(body);
  });

  it("links in properties and canvases follow a rename in Outline", async () => {
    const files = (name) => ({
      "C/Book.md": `---\nauthor: "[[${name}]]"\nalso:\n  - '[[${name}|A]]'\n---\nText.\n`,
      "C/Edited.md": `---\nauthor: "[[${name}]]"\n---\nText.\n`,
      "Root.md": `---\nup: "[[${name}]]"\n---\n`,
      "Map.canvas": `{"nodes":[{"file":"People/${name}.md"},{"text":"See [[${name}]]"}]}`,
    });
    const w = await pushed({ ...files("Ann"), "People/Ann.md": "Hi.\n" });
    w.replace("C/Edited.md", "Text", "More text");
    await w.setTitle(w.idOf("People/Ann.md"), "Anne");
    expect((await w.sync()).conflicts).toEqual([]);
    const expected = files("Anne");
    expected["C/Edited.md"] = expected["C/Edited.md"].replace("Text", "More text");
    expect(contentsOf(w)).toMatchObject(expected);
    await expectSettled(w);
  });

  it("a first heading that repeats the title shows once, through renames too", async () => {
    const w = await pushed({ "C/Plan.md": "# Plan\n\nText.\n" });
    const id = w.idOf("C/Plan.md");
    const expectBoth = async (file, body, text) => {
      await w.sync();
      expect([w.note(file).body, await w.text(id)]).toEqual([body, text]);
      await expectSettled(w);
    };
    await w.setText(id, "More.");
    await expectBoth("C/Plan.md", "# Plan\n\nMore.\n", "More.");
    await w.setTitle(id, "Goal");
    await expectBoth("C/Goal.md", "# Goal\n\nMore.\n", "More.");
    w.rename("C/Goal.md", "C/Aim.md");
    await expectBoth("C/Aim.md", "# Goal\n\nMore.\n", "# Goal\n\nMore.");
    w.replace("C/Aim.md", "# Goal", "# Aim");
    await expectBoth("C/Aim.md", "# Aim\n\nMore.\n", "More.");
  });

  describe("notes at the root", () => {
    const FILES = { "Idea.md": "See [[Plan]].\n", "Plan.md": "Plan.\n", "C/Note.md": "[[Idea]]\n" };
    const INBOX = { rootCollection: "Inbox" };

    it("get one hint, and go once there is a collection for them", async () => {
      const w = await pushed(FILES);
      expect(w.report.warnings).toMatchObject([
        { message: expect.stringMatching(/^2 notes at the root/) },
      ]);
      await w.push({ ...INBOX, collections: ["C", "Old"] });
      expect(await w.titles()).toEqual(["C/Note", "Inbox/Idea", "Inbox/Plan"]);
      expect(await w.textOf("C/Note.md")).toBe(`[Idea](/doc/${w.idOf("Idea.md")})`);
      await expectSettled(w, { ...INBOX, collections: ["C", "Old"] });
    });

    it("stay there through edits and renames on both sides, and in a clone", async () => {
      const w = await pushed(FILES, INBOX);
      await w.outline.documents.update(
        { id: w.idOf("Plan.md"), title: "Goal", text: "New." },
        "text",
      );
      w.rename("Idea.md", "Thought.md");
      await w.sync();
      expect(await w.titles()).toEqual(["C/Note", "Inbox/Goal", "Inbox/Thought"]);
      expect(contentsOf(w)).toMatchObject({ "Goal.md": "New.\n", "Thought.md": "See [[Goal]].\n" });
      for (const vault of [w, w.clone()]) {
        await expectSettled(vault);
        expect(vault.has("Inbox")).toBe(false);
      }
    });

    it("move in and out of that collection, and share it with its folder", async () => {
      const w = await pushed({ ...FILES, "Inbox/Other.md": "x\n" }, INBOX);
      w.rename("Idea.md", "C/Idea.md");
      w.rename("C/Note.md", "Note.md");
      await w.push();
      expect(await w.titles()).toEqual(["C/Idea", "Inbox/Note", "Inbox/Other", "Inbox/Plan"]);
      const { id, collectionId } = w.note("Plan.md").sync;
      await w.outline.documents.create(
        { title: "Step", collectionId, parentDocumentId: id },
        "text",
      );
      await w.pull();
      expect(w.notes()).toEqual([
        "C/Idea.md",
        "Inbox/Other.md",
        "Inbox/Plan.md",
        "Inbox/Plan/Step.md",
        "Note.md",
      ]);
      await expectSettled(w);
    });
  });
});
