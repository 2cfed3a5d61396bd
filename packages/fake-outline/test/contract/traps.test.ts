import { safeSpelling, toOutline, walkNodes } from "@outline-sync/markdown";
import { beforeAll, describe, expect, test } from "vitest";
import { TRAPS } from "../../../markdown/src/outline/traps.js";
import { onEachRelease } from "./servers.js";

const FILE = "/api/attachments.redirect?id=75b6ff5a-bf55-4e90-85ce-9649f871014d";
const links = { address: "", resolve() {}, note() {}, file() {} };

/** An empty task counts as a plain item, so before 1.7 its own list vanishes instead of the next. */
const EMPTY_TASK = "- [ ] milk\n- [ ] \n\ntext\n\n* eggs\n\n1. ham";

/** For each trap, texts that spring it, each with the words that it must come to. */
const CASES = {
  mixedList: [
    ["- apples\n- [ ] pears", "apples pears"],
    ["* a\n* [ ] b\n- c\n\ntext\n\n- d", "a b c text d"],
  ],
  openTaskList: [
    ["- [ ] a\n  - b\n\ntext\n\n- keep me", "a b text keep me"],
    ["+ [ ] a\n\n  more\n\ntext\n\n1. one\n\n+ two", "a more text one two"],
    [EMPTY_TASK, "milk text eggs ham"],
    ["> - [x] a\n>   - [ ] b\n>     - c\n\n> - d\n>   - e", "a b c d e"],
  ],
  boxInItem: [
    ["- buy [x] milk", "buy [x] milk"],
    ["1. [ ] first\n2. second", "[ ] first second"],
    ["- a\n- type `[ ] x` here", "a type [ ] x here"],
  ],
  escapeAfterBox: [["- [ ] \\*a", "*a"]],
  taskInCell: [["| h |\n|---|\n| a<br>[x] b |", "h a [x] b"]],
  letteredLine: [
    ["```\na. step\n```", "a. step"],
    ["- item\n\n  ```\n  one\n\n  B. two\n  ```", "item one B. two"],
    ["$$\nx. y\n$$", "x. y"],
    ["text\n\n    a. step", "text a. step"],
  ],
  fileLinkInText: [[`Read [it](${FILE}) before Friday.`, "Read it before Friday."]],
  backslashN: [["C:\\Users\\new", "C:\\Users\\new"]],
  blockInNotice: [[":::tip\nSee\n\n| a |\n|---|\n| b |\n\n:::", "See a b"]],
  linkDefinition: [["Text[^1]\n\n[^1]: Word", "Text[^1] [^1]: Word"]],
};

test("each trap of a write has a case that shows its sign", () => {
  const traps = Object.entries(TRAPS).filter(([, { on }]) => on === "write");
  expect(Object.keys(CASES)).toEqual(traps.map(([name]) => name));
  for (const [name, { sign }] of traps) expect(CASES[name][0][0]).toMatch(sign);
});

onEachRelease("traps", (wiki) => {
  let id: string;
  beforeAll(async () => {
    ({ id } = await wiki.create(await wiki.collection(), "traps"));
  });
  const stored = async (text) => {
    await wiki.ok("documents.update", { id, text });
    const parts = Array.from(walkNodes(await wiki.tree(id)), (node) => node.text ?? " ");
    return parts.join("").replace(/\s+/g, " ").trim();
  };

  describe.each(Object.entries(CASES))("%s", (name, cases) => {
    const hasTrap = !(Number.parseFloat(wiki.version) < Number.parseFloat(TRAPS[name].versions));

    test.each(cases)(
      "springs on %j where it exists, but not once it is respelled",
      async (text, words) => {
        expect((await stored(text)) !== words).toBe(hasTrap || text === EMPTY_TASK);
        expect(await stored(safeSpelling(text))).toBe(words);
      },
    );

    test.each(cases)("does not spring on a note with %j", async (text, words) => {
      // A note spells a notice as a callout.
      const note =
        name === "blockInNotice"
          ? text.replace(":::tip", "[!note]").replace(":::", "").replace(/^/gm, "> ")
          : text;
      expect(await stored(toOutline(note, links).text)).toBe(words);
    });
  });

  test.each([
    ["1.7", "- [ ] milk\n- eggs", "milk eggs"],
    ["1.9.2", "$$x\ny$$\n\n*text*", "x y text"],
  ])("releases before %s misread %j, but not as a note", async (release, text, words) => {
    expect((await stored(text)) === words).toBe(wiki.since(release));
    expect(await stored(toOutline(text, links).text)).toBe(words);
  });
});
