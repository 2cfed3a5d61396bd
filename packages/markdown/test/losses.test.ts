import { serializeTree } from "@outline-sync/fake-outline";
import { describe, expect, it } from "vitest";
import { checkEdits, matchesTree, planEdits, renderBody, updateBody } from "../src/index.js";
import type { ContentNode } from "../src/tree/content-node.js";
import { walkNodes } from "../src/tree/walk.js";
import { anchorsOf, commented, created, links, PICTURE, pushed } from "./sample-vault.js";

/** A copy of a tree in which the first node of this type is changed. */
function having(tree: ContentNode, type: string, change: (node: ContentNode) => unknown) {
  const copy = structuredClone(tree);
  change([...walkNodes(copy)].find((node) => node.type === type) as ContentNode);
  return copy;
}
const withAttrs = (tree: ContentNode, type: string, attrs: object) =>
  having(tree, type, (node) => Object.assign(node, { attrs: { ...node.attrs, ...attrs } }));

describe("a plan", () => {
  const base = "## Plan\n\n- one\n- two\n- three";
  const plain = created(base);
  const lossesOf = (tree: ContentNode, body = base.replace("- two\n", "")) =>
    planEdits({ baseBody: base, body, tree, text: serializeTree(plain), links, canPatch: true })
      .losses;
  const inItem = (change: (paragraph: ContentNode) => unknown) =>
    having(plain, "paragraph", change);

  it.each([
    ['1 "dueDate" setting', withAttrs(plain, "list_item", { dueDate: "2030-01-01" })],
    [
      '1 "sparkle" mark',
      inItem(({ content }) => Object.assign(content?.[0] ?? {}, { marks: [{ type: "sparkle" }] })),
    ],
    ['1 "poll" block', inItem(({ content }) => content?.push({ type: "poll" }))],
  ])("names %s, which it has never heard of", (thing, tree) => {
    expect(lossesOf(tree)).toEqual([`The list under "Plan" will lose ${thing}.`]);
    expect(lossesOf(tree, base.replace("Plan", "Plans"))).toEqual([]);
  });

  it("takes neither an id nor an unset attribute for a loss", () => {
    expect(
      lossesOf(withAttrs(plain, "bullet_list", { id: "a", tight: false, tone: null })),
    ).toEqual([]);
  });

  it("names a mention that becomes a link, and the letters of a colour that a splice takes", () => {
    const mention = {
      type: "mention",
      attrs: { id: "m", type: "issue", modelId: "i", label: "Bug", href: "https://a.example/1" },
    };
    const before = inItem(({ content }) => content?.push({ type: "text", text: " " }, mention));
    const body = renderBody(before, links);
    const edit = {
      baseBody: body,
      body: body.replace("- two\n", ""),
      tree: before,
      links,
      canPatch: true,
    };
    expect(planEdits({ ...edit, text: serializeTree(before) }).losses).toEqual([
      'The list under "Plan" will lose 1 mention.',
    ]);

    const blue = having(created("A ==very high== risk"), "paragraph", ({ content }) =>
      Object.assign(content?.[1] ?? {}, {
        marks: [{ type: "highlight", attrs: { color: "#3CBEFC" } }],
      }),
    );
    expect(pushed("A ==very high== risk", "A ==very very high== risk", blue).losses).toEqual([
      'The paragraph that starts "A very high risk" will lose part of a highlight colour.',
    ]);
  });

  it("keeps a table's merged cells in the rows that it does not touch", () => {
    const before = having(
      created("| a | b | c |\n|-|-|-|\n| d | | e |\n| f | g | h |"),
      "table",
      ({ content }) => {
        const cells = content?.[1]?.content ?? [];
        cells.splice(0, 2, withAttrs(cells[0] as ContentNode, "td", { colspan: 2 }));
      },
    );
    const body = renderBody(before, links);
    const elsewhere = pushed(body, body.replace("| g", "| gee"), before);
    expect([elsewhere.losses, elsewhere.tree.content?.[0]?.content?.[1]]).toEqual([
      [],
      before.content?.[0]?.content?.[1],
    ]);
    expect(pushed(body, body.replace("| e", "| ee"), before).losses).toEqual([
      'The table that starts "a" will lose 1 merged cell.',
    ]);
  });

  it("sends a neighbour back as it was, with its spaces and empty paragraphs", () => {
    const before = created("> one\n\n- two\n\n| a |\n|-|");
    before.content?.[0]?.content?.push(
      { type: "paragraph" },
      { type: "paragraph", content: [{ type: "text", text: " end " }] },
    );
    const body = renderBody(before, links);
    const { tree } = pushed(body, body.replace("- two", "## New\n\n- two"), before);
    expect(tree.content?.toSpliced(1, 1)).toEqual(before.content);
  });

  it("edits and extends a list whose last space the returned text lacks", () => {
    const before = having(created("- a b"), "text", (node) =>
      Object.assign(node, { text: "a b " }),
    );
    const body = "- a **b**\n- c";
    expect(matchesTree(body, pushed("- a b", body, before).tree, links)).toBe(true);
  });

  it("renumbers the second part of a list that was split", () => {
    const base = "1. a KEY\n2. b\n3. c";
    const first = pushed(base, `${base}\n4. d`, commented(created(base), "KEY"));
    expect(anchorsOf(first.tree)).toHaveLength(1);
    const { tree } = pushed(`${base}\n4. d`, "1. a KEY\n2. c\n3. d", first.tree);
    expect(tree.content?.map(({ attrs }) => attrs?.order)).toEqual([1, 3]);
  });

  it("replaces the whole text for many edits only if every block keeps its place", () => {
    const lines = Array.from({ length: 80 }, (_, index) => `line ${index} old`);
    const edited = lines.map((line, index) => (index % 2 ? line.replace("old", "new") : line));
    const modes = (now: string[]) =>
      pushed(lines.join("\n\n"), now.join("\n\n")).edits.map(({ editMode }) => editMode);
    expect(modes(edited)).toEqual(["replace"]);
    expect(modes(edited.toSpliced(41, 0, "## Added"))).toEqual(["patch", "patch", "patch"]);
  });
});

