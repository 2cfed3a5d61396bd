import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { contentsOf, createWorld, expectSettled, itemsOf, WAYS } from "./world.js";

afterEach(() => vi.restoreAllMocks());

/** A vault that its owner keeps in git, before its first push. */
async function ownVault(files, options = {}, prepare = (_) => {}) {
  const w = await createWorld({ "Old/Doc": "x" }, { pulled: false, ...options });
  w.writeAll(files);
  w.git("init", "-b", "main");
  prepare(w);
  w.git("add", "-A");
  w.git("commit", "-m", "Mine");
  return w;
}

describe("the owner's git add", () => {
  const EARLY =
    "# outline-sync\n.*\n!.gitignore\n!/.outlineignore\n/_sync_log.md\n__MACOSX/\n[Tt]humbs.db\n[Dd]esktop.ini\n";

  it.each(["", EARLY, EARLY.replaceAll("\n", "\r\n")])("takes new dot files", async (block) => {
    const w = await ownVault({ "C/A.md": "a\n", ".obsidian/app.json": "{}" });
    w.write(".git/info/exclude", `.env\n${block}*.tmp`);
    await w.push();
    w.writeAll({ ".obsidian/hotkeys.json": "{}", ".env": "x", ".a.tmp": "x" });
    await w.sync();
    w.git("add", "-A");
    expect(w.git("status", "--porcelain")).toBe("A  .obsidian/hotkeys.json");
    expect(w.read(".git/info/exclude").match(/# outline-sync/g)).toHaveLength(1);
  });
});

it("symbolic links that the owner has committed are neither sent nor followed", async () => {
  const files = { "C/A.md": "[[Link#x]] ![[link.png]]\n", "C/p.png": "p" };
  const w = await ownVault(files, {}, ({ at }) => {
    fs.symlinkSync("A.md", at("C/Link.md"));
    fs.symlinkSync("p.png", at("C/link.png"));
  });
  expect(itemsOf(await w.push()).filter((item) => item.startsWith("push"))).toEqual([
    "push created C",
    "push created C/A.md",
  ]);
  await expectSettled(w);
  expect(w.git("status", "--porcelain")).toBe("");
});

describe("a clone", () => {
  const FILES = {
    "C/A.md": "# A\n\none %%x%% ^id\n\ntwo\n\n![[p.png]]\n",
    "C/B.md": "b\n",
    "C/F/F.md": "<br>\n\n![a|b](p.png) [[Missing]]\n",
    "C/p.png": "p",
  };
  async function cloned(...flags) {
    const w = await ownVault(FILES);
    await w.push();
    w.replace("C/B.md", "\nb\n", "\nb b\n");
    await w.push();
    const clone = w.clone(...flags);
    const [a, b] = ["C/A.md", "C/B.md"].map((file) => w.note(file).sync.id);
    await w.setText(a, (await w.text(a)).replace("two", "three"));
    await w.outline.documents.delete(b);
    return { w, clone };
  }

  it.each([[[]], [["--single-branch"]]])("%j pulls one update and one removal", async (flags) => {
    const { w, clone } = await cloned(...flags);
    expect((await clone.status()).state).toBe("clean");
    const expected = ["pull deleted C/B.md", "pull updated C/A.md"];
    expect(itemsOf(await clone.pull({ dryRun: true }))).toEqual(expected);
    expect(itemsOf(await clone.sync())).toEqual(expected);
    expect(contentsOf(clone)).toEqual({
      ...FILES,
      "C/A.md": FILES["C/A.md"].replace("two", "three"),
      "C/B.md": undefined,
      "Old/Doc.md": "x\n",
    });
    expect(Object.keys(await w.layout())).not.toContain("C/B");
    await expectSettled(clone);
  });

  it("merges an edit that was committed before it was cloned", async () => {
    const { w } = await cloned();
    w.replace("C/A.md", "one", "first");
    w.git("commit", "-am", "Edit");
    const clone = w.clone();
    expect((await clone.sync()).conflicts).toEqual([]);
    expect(await w.text(w.note("C/A.md").sync.id)).toMatch(/first[\s\S]*three/);
  });

  it("takes what git pull brings for Outline's work, not for edits", async () => {
    const w = await ownVault(FILES);
    await w.push();
    const clone = w.clone();
    await clone.sync();
    const [a, b] = ["C/A.md", "C/B.md"].map((file) => w.note(file).sync.id);
    await w.outline.documents.delete(b);
    await w.setTitle(a, "Z");
    await w.sync();
    clone.git("pull", "--no-rebase");
    await w.outline.documents.update({ id: a, title: "A", text: "one  ^id" }, "text");
    await w.outline.documents.restore(b);
    const { items, conflicts } = await clone.sync({ allowDeletions: true });
    expect([conflicts, items.filter(({ direction }) => direction === "push")]).toEqual([[], []]);
    expect([clone.note("C/A.md").body.trim(), clone.has("C/B.md")]).toEqual([
      "# A\n\none %%x%% ^id",
      true,
    ]);
  });

  it("without history asks before it brings a deleted document back", async () => {
    const { w, clone } = await cloned("--depth", "1");
    expect((await clone.sync()).conflicts).toContain("C/B.md");
    expect(Object.keys(await w.layout())).not.toContain("C/B");
  });
});

describe.each(WAYS)("with a clean filter, sent %s,", (_, way) => {
  const filtered = (pattern) =>
    ownVault(
      {
        ".gitattributes": `${pattern} filter=turn\n`,
        "C/F/A.md": "abc ![[p.png]]\n",
        "C/F/p.png": "picture",
      },
      { way },
      (w) => {
        for (const direction of ["clean", "smudge"])
          w.git("config", `filter.turn.${direction}`, "tr a-mn-z n-za-m");
      },
    );
  const uploads = async (w) =>
    (await w.uploads()).map(({ bytes }) => Buffer.from(bytes).toString());

  it("Outline gets the picture, and git keeps the filter's output", async () => {
    const w = await filtered("*.png");
    await w.push();
    expect([await uploads(w), w.git("show", "HEAD:C/F/p.png")]).toEqual([["picture"], "cvpgher"]);
    expect(w.git("status", "--porcelain")).toBe("");

    w.write("C/F/p.png", "other");
    await w.push();
    expect([await uploads(w), w.git("show", "HEAD:C/F/p.png")]).toEqual([
      ["picture", "other"],
      "cvpgher",
    ]);
    w.git("commit", "-am", "New picture");
    expect(w.git("show", "HEAD:C/F/p.png")).toBe("bgure");
    await expectSettled(w);

    await w.setTitle((await w.layout())["C/F"], "G");
    await w.pull();
    expect([w.read("C/G/p.png"), w.git("status", "--porcelain")]).toEqual([
      "other",
      "?? C/G/p.png",
    ]);
    await expectSettled(w);
  });

  it("Outline gets a note's real text, and the owner a warning", async () => {
    const w = await filtered("C/**");
    expect((await w.push()).warnings).toMatchObject([
      { message: expect.stringContaining("filter") },
    ]);
    const { id, collectionId } = w.note("C/F/A.md").sync;
    expect(await w.text(id)).toContain("abc");
    await w.outline.documents.create({ title: "Theirs", collectionId }, "text");
    await w.pull();
    expect(w.git("ls-files", "C/Theirs.md")).toBe("C/Theirs.md");
    await expectSettled(w);
  });

  it("a pointer that was never fetched waits for its file", async () => {
    const w = await filtered("*.png");
    w.write(
      "C/F/p.png",
      `version https://git-lfs.github.com/spec/v1\noid sha256:${"0".repeat(64)}\nsize 7\n`,
    );
    expect((await w.push()).warnings[0].message).toContain("C/F/p.png is only a Git LFS pointer");
    expect(await uploads(w)).toEqual([]);
    w.write("C/F/p.png", "picture");
    await w.push();
    expect(await uploads(w)).toEqual(["picture"]);
  });
});

it.each(["EPERM", "EBUSY", "EACCES"])("a pull waits for a note that is open: %s", async (code) => {
  const w = await createWorld({ "C/A": "old" });
  await w.setText("C/A", "new");
  const rename = fs.renameSync;
  let refusals = 3;
  vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (to === w.at("C/A.md") && refusals-- > 0) throw Object.assign(new Error(code), { code });
    rename(from, to);
  });
  await w.pull();
  expect([refusals, w.note("C/A.md").body]).toEqual([-1, "new\n"]);
});
