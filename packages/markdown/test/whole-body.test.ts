import { readFileSync } from "node:fs";
import { parseMarkdown } from "@outline-sync/fake-outline";
import { describe, expect, it } from "vitest";
import {
  attachmentsOf,
  matchesTree,
  missingWords,
  referencesOf,
  renderBody,
  retargetReferences,
  TranslationLimitError,
  toOutline,
  updateBody,
} from "../src/index.js";
import type { ContentNode } from "../src/tree/content-node.js";
import { created, links, OTHER, PICTURE, REPORT, vaultOf } from "./sample-vault.js";

const recordings = readFileSync(
  new URL("../../fake-outline/fixtures/outline-markdown.jsonl", import.meta.url),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const paragraph = (...content: ContentNode[]) => ({
  type: "doc",
  content: [{ type: "paragraph", content }],
});
const text = (value: string, ...marks: string[]) => ({
  type: "text",
  text: value,
  marks: marks.map((type) => ({ type })),
});
const link = (label: string, href: string) => ({
  type: "text",
  text: label,
  marks: [{ type: "link", attrs: { href } }],
});

describe("the recorded inputs", () => {
  it.each(recordings)("$name arrives whole, and a pull leaves it alone", ({ sent, data }) => {
    const body = sent.replaceAll("\r\n", "\n");
    const tree = created(body);
    expect(matchesTree(body, tree, links)).toBe(true);
    expect(missingWords(body, tree, links)).toEqual([]);
    expect(updateBody({ body, baseTree: undefined, tree, links })).toBe(body);
    expect(matchesTree(renderBody(data, vaultOf({})), data, vaultOf({}))).toBe(true);
  });

  it("shows the loss when a note is sent as it is", () => {
    const body = "Before\n\n- apples\n- [ ] pears\n";
    expect(matchesTree(body, parseMarkdown(body), links)).toBe(false);
    expect(missingWords(body, parseMarkdown(body), links)).toEqual(["apples", "pears"]);
  });
});

describe("to Outline and back", () => {
  it.each([
    "one\ntwo **bold** *it* ~~gone~~ ==mark== <u>under</u> `code` $x^2$",
    "[[Other Note]], [[Other Note|alias]], [[Other Note#My Head]], [[#Top]] and [[Missing]]",
    "![[picture.png|300]] and [the report](r.pdf)\n\n![[r.pdf]]",
    "> [!warning] Title\n> Body\n\n> [!note]- Folded\n> Inside",
    "- apples\n- [ ] pears\n- [/] half\n- [x] \\*starred\\*\n- [ ]",
    "- [ ] task\n  - detail\n\ntext\n\n- a later list\n\n1. and another",
    "- type \\[x](y) done",
    "```\na. letter\n\n:::\n```",
    "| a | b |\n| :-- | --: |\n| x \\| y **z** w<br>two | [[Other Note\\|alias]] |",
    "C:\\Users\\new, snake_case, 2 * 3, $5 and $6, wow!! so!!, :smile:, #tag, https://e.com/a_b",
    "Claim.[^1]\n\n[^1]: Source",
    "Ask [@Ada](mention://user/abc) today ^block-1",
    "$$\na_1\n$$",
  ])("%j", (body) => {
    expect(renderBody(created(body), links)).toBe(`${body}\n`);
  });

  it.each([
    "- say `[x] done` here",
    "- see [`[ ] a`](https://e.com)",
    "1. [ ] numbered",
    "> [!tip]",
    "> [!tip] T\n>\n> | a |\n> |-|\n> | b |",
    "$$\\begin{a}\nb\n\\end{a}$$\n\nafter",
    "| :::a<br>b |\n|-|",
  ])("keeps every word of %j", (body) => {
    expect(matchesTree(body, created(body), links)).toBe(true);
  });

  it("sends links and files in Outline's forms", () => {
    expect(
      toOutline("[[Other Note#My Head|x]] [y](Other%20Note.md) [z](r.pdf)\n\n![[r.pdf]]", links)
        .text,
    ).toBe(
      `[x](/doc/${OTHER}#h-my-head) [y](/doc/${OTHER}) [z](/api/attachments.redirect?id=${REPORT}&display=link)\n\n[r.pdf 8](/api/attachments.redirect?id=${REPORT})`,
    );
  });

  it("warns, and keeps remote images away from a create", () => {
    expect(toOutline("plain ![[picture.png]]", links)).toMatchObject({
      warnings: [],
      needsUpdate: false,
    });
    expect(toOutline("![](https://e.com/a.png)", links).needsUpdate).toBe(true);
    expect(toOutline("![[Other Note]]", links).warnings).toEqual([
      'Outline shows the embedded note "Other Note" as a link.',
    ]);
  });
});

describe("comments", () => {
  it.each([
    ["a %%secret%% b", "a  b"],
    ["a\n\n%%\nsecret\n\n# secret\n%%\n\nb", "a\n\nb"],
    ["a\n%%secret%%\nb", "a\\\nb"],
    ["a %%secret\n\nsecret", "a"],
    ["%%\n```\nsecret\n%%\n\nb %%secret%%", "b"],
    ["%%\n```mermaid\n%% secret\n```\nsecret\n%%\n\nb", "b"],
    ["[a](https://e.com/%%secret%%)", "[a](https://e.com/)"],
    ["`%%code%%`\n\n```\n%% kept\n```", "`%%code%%`\n\n```\n%% kept\n```"],
  ])("%j is sent as %j", (body, sent) => {
    expect(toOutline(body, links).text).toBe(sent);
  });
});

describe("renderBody", () => {
  it.each([
    [paragraph(text("100%% sure ~%% List<String>")), "100\\%\\% sure ~\\%\\% List\\<String>"],
    [paragraph(text("Note:", "strong"), text("here")), "<strong>Note:</strong>here"],
    [paragraph(text("a ", "strong"), text("b")), "**a** b"],
    [paragraph(text("a= ", "highlight"), text("b")), "<mark>a=</mark> b"],
    [paragraph(text("1. no list")), "1\\. no list"],
    [paragraph({ type: "emoji", attrs: { "data-name": "smile" } }), "😄"],
    [
      paragraph(link("x", "https://wiki.example/doc/other-note-AbCdEfGhIj#h-two-words")),
      "[[Other Note#two words|x]]",
    ],
    [paragraph(link("x", "/doc/gone-0123456789")), "[x](https://wiki.example/doc/gone-0123456789)"],
    [
      paragraph({ type: "mention", attrs: { type: "document", modelId: OTHER, label: "Old" } }),
      "[[Other Note]]",
    ],
    [
      { type: "doc", content: [{ type: "novel", content: paragraph(text("kept")).content }] },
      "kept",
    ],
  ])("case %#", (tree, body) => {
    expect(renderBody(tree, links)).toBe(`${body}\n`);
    expect(matchesTree(body, tree, links)).toBe(true);
  });

  it("is empty for an empty document", () => {
    expect(renderBody(paragraph(), links)).toBe("");
  });
});

describe("references", () => {
  const body =
    '[[A#h|x]] `[[B]]` %%[[C]]%% ![[A|30]] [t](a%20b.md#h "T") [u](<a b.md>) [w](https://e.com)\n\n[r]: a%20b.md\n';

  it("are found outside code and comments", () => {
    expect(referencesOf(body).map(({ syntax, target }) => `${syntax} ${target}`)).toEqual([
      "wiki A",
      "wiki A",
      ...Array(3).fill("markdown a b.md"),
    ]);
  });

  it("are retargeted and nothing else", () => {
    expect(retargetReferences(body, ({ syntax }) => (syntax === "wiki" ? "N" : "c (d).md"))).toBe(
      '[[N#h|x]] `[[B]]` %%[[C]]%% ![[N|30]] [t](c%20%28d%29.md#h "T") [u](<c %28d%29.md>) [w](https://e.com)\n\n[r]: c%20%28d%29.md\n',
    );
  });

  it("to attachments are listed once", () => {
    expect(
      attachmentsOf(created("![[picture.png]] [x](r.pdf) ![[picture.png]]\n\n![[r.pdf]]")),
    ).toEqual([
      { id: PICTURE, name: undefined },
      { id: REPORT, name: "r.pdf" },
    ]);
  });
});

describe("long notes", () => {
  it("mean the same as their parts", () => {
    const part = `[text][r] %%a\n\nb%%\n\n\`\`\`\n${"code\n\n".repeat(40)}\`\`\`\n\n$$\nx\n\ny\n$$\n\n- a\n- b\n\nend\n\n`;
    const definition = "[r]: https://e.com\n";
    const sent = toOutline(part + definition, links).text;
    expect(toOutline(part.repeat(120) + definition, links).text).toBe(
      Array(120).fill(sent).join("\n\n"),
    );
  });

  it.each([
    ["long", "a".repeat(1_536_001)],
    ["deep", `${">".repeat(41)} a`],
    ["very deep", `${"- ".repeat(5000)}a`],
    ["deep in emphasis", `${"*a _b ".repeat(7000)}c${" b_ a*".repeat(7000)}`],
    ["deep in one run", `${"*".repeat(50_000)}a${"*".repeat(50_000)}`],
    ["deep in images", `${"![".repeat(9000)}a${"](b)".repeat(9000)}`],
    ["dense", "*a ".repeat(30_001)],
  ])("are refused when too %s", (_, body) => {
    expect(() => toOutline(body, links)).toThrow(TranslationLimitError);
  });

  it("are not refused for signs that only stand side by side", () => {
    const body = `${"*.md (**a**) _b_ ![c](d) ".repeat(150)}sign here: ${"_".repeat(500)} end`;
    expect(toOutline(body, links).text).toMatch(/end$/);
  });
});