describe("the check after a write", () => {
  const [base, body] = ["a KEY\n\n- [ ] b\n- [ ] c\n\nend", "a KEY\n\n- [x] b\n- [ ] c two\n\nend"];
  const before = commented(created(base), "KEY");
  const { expected } = pushed(base, body, before);
  const check = (stored: string, mayHoldMore = false, word = "KEY") =>
    checkEdits(before, expected, commented(created(stored), word), mayHoldMore);
  const fine = { isIgnored: false, hasOthers: false, lacksWords: false, losses: [] };

  it("sees a change that was ignored beside one that was made", () => {
    expect(check(body)).toEqual(fine);
    expect(check(body.replace("[x]", "[ ]"))).toEqual({ ...fine, isIgnored: true });
  });

  it("names what is gone from a block that the edit did not touch", () => {
    expect(check(body, false, "none").losses).toEqual([
      'The paragraph that starts "a KEY" lost 1 comment anchor, which the push did not foresee.',
    ]);
    expect(check(body, true, "none")).toEqual(fine);
  });

  it("takes words that are gone from a neighbour which was sent along for dropped", () => {
    const carried = pushed(base, `${base.replace("end", "## New\n\nend")}`, before).expected;
    const stored = { ...carried, content: carried.content?.slice(0, -1) ?? [] };
    expect(checkEdits(before, carried, stored)).toEqual({ ...fine, lacksWords: true });
  });

  it("tells dropped words from another writer's edit", () => {
    expect(check(body.replace("c two", "two"))).toEqual({ ...fine, lacksWords: true });
    expect(check(body.replace("a KEY", "a"))).toEqual({ ...fine, hasOthers: true });
    expect(check(body.replace("c two", "c two three"))).toEqual({ ...fine, hasOthers: true });
  });
});

