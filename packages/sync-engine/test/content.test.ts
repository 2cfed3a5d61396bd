import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { itemsOf, refusal, WAYS, createWorld as worldWith } from "./world.js";

const RECORDINGS = new URL("../../fake-outline/fixtures/outline-markdown.jsonl", import.meta.url);
const text = (value, ...marks) => ({
  type: "text",
  text: value,
  ...(marks.length > 0 && { marks }),
});
const paragraph = (...content) => ({ type: "paragraph", content });
const anchor = (id) => ({
  type: "comment",
  attrs: { id, userId: id, resolved: false, draft: false },
});

describe.each(WAYS)("sent %s", (_, way) => {
  const createWorld = (documents, options = {}) => worldWith(documents, { way, ...options });

  it("sends all 80 recorded inputs, and a pull leaves each body as typed", async () => {
    const w = await createWorld({ "Old/Other Note": "## Head" });
    const cases = fs
      .readFileSync(RECORDINGS, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    for (const { name, sent } of cases) w.write(`Cases/${name}.md`, sent);
    const report = await w.push();
    expect(report.summary).toBe("80 created");
    expect(w.calls.includes("documents.create")).toBe(way.bulkAbove > 0);
    expect(report.warnings.filter(({ message }) => message.includes("dropped"))).toEqual([]);
    expect((await w.pull({ full: true })).summary).toBe("0 changes");
    for (const { name, sent } of cases) {
      expect(
        w
          .read(`Cases/${name}.md`)
          .replace(/^outline_.*\r?\n/gm, "")
          .replace(/^---\r?\n---\r?\n/, ""),
        name,
      ).toBe(sent);
    }
    expect((await w.status()).state).toBe("clean");
  });

  describe("only what was edited changes", () => {
    it("in the note", async () => {
      const w = await createWorld({ "Old/Other": "x" });
      const body =
        "+ one[^1]\n+ [/] two\n\n\nSame. %%why%%\n\nMiddle _part_ ^id1\n\nSame.\n\n[^1]: Source\n";
      w.write("A/Note.md", body);
      await w.push();
      const { id } = w.note("A/Note.md").sync;
      const tree = await w.tree(id);
      tree.content.findLast((block) => block.content?.[0]?.text === "Same.").content[0].text =
        "Other.";
      await w.setTree(id, tree);
      await w.pull();
      expect(w.note("A/Note.md").body).toBe(
        body.replace("\n\nSame.\n\n[^1]", "\n\nOther.\n\n[^1]"),
      );
    });

    it("in Outline, also where the paragraph occurs twice", async () => {
      const w = await createWorld(
        { "A/Doc": "| a | b |\n|---|---|\n| 1 | 2 |" },
        { pulled: false },
      );
      const [table] = (await w.tree("A/Doc")).content;
      table.content[0].content[0].attrs.colwidth = [240];
      const user = "0b0c7b1e-51a3-4c0e-9d0a-3f1d2c4b5a69";
      const kept = [
        paragraph(text("Twice "), text("here.", anchor("c1"))),
        paragraph(text("red", { type: "highlight", attrs: { color: "#FDEA9B" } })),
        table,
        paragraph(text("Ask "), {
          type: "mention",
          attrs: { id: user, type: "user", label: "Support", modelId: user },
        }),
      ];
      const last = paragraph(text("Noted", anchor("c2")));
      await w.setTree("A/Doc", {
        type: "doc",
        content: [...kept, paragraph(text("Twice here.")), last],
      });
      await w.pull();
      w.replace("A/Doc.md", "Twice here.\n\nNoted", "Once here.\n\nNoted");
      const preview = await w.push({ dryRun: true });
      const { warnings } = await w.push();
      expect(await w.text("A/Doc")).toMatch(/^Twice here\..*red.*Support.*Once here\.\n\nNoted$/s);
      expect(warnings).toEqual(preview.warnings);
      if (!w.since("1.7")) {
        // Without patches the whole text is replaced, and the cost is named beforehand.
        expect(warnings.map(({ message }) => message).join()).toMatch(/comment anchor/);
        return;
      }
      expect(warnings).toEqual([]);
      expect((await w.tree("A/Doc")).content).toMatchObject([
        ...kept,
        paragraph(text("Once here.")),
        last,
      ]);
    });
  });

  it.each([
    "## Now\n\n- [ ] a\n- [x] b\n\n## Next\n\n* c\n\nAn API that is theirs.",
    "## Now\n\nAn API.\n\n* c\n\nEnd.",
    "## Now\n\n* c",
  ])("replacing all of %j leaves no empty paragraph", async (before) => {
    const w = await createWorld({ "A/Doc": before });
    w.replace("A/Doc.md", w.note("A/Doc.md").body, "An API that is ours.\n");
    await w.push();
    expect((await w.tree("A/Doc")).content).toEqual([paragraph(text("An API that is ours."))]);
  });

  describe("links", () => {
    it("reach notes created in the same push, or in a later one", async () => {
      const w = await createWorld({ "Z/Old": "x" });
      w.write("A/One.md", "See [[Two|the second]], [old](../Z/Old.md) and [[Later]].\n");
      w.write("B/Two.md", "Back to [[One]].\n");
      await w.push();
      w.write("B/Later.md", "Here.\n");
      await w.push();
      const ids = await w.layout();
      expect(await w.text(ids["A/One"])).toBe(
        `See [the second](/doc/${ids["B/Two"]}), [old](/doc/${ids["Z/Old"]}) and [Later](/doc/${ids["B/Later"]}).`,
      );
      expect((await w.sync()).items).toEqual([]);
    });

    it("from Outline become wiki links, and follow a rename there", async () => {
      const w = await createWorld({ "A/Target": "x" }, { pulled: false });
      await w.create("B/Source", `See [Target](${(await w.document("A/Target")).url}).`);
      await w.pull();
      expect(w.note("B/Source.md").body).toBe("See [[Target]].\n");
      w.write("Root.md", "[[Target#Head|alias]] and [rel](A/Target.md)\n");
      await w.setTitle("A/Target", "New name");
      await w.pull();
      expect(w.note("B/Source.md").body).toBe("See [[New name]].\n");
      expect(w.read("Root.md")).toBe("[[New name#Head|alias]] and [rel](A/New%20name.md)\n");
      expect((await w.status()).changes.map(({ path }) => path)).toEqual(["Root.md"]);
    });

    it("follow a rename made outside Obsidian", async () => {
      const w = await createWorld({ "A/Target": "x" });
      w.write("A/Source.md", "See [[Target]].\n");
      await w.push();
      w.rename("A/Target.md", "A/Goal.md");
      await w.push();
      expect(w.note("A/Source.md").body).toBe("See [[Goal]].\n");
      expect(await w.text(w.note("A/Source.md").sync.id)).toBe(
        `See [Goal](/doc/${w.ids["A/Target"]}).`,
      );
    });

    it("keep their meaning when a namesake arrives", async () => {
      const w = await createWorld({ "A/Deep": "", "A/Deep/Target": "x", "B/Other": "y" });
      w.write("B/Source.md", "See [[Target]].\n");
      await w.push();
      await w.create("B/Target", "z");
      await w.pull();
      expect(w.note("B/Source.md").body).toBe("See [[A/Deep/Target]].\n");
    });
  });

  describe("attachments", () => {
    const bytes = Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * index) % 251));

    it("are uploaded once, sent again when changed, and reach another vault", async () => {
      const w = await createWorld({ "Z/Doc": "x" });
      w.write("assets/my pic.png", bytes);
      w.write("report.pdf", "pdf");
      w.write("A/One.md", "![[my pic.png|300]]\n\nRead [[report.pdf]] first.\n");
      w.write("A/Two.md", "![alt](../assets/my%20pic.png)\n");
      await w.push();
      expect(await w.uploads()).toHaveLength(2);

      const other = w.anotherVault();
      await other.pull();
      expect(fs.readFileSync(other.at("_attachments/my pic.png"))).toEqual(bytes);
      expect(other.note("A/One.md").body).toBe(
        "![[my pic.png|300]]\n\nRead [report.pdf](../_attachments/report.pdf) first.\n",
      );

      w.write("assets/my pic.png", "new picture");
      expect((await w.status()).changes).toEqual([
        { path: "assets/my pic.png", status: "modified", action: "update" },
      ]);
      expect(itemsOf(await w.push())).toEqual([
        "push created assets/my pic.png",
        "push updated A/One.md",
        "push updated A/Two.md",
      ]);
      expect((await w.status()).state).toBe("clean");
      await other.pull();
      expect(other.read(`_attachments/${/\[\[(.*?)\|/.exec(other.read("A/One.md"))[1]}`)).toBe(
        "new picture",
      );
      expect(await w.uploads()).toHaveLength(3);
    });

    it("go up when they arrive after their note", async () => {
      const w = await createWorld({ "Z/Doc": "x" });
      w.write("A/One.md", "![[late.png]]\n");
      await w.push();
      w.write("late.png", bytes);
      await w.push();
      expect(await w.text(w.note("A/One.md").sync.id)).toContain("attachments.redirect");
    });

    it("never come from outside the vault, a hidden folder or a comment", async () => {
      const w = await createWorld({ "Z/Doc": "x" });
      w.write("../outside.png", bytes);
      w.write(".obsidian/key.png", bytes);
      w.write("quiet.png", bytes);
      fs.mkdirSync(w.at("A"));
      fs.symlinkSync(w.at("../outside.png"), w.at("A/link.png"));
      const embeds = [
        "../../outside.png",
        w.at("../outside.png"),
        "link.png",
        "../.obsidian/key.png",
        "../.git/config",
      ];
      w.write(
        "A/One.md",
        `${embeds.map((target) => `![x](${target})`).join("\n\n")}\n\n%% ![[quiet.png]] %%\n`,
      );
      expect((await w.push()).summary).toBe("1 created");
      expect(await w.uploads()).toHaveLength(0);
    });

    it("that fail to download hold back only their own note", async () => {
      const w = await createWorld({ "A/Doc": "x" });
      const file = {
        name: "a.png",
        contentType: "image/png",
        size: bytes.length,
        open: async function* () {
          yield bytes;
        },
      };
      await w.create("A/Picture", `![](${(await w.outline.attachments.upload(file)).url})`);
      await w.setText("A/Doc", "y");
      w.hooks.before = async (method) =>
        method === "attachments.redirect" ? refusal(500) : undefined;
      expect((await w.pull()).summary).toBe("1 updated, 1 failed");
      w.hooks.before = async () => undefined;
      await w.pull();
      expect(w.note("A/Picture.md").body).toBe("![[a.png]]\n");
    });
  });
});
