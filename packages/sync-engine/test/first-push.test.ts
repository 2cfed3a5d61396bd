import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { groupWarnings, Vault } from "../src/index.js";
import { target } from "./servers/target.js";
import {
  contentsOf,
  createWorld,
  expectSettled,
  itemsOf,
  needsImporter,
  refusal,
  WAYS,
} from "./world.js";

/** Each holds something that Outline does not. */
const BODIES = [
  "one ^abc123\n",
  "one %%x%% two\n",
  "<br>\n",
  "&nbsp;\n",
  "[a][r]\n\n[r]: https://e.com\n",
  "%%only a comment%%\n",
  "<!-- x -->\ntext\n",
  "---\ntags: [a]\n---\n",
  "",
];
/** Each step takes a world of its own, which costs seconds on a real Outline. */
const STRIDE = target?.url ? 22 : 2;
const OPEN = { defaultPermission: "read_write" };
const count = (w, method) => w.calls.filter((call) => call === method).length;

async function withFolders(size, options = {}) {
  const w = await createWorld({ "Old/Doc": "x" }, options);
  for (let n = 0; n < size; n++) {
    w.write(`New ${n % 2}/Part/Note ${n}.md`, `See [[Note ${(n + 1) % size}]].\n\n![[${n}.png]]\n`);
    w.write(`pictures/${n}.png`, `picture ${n}`);
  }
  return w;
}

async function expectWhole(w, size) {
  const layout = await w.layout();
  expect(Object.keys(layout)).toHaveLength(size + 3);
  const uploads = await w.uploads();
  for (let n = 0; n < size; n++) {
    const next = (n + 1) % size;
    const [, link, file] = /doc\/(.*)\)[^=]*id=([\w-]+)/.exec(
      await w.text(layout[`New ${n % 2}/Part/Note ${n}`]),
    );
    expect(link).toBe(layout[`New ${next % 2}/Part/Note ${next}`]);
    const { bytes } = uploads.find(({ id }) => id === file);
    expect(Buffer.from(bytes).toString()).toBe(`picture ${n}`);
  }
  const names = (await w.outline.collections.list()).map(({ name }) => name);
  expect(names.sort()).toEqual(["New 0", "New 1", "Old"]);
  await expectSettled(w);
}

describe.each(WAYS)("a first push %s", (_, way) => {
  it("needs no pull and changes no note, whatever only the vault can hold", async () => {
    const w = await createWorld({ "Old/Doc": "x" }, { way });
    for (const [n, body] of BODIES.entries()) w.write(`New/Note ${n}.md`, body);
    w.write("New/Slash.md", "---\noutline_title: A/B\n---\nText.\n");
    const before = contentsOf(w);
    const preview = await w.push({ dryRun: true });
    expect(w.writes()).toEqual([]);
    const report = await w.push();
    expect(report).toMatchObject({ summary: "10 created", conflicts: [], items: preview.items });
    expect(report.warnings).toEqual(preview.warnings);
    expect(report.warnings).toMatchObject([
      { path: "New/Note 7.md", message: expect.stringContaining("arrives empty") },
    ]);
    expect(await w.text((await w.layout())["New/A/B"])).toBe("Text.");
    expect((await w.status()).state).toBe("clean");
    await expectSettled(w);
    expect(contentsOf(w)).toEqual(before);
  });

  it("is finished by the next run, wherever it is killed", async () => {
    for (let steps = 0, isDone = false; !isDone; steps += STRIDE) {
      const w = await withFolders(2, { way });
      let life = steps;
      const spend = () => {
        if (life-- <= 0) throw new Error("killed");
      };
      Object.assign(w.hooks, { before: async () => void spend(), after: async () => spend() });
      const vault = new Vault(w.root, { beforeChange: spend });
      isDone = await w.push({ vault }).then(Boolean, () => false);
      life = Infinity;
      const { conflicts, counts } = await (steps % 4 ? w.push() : w.sync());
      expect([conflicts, counts.errors], `step ${steps}`).toEqual([[], 0]);
      await expectWhole(w, 2);
    }
  });
});

it("notes that adopt empty documents are edits of them, and no conflicts", async () => {
  const documents = Object.fromEntries(BODIES.map((_, n) => [`New/Note ${n}`, ""]));
  const w = await createWorld(documents, { pulled: false });
  for (const [n, body] of BODIES.entries()) w.write(`New/Note ${n}.md`, body);
  const before = contentsOf(w);
  expect((await w.push()).conflicts).toEqual([]);
  expect(await w.text("New/Note 1")).toBe("one  two");
  expect(contentsOf(w)).toEqual(before);
  await expectSettled(w);
});

