import fc from "fast-check";
import { expect, it } from "vitest";
import { renderBody, toOutline, updateBody } from "../src/index.js";
import { created, links, pushed } from "./sample-vault.js";

const OPEN_FENCE = "%%\n```\nsecret\n%%";
const UNCLEAR = expect.stringContaining("unclear where a %% comment");

it.each([
  [`a\n\n${OPEN_FENCE}\n\n\`\`\`js\nx\n\`\`\`\n\n%%secret%%`, "a"],
  ["a\n\n%%```\nsecret\n```\n%%\n\n```js\nx\n```\n\n%%secret%%", "a"],
  [`a\n\n${OPEN_FENCE}\n\n${OPEN_FENCE}\n\nb`, "a\n\nb"],
  ["a \\%%secret%%", "a"],
  ["a \\%%secret\\%% b", "a  b"],
  ["a \\%% b %%secret%%", "a"],
])("holds back whatever may be a comment in %j, and warns", (body, text) => {
  expect(toOutline(body, links)).toMatchObject({ text, warnings: [UNCLEAR] });
  const edit = pushed("a\n", body);
  expect(JSON.stringify(edit.edits)).not.toContain("secret");
  expect(edit.warnings).toContainEqual(UNCLEAR);
  const tree = created(body.replace("a", "new"));
  expect(updateBody({ body, baseTree: created(body), tree, links }).trimEnd()).toBe(
    body.replace("a", "new"),
  );
});

it.each([
  ["100\\%% sure", "100%% sure"],
  ["\\%\\%shown\\%\\% %%secret%%", "%%shown%%"],
  ["`\\%%` and `%%`", "`\\%%` and `%%`"],
  ["%%\n```\nsecret\n```\n%%\n\nb", "b"],
])("has no doubt about %j", (body, text) => {
  expect(toOutline(body, links)).toMatchObject({ text, warnings: [] });
});

it("writes a link's title so that it opens no comment", () => {
  const body = renderBody(created('[a](https://e.com "1\\%\\% 2\\%\\%\\%")\n\nb'), links);
  expect(body).toContain('"1\\%\\% 2\\%\\%\\%"');
  expect(toOutline(body, links).warnings).toEqual([]);
});

it("holds back the rest of a note with too many doubts", () => {
  expect(toOutline(`a ${"\\%%secret ".repeat(500)}`, links).text).toBe("a");
});

it("sends no comment, whatever stands around it", () => {
  const piece = fc.constantFrom(
    OPEN_FENCE,
    "%%\n~~~\nsecret\n%%",
    "%%\n```mermaid\n%% secret\n```\nsecret\n%%",
    "%%secret%%",
    "\\%%secret%%",
    "%%secret ` secret%% `code`",
    "```\ncode\n```",
    "```js\n%% code\n```",
    "~~~\ncode\n~~~",
    "100\\%% sure",
    "text",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      expect(toOutline(pieces.join("\n\n"), links).text).not.toContain("secret");
    }),
    { seed: 3, numRuns: 300 },
  );
});
