import { parseMarkdown } from "@outline-sync/fake-outline";
import { describe, expect, it } from "vitest";
import {
  headingsOfBody,
  headingsOfTree,
  matchesTree,
  renderBody,
  retitleBody,
  toOutline,
  updateBody,
} from "../src/index.js";
import { anchorsOf, commented, created, links, OTHER, pushed } from "./sample-vault.js";

const shape = ({ type, content = [] }) =>
  content.some((child) => child.content && child.type !== "math_inline")
    ? `${type}(${content.map(shape).join(" ")})`
    : type;
const blocksOf = (body, vault = links) => created(body, vault).content.map(shape).join(" ");

/** The note after a colleague replaces a word in Outline. */
function pulled(body, from, to, vault = links, baseTree = created(body, vault)) {
  const tree = JSON.parse(JSON.stringify(baseTree).replace(from, to));
  return updateBody({ body, baseTree, tree, links: vault });
}

describe("an HTML comment", () => {
  it.each([
    ["a <!-- secret --> b", "a  b"],
    ["a\n\n<!--\nsecret\n\n# secret\n- secret\n-->\n\nb", "a\n\nb"],
    ["a\n<!-- secret -->\nb", "a\\\nb"],
    ["# a <!-- secret -->", "# a"],
    ["- a <!--secret-->\n- b", "- a\n- b"],
    ["> <!-- secret\n> secret -->\n> a", "> a"],
    ["| a <!-- secret | secret --> |\n|-|", "| a |\n| --- |"],
    ["<!--\n```\nsecret\n-->\n\na <!-- secret -->", "a"],
    ["a <!-- ` secret --> `b` <!-- secret -->", "a  `b`"],
    ["<!--\n```sh\nold\n-->\n\na %% secret %%", "a"],
    ["a ` b\n<!-- secret `x` -->", "a \\` b"],
    ["%% <!-- %% a <!-- secret -->", "a"],
    ["<!-- ![[picture.png]] secret -->", ""],
    ["`<!-- a -->`\n\n```\n<!-- b -->\n```", "`<!-- a -->`\n\n```\n<!-- b -->\n```"],
    ["\\<!-- a --> and x <!-- y", "\\<!-- a --> and x \\<!-- y"],
  ])("%j is sent as %j", (body, text) => {
    expect(toOutline(body, links)).toMatchObject({ text, warnings: [] });
  });

  it.each(["a\n\n<!-- secret\n\nsecret", "a <!-- secret\n\nsecret -->"])(
    "with an unclear end is held back with a warning: %j",
    (body) => {
      const warnings = [expect.stringContaining("unclear where a <!-- comment ends")];
      expect(toOutline(body, links)).toMatchObject({ text: "a", warnings });
    },
  );

  it("that holds a lone %% publishes neither kind, and warns", () => {
    const { text, warnings } = toOutline("a <!-- %% secret -->\n\nb\n\n%% secret %%", links);
    expect([text, warnings]).toEqual(["a", [expect.stringContaining("unclear")]]);
  });

  it("stays in the note when its block is edited or deleted in Outline", () => {
    const body = "one <!-- mine --> two\n\nend\n";
    expect(pulled(body, "two", "three")).toBe(body.replace("two", "three"));
    const tree = created("end");
    expect(updateBody({ body, baseTree: created(body), tree, links })).toBe(
      "<!-- mine -->\n\nend\n",
    );
  });

  it("that is typed in Outline is text, and stays so", () => {
    const tree = parseMarkdown("\\<!-- a\n\nb -->");
    expect(created(renderBody(tree, links))).toEqual(tree);
  });

  it("takes published text out of Outline", () => {
    const { tree } = pushed("a\n\nsecret\n\nb\n", "a\n\n<!--\n\nsecret\n\n-->\n\nb\n");
    expect(JSON.stringify(tree)).not.toContain("secret");
  });
});

