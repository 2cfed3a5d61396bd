import { randomUUID } from "node:crypto";
import { BulkImportError } from "@outline-sync/outline-client";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import {
  editOf,
  OLDER,
  outcomeOf,
  readFixture,
  recordedOn,
  TREES,
} from "../recordings/recording.js";
import { onEachRelease } from "./servers.js";

const recorded = readFixture("outline-markdown");

/** Fences and image titles, which later versions read otherwise than 1.9.2. */
const CHANGED_SINCE = /```|~~~|!\[.*"|title:''/;

const spread = (recordings, step) =>
  recordings
    .filter((each) => !CHANGED_SINCE.test(JSON.stringify(each)))
    .filter((_, index) => index % step === 0);

/** An even spread over a release's recordings, which are in order of subject. */
function samplesOf(release) {
  const own = OLDER.includes(release) ? readFixture(release).filter(({ tree }) => !tree) : [];
  return [
    ...spread(recordedOn(release, "inputs"), 15),
    ...spread(recordedOn(release, "edits"), 6),
    // The importer, which plants the trees here, would change the mentions of the others.
    ...spread(recordedOn(release, "typed"), 1).filter(({ tree }) => tree === "vendor-table"),
    ...spread(own, 10),
  ];
}

onEachRelease("content", (wiki) => {
  const samples = samplesOf(wiki.version);
  const { ok } = wiki;
  let id: string;
  beforeAll(async () => {
    ({ id } = await wiki.create(await wiki.collection(), "content"));
  });
  const write = async (text, more = {}) =>
    (await ok("documents.update", { id, text, ...more })).text;

  const inputs = recordedOn(wiki.version, "inputs");
  test.each(recorded)("$name is stored and returned as recorded", async ({ sent, text, data }) => {
    if (wiki.isReleased)
      return expectAsRecorded(
        id,
        inputs.find((each) => each.sent === sent),
      );
    expect(await write(sent)).toBe(text);
    expect(await wiki.tree(id)).toEqual(data);
  });

  async function expectAsRecorded(id, { got, ...each }) {
    const { status, data } = await wiki.call("documents.update", { id, ...editOf(each) });
    const outcome = status === 200 ? outcomeOf(data.text, await wiki.tree(id)) : { status };
    expect(outcome, JSON.stringify(each)).toEqual(got);
  }

  test.each(samples.filter(({ from, tree }) => from === undefined && !tree))(
    "$sent is read as recorded",
    (each) => expectAsRecorded(id, each),
  );

  test.each(samples.filter(({ from }) => from !== undefined))(
    "$sent is edited into $from as recorded",
    async (each) => {
      await write(each.from);
      await expectAsRecorded(id, each);
    },
  );

  test("edits keep and lose anchors, colours and widths as recorded, where trees can be imported", async () => {
    const cases = samples.filter(({ tree, sent }) => tree && sent !== undefined);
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
    const planting = wiki.client.imports.run({ collections: [collection] });
    if (!wiki.since("1.8.1")) return expect(planting).rejects.toThrow(BulkImportError);
    const made = (await planting).get(key);
    onTestFinished(() => wiki.client.collections.delete(made.id));
    expect(cases.length).toBeGreaterThan(5);
    for (const [index, each] of cases.entries()) {
      await expectAsRecorded(made.documents.get(`${index}`).id, each);
    }
  });

  test.each([
    [
      "a task list that ends on a plain item eats the next list, or vanishes before 1.7",
      "- [ ] a\n- b\n\nText\n\n- c",
      wiki.since("1.7") ? "- [ ] a\n- [ ] b\n\nText" : "Text\n\n* c",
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

  /** The text after a patch, or the status of its refusal. */
  async function patched(before, findText, text) {
    const written = await write(before);
    const reply = await wiki.call("documents.update", { id, text, editMode: "patch", findText });
    if (reply.status === 200) return reply.data.text;
    expect((await wiki.info(id)).text).toBe(written);
    return reply.status;
  }
  const hasPatches = wiki.since("1.7");

  test.each([
    ["takes the first match", "a x\n\nb x", "x", "y", "a y\n\nb x"],
    ["searches Outline's own Markdown", "- a\n- b", "* b", "* c", "* a\n* c"],
    ["spans blocks", "a\n\nb\n\nc", "a\n\nb", "# d", "# d\n\nc"],
    ["splits a paragraph", "a b", " ", "\n\nc\n\n", "a\n\nc\n\nb"],
    ["drops the marks of the text that it replaces", "**a b**", "b", "c", "**a** c"],
    ["puts plain text in as typed", "a", "a", "# b\\_", "\\# b\\\\_"],
    ["drops a paragraph added after a list", "- a", "* a", "* b\n\nlost", "* b"],
    ["lands in the wrong place after math", "$x+y$ one two three", "one", "1", "$x+y$ one1o three"],
    ["of an image's size lands after it", '![](u " =200x80")', "200", "1", '![](u " =200x80")1'],
    ["gets 404 if it misses", "a", "no such text", "x", 404],
    ["gets 400 without findText", "a", undefined, "x", 400],
    ["does not find a curly quote by a straight one", "don’t", "don't", "x", 404],
  ])("a patch %s, or is refused before 1.7", async (_, before, findText, text, after) => {
    expect(await patched(before, findText, text)).toBe(hasPatches ? after : 400);
  });

  test("before 1.9.2, the text has straight quotes where the tree has curly ones", async () => {
    const typed = "“Don’t”";
    expect(await write(typed)).toBe(wiki.since("1.9.2") ? typed : `"Don't"`);
    expect(await wiki.tree(id)).toMatchObject({ content: [{ content: [{ text: typed }] }] });
    expect(await patched(typed, typed, "Do")).toBe(hasPatches ? "Do" : 400);
  });

  test.each([
    ["a nested tick", "- [ ] a\n  - [ ] b", "[ ] b", "[x] b", "- [ ] a\n  - [x] b"],
    ["another kind of nested list", "* a\n  * b", "* b", "- [ ] b", "* a\n  - [ ] b"],
    ["bold in an item", "* a\n* b", "a", "**a**", "* **a**\n* b"],
  ])("before 1.9.2, a patch ignores %s", async (_, before, findText, text, after) => {
    const older = hasPatches ? before : 400;
    expect(await patched(before, findText, text)).toBe(wiki.since("1.9.2") ? after : older);
  });

  test("a server shows in the replies to two reading calls whether it has patches", async () => {
    const { team } = await wiki.ok("auth.info", {});
    const [collection] = await wiki.ok("collections.list", { limit: 1 });
    expect("guidanceMCP" in team).toBe(hasPatches);
    expect("templateManagement" in collection).toBe(hasPatches);
    expect(await wiki.client.documents.supportsPatch()).toBe(hasPatches);
  });
});