describe("many notes and files", () => {
  it("go in bulk by themselves, also in small folders, as the dry run lists", async () => {
    needsImporter();
    const w = await withFolders(30, { rateLimits: true });
    const preview = await w.push({ dryRun: true });
    expect(w.writes()).toEqual([]);
    const waits = [];
    const report = await w.push({ onEvent: (event) => event.seconds && waits.push(event) });
    expect(itemsOf(report)).toEqual(itemsOf(preview));
    expect([waits, count(w, "documents.create"), count(w, "imports.create")]).toEqual([[], 0, 2]);
    expect((await w.outline.collections.list()).map(({ permission }) => permission)).toEqual([
      null,
      null,
      null,
    ]);
    await expectWhole(w, 30);
  });

  it("are out of a colleague's sight until each has its text", async () => {
    needsImporter();
    const w = await withFolders(26);
    const member = w.clientWith(w.memberToken());
    const seen = new Set();
    w.hooks.after = async () => {
      for (const { id, name } of await member.collections.list()) {
        const notes = (await member.collections.tree(id)).flatMap(({ children }) => children);
        for (const note of notes) expect(await w.text(note.id)).toContain("See");
        seen.add(name);
      }
    };
    await w.push(OPEN);
    expect([...seen].sort()).toEqual(["New 0", "New 1"]);
  });

  const stopAfter = async (w, method, times) => {
    const stop = new AbortController();
    const stopped = once(stop.signal, "abort");
    let answered = 0;
    // Calls overlap, so the later ones are held back: a real server might take them or not.
    w.hooks.before = async (call) => {
      if (call !== method || count(w, method) <= times) return;
      await stopped;
      throw stop.signal.reason;
    };
    w.hooks.after = async (call) => call === method && ++answered === times && stop.abort();
    await expect(w.push({ signal: stop.signal })).rejects.toThrow();
    w.calls.length = 0;
    w.hooks.before = w.hooks.after = async () => undefined;
  };

  it("are not sent twice after a stop, unless edited", async () => {
    needsImporter();
    const w = await withFolders(26);
    await stopAfter(w, "documents.update", 21);
    w.replace("New 0/Part/Note 0.md", "See", "Now see");
    await w.push();
    // Seven of the 28 were still blank.
    expect([count(w, "documents.update"), count(w, "imports.create")]).toEqual([8, 0]);
    expect(await w.text(w.note("New 0/Part/Note 0.md").sync.id)).toContain("Now see");
    await expectWhole(w, 26);
  });

  it("leave nothing behind if the folder changes after a stop", async () => {
    needsImporter();
    const w = await withFolders(26);
    w.write("New 0/Extra.md", "x");
    await stopAfter(w, "documents.update", 5);
    w.remove("New 0/Extra.md");
    await w.push();
    await expectWhole(w, 26);
  });

  it("stay private if a note is held back after a stop", async () => {
    needsImporter();
    const w = await withFolders(26);
    await stopAfter(w, "collections.info", 1);
    w.write(".outlineignore", "Note 0.md\n");
    expect((await w.push(OPEN)).warnings).toMatchObject([{ path: "New 0/Part/Note 0.md" }]);
    const open = (await w.outline.collections.list()).filter(({ permission }) => permission);
    expect(open.map(({ name }) => name)).toEqual(["New 1"]);
  });

  it("go on past a note that fails, which leaves no empty page unless it is a parent", async () => {
    needsImporter();
    const w = await withFolders(26);
    const tooDeep = `${">".repeat(50)} x\n`;
    w.writeAll({ "New 0/Part.md": tooDeep, "New 0/Leaf.md": tooDeep });
    const preview = await w.push({ dryRun: true });
    const report = await w.push();
    expect([report.summary, itemsOf(report)]).toEqual(["27 created, 2 failed", itemsOf(preview)]);
    expect(await w.layout()).not.toHaveProperty(["New 0/Leaf"]);
    expect((await w.status()).changes.map(({ action }) => action)).toEqual(["create", "update"]);
    w.remove("New 0/Leaf.md");
    w.replace("New 0/Part.md", tooDeep, "Mended.\n");
    await w.push();
    expect(await w.text((await w.layout())["New 0/Part"])).toBe("Mended.");
    await expectWhole(w, 26);
  });

  it.each(["a member's key", "a refused import"])("go one by one with %s", async (cause) => {
    const w = await withFolders(26);
    await w.outline.collections.update(w.ids.Old, { permission: "read" });
    w.hooks.before = async (method) => (method === "imports.create" ? refusal(400) : undefined);
    const { summary, warnings } = await w.push({
      ...OPEN,
      ...(cause.includes("key") && { client: w.clientWith(w.memberToken()) }),
    });
    expect(summary).toBe("28 created");
    expect(warnings).toMatchObject([{ message: expect.stringContaining("one by one") }]);
    await expectWhole(w, 26);
  });
});

it("warnings group by cause, with what needs action first", async () => {
  const w = await createWorld({ "Old/Doc": "x" });
  for (let n = 0; n < 3; n++) w.write(`New/Note ${n}.md`, `<div>${n}</div> ![[Doc]] ![[Note 0]]\n`);
  w.writeAll({
    "New/A.md": "![[a.png]] ![](b.png)",
    "New/B.md": "---\na: b\n---\n",
    "Root.md": "x",
  });
  const groups = groupWarnings((await w.push()).warnings);
  expect(
    groups.map((it) => [it.needsAction, it.warnings.length, it.paths.length, it.summary]),
  ).toEqual([
    [true, 2, 1, "An embedded picture, file or note is missing, so Outline cannot show it."],
    [true, 1, 1, expect.stringContaining("only properties")],
    [false, 6, 3, "Outline shows embedded notes as links."],
    [false, 3, 3, "Outline shows HTML as plain text."],
    [false, 1, 0, expect.stringContaining("sync.root_collection")],
  ]);
});