describe("display math", () => {
  const ALIGN = "\\begin{align} a &= 1 \\\\ b &= 2 \\end{align}";
  it.each([
    [`So:\n$$${ALIGN}$$`, "paragraph math_block", ALIGN],
    ["$$\\text{if $x$}$$", "math_block", "\\text{if $x$}"],
    ["So $$x$$ holds.", "paragraph math_block paragraph", "x"],
    ["$$x$$\n$$y$$\nafter", "math_block math_block paragraph", "x"],
    ["So:\n$$a\n- b\n\n=\n# c$$\nafter", "paragraph math_block paragraph", "a\n- b\n\n=\n# c"],
    ["So $$\na\n$$\nand\n$$\nb\n$$", "paragraph math_block paragraph math_block", "a"],
    [
      "- item\n  $$x$$\n- next",
      "bullet_list(list_item(paragraph math_block) list_item(paragraph))",
      "x",
    ],
    ["> So:\n> $$a\n> + b$$", "blockquote(paragraph math_block)", "a\n+ b"],
  ])("%j is a block", (body, blocks, formula) => {
    expect(blocksOf(body)).toBe(blocks);
    expect(JSON.stringify(created(body))).toContain(
      `"text":${JSON.stringify(formula).slice(0, -1)}`,
    );
    expect(matchesTree(body, created(body), links)).toBe(true);
  });

  it.each(["$5 and $$ and $6", "$a$$b$", "`$$x$$`", "| $$x$$ |\n|-|"])("is not in %j", (body) => {
    expect(blocksOf(body)).not.toContain("math_block");
  });

  it.each(["So:\n$$x$$\nthen this\n", "So $$x$$ then this\n", "> So:\n> $$x$$\n> then this\n"])(
    "keeps its spelling in %j, and takes edits on both sides",
    (body) => {
      expect(pulled(body, "this", "that")).toBe(body.replace("this", "that"));
      expect(pulled(body, "So", "Thus")).toBe(body.replace("So", "Thus"));
      const edited = body.replace("$$x", "$$$$y");
      expect(matchesTree(edited, pushed(body, edited).tree, links)).toBe(true);
      expect(matchesTree(pulled(body, /"x(?=["\\])/, '"y'), created(edited), links)).toBe(true);
    },
  );
});

describe("a heading as a callout's title", () => {
  it.each([
    "> [!tip] ## Title\n> Body",
    "> [!tip] ###### Title ##",
    "> [!tip]\t#\t**Title**",
    "> [!tip]- # Title #\n> Body",
    "> [!tip] ## Title\n>\n> | a |\n> |-|",
  ])("shows no signs: %j", (body) => {
    expect(JSON.stringify(created(body))).toContain('"text":"Title"');
    expect(JSON.stringify(created(body))).not.toContain("#");
    expect(pulled(`${body}\n`, "Title", "Other")).toContain("Other");
  });

  it("keeps them in the note, and a tag is none", () => {
    const body = "> [!tip] ## Big title\n> Body\n";
    expect(pulled(body, "Big", "Small")).toBe(body.replace("Big", "Small"));
    expect(toOutline("> [!tip] #tag", links).text).toContain("#tag");
  });
});

it.each([
  ["打开**[[Other Note]]**。", "Other Note"],
  ["**注意：**这里", "注意："],
  ["これは**「重要」**です", "「重要」"],
])("bold holds without spaces in %j", (body, text) => {
  const tree = created(body);
  const isBold = ({ marks = [] }) => marks.some(({ type }) => type === "strong");
  expect(tree.content[0].content.filter(isBold)).toMatchObject([{ text }]);
  expect(matchesTree(renderBody(tree, links), tree, links)).toBe(true);
});

describe("a link to a heading", () => {
  const HEADINGS = [
    "安装",
    "Café",
    "Обзор",
    "مقدمة",
    "C",
    "C++",
    "Q&A: why?",
    "h-index",
    "🚀 Go",
    "1.2",
  ];
  const target = HEADINGS.map((text) => `## ${text}\n\n### Notes`).join("\n\n");
  const writer = { ...links, headings: () => headingsOfBody(target, "Other Note") };
  const reader = { ...links, headings: () => headingsOfTree(created(target), links) };

  it.each([...HEADINGS, "Café#Notes"])("comes back with its own text: %s", (heading) => {
    const own = `[[#${heading}]] [[#${heading}|see]]\n\n${target}\n`;
    expect(renderBody(created(own), links)).toBe(own);
    const other = `[[Other Note#${heading}]] [[Other Note#${heading}|see]]\n`;
    expect(renderBody(created(other, writer), reader)).toBe(other);
    expect(updateBody({ body: own, baseTree: undefined, tree: created(own), links })).toBe(own);
  });

  it.each([
    ["[[Other Note#C++|x]]", "h-c-1"],
    ["[[Other Note#café|x]]", "h-cafe"],
    ["[[Other Note#Café#Notes|x]]", "h-notes-1"],
    ["[[Other Note#h-index|x]]", "h-h-index"],
    ["[x](Other%20Note.md#%E5%AE%89%E8%A3%85)", "h-安装"],
    // As version 0.1 pulled it.
    ["[[Other Note#h 安装|x]]", "h-安装"],
  ])("%s has the anchor %s", (body, anchor) => {
    expect(toOutline(body, writer).text).toBe(`[x](/doc/${OTHER}#${anchor})`);
  });

  it("that holds a link names it as Obsidian does", () => {
    const body =
      "[[#Other Note this one works|this one works]]\n\n## [[Other Note|this one]] works\n";
    expect(renderBody(created(body), links)).toBe(body);
  });

  it("or to a block keeps its target where the heading is unknown", () => {
    const body = "[[Other Note#安装]] [[Other Note#^abc1]]\n";
    expect(renderBody(created(body), links)).toBe(body);
  });
});

