import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { createWorld, itemsOf } from "./world.js";

const FORMS = [
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
];
const ALIAS_BOMB = Array.from(
  { length: 30 },
  (_, level) => `k${level + 1}: &k${level + 1} [${Array(9).fill(`*k${level}`)}]\n`,
).join("");

it.each(FORMS)(".outlineignore holds notes back when saved with %s", async (_, save) => {
  const w = await createWorld();
  w.write(".outlineignore", save("C/Privé/\n# mine\n*.draft.md\n"));
  for (const name of ["Privé/A".normalize("NFD"), "B.draft", "Open"]) w.write(`C/${name}.md`, "x");
  await w.push();
  expect(Object.keys(await w.layout())).toEqual(["C/Open"]);
});

it.each([
  ["broken frontmatter", '---\ntags: [a\ntitle: "b\n---\n', ""],
  ["an alias bomb", `---\nk0: &k0 x\n${ALIAS_BOMB}---\n`, ""],
  ["deep frontmatter", `---\na: ${"[".repeat(30_000)}\n---\n`, ""],
  ["deep frontmatter with an odd key", `---\n"#a": ${"[".repeat(30_000)}\n---\n`, ""],
  ["a rule at its start", "---\n\nFirst.\n\n---\n\n", "---\n\nFirst.\n\n---\n\n"],
])("a note with %s loses nothing to a push and a pull", async (_, head, sent) => {
  const w = await createWorld();
  w.write("C/A.md", `${head}Words.\n`);
  await w.push();
  const id = (await w.layout())["C/A"];
  expect((await w.text(id)).replace(/\n{3}/g, "\n\n")).toBe(`${sent}Words.`);
  await w.setText(id, `${sent}Other words.`);
  await w.pull();
  const keyless = w.read("C/A.md").replace(/^outline_.*\n/gm, "");
  expect(keyless).toBe(`${sent && "---\n---\n"}${head}Other words.\n`);
});

it("takes any extension and either form of an accent, and passes over clutter", async () => {
  const w = await createWorld();
  const notes = ["C/A.MD", "C/A/B.markdown", "C/Café.md".normalize("NFD")];
  const clutter = ["C/.DS_Store", "C/._A.MD", "C/D/Thumbs.db", "__MACOSX/C/A.md"];
  for (const path of [...notes, ...clutter]) w.write(path, "See [[Café]] and [[B]].\n");
  await w.push();
  const layout = await w.layout();
  expect(Object.keys(layout).sort()).toEqual(["C/A", "C/A/B", "C/Café"]);
  expect(await w.text(layout["C/A"])).toContain(layout["C/Café"]);
  for (const id of Object.values(layout)) await w.setText(id, "New.");
  await w.sync();
  expect(w.list()).toEqual([...notes, ...clutter].sort());
  for (const path of notes) expect(w.note(path).body).toBe("New.\n");
  expect((await w.status()).state).toBe("clean");
});

it("keeps names under 255 bytes, and long titles whole", async () => {
  const titles = [`${"Й".repeat(99)}1`, `${"Й".repeat(99)}2`, "🚆".repeat(100)];
  const w = await createWorld(Object.fromEntries(titles.map((title) => [`C/${title}`, "Words."])));
  expect(w.list()).toHaveLength(3);
  for (const path of w.list()) {
    expect(Buffer.byteLength(path.normalize("NFD"))).toBeLessThan(255);
    w.replace(path, "Words.", "More.");
  }
  expect((await w.sync()).counts).toMatchObject({ updated: 3, moved: 0 });
  expect(Object.keys(await w.layout())).toEqual(titles.map((title) => `C/${title}`));
});

describe("a note that cannot be sent", () => {
  it.each([
    ["not UTF-8", () => Buffer.from("Café", "latin1")],
    ["40 levels", () => `${"> ".repeat(41)}deep`],
    ["40 levels", () => `${"> - ".repeat(50_000)}deep`],
    ["40 levels", () => `${"*a _b ".repeat(4000)}deep${" b_ a*".repeat(4000)}`],
    ["30000 emphasis signs", () => "a * ".repeat(30_001)],
    ["1536000", () => "word ".repeat(310_000)],
    ["16 MB", () => "x".repeat(16 * 2 ** 20 + 1)],
  ])("is refused alone, and left as it is: %s", async (cause, content) => {
    const w = await createWorld({ "C/Old": "Words." });
    const bytes = Buffer.from(content());
    w.write("C/Bad.md", bytes);
    w.write("C/Good.md", "Words.");
    const report = await w.push();
    expect(itemsOf(report).sort()).toEqual(["push created C/Good.md", "push error C/Bad.md"]);
    expect(report.items.find(({ status }) => status === "error").reason).toContain(cause);
    expect(readFileSync(w.at("C/Bad.md")).equals(bytes)).toBe(true);
  });
});

it("warns when all that an edit adds is held back as a comment", async () => {
  const w = await createWorld({ "C/A": "Words." });
  w.replace("C/A.md", "Words.", "Words.\n\n\\%%secret%% More.");
  expect((await w.push()).warnings).toMatchObject([
    { path: "C/A.md", message: expect.stringContaining("%% comment") },
  ]);
  expect(await w.text("C/A")).toBe("Words.");
});
