import fc from "fast-check";
import { expect, it } from "vitest";
import { chooseSide, hasConflictMarkers } from "../src/merge/conflict-markers.js";
import { mergeText } from "../src/merge/merge.js";

it.each([
  [
    "sentences of one paragraph",
    "One. Two. Three.\n",
    "Uno. Two. Three.\n",
    "One. Dos. Three.\n",
    "Uno. Dos. Three.\n",
  ],
  ["Chinese sentences", "一。二。\n", "壹。二。\n", "一。贰。\n", "壹。贰。\n"],
  ["neighbouring items", "- a\n- b\n", "- A\n- b\n", "- a\n- B\n", "- A\n- B\n"],
  ["cells of one row", "| a | b |\n", "| A | b |\n", "| a | B |\n", "| A | B |\n"],
  ["one addition made twice", "a\n", "a\n\nb\n\nc\n", "a\n\nb\n", "a\n\nb\n\nc\n"],
  ["a missing final newline", "a\n\nb", "A\n\nb", "a\n\nb\n\nc\n", "A\n\nb\n\nc\n"],
  [
    "typing in an item that is indented",
    "- a\n- b\n",
    "- a\n  - b\n",
    "- a\n- b c\n",
    "- a\n  - b c\n",
  ],
  ["typing in a task that is ticked", "- [ ] a\n", "- [x] a\n", "- [ ] a b\n", "- [x] a b\n"],
  ["a word in a paragraph that became an item", "a b\n", "a new b\n", "- a b\n", "- a new b\n"],
  ["typing above a new paragraph", "A b.\n", "> A b.\n\nNew\n", "A b. C.\n", "> A b. C.\n\nNew\n"],
  [
    "typing in a paragraph that is split",
    "A b. C d.\n",
    "A b.\n\nC d.\n",
    "A b. C d. E.\n",
    "A b.\n\nC d. E.\n",
  ],
  [
    "a word, and an item that is made and typed in",
    "A b. C.\n",
    "A new b. C.\n",
    "- A b. C. D\n",
    "- A new b. C. D\n",
  ],
])("merges %s", (_, base, local, remote, text) => {
  expect(mergeText(base, local, remote)).toEqual({ text, conflicted: false });
});

it.each([
  ["one sentence edited twice", "a b c.\n", "A b c.\n", "a b C.\n"],
  ["an edit and a deletion", "a\n\nb c\n", "a\n", "a\n\nb c d\n"],
  ["two additions in one place", "a\n", "a\nb\n", "a\nc\n"],
  ["texts with no base", undefined, "a\nb\n", "a\n"],
])("marks %s", (_, base, local, remote) => {
  const { text, conflicted } = mergeText(base, local, remote);
  expect([conflicted, chooseSide(text, "local"), chooseSide(text, "remote")]).toEqual([
    true,
    local,
    remote,
  ]);
});

it("keeps a clean edit in the line of a clash, whichever side is chosen", () => {
  const { text } = mergeText("One. Two.\n", "Uno. Two.\n", "Eins. Zwei.\n");
  expect(chooseSide(text, "local")).toBe("Uno. Zwei.\n");
});

it("keeps a sentence that both sides have, whichever is chosen", () => {
  const { text } = mergeText("Kept. Old.\n", "Kept. Mine.\n", "New. Kept.\n");
  expect([chooseSide(text, "local"), chooseSide(text, "remote")]).toEqual([
    "New. Kept. Mine.\n",
    "New. Kept.\n",
  ]);
});

it("reads git's diff3 style", () => {
  const text = "<<<<<<< HEAD\na\n||||||| base\nb\n=======\nc\n>>>>>>> outline\n";
  expect([chooseSide(text, "local"), chooseSide(text, "remote")]).toEqual(["a\n", "c\n"]);
});

it("loses no new word, and marks exactly the conflicts", () => {
  const tokens = fc.array(fc.constantFrom("a", "b", " ", ". ", "\n", "\n\n", "- "), {
    maxLength: 25,
  });
  const edits = fc.array(fc.tuple(fc.nat(25), fc.nat(3), fc.boolean()), { maxLength: 4 });
  const edit = (base, changes, side) => {
    const parts = [...base];
    for (const [index, [at, count, types]] of changes.entries())
      parts.splice(at, count, types ? ` ${side}${index} ` : "");
    return parts.join("");
  };
  fc.assert(
    fc.property(tokens, edits, edits, (base, mine, theirs) => {
      const [local, remote] = [edit(base, mine, "L"), edit(base, theirs, "R")];
      const { text, conflicted } = mergeText(base.join(""), local, remote);
      for (const word of `${local} ${remote}`.match(/[LR]\d/g) ?? []) expect(text).toContain(word);
      expect(hasConflictMarkers(text)).toBe(conflicted);
    }),
    { seed: 7, numRuns: 2000 },
  );
});

