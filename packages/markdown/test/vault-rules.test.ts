import { expect, it } from "vitest";
import {
  chooseSide,
  editNote,
  mergeText,
  PathIndex,
  readExclusions,
  retargetCanvas,
  retargetProperties,
} from "../src/index.js";

const FILES = [
  "C/a/img/fig.png",
  "C/b/img/fig.png",
  "C/bb/fig.png",
  "C/b/x/y/N.md",
  "C/N.md",
  "R.md",
  "C/b/R.md",
];

it.each([
  ["fig.png", "C/b/Note.md", "C/b/img/fig.png"],
  ["FIG.png", "C/a/Note.md", "C/a/img/fig.png"],
  ["img/fig.png", "C/b/Note.md", "C/b/img/fig.png"],
  ["fig.png", "D/Note.md", "C/bb/fig.png"],
  ["a/img/fig.png", "C/b/Note.md", "C/a/img/fig.png"],
  ["N", "C/b/Note.md", "C/b/x/y/N.md"],
  ["N", "C/a/Note.md", "C/N.md"],
  ["R", "C/b/Note.md", "R.md"],
])("[[%s]] in %s leads to %s", (target, from, path) => {
  expect(new PathIndex(FILES).resolve({ target, syntax: "wiki" }, from)).toBe(path);
});

const rename = ({ target }) =>
  /^Ann(\.md)?$/.test(target) ? target.replace("Ann", "O'Ann") : undefined;

it.each([
  ['author: "[[Ann]]"', `author: "[[O'Ann]]"`],
  ["author: '[[Ann#Bio|A]]' # why", "author: '[[O''Ann#Bio|A]]' # why"],
  ['by:\n  - "[[Bob]]"\n  - "![[Ann]]"', `by:\n  - "[[Bob]]"\n  - "![[O'Ann]]"`],
  ['by: ["[[Ann]]", "[a](Ann.md)"]', `by: ["[[O'Ann]]", "[a](O'Ann.md)"]`],
  ["up: [[Ann]]\nname: Ann", "up: [[O'Ann]]\nname: Ann"],
  ['broken: [\nby: "[[Ann]]"', `broken: [\nby: "[[O'Ann]]"`],
])("the property %j follows a rename", (before, after) => {
  expect(retargetProperties(`${before}\n`, rename)).toBe(`${after}\n`);
});

it("a link without quotes gets them where its new name needs them", () => {
  expect(retargetProperties("up: [[Ann]]\n", () => "'Tis")).toBe(`up: "[['Tis]]"\n`);
});

it("a changed property keeps its place among the sync keys", () => {
  const text = "---\na: 1\noutline_id: x\nb: 2\n---\n";
  expect(editNote(text, { properties: "a: 3\nb: 2\n" })).toBe(text.replace("1", "3"));
});

it("a canvas follows a rename, and keeps its other bytes", () => {
  const canvas = (name) =>
    `{\n\t"nodes":[\n\t\t{"type":"file","file":"C/${name}.md"},\n\t\t{"text" : "Ann: \\"[[${name}]]\\"\\n\`[[Ann]]\`","label":"Ann"}]}`;
  const move = (path) => (path === "C/Ann.md" ? "C/O'Ann.md" : undefined);
  expect(retargetCanvas(canvas("Ann"), rename, move)).toBe(canvas("O'Ann"));
});

it.each([
  ["templates.json", { folder: "/Meta/T/" }, "meta/t/a.md", "Meta/Tx/a.md"],
  ["templates.json", { folder: "/" }, undefined, "a.md"],
  ["plugins/templater-obsidian/data.json", { templates_folder: "T" }, "T/a/b.md", "C/T/a.md"],
  ["app.json", { userIgnoreFilters: ["", "Old/", "/(/"] }, "Old/a.md", "C/Old/a.md"],
  ["app.json", { userIgnoreFilters: ["/draft-\\d/"] }, "C/Draft-1.md", "C/draft.md"],
  ["app.json", { userIgnoreFilters: null }, undefined, "a.md"],
])("%s with %j excludes %s and not %s", (file, json, excluded, kept) => {
  const { excludes, problem } = readExclusions(
    new Map([[`.obsidian/${file}`, JSON.stringify(json)]]),
  );
  expect([excluded, kept].filter((path) => path && excludes(path))).toEqual(
    excluded ? [excluded] : [],
  );
  expect(problem).toBeUndefined();
});

it("a merge never parts the two ends of an HTML comment", () => {
  const base = "one\n\ntwo\n\nthree\n";
  const { text } = mergeText(
    base,
    "<!-- one\n\ntwo\n\nthree secret -->\n",
    base.replace("one", "1"),
  );
  expect(chooseSide(text, "remote")).toBe(base.replace("one", "1"));
});
