import { describe, expect, it } from "vitest";
import { compareText } from "../src/content/text-changes.js";
import { codes, collection, doc, scene } from "./scene.js";

const file = "/api/attachments.redirect?id=75b6ff5a-bf55-4e90-85ce-9649f871014d";

async function imported(text) {
  const { run, editor, fake } = scene(collection("C", [doc("T", [], { text })]));
  const report = await run();
  expect(fake.downloads).toEqual([]);
  return { report, text: editor.listDocuments()[0].text };
}

describe("a document's text", () => {
  it.each([
    "![Map](https://images.test/map.png)",
    "![a [b] c](https://images.test/map.png)",
    "https://www.youtube.com/watch?v=abcdefghijk",
    "```\nhttps://www.youtube.com/watch?v=abcdefghijk\n```",
    "a\n\n\nb",
    "a\n\n\n\\\nb",
    "a\n\n\n\\\n\nb",
    "a\n\n\n1. b\n\n\n---\n\n\n\n---",
    "* a\n\n\n* b",
    "> a\n>\n> \\\n> b",
    "See ![a](a.png) and  ![b](b.png)",
    "* press [x] to close\n* then leave",
    "1. [ ] first\n2. second",
    "C:\\\\Users\\nnext line",
    "- [ ] todo\n- [x] done",
    "* a\n* type `- [ ] x` here",
    `[r.pdf 8](${file})`,
  ])("comes back exactly: %j", async (source) => {
    const { text, report } = await imported(source);
    expect(text).toBe(source);
    expect(report.warnings).toEqual([]);
  });

  it.each([
    ["C:\\Users\\new", /^C:\\\\Users\\\\new$/],
    ["- apples\n- [ ] pears", /^\* apples\n+- \[ \] pears$/],
    ["- [/] half\n- [-] cancelled", /^\* \[\/\] half\n\* \[-\] cancelled$/],
    [`Read [it](${file}) before Friday.`, /^Read \[it\]\(.*&display=link\) before Friday\.$/],
    ["one\ntwo &amp; [three][r]\n\n[r]: https://example.com/é", /^one two & \[three\]/],
  ])("keeps its words, with a warning: %j", async (source, expected) => {
    const { text, report } = await imported(source);
    expect(text).toMatch(expected);
    expect(codes(report)).toEqual(["text-changed"]);
  });

  it.each([
    "See https://e.test/Lab%208.pdf now",
    "![](data:image/png;base64,iVBORw0KGgo=)",
    "- press [x] to close\n\n1. [x] done\n\n| done |\n|--|\n| [x] |",
    "J. Smith wrote it.",
    "````\n```\na. foo\n1. [x]: &amp; <br> a\\nb\n```\n````",
    "[shop](http://bücher.test/y) <http://bücher.test/z>",
    '![alt](/images/icon.png "full-width Harbour")',
    "- [ ] milk\n- [ ] \n- eggs\n- [x]",
  ])("is whole, and not said to lack words: %j", async (text) => {
    for (const files of [{ "Notes/A.md": text }, collection("C", [doc("T", [], { text })])]) {
      const report = await scene(files, { version: "1.9.2" }).run();
      expect(report.warnings.filter(({ code }) => code === "words-lost")).toEqual([]);
    }
  });

  it("is named with the words that Outline lost", async () => {
    const { report } = await imported("Kept\n\n| a |\n|---|\n| b | surplus cell |");
    expect(codes(report)).toEqual(["words-lost"]);
    expect(report.warnings[0].message).toMatch(/^C\/doc-1\.md: .*2 words \(surplus cell\)/);
  });

  it.each([
    ["[https://a.test/b\\_c](https://a.test/b_c)", "<https://a.test/b_c>", "text-changed"],
    ["```\na. step\n```", "```\n1. step\n```", "words-lost"],
    ["a. step\n\n* 7. go", "1. step\n\n* \n  1. go", "text-changed"],
    ["caf&eacute; &#20013;文", "café 中文", "text-changed"],
    ["[^note]: Word", "Word", "words-lost"],
    ["[words](https://a.test/b)", "<https://a.test/b>", "words-lost"],
    ["@[Trains](mention://1a-2b/document/3c-4d)", "[Trains](/doc/3c-4d)", "text-changed"],
    ["@[Trains](mention://1a-2b/document/3c-4d)", "[Boats](/doc/3c-4d)", "words-lost"],
  ])("%j, returned as %j, is %s", (text, returned, code) => {
    expect(compareText({ title: "T", body: { text } }, returned)).toMatchObject([{ code }]);
  });

  it("is not held to Outline's spelling if it was translated from a note", async () => {
    const report = await scene({
      "Notes/A.md": "+ one\n+ two\n\n***\n\n|a|b|\n|-|-|\n|1|2|",
    }).run();
    expect(report).toMatchObject({ ok: true, format: "markdown-folder", warnings: [] });
  });

  it.each([
    ["- [ ] a\n  - b\n\ntext\n\n- keep me", /^- \[ \] a\n.*\* b\n+text\n+\* keep me$/s],
    ["```\na. step\n```", /^```\na\. step\n```$/],
    ["See ![a](https://images.test/a.png)", /^See {1,2}!\[a\]/],
  ])("keeps %j, from a folder and from a backup, on either way", async (text, expected) => {
    for (const files of [{ "Notes/A.md": text }, collection("C", [doc("T", [], { text })])]) {
      for (const bulk of [true, false]) {
        const { run, editor } = scene(files);
        expect(codes(await run({ bulk }))).not.toContain("words-lost");
        expect(editor.listDocuments()[0].text).toMatch(expected);
      }
    }
  });
});