describe("a linked image", () => {
  const URL = "https://ci.example/build";
  const linked = `[![Build](picture.png)](${URL}) today\n\nOther.\n`;
  const bare = "![[picture.png|Build]] today\n\nOther.\n";
  const held = (body: string, href = URL) =>
    withAttrs(created(body), "image", { marks: [{ type: "link", attrs: { href } }] });
  const pull = (body: string, baseTree: ContentNode | undefined, tree: ContentNode) =>
    updateBody({ body, baseTree, tree, links });

  it.each([
    ["elsewhere", "Other.", "Other words."],
    ["beside it", "today", "this week"],
  ])("stays in the note when the editor drops the link as someone types %s", (_, from, to) => {
    const tree = created(bare.replace(from, to));
    expect(pull(linked, created(linked), tree)).toBe(linked.replace(from, to));
    expect(pull(linked, undefined, tree)).toBe(linked.replace(from, to));
    expect(matchesTree(linked.replace(from, to), tree, links)).toBe(true);
    expect(pushed(linked, linked, created(bare)).edits).toEqual([]);
  });

  it("follows the link that someone sets, changes or removes in the editor", () => {
    expect(renderBody(held(bare), links)).toBe(linked);
    expect(pull(bare, created(bare), held(bare))).toBe(linked);
    expect(pull(linked, held(bare), held(bare, `${URL}2`))).toBe(linked.replace(URL, `${URL}2`));
    expect(pull(linked, held(bare), created(bare))).not.toContain(URL);
  });

  it("changes nothing in a vault that was pulled without the link", () => {
    const edited = bare.replace("Other.", "More.");
    expect(pull(bare, held(bare), held(edited))).toBe(edited);
    expect(pushed(bare, bare, held(bare)).edits).toEqual([]);
    const [base, body] = [`See ${bare}`, `Look at ${bare}`];
    const { tree, losses } = pushed(base, body, held(base));
    expect([
      losses,
      JSON.stringify(tree).includes(URL),
      JSON.stringify(tree).includes(PICTURE),
    ]).toEqual([[], true, true]);
  });

  it("is named when its paragraph must be made anew, unless the note took the link off", () => {
    expect(pushed(linked, linked.replace("today", "now"), held(bare)).losses).toEqual([
      'The paragraph that starts "today" will lose 1 image link.',
    ]);
    expect(pushed(linked, bare, held(bare)).losses).toEqual([]);
  });
});

describe.each(["1.9.2", "1.8.1"] as const)("among equal paragraphs on %s", (version) => {
  const cases = [2, 3, 4].flatMap((count) =>
    Array.from({ length: count * count }, (_, n) => [count, n % count, Math.floor(n / count)]),
  );

  it("an edit lands in its own, and a comment stays on its own or is named", () => {
    for (const [count = 0, edited, anchored = 0] of cases) {
      const write = (word: string) =>
        Array.from({ length: count }, (_, at) => `Ask ${at === edited ? word : "soon"}`).join(
          "\n\n",
        );
      const before = created(write("soon"));
      Object.assign(
        before.content?.[anchored] ?? {},
        commented(created("Ask soon"), "Ask").content?.[0],
      );
      const { tree, losses } = pushed(write("soon"), write("today"), before, links, version);
      const which = JSON.stringify({ count, edited, anchored, losses });
      expect(serializeTree(tree), which).toBe(write("today"));
      const holders = tree.content?.flatMap((node, at) => (anchorsOf(node).length > 0 ? at : []));
      expect(holders, which).toEqual(/lose 1 comment/.test(losses.join()) ? [] : [anchored]);
    }
  });

  it.each(["TBD\n\nTBD\n\nEnd.", "- TBD\n- TBD\n- TBD\n\nEnd."])(
    "no write drops a twin of %j",
    (base) => {
      const body = base.replace("TBD", "Done").replace("End", "Finish");
      const { states } = pushed(base, body, created(base), links, version);
      const count = (text: string) => text.match(/TBD|Done/g)?.length;
      expect(new Set(states.map((state) => count(serializeTree(state))))).toEqual(
        new Set([count(base)]),
      );
    },
  );
});