describe("a first heading that repeats the title", () => {
  const titled = { ...links, title: "Café" };
  it.each(["# Café\n\ntext\n", "\n## **Cafe\u0301** ##\ntext\n", "%%x%%\n\nCafé\n====\n\ntext\n"])(
    "stays in the note: %j",
    (body) => {
      expect(toOutline(body, titled).text).toBe("text");
      expect(pulled(body, 'text"}', 'more"}', titled)).toBe(body.replace("text", "more"));
      const { tree } = pushed(body, body.replace("text", "more"), created(body, titled), titled);
      expect(tree).toEqual(created("more"));
    },
  );

  it.each(["# Café au lait", "text\n\n# Café", "# [Café](https://e.com)"])("is not %j", (body) => {
    expect(toOutline(body, titled).text).toBe(body);
  });

  it("stays in a document that has it", () => {
    const body = "# Café\n\ntext\n";
    const { tree } = pushed(body, body.replace("text", "more"), created(body), titled);
    expect(tree).toEqual(created("# Café\n\nmore"));
    expect(retitleBody(body, tree, "Café", "Bar")).toBe(body);
  });

  it.each(["see https://e.com", "a [[b]]", "C#", "50%% <!-- $x$"])(
    "is still one as %j",
    (title) => {
      const body = retitleBody("# Café\n\ntext\n", created("text"), "Café", title);
      expect(toOutline(body, { ...links, title }).text).toBe("text");
    },
  );

  it("follows a rename", () => {
    const body = "## Café %%x%%\ntext\n";
    expect(retitleBody(body, created("text"), "Café", "*Bar*")).toBe("## \\*Bar\\* %%x%%\ntext\n");
  });
});

describe.each([
  ["a <!-- aside --> word", "a \\<!-- aside --> word"],
  ["<!--\naside\n\nword\n-->", "\\<!--\\\naside\n\nword\\\n\\-->"],
  ["**注意：**这里 word", "\\*\\*注意：\\*\\*这里 word"],
  ["word:\n$$x$$", "word:\\\n$x$"],
  ["> [!tip] ## Title\n> word", ":::tip\n**## Title**\n\nword\n:::"],
])("%j, as version 0.1 sent it,", (passage, sent) => {
  const body = `KEY top\n\n${passage}\n\nend\n`;
  const stored = commented(parseMarkdown(`KEY top\n\n${sent}\n\nend`), "KEY");

  it("is left alone by an edit elsewhere, on either side", () => {
    const { tree } = pushed(body, body.replace("end", "finish"), stored);
    expect(tree.content.slice(0, -1)).toMatchObject(stored.content.slice(0, -1));
    expect(pulled(body, '"end"', '"finish"', links, stored)).toBe(body.replace("end", "finish"));
    expect(updateBody({ body, baseTree: undefined, tree: stored, links })).toBe(body);
  });

  it("follows the new rules once it is edited", () => {
    const edited = body.replace("word", "other");
    const { tree } = pushed(body, edited, stored);
    expect(renderBody(tree, links)).toBe(renderBody(created(edited), links));
    expect(anchorsOf(tree)).toEqual(["KEY1:KEY"]);
  });

  it("takes a colleague's edit", () => {
    const result = pulled(body, "word", "other", links, stored);
    expect(result.replaceAll("\\", "")).toBe(body.replace("word", "other"));
  });
});
