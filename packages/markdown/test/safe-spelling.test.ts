import { parseMarkdown, serializeTree } from "@outline-sync/fake-outline";
import fc from "fast-check";
import { expect, it } from "vitest";
import { safeSpelling, wordsLostFromText, wordsLostFromTree } from "../src/index.js";
import { created } from "./sample-vault.js";

const FILE = "/api/attachments.redirect?id=75b6ff5a-bf55-4e90-85ce-9649f871014d";

it.each(["```", "$$"])("nothing is respelled between %s", (fence) => {
  const text = `${fence}\n- a\n- [ ] b ![c](c.png) [d](${FILE}) e\n\n\n\\\nf\n:::tip\n|-|\n:::\n${fence}`;
  expect(safeSpelling(text)).toBe(text);
});

it("a definition that a link uses stays one", () => {
  const text = "See [it][r] and [Other].\n\n[r]: https://a.test\n[other]: https://b.test";
  expect(safeSpelling(text)).toBe(text);
});

const phrases = ["@", "@ [x] @", "\\*@", "`[ ] @`", `@ [@](${FILE}) @`, "**@**", "@ $@$"];
const shapes = [
  "#",
  "- #\n- #",
  "+ #",
  "- [ ] #\n- [x] #",
  "- #\n- [ ] #\n- #",
  "- [ ] #\n  - #",
  "* [ ] #\n\n  #",
  "- #\n  - [ ] #\n    1. #\n  - #",
  "1. #\n2. [ ] #",
  "> - [ ] #\n>   - #",
  "> - #",
  "```\na. @\n\nB. @\n```",
  "> ```\n> c. @\n> ```",
  "| @ | @ |\n|-|-|\n| @<br>[ ] @ | @ |",
  "[^@]: @",
  "## #",
];
const shape = fc
  .tuple(fc.constantFrom(...shapes), fc.infiniteStream(fc.constantFrom(...phrases)))
  .map(([text, next]) => text.replace(/(?<!#)#(?!#)/g, () => next.next().value));
const markdown = fc.array(shape, { minLength: 1, maxLength: 5 }).map((blocks) => {
  let count = 0;
  return blocks.join("\n\n").replaceAll("@", () => `w${++count}`);
});
const options = { seed: 1, numRuns: 300 };

it("Markdown from another tool keeps its words, and gains none", () => {
  fc.assert(
    fc.property(markdown, (text) => {
      const returned = serializeTree(parseMarkdown(safeSpelling(text)));
      expect(returned.match(/w\d+|undefined/g)).toEqual(text.match(/w\d+/g));
      expect(wordsLostFromText(text, returned)).toEqual([]);
    }),
    options,
  );
});

it("the text that Outline returns restores every word of its tree", () => {
  fc.assert(
    fc.property(markdown, (note) => {
      const tree = created(note);
      const restored = parseMarkdown(safeSpelling(serializeTree(tree)));
      expect(wordsLostFromTree(tree, restored)).toEqual([]);
      expect(wordsLostFromTree(restored, tree)).toEqual([]);
    }),
    options,
  );
});
