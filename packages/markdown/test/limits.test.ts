import { afterAll, describe, expect, it } from "vitest";
import {
  checkShape,
  chooseSide,
  mergeText,
  parseBody,
  renderBody,
  restoreLineEnds,
  TranslationLimitError,
  toOutline,
  updateBody,
} from "../src/index.js";
import { parseCached } from "../src/note/parse/parse-body.js";
import { generate, grow } from "./fuzz/patterns.js";
import { Sandbox } from "./fuzz/sandbox.js";
import { PARSERS, SCANNERS } from "./fuzz/targets.js";
import { created, links } from "./sample-vault.js";

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");
const table = (columns: number, rows: number) =>
  `|${"a|".repeat(columns)}\n|${"-|".repeat(columns)}\n${"|a|\n".repeat(rows)}`;
const WIDE_TABLE = table(20_000, 2000);
const BACKTICKS = times(1500, (index) => `${"`".repeat(index + 1)}a`);
const SENTENCE = "Some **bold** words, a [[link]], `code` and a [page](https://e.com/a_b). ";
/** Looks like the start of a code block that never ends, but is part of a formula. */
const FALSE_FENCE = "$$\n````\n$$\n\n";

describe("before it is parsed", () => {
  it.each([
    ["a wide table with short rows", WIDE_TABLE, /cells|at once/],
    ["a table in a quote", table(2000, 2000).replace(/^/gm, "> "), /cells/],
    ["a table in a list", `- ${table(2000, 2000).replaceAll("\n", "\n  ")}`, /cells/],
    ["a table without edge pipes", table(2000, 2000).replace(/^\||\|$/gm, ""), /cells/],
    ["a table with one wide row", `${table(2, 2000)}${"|a".repeat(2000)}`, /cells/],
    ["many tables", `${table(100, 100)}\n`.repeat(100), /cells/],
    ["ever longer runs of backticks", BACKTICKS, /backticks/],
    ["escaped backticks", "\\`` ".repeat(50_000), /backticks/],
    ["open HTML", "a <? ".repeat(100_000), /HTML/],
    ["open link titles", "[a](b (".repeat(20_000), /titles/],
    ["closing brackets", `![a]${"] ".repeat(100_000)}`, /brackets/],
    ["many dense paragraphs", `${"a* ".repeat(20_000)}\n\n`.repeat(20), /formatting signs/],
    ["entities", "&".repeat(1_000_000), /signs/],
    ["lazy lines", `> a\n${"b\n".repeat(100_000)}`, /quote/],
    ["underlined headings", "a\n=\n".repeat(20_000), /underlined/],
    ["nested footnotes", "[^a]: ".repeat(1000), /nested/],
    ["blank lines in a deep list", `${"- ".repeat(39)}a${"\n".repeat(100_000)}`, /at once/],
    ["short paragraphs", "a\n\n".repeat(500_000), /too many lines/],
    ["accents", `a${"\u0301\u0316".repeat(100_000)}`, /accents/],
  ])("a note is refused for %s", (_, body, cause) => {
    expect(() => checkShape(body)).toThrow(TranslationLimitError);
    expect(() => checkShape(body)).toThrow(cause);
  });

  it.each([
    ["1.5 MB of formatted text", `${SENTENCE.repeat(4)}\n\n`.repeat(5000)],
    [
      "1.5 MB without a blank line",
      "One line of a pasted log, with a_name in it.\n".repeat(33_000),
    ],
    [
      "5,000 rows of 10 columns",
      table(10, 0) + `|${" three short words |".repeat(10)}\n`.repeat(5000),
    ],
    ["10,000 numbered items", times(10_000, (index) => `${index + 1}. An *item*\n`)],
    ["a long code block", `\`\`\`\n${"- a[i] = *p | `x`;\n".repeat(75_000)}\`\`\`\n`],
    ["hostile text in a code block", `~~~\n${WIDE_TABLE}${BACKTICKS}\n~~~\n`],
  ])("a note is not refused for %s", (_, body) => {
    expect(() => checkShape(body)).not.toThrow();
  });
});

describe("in a worker with a small heap", () => {
  const sandbox = new Sandbox(128);
  afterAll(() => sandbox.stop());

  it.each([
    ["a wide table", FALSE_FENCE + table(2000, 2000)],
    ["backticks", FALSE_FENCE + BACKTICKS],
    ["nesting", `${FALSE_FENCE}${">".repeat(500_000)}`],
    ["escaped backticks that pose as items", `a\n${`    - ${"\\`` ".repeat(20)}\n`.repeat(1000)}`],
  ])("refuses what misleads the first look: %s", async (_, text) => {
    expect(() => checkShape(text)).not.toThrow();
    expect(await sandbox.run({ target: "toOutline", text })).toMatchObject({ kind: "refused" });
  });

  it.each([
    ["aliases", times(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`)],
    ["nesting", "[".repeat(10_000)],
  ])("reads properties with %s", async (_, text) => {
    for (const target of ["parseNote", "retargetProperties"])
      expect(await sandbox.run({ target, text })).toEqual({ kind: "done" });
  });

  it("throws nothing but TranslationLimitError for generated texts", async () => {
    for (const pattern of generate(25, 1)) {
      for (const target of Object.keys({ ...SCANNERS, ...PARSERS })) {
        const outcome = await sandbox.run({ target, text: grow(pattern, 300) });
        expect(outcome.kind, JSON.stringify({ target, pattern, outcome })).not.toBe("failed");
      }
    }
  });
});

it("refuses a document whose merged cells would fill a huge table", () => {
  const cell = { type: "td", attrs: { colspan: 1000, rowspan: 1000 } };
  const content = Array(1000).fill({ type: "tr", content: [cell] });
  const tree = { type: "doc", content: [{ type: "table", content }] };
  expect(() => renderBody(tree, links)).toThrow(/cells/);
});

describe("a long table", () => {
  it.each(["| @ | [text][r] |", "@ | [text][r]"])("of rows like %s stays one table", (row) => {
    const cell = (index: number) => `row${index} ${"x".repeat(200)}`;
    const rows = times(200, (index) => `${row.replace("@", cell(index))}\n`);
    const body = `| a | b |\n|-|-:|\n${rows}\n[r]: https://e.com\n`;
    const [first, second] = parseBody(body).root.children;
    expect(first).toMatchObject({ align: [null, "right"], children: { length: 201 } });
    expect(body.slice(first?.position?.end.offset)).toBe("\n\n[r]: https://e.com\n");
    expect(second?.type).toBe("definition");
    const lines = toOutline(body, links).text.split("\n");
    expect(lines.at(-1)).toBe(`| ${cell(199)} | [text](https://e.com) |`);
  });
});

describe("texts too different to compare", () => {
  const lines = (word: string) => times(2100, (index) => `${word} ${index}\n`);

  it("become a conflict that holds both sides", () => {
    const { text, conflicted } = mergeText(lines("base"), lines("mine"), lines("theirs"));
    expect(conflicted).toBe(true);
    expect(chooseSide(text, "local")).toBe(lines("mine"));
    expect(chooseSide(text, "remote")).toBe(lines("theirs"));
  });

  it("get the usual line end, and keep the others around the change", () => {
    const original = `first\n${lines("old").replaceAll("\n", "\r\n")}`;
    expect(restoreLineEnds(`first\n${lines("new")}`, original)).toBe(
      original.replaceAll("old", "new"),
    );
  });
});

it("parses a body once by each set of rules, however many blocks are parsed between", () => {
  const body = "Text <!-- a -->\n\n".repeat(150);
  const [current, early] = [parseCached(body), parseCached(body, "early")];
  for (let index = 0; index < 10; index++) parseCached(`block ${index}`);
  expect(parseCached(body)).toBe(current);
  expect(parseCached(body, "early")).toBe(early);
  expect(parseBody(body)).not.toBe(current);
});

it("keeps a link by reference in a changed block, whatever other definitions the note has", () => {
  const body = `See [this][My  Ref] now.\n\n[other]: https://e.com/b\n[my ref]: https://e.com/a\n`;
  const edited = body.replace("now", "later");
  expect(updateBody({ body, baseTree: created(body), tree: created(edited), links })).toBe(edited);
});
