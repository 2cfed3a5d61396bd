import { expect, it } from "vitest";
import { matchesTree, missingWords } from "../src/index.js";
import type { ContentNode } from "../src/tree/content-node.js";
import { walkNodes } from "../src/tree/walk.js";
import {
  anchorsOf,
  commented,
  created,
  links,
  OTHER,
  PICTURE,
  pushed,
  REPORT,
  vaultOf,
} from "./sample-vault.js";

const nodes = (tree: ContentNode, type: string) =>
  [...walkNodes(tree)].filter((node) => node.type === type);

it.each([
  ["another paragraph", "a KEY\n\nold\n\nb KEY", "a KEY\n\nnew\n\nb KEY"],
  [
    "the same paragraph",
    "One KEY and **old** words.",
    "One KEY and **new** words, [[Other Note]].",
  ],
  [
    "the second of twins",
    "x\n\nsame text\n\na KEY\n\nsame text\n\nb KEY",
    "x\n\nsame text\n\na KEY\n\nsame words\n\nb KEY",
  ],
  ["twins with anchors", "KEY same text\n\nKEY same text", "KEY same text\n\nKEY same words"],
  ["a list item", "- a KEY\n- old", "- a KEY\n- new"],
  ["a task's box", "- [ ] a KEY", "- [x] a KEY"],
  ["a table cell", "| a KEY | b |\n|-|-|\n| c | old |", "| a KEY | b |\n|-|-|\n| c | new |"],
  ["a callout", "> [!tip]\n> a KEY\n>\n> old", "> [!tip]\n> a KEY\n>\n> new"],
  ["a new paragraph between anchors", "KEY one.\n\nKEY two.", "KEY one.\n\nnew\n\nKEY two."],
  ["a deletion between anchors", "a KEY\n\ngone\n\nb KEY", "a KEY\n\nb KEY"],
  [
    "a join of two paragraphs",
    "a KEY b\n\nmany more words here\n\nend",
    "a KEY b many more words here\n\nend",
  ],
  [
    "a list at the top that is cut in two, and the block below it",
    "- a\n- b\n\nold\n\nc KEY",
    "- a\n\nnew\n\n- b\n\nolder\n\nc KEY",
  ],
  ["a swap", "a KEY\n\nplain", "plain\n\na KEY"],
  ["code", "```\nKEY = old\n```", "```\nKEY = new\n```"],
])("keeps comment anchors through an edit of %s", (_, base, body) => {
  const before = commented(created(base), "KEY");
  const { tree, warnings } = pushed(base, body, before);
  expect(matchesTree(body, tree, links)).toBe(true);
  expect(anchorsOf(tree)).toEqual(anchorsOf(before));
  expect(warnings).toEqual([]);
  expect(JSON.stringify(tree)).not.toContain("\u2060");
});

it("leaves a whole document after each step", () => {
  const [base, body] = ["KEY same text\n\nKEY same text", "KEY same text\n\nKEY same words"];
  const { states } = pushed(base, body, commented(created(base), "KEY"));
  expect(
    states.map((tree) => [base, body].findIndex((each) => matchesTree(each, tree, links))),
  ).toEqual([0, 1, 1]);
});

it("sends nothing for a comment or spacing", () => {
  expect(pushed("- a\n- b", "* a %%c%%\n\n* b\n").edits).toEqual([]);
});

it("keeps column widths, and still sends a change of formatting alone", () => {
  const [base, body] = ["| a |\n|-|\n| b |", "| a |\n|-|\n| **b** |"];
  const before = created(base);
  for (const cell of [...nodes(before, "th"), ...nodes(before, "td")])
    cell.attrs = { ...cell.attrs, colwidth: [90] };
  const { tree } = pushed(base, body, before);
  expect(matchesTree(body, tree, links)).toBe(true);
  expect(nodes(tree, "td")[0]?.attrs?.colwidth).toEqual([90]);
  expect(pushed(base, `${base}\n| c |`, before).warnings).toEqual([
    'The table that starts "a" will lose 1 column width.',
  ]);
});

it("ticks a task together with its subtask", () => {
  const body = "- [x] a\n  - [x] b";
  expect(matchesTree(body, pushed("- [ ] a\n  - [ ] b", body).tree, links)).toBe(true);
});

it("keeps a mention a mention", () => {
  const before = created(`- see @[Other Note](mention://m1/document/${OTHER}) old`);
  const { tree } = pushed("- see [[Other Note]] old", "- see [[Other Note]] new", before);
  expect(nodes(tree, "mention")).toMatchObject([{ attrs: { id: "m1", modelId: OTHER } }]);
});

it("rewrites a reference that leads somewhere new, but not one that leads nowhere", () => {
  const body = "![[picture.png]]\n\n[[Other Note]] old";
  const before = created(body, vaultOf({ "picture.png": REPORT }));
  const { tree } = pushed(body, body, before);
  expect(nodes(tree, "image")[0]?.attrs?.src).toContain(PICTURE);
  expect(JSON.stringify(tree)).toContain(`/doc/${OTHER}`);
  expect(pushed(body, body, tree, vaultOf({})).edits).toEqual([]);

  const edited = body.replace("old", "new");
  const after = pushed(body, edited, tree, vaultOf({})).tree;
  expect(matchesTree(edited, after, links)).toBe(true);
  expect(missingWords(edited, after, vaultOf({}))).toEqual([]);
});

it("replaces the text on an older Outline, and says what that costs", () => {
  const base = "a KEY\n\nold";
  const { edits, warnings } = pushed(
    base,
    "a KEY\n\nnew",
    commented(created(base), "KEY"),
    links,
    "1.5",
  );
  expect(edits).toEqual([{ editMode: "replace", text: "a KEY\n\nnew" }]);
  expect(warnings).toEqual([
    'This version of Outline can only have the whole text replaced. The paragraph that starts "a KEY" will lose 1 comment anchor.',
  ]);
});
