import { describe, expect, it } from "vitest";
import { createWorld, itemsOf } from "./world.js";

describe("frontmatter that has become text", () => {
  it.each([
    ["a blank line above it", (text) => `\n${text}`],
    ["a template above it", (text) => `---\ntags: [a]\n---\nTemplate\n${text}`],
    ["no opening rule", (text) => text.slice(4)],
  ])("is not sent, with %s", async (_, spoil) => {
    const w = await createWorld({ "C/A": "Words." });
    w.replace("C/A.md", "\n---\n", "\nsalary: secret\n---\n");
    const whole = w.read("C/A.md");
    w.write("C/A.md", spoil(whole));
    for (const _run of [1, 2]) {
      const { items } = await w.sync();
      expect(items.at(-1).reason).toContain("frontmatter in its text");
    }
    expect(w.writes()).toEqual([]);
    w.write("C/A.md", `${whole}\nMore.\n`);
    await w.sync();
    expect(await w.text("C/A")).toBe("Words.\n\nMore.");
  });

  it("may be quoted in code, or come from Outline", async () => {
    const w = await createWorld({ "C/A": "outline_id: theirs\n\nWords." });
    w.replace("C/A.md", "Words.", "```\noutline_id: mine\n```");
    expect(itemsOf(await w.push())).toEqual(["push updated C/A.md"]);
  });
});

describe("a file that is cut short", () => {
  it.each([
    ["empty", () => ""],
    ["within its first key", (text) => text.slice(0, 10)],
    ["all zeros", (text) => Buffer.alloc(text.length)],
    ["ending in zeros", (text) => `${text.slice(0, -4)}\0\0\0\0`],
  ])("does not wipe its document: %s", async (_, cut) => {
    const w = await createWorld({ "C/A": "Many words." });
    w.write("C/A.md", cut(w.read("C/A.md")));
    for (const _run of [1, 2]) expect(itemsOf(await w.sync())).toEqual(["push error C/A.md"]);
    expect(w.writes()).toEqual([]);
    await w.setText("C/A", "Many new words.");
    await w.sync();
    expect(w.note("C/A.md").body).toBe("Many new words.\n");
    expect((await w.status()).state).toBe("clean");
  });

  it("is not a note that was emptied below its frontmatter", async () => {
    const w = await createWorld({ "C/A": "Many words." });
    w.replace("C/A.md", "Many words.\n", "");
    expect(itemsOf(await w.push())).toEqual(["push updated C/A.md"]);
    expect(await w.text("C/A")).not.toContain("words");
  });
});

describe("what .outlineignore names", () => {
  it("stays in the vault when a rename in Outline moves it", async () => {
    const w = await createWorld({ "C/P": "Parent.", "C/A": "Words." });
    w.write(".outlineignore", "C/P/*1*\nC/P/Diary/\nC/A.md");
    w.write("C/P/Pay [1].md", "secret");
    w.write("C/P/Diary/Monday.md", "secret");
    w.replace("C/A.md", "Words.", "secret");
    await w.setTitle("C/P", "Q");
    await w.setTitle("C/A", "B");
    w.calls.length = 0;
    const preview = await w.sync({ dryRun: true });
    const report = await w.sync();
    expect(itemsOf(preview)).toEqual(itemsOf(report));
    expect(report.warnings).toMatchObject([{ path: ".outlineignore" }]);
    expect(w.read("C/Q/Pay [1].md")).toBe("secret");
    w.write("C/Q/Diary/Tuesday.md", "secret");
    await w.sync();
    expect(w.writes()).toEqual([]);
    w.write("C/Q/Open.md", "For all.");
    expect(itemsOf(await w.push())).toEqual(["push created C/Q/Open.md"]);
  });

  it("does not spread to the folder that one note is moved to", async () => {
    const w = await createWorld({ "C/A": "Words.", "D/B": "More." });
    w.write(".outlineignore", "C/\n");
    await w.outline.documents.move({ id: w.ids["C/A"], collectionId: w.ids.D });
    await w.pull();
    expect(w.read(".outlineignore")).toBe("C/\n/D/A.md\n");
  });
});

it("takes a folder for a note's own if their names differ in case alone", async () => {
  const w = await createWorld({ "C/Other": "Words." });
  w.write("C/Trips.md", "Parent.");
  w.write("C/trips/Rome.md", "Child.");
  await w.push();
  expect(Object.keys(await w.layout()).sort()).toEqual(["C/Other", "C/Trips", "C/Trips/Rome"]);
  expect(w.list()).toEqual(["C/Other.md", "C/Trips.md", "C/Trips/Rome.md"]);
  expect((await w.status()).state).toBe("clean");
});

it("merges an edit after all when its document comes back from the archive", async () => {
  const w = await createWorld({ "C/A": "One.\n\nTwo.", "C/B": "More." });
  const call = (method) => w.outline.documents[method](w.ids["C/A"]);
  w.replace("C/A.md", "One.", "Mine.");
  await call("archive");
  expect((await w.sync()).conflicts).toEqual(["C/A.md"]);
  await call("restore");
  await w.setText("C/A", "One.\n\nTheirs.");
  expect((await w.sync()).conflicts).toEqual([]);
  expect(w.list()).toEqual(["C/A.md", "C/B.md"]);
  expect(await w.text("C/A")).toBe("Mine.\n\nTheirs.");
  expect(w.git("status", "--short")).toBe("");
});

it.each([
  ["before", "documents.create", 2],
  ["after", "documents.create", 1],
  ["after", "documents.create", 2],
])("keeps links to notes still to come, if a push ends %s %s %i", async (when, call, count) => {
  const w = await createWorld({ "C/Old": "Words." });
  const body = "See [[Z]].\n\nAnd [[z|the last]].\n";
  for (const name of ["A", "B"]) w.write(`C/${name}.md`, body);
  w.write("C/Z.md", "Last.\n");
  const stop = new AbortController();
  let calls = 0;
  w.hooks[when] = async (method) => {
    if (method !== call || ++calls !== count) return;
    stop.abort();
    throw stop.signal.reason;
  };
  await expect(w.push({ signal: stop.signal })).rejects.toThrow();
  await w.sync();
  const layout = await w.layout();
  for (const name of ["A", "B"]) {
    expect(w.note(`C/${name}.md`).body).toBe(body);
    expect((await w.text(layout[`C/${name}`])).split(layout["C/Z"])).toHaveLength(3);
  }
  expect(w.writes()).not.toContain("documents.update");
});
