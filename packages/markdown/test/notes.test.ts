import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText, encodeText, restoreLineEnds, toLineFeeds } from "../src/files/encoding.js";
import { editNote, parseNote } from "../src/files/frontmatter.js";
import { foldName, safeName, uniqueName } from "../src/files/names.js";

const SEEDED = { seed: 7, numRuns: 300 };
const anyText = fc.string({ unit: "binary", maxLength: 150 });

describe("safeName", () => {
  it.each([
    ["01. Intro", "01. Intro"],
    ["Q3: plans/ideas.", "Q3- plans-ideas"],
    ["con", "con_"],
    ["NUL.txt", "NUL_.txt"],
    ["Console", "Console"],
    ["..", "Untitled"],
    [".hidden", "hidden"],
    ["a#b^c[d]|e", "a-b-c-d--e"],
    ["Cafe\u0301", "Café"],
  ])("makes %j %j", (title, name) => expect(safeName(title)).toBe(name));

  it("is safe, short and stable for any title", () => {
    const long = fc.constantFrom("я", "👨‍👩‍👧", "é", "한").map((letter) => letter.repeat(100));
    fc.assert(
      fc.property(fc.oneof(anyText, long), (title) => {
        const name = safeName(title);
        expect(name).not.toMatch(/^$|^[. ]|[. ]$|[<>:"/\\|?*#^[\]\p{Cc}]/u);
        expect(
          Buffer.byteLength(`${name} 999 (saved during sync).markdown`.normalize("NFD")),
        ).toBeLessThan(255);
        expect(safeName(name)).toBe(name);
      }),
      SEEDED,
    );
  });

  it("tells names apart only where every file system does", () => {
    expect(foldName("STRASSE Cafe\u0301")).toBe(foldName("Straße café"));
    expect(uniqueName("a", (name) => ["a", "a 2"].includes(name))).toBe("a 3");
  });
});

describe("decodeText", () => {
  it("reads back every form that it writes", () => {
    const form = fc.record({
      encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
      bom: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.string({ unit: "grapheme", maxLength: 10 }), form, (end, saved) => {
        const text = `A line of ordinary text, as notes have them.\n${end}`;
        expect(decodeText(encodeText(text, saved), "a.md")).toEqual({ text, form: { ...saved } });
      }),
      SEEDED,
    );
  });

  it("refuses a legacy code page by file and line", () => {
    expect(() => decodeText(Buffer.from("ok\nCaf\xe9", "latin1"), "a.md")).toThrow(
      /^a.md, line 2: not UTF-8/,
    );
  });

  it("keeps each untouched line's own ending", () => {
    expect(restoreLineEnds("a\nnew\nb\nc\n", "a\r\nb\nc\r\n")).toBe("a\r\nnew\r\nb\nc\r\n");
    fc.assert(
      fc.property(fc.array(fc.constantFrom("a", "b", "\n", "\r\n", "\r")), (parts) => {
        const text = parts.join("");
        expect(restoreLineEnds(toLineFeeds(text), text)).toBe(text);
      }),
      SEEDED,
    );
  });
});

describe("frontmatter", () => {
  it.each([
    ["a rule and a paragraph", "---\nJust words.\n---\nMore.\n"],
    ["a rule and a heading", "---\n# Heading\n---\n"],
    ["a rule alone", "---\n\nText.\n"],
    ["a rule and a list", "---\n- a\n- b\n---\n"],
  ])("is not %s", (_, text) => {
    expect(parseNote(text)).toMatchObject({ properties: "", body: text });
    expect(parseNote(editNote(text, { sync: { id: "a" } }))).toMatchObject({
      sync: { id: "a" },
      body: text,
    });
  });

  it.each([
    ["a comment", "# mine\n\ntitle: a: b\n"],
    ["a blank line", "\ntitle: a: b\n"],
    ["a template's command", "<%*\nlet a\n\nlet b\n%>\ncreated: {{date}} x\n"],
    ["an indented key", "  k: v\n  - x\n"],
    ["a key without its space", "tags:a\nk: v\n"],
  ])("that is broken may open with %s", (_, properties) => {
    expect(parseNote(`---\n${properties}---\nBody\n`)).toMatchObject({
      properties,
      body: "Body\n",
    });
  });

  it("stays the user's when it is broken, or an alias bomb", () => {
    const bomb = Array.from(
      { length: 40 },
      (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`,
    ).join("");
    for (const properties of ['title: "unclosed\n  - [\n', `# bomb\na0: &a0 x\n${bomb}`]) {
      const keyed = editNote(`---\n${properties}---\nBody\n`, { sync: { id: "a" } });
      expect(parseNote(keyed)).toMatchObject({ sync: { id: "a" }, properties, body: "Body\n" });
    }
  });

  it("is read as Obsidian rewrites it, and then left alone", () => {
    const text =
      "---\ntags:\n  - a\noutline_id: 'x'\noutline_title: a long\n  title\noutline_sync: false\n---\n";
    const note = parseNote(text);
    expect(note).toMatchObject({ sync: { id: "x", title: "a long title" }, optedOut: true });
    expect(editNote(text, { sync: note.sync })).toBe(text);
  });

  it("that is never closed is flagged", () => {
    expect(parseNote("---\noutline_id: a\nsecret: b\n\nBody").unclosed).toBe(true);
  });

  it("takes any title, and keeps properties and body", () => {
    const lines = fc.array(fc.constantFrom("---", "a: b", "# c", "", "- d", "  e", "...", "text"), {
      maxLength: 8,
    });
    fc.assert(
      fc.property(lines, anyText, (parts, title) => {
        const text = parts.join("\n");
        const { properties, body } = parseNote(text);
        const keyed = parseNote(editNote(text, { sync: { id: "a", title } }));
        expect(keyed).toMatchObject({ sync: { id: "a", title }, properties, body });
      }),
      SEEDED,
    );
  });
});