it.each([
  ["a comment", "A\n\n%%\nc\n\nd\n%%\n\nB\n", "\nB", "\n## New\n\nB", "A\n", "A\n\n## New\n"],
  ["a definition", "A\n\n[r]: /x\n\nB\n", "\nB", "\nNew, and more\n\nB", "A\n", "A\n\nNew\n"],
])("takes an addition once that Outline has on the other side of %s", (_, base, a, b, c, d) => {
  const local = base.replace(a, b);
  expect(mergeText(base, local, base.replace(c, d))).toEqual({ text: local, conflicted: false });
});

it("takes an edit once that the note has too, below a new paragraph", () => {
  const local = "A\n\nNew\n\n## Two words\n\nB\nC\n";
  const merged = mergeText("A\n\n## Two\n\nB\n", local, "A\n\n## Two words\n\nB\n");
  expect(merged).toEqual({ text: local, conflicted: false });
});

it("keeps the same line where each side added it in another place", () => {
  expect(mergeText("A\n\nB\n", "A\n- x\n\nB\n", "A\n\nB\n- x\n").text).toBe("A\n- x\n\nB\n- x\n");
});

it.each([
  ["where it opens", "Old.", "New."],
  ["within it", "Middle.", "Centre."],
  ["where it closes", "End.", "Finish."],
])("keeps a new comment whole when Outline has an edit %s", (_, from, to) => {
  const base = "Old.\n\nMiddle.\n\nEnd.\n\nTail.\n";
  const local = "%%Old.\n\nsecret\n\nMiddle.\n\nEnd.%%\n\nTail.\n";
  const { text } = mergeText(base, local, base.replace(from, to));
  expect(chooseSide(text, "local")).toBe(local);
  expect(chooseSide(text, "remote")).toBe(base.replace(from, to));
});

it("marks typing beside a sentence that was replaced by several paragraphs", () => {
  expect(mergeText("Old one.\n", "New.\n\nMore.\n", "Old one. Typed.\n").conflicted).toBe(true);
});

it("never puts one side's words into another block", () => {
  const change = fc.constantFrom("keep", "word", "sentence", "marker", "above", "below", "around");
  const typing = fc.constantFrom("keep", "keep", "end", "start", "word", "below");
  const blocks = fc.array(fc.tuple(change, typing), { minLength: 1, maxLength: 6 });
  let clean = 0;
  fc.assert(
    fc.property(blocks, fc.constantFrom("", "- "), fc.boolean(), (all, marker, isSwapped) => {
      const gap = marker ? "\n" : "\n\n";
      const write = (side) =>
        all.map((both, n) => {
          const [own, added] = [`${side}${n}`, `${marker}added${side}${n}.`];
          const line = `${marker}The first${n} one${n}. The second${n} two${n}.`;
          const lines = {
            keep: [line],
            word: [line.replace(side === "L" ? "first" : "second", `${own} $&`)],
            sentence: [`${line} ${own}.`],
            end: [`${line} ${own}.`],
            start: [line.replace("The", `${own}. The`)],
            marker: [`> ${line}`],
            above: [added, line.replace("one", `${own} one`)],
            below: [line.replace("two", `${own} two`), added],
            around: [added, `> ${line}`, added],
          };
          return lines[both["LR".indexOf(side)] ?? "keep"].join(gap);
        });
      const [base, ...sides] = ["base", "L", "R"].map((side) => `${write(side).join(gap)}\n`);
      const { text, conflicted } = mergeText(base, ...(isSwapped ? sides.reverse() : sides));
      if (conflicted) return;
      clean++;
      const wordsOf = (of) => of.match(/\w*[LR]\d/g) ?? [];
      expect(wordsOf(text).sort()).toEqual(wordsOf(sides.join("")).sort());
      for (const line of text.split("\n").filter(Boolean)) {
        expect(new Set(line.match(/\d/g)).size, text).toBe(1);
        expect(line, text).toMatch(/^(- )?added[LR]\d\.$|^(?!.*added).*first.*second/);
      }
    }),
    { seed: 12, numRuns: 400 },
  );
  expect(clean).toBeGreaterThan(200);
});
