import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readSource } from "../../src/sources/read-source.js";
import { shapeOf, textOf, zipWith } from "./scene.js";

const rename = (from, to) => (bytes) =>
  Buffer.from(bytes.toString("latin1").replaceAll(from, to), "latin1");

/** Changes a field of the last entry's record in the central directory. */
const restate = (offset, value) => (bytes) => {
  bytes.writeUInt32LE(value, bytes.lastIndexOf("PK\x01\x02") + offset);
  return bytes;
};
const [FLAGS, CHECKSUM, SIZE] = [8, 16, 24];
const DEFLATED = 8 << 16;

async function refusal(files, options) {
  const error = await readSource(await zipWith(files, options)).catch((error) => error);
  expect(error.name).toBe("SourceRefusedError");
  return error.message;
}

it.each(["../x.md", "..\\x.md", "/a/x.md", "C:/x.md", "a/../.."])(
  "refuses the entry %s",
  async (name) => {
    const message = await refusal(
      { "ok.md": "", "aa/x.md": "" },
      { damage: rename("aa/x.md", name) },
    );
    expect(message).toContain(`${JSON.stringify(name.replace("\\", "/"))} leads out of the zip`);
  },
);

it.each([
  ["is a symbolic link", "p.png", { mode: 0o120777 }],
  ["is encrypted", "p.png", { damage: restate(FLAGS, DEFLATED | 1) }],
  ["unpacks past the limit of 512 MB of text", "a.md", { damage: restate(SIZE, 513 * 2 ** 20) }],
  ["does not unpack to what its header states (too many", "p.png", { damage: restate(SIZE, 10) }],
  ["does not unpack to what its header states (not enough", "a.md", { damage: restate(SIZE, 2e6) }],
  [
    "does not unpack to what its header states (wrong checksum",
    "a.md",
    { damage: restate(CHECKSUM, 1) },
  ],
])("refuses an entry that %s", async (cause, name, options) => {
  expect(await refusal({ [name]: Buffer.alloc(1e6) }, options)).toContain(`"${name}" ${cause}`);
});

it("adds up the entries' sizes before it unpacks any", async () => {
  const files = { "a.png": "x".repeat(100), "b.png": "x" };
  const message = await refusal(files, { damage: restate(SIZE, 2 ** 32 - 50) });
  expect(message).toContain('"b.png" unpacks past the limit of 4096 MB');
});

it("takes a repeated entry only if it is the same", async () => {
  const damage = rename("b.md", "a.md");
  expect(await refusal({ "a.md": "1", "b.md": "2" }, { damage })).toContain(
    '"a.md" is there twice',
  );
  const source = await readSource(await zipWith({ "a.md": "1", "b.md": "1" }, { damage }));
  expect(shapeOf(source)).toEqual(["Notes: a"]);
});

it("refuses a zip that was cut short", async () => {
  const message = await refusal({ "a.md": "" }, { damage: (bytes) => bytes.subarray(0, 60) });
  expect(message).toContain("Notes.zip is neither a folder nor a whole zip");
});

it("reads a UTF-8 name that lacks the flag for it", async () => {
  const path = await zipWith({ "Café.md": "x" }, { damage: restate(FLAGS, DEFLATED) });
  expect(shapeOf(await readSource(path))).toEqual(["Notes: Café"]);
});

describe("names in a code page", () => {
  const [CENTRAL, MADE_BY] = ["PK\x01\x02", 4];
  /** A zip as Windows writes it: names in its code page, and no flag that says so. */
  function windowsZip(files, encoding) {
    const names = Object.keys(files).map((name) => iconv.encode(name, encoding).toString("latin1"));
    const blanks = names.map((name, index) => String(index).padEnd(name.length, "@"));
    const damage = (bytes) => {
      const named = blanks.reduce((all, blank, at) => rename(blank, () => names[at])(all), bytes);
      for (const { index } of named.toString("latin1").matchAll(new RegExp(CENTRAL, "g"))) {
        named.writeUInt16LE(20, index + MADE_BY);
        named.writeUInt16LE(0, index + FLAGS);
      }
      return named;
    };
    return zipWith(Object.fromEntries(Object.values(files).map((it, at) => [blanks[at], it])), {
      damage,
    });
  }

  it.each([
    ["gbk", "文档", "图片"],
    ["gbk", "notes", "图片"],
    ["big5", "功能", "圖片"],
    ["shift_jis", "予定表", "ソース"],
    ["cp949", "문서", "그림"],
    ["cp866", "Заметка", "Рисунок"],
    ["cp850", "Søren", "Übersicht"],
  ])(
    "are refused without their encoding, and read with it: %s %s",
    async (encoding, note, image) => {
      const files = { [`${note}.md`]: `![](${image}.png)`, [`${image}.png`]: "png" };
      const path = await windowsZip(files, encoding);
      await expect(readSource(path)).rejects.toThrow(
        /Notes.zip is refused: .*does not state.*--encoding/,
      );
      const source = await readSource(path, undefined, { encoding });
      expect(shapeOf(source)).toEqual([`Notes: ${note}`]);
      expect(textOf(source, note)).toContain(`attachments.redirect?id=<${image}.png>`);
    },
  );

  it("are refused in an encoding that they are not in, or that is none", async () => {
    const path = await windowsZip({ "文档.md": "x" }, "gbk");
    const read = (encoding) => readSource(path, undefined, { encoding });
    await expect(read("utf-8")).rejects.toThrow("is not in utf-8");
    await expect(read("chinese-ish")).rejects.toThrow(
      '"chinese-ish" is not the name of an encoding',
    );
  });

  it("leave a name alone that the zip marks as UTF-8", async () => {
    const source = await readSource(await zipWith({ "文档.md": "x" }), undefined, {
      encoding: "gbk",
    });
    expect(shapeOf(source)).toEqual(["Notes: 文档"]);
  });
});
