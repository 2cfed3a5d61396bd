import { randomUUID } from "node:crypto";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { editOf, outcomeOf, readFixture, TREES } from "../recordings/recording.js";
import { onEachServer } from "./servers.js";

const recorded = readFixture("outline-markdown");

/** Fences and image titles, which later versions read otherwise than 1.9.2. */
const CHANGED_SINCE = /```|~~~|!\[.*"|title:''/;

/** An even spread over the recordings of 1.9.2, which are in order of subject. */
const sample = (name, step) =>
  readFixture(name)
    .filter((each) => !CHANGED_SINCE.test(JSON.stringify(each)))
    .filter((_, index) => index % step === 0);
const edits = sample("edits", 6);

/** How 1.9.2 differs from the recordings, which are of a later version. */
const RELEASED = {
  "image-size": ['"title":null', '"title":""'],
  "code-fence-tilde": [/python/g, 'python title=\\"a.py\\"'],
  "code-fence-nested": [/````/g, "```"],
};

onEachServer("content", (wiki) => {
  const { ok, status } = wiki;
  let id: string;
  beforeAll(async () => {
    ({ id } = await wiki.create(await wiki.collection(), "content"));
  });
  const write = async (text, more = {}) =>
    (await ok("documents.update", { id, text, ...more })).text;

  test.each(recorded)(
    "$name is stored and returned as recorded",
    async ({ name, sent, ...reply }) => {
      const [from, to] = (wiki.isReleased && RELEASED[name]) || ["", ""];
      const { text, data } = JSON.parse(JSON.stringify(reply).replace(from, to));
      expect(await write(sent)).toBe(text);
      expect(await wiki.tree(id)).toEqual(data);
    },
  );

  async function expectAsRecorded(id, { got, ...each }) {
    const { status, data } = await wiki.call("documents.update", { id, ...editOf(each) });
    const outcome = status === 200 ? outcomeOf(data.text, await wiki.tree(id)) : { status };
    expect(outcome, JSON.stringify(each)).toEqual(got);
  }

  test.each(sample("inputs", 15))("$sent is read as recorded", (each) =>
    expectAsRecorded(id, each),
  );

  test.each(edits.filter(({ tree }) => !tree))(
    "$sent is edited into $from as recorded",
    async (each) => {
      await write(each.from);
      await expectAsRecorded(id, each);
    },
  );

  test("edits keep and lose anchors, colours and widths as recorded", async () => {
    const cases = edits.filter(({ tree, sent }) => tree && sent !== undefined);
    const documents = cases.map(({ tree }, index) => ({
      key: `${index}`,
      title: `${index}`,
      content: { tree: TREES.get(tree) },
      children: [],
    }));
    const key = randomUUID();
    const collection = {
      key,
      name: `outline-sync contract test ${key}`,
      permission: null,
      documents,
    };
    const made = (await wiki.client.imports.run({ collections: [collection] })).get(key);
    onTestFinished(() => wiki.client.collections.delete(made.id));
    expect(cases.length).toBeGreaterThan(5);
    for (const [index, each] of cases.entries()) {
      await expectAsRecorded(made.documents.get(`${index}`).id, each);
    }
  });

  test.each([
    [
      "a task list that ends on a plain item eats the next list",
      "- [ ] a\n- b\n\nText\n\n- c",
      "- [ ] a\n- [ ] b\n\nText",
    ],
    ["a box in the middle of an item eats what precedes it", "- buy [x] milk", "- [x] milk"],
    ["a numbered list of tasks vanishes", "Text\n\n1. [ ] a", "Text"],
    ["an escape right after a box gains a word", "- [ ] \\*a", "- [ ] undefined\\*a"],
    [
      "so does a lone backslash after an image",
      "- [ ] ![](a.png)\\",
      "- [ ] \\\n  undefined![](a.png)",
    ],
    [
      "a list in a notice below a task stays plain",
      "- [ ] a\n  :::tip\n  - b\n  :::",
      "- [ ] a\n\n  \n:::tip\n  * b\n\n  :::",
    ],
    ["a lettered line in code gets a number", "```\nb. x\n```", "```\n2. x\n```"],
    ["a notice that holds a table vanishes", "Text\n\n:::tip\n| a |\n|-|\n:::", "Text"],
    ["a task in a cell eats the cell's other lines", "| a<br>[x] b |\n|-|", "| - [x] b |\n|-----|"],
    ["an empty toggle has a full fence", "+++\n+++", "+++++\n\n+++++"],
    ["inline math lengthens a toggle's fence", "+++\n$x$\n+++", "++++++\n$x$\n\n++++++"],
  ])("%s", async (_, sent, text) => {
    expect(await write(sent)).toBe(text);
  });

  test.each([
    ["append", "one", "two", "onetwo"],
    ["append", "one", "\ntwo", "one\n\ntwo"],
    ["prepend", "one", "two", "twoone"],
    ["prepend", "one", "two\n", "two\n\none"],
  ])("%s to %j of %j", async (editMode, before, text, after) => {
    await write(before);
    expect(await write(text, { editMode })).toBe(after);
  });

  test.each([
    ["takes the first match", "a x\n\nb x", "x", "y", "a y\n\nb x"],
    ["searches Outline's own Markdown", "- a\n- b", "* b", "* c", "* a\n* c"],
    ["spans blocks", "a\n\nb\n\nc", "a\n\nb", "# d", "# d\n\nc"],
    ["splits a paragraph", "a b", " ", "\n\nc\n\n", "a\n\nc\n\nb"],
    ["drops the marks of the text that it replaces", "**a b**", "b", "c", "**a** c"],
    ["puts plain text in as typed", "a", "a", "# b\\_", "\\# b\\\\_"],
    ["drops a paragraph added after a list", "- a", "* a", "* b\n\nlost", "* b"],
    ["lands in the wrong place after math", "$x+y$ one two three", "one", "1", "$x+y$ one1o three"],
  ])("a patch %s", async (_, before, findText, text, after) => {
    await write(before);
    expect(await write(text, { editMode: "patch", findText })).toBe(after);
  });

  test("a patch that misses gets 404, and one without findText 400", async () => {
    const patch = { id, text: "x", editMode: "patch" };
    expect(await status("documents.update", { ...patch, findText: "no such text" })).toBe(404);
    expect(await status("documents.update", patch)).toBe(400);
    expect(await wiki.client.documents.supportsPatch()).toBe(true);
  });

  test("a server with patches shows it in the replies to two reading calls", async () => {
    expect((await wiki.ok("auth.info", {})).team).toHaveProperty("guidanceMCP");
    const [collection] = await wiki.ok("collections.list", { limit: 1 });
    expect(collection).toHaveProperty("templateManagement");
  });
});
