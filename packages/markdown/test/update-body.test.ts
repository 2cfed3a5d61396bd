import { expect, it } from "vitest";
import { updateBody } from "../src/index.js";
import { commented, created, links, vaultOf } from "./sample-vault.js";

/** The note after Outline's copy went through the same replacement. */
function pulled(body: string, from: string, to: string, hints: string[] = []) {
  return updateBody({
    body,
    baseTree: created(body),
    tree: created(body.replace(from, to)),
    links,
    hints,
  });
}

it.each([
  ["_one_\n\n\n\nsame\n\n* x\n\nsame two\n", "two", "three"],
  ["A _kept_ [link](Other%20Note.md). %%why%% Then old words. ^id1\n", "old", "new"],
  ["* a\n\t* _b_\n\t* c\n* [/] d\n", "* c", "* c\n\t* new"],
  ["+ [ ] _a_\n+ [ ] b\n", "[ ] _a_", "[x] _a_"],
  ["1) a\n1) b\n1) c\n", "1) b\n", ""],
  ["> [!BUG] _Title_\n> one\n>\n> * _two_\n", "one", "uno"],
  ["> [!faq]+ Old _title_\n> body\n", "Old", "New"],
  ["|a|b|\n|-|-|\n|_1_|2|\n|3|4|\n", "2", "two"],
  ["~~~py title=x\nold\n~~~\n", "old", "new"],
  ["Head\n====\n\n[text][r] old[^1]\n\n[r]: https://e.com\n[^1]: _Source_\n", "old", "new"],
  ["old %%never closed\n\nmore\n", "old", "new"],
])("changes only what changed in %j", (body, from, to) => {
  expect(pulled(body, from, to)).toBe(body.replace(from, to));
});

it("keeps comments, block ids and definitions of a deleted block", () => {
  const body = "a\n\ngone %%mine%% ^id1\n\n> quote\n>\n> [r]: https://e.com\n\nb\n";
  expect(updateBody({ body, baseTree: created(body), tree: created("a\n\nb"), links })).toBe(
    "a\n\n%%mine%%\n\n^id1\n\n[r]: https://e.com\n\nb\n",
  );
});

it("keeps a block id that was edited away", () => {
  expect(pulled("old ^id1\n", "old ^id1", "new")).toBe("new ^id1\n");
});

it("moves a block as it was typed", () => {
  const body = "_a_ %%c%%\n\nb\n\nc\n";
  expect(updateBody({ body, baseTree: created(body), tree: created("b\n\nc\n\n*a*"), links })).toBe(
    "b\n\nc\n\n_a_ %%c%%\n",
  );
});

it("ignores what Markdown cannot show", () => {
  const body = "*  a  word\n";
  expect(
    updateBody({ body, baseTree: undefined, tree: commented(created(body), "word"), links }),
  ).toBe(body);
});

it("keeps a link that resolves only now", () => {
  const [body, empty] = ["_a_ [[Other Note]] old\n", vaultOf({})];
  const tree = created(body.replace("old", "new"), empty);
  expect(updateBody({ body, baseTree: created(body, empty), tree, links })).toBe(
    "_a_ [[Other Note]] new\n",
  );
});

it("takes a hint's spelling, or the whole hint", () => {
  expect(pulled("a\n", "a", "a\n\n*b*", ["_b_ %%c%%\n\nmore"])).toBe("a\n\n_b_ %%c%%\n");
  expect(pulled("a\n", "a", "*b*", ["\n_b_"])).toBe("\n_b_");
});
