import { expect, it } from "vitest";
import { isFragile } from "../src/index.js";

const node = (type, ...content) => ({ type, content });
const say = (text, ...marks) => node("paragraph", { type: "text", text, marks });
const list = (block) => node("bullet_list", node("list_item", block));
const table = (...cells) => node("table", ...cells.map((cell) => node("tr", cell)));
const head = node("th", say("h"));

it.each(["press [x]", "1. z", "[^1]: Word", "==y==", ":smile:", "$a$", "&amp;"])(
  "a list with %j is fragile, and a paragraph is not",
  (text) => expect([list(say(text)), say(text)].map(isFragile)).toEqual([true, false]),
);

it.each(["Ask today.", "$5 and $6", "at 10:30:15", "C:\\new"])("a list with %j is not", (text) =>
  expect(isFragile(list(say(text)))).toBe(false),
);

it("a link to a file is fragile in a list, and code is not", () => {
  const file = { type: "link", attrs: { href: "/api/attachments.redirect?id=1" } };
  expect(isFragile(list(say("it", file)))).toBe(true);
  expect(isFragile(list(say("==y==", { type: "code_inline" })))).toBe(false);
});

it("a table is fragile unless Markdown spells it", () => {
  const cell = node("td", say("a"));
  const merged = { ...cell, attrs: { rowspan: 2 } };
  const tables = [
    table(head, cell),
    table(cell),
    table(head, merged),
    table(head, node("td", say("a"), say("b"))),
  ];
  expect(tables.map(isFragile)).toEqual([false, true, true, true]);
});
