import fc from "fast-check";
import { expect, it } from "vitest";
import { matchesTree, renderBody, updateBody } from "../src/index.js";
import { anchorsOf, commented, created, links, pushed } from "./sample-vault.js";

const options = { seed: 1, numRuns: 100 };
const words = [
  "one",
  "two",
  "same",
  "你好",
  "**bold**",
  "_it_",
  "`co de`",
  "[[Other Note]]",
  "==hi==",
  "$x$",
  "%%secret%%",
  "<!-- secret -->",
  "$$y$$",
  "C:\\new",
  "![[picture.png]]",
  "[x]",
];
const line = fc
  .array(fc.constantFrom(...words), { maxLength: 4 })
  .map((rest) => ["Say", ...rest].join(" "));
const shapes = [
  "@",
  "@\n@",
  "## @",
  "- @\n\t- @\n- @",
  "1. @\n1. @",
  "- [ ] @\n  - [x] @\n- @",
  "> @\n>\n> @",
  "> [!tip] @\n> @",
  "> [!tip] ## @\n> @",
  "@\n$$a\n- b$$\n@",
  "> [!faq]- @\n> @",
  "| a | b |\n|-|-|\n| @ | @ |",
  "```\ncode\n```",
  "---",
  "![[r.pdf]]",
];
const block = fc
  .tuple(fc.constantFrom(...shapes), fc.array(line, { minLength: 3, maxLength: 3 }))
  .map(([shape, lines]) => {
    let next = 0;
    return shape.replaceAll("@", () => lines[next++] ?? "");
  });
const blocks = fc.array(block, { maxLength: 3 });
const edit = fc.tuple(blocks, blocks, blocks, blocks).map(([head, old, now, tail]) => {
  const around = (middle: string[]) =>
    `${["KEY first", "gap", ...head, ...middle, ...tail, "gap", "last KEY"].join("\n\n")}\n`;
  return { base: around(old), body: around(now) };
});

it("a push gives a tree that matches, with anchors elsewhere intact and no comment in it", () => {
  fc.assert(
    fc.property(edit, ({ base, body }) => {
      const { tree, edits } = pushed(base, body, commented(created(base), "KEY"));
      expect(matchesTree(body, tree, links)).toBe(true);
      expect(anchorsOf(tree)).toEqual(["KEY1:KEY", "KEY2:KEY"]);
      expect(JSON.stringify(edits)).not.toContain("secret");
    }),
    options,
  );
});

it("a pull gives a body that matches, and keeps every comment", () => {
  fc.assert(
    fc.property(edit, ({ base, body }) => {
      const tree = created(body);
      const result = updateBody({ body: base, baseTree: created(base), tree, links });
      expect(matchesTree(result, tree, links)).toBe(true);
      for (const comment of ["%%secret%%", "<!-- secret -->"])
        expect(result.split(comment).length).toBe(base.split(comment).length);
    }),
    options,
  );
});

it("any text survives the way into a note and back to Outline", () => {
  const signs = fc.constantFrom(
    ..."an1中。 *_`~=$[]()<>!#-+|\\:&%",
    "[x] ",
    "a. ",
    ":smile:",
    "<br>",
    "&amp;",
    ":::",
    "<!--",
    "-->",
  );
  const marks = fc.subarray(["strong", "em", "underline", "strikethrough", "highlight"], {
    maxLength: 1,
  });
  const text = fc
    .tuple(fc.array(signs, { minLength: 1, maxLength: 6 }), marks)
    .map(([parts, types]) => ({
      type: "text",
      text: parts.join(""),
      marks: types.map((type) => ({ type })),
    }));
  fc.assert(
    fc.property(fc.array(text, { minLength: 1, maxLength: 3 }), (content) => {
      const tree = { type: "doc", content: [{ type: "paragraph", content }] };
      const body = renderBody(tree, links);
      expect(matchesTree(body, tree, links)).toBe(true);
      expect(matchesTree(body, created(body), links)).toBe(true);
    }),
    { ...options, numRuns: 1000 },
  );
});
