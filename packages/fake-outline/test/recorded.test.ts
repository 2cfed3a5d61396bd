import { describe, expect, test } from "vitest";
import { type ContentNode, parseMarkdown, serializeTree } from "../src/index.js";
import {
  FIXTURES,
  OLDER,
  type Recording,
  readFixture,
  recordedOn,
} from "./recordings/recording.js";
import { replay } from "./recordings/stand-in.js";

type Latest = { name: string; sent: string; text: string; data: ContentNode };

test.each(readFixture<Latest>("outline-markdown"))(
  "$name is stored and returned as by the latest Outline",
  ({ sent, text, data }) => {
    expect(parseMarkdown(sent)).toEqual(data);
    expect(serializeTree(data)).toBe(text);
  },
);

test.each([
  ["the first word of a fence's info", "``` js x=1\na\n```", { language: "js" }],
  ["no title for a layout", '![](u "left-50")', { layoutClass: "left-50", title: null }],
  ["an image's source", '![](u "source=diagrams.net =3x4")', { source: "diagrams.net", width: 3 }],
])("the latest Outline stores %s", (_, sent, attrs) => {
  const [block] = parseMarkdown(sent).content ?? [];
  expect(block?.attrs ?? block?.content?.[0]?.attrs).toMatchObject(attrs);
});

const named = (name: string) =>
  readFixture<Recording>(name).map(
    ({ got, ...each }) => [JSON.stringify(each), each, got] as const,
  );

describe.each(FIXTURES)("as Outline 1.9.2 did with the %s", (name) => {
  test.each(named(name))("%s", (_, each, got) => {
    expect(replay(each, "1.9.2")).toEqual(got);
  });
});

describe.each(OLDER)("as Outline %s did", (release) => {
  test.each(FIXTURES)("with the %s", (name) => {
    for (const { got, ...each } of recordedOn(release, name)) {
      expect(replay(each, release), JSON.stringify(each)).toEqual(got);
    }
  });

  test("each of its own recordings stands for a case of 1.9.2", () => {
    const inUse = FIXTURES.flatMap((name) => recordedOn(release, name));
    const lines = new Set(inUse.map((each) => JSON.stringify(each)));
    expect(readFixture(release).filter((each) => !lines.has(JSON.stringify(each)))).toEqual([]);
  });
});

test.each(named("differences"))("the README's known difference still holds: %s", (_, each, got) => {
  expect(replay(each, "1.9.2")).not.toEqual(got);
});
