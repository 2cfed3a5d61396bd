// Everyday edits to documents that were typed in Outline's editor, on each release's stand-in.
import { describe, expect, it } from "vitest";
import { checkEdits, matchesTree, renderBody } from "../src/index.js";
import { attr, type ContentNode, marksOf } from "../src/tree/content-node.js";
import { walkNodes } from "../src/tree/walk.js";
import { fixture, links, pushed } from "./sample-vault.js";

interface Edit {
  document: string;
  name: string;
  replace: [string, string][];
  isCommon?: boolean;
  /** What goes with the text that the edit deletes. */
  deletes?: Record<string, number>;
  /** What it costs where Outline has patches. */
  warns?: string;
}

const EDITS: Edit[] = fixture("everyday-edits");

/** What a tree has that its note does not show, counted with none of the planner's code. */
function census(tree: ContentNode): Record<string, number> {
  const nodes = [...walkNodes(tree)];
  const marks = nodes.flatMap(marksOf);
  const count = (type: string, name?: string) =>
    nodes.filter((node) => node.type.match(type) && (!name || node.attrs?.[name])).length;
  const distinct = (type: string, name: string) =>
    new Set(marks.flatMap((mark) => (mark.type === type && attr(mark, name)) || [])).size;
  const cells = nodes.filter(({ type }) => type === "td" || type === "th");
  const rows = nodes.flatMap((node) =>
    node.type === "table" ? (node.content?.slice(1) ?? []) : [],
  );
  return {
    "comment anchor": distinct("comment", "id"),
    "highlight colour": distinct("highlight", "color"),
    "cell colour": marks.filter(({ type }) => type === "background").length,
    "cell width": count("^t[dh]$", "colwidth"),
    "header cell": rows.flatMap((row) => row.content ?? []).filter(({ type }) => type === "th")
      .length,
    "paragraph break": cells.reduce((sum, cell) => sum + (cell.content?.length ?? 1) - 1, 0),
    "image link": count("image", "marks"),
    "editable drawing": count("image", "source"),
    "embedded view": count("embed"),
    mention: count("mention"),
  };
}

const touchingLists = ({ content = [] }: ContentNode) =>
  content.filter(({ type }, at) => type.endsWith("_list") && content[at - 1]?.type === type).length;

function run(edit: Edit, release: "1.9.2" | "1.8.1" | "1.5") {
  const before: ContentNode = fixture(`typed/${edit.document}`);
  const base = renderBody(before, links);
  const body = edit.replace.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, base);
  return { before, body, ...pushed(base, body, before, links, release) };
}

describe.each(["1.9.2", "1.8.1", "1.5"] as const)("on Outline %s", (release) => {
  it.each(EDITS)("$name loses what is named, and nothing else", (edit) => {
    const { before, body, tree, expected, losses } = run(edit, release);
    expect(matchesTree(body, tree, links)).toBe(true);
    if (release !== "1.5") expect(losses.join(" ")).toBe(edit.warns ?? "");
    const [had, has] = [census(before), census(tree)];
    const lost = Object.entries(had).flatMap(([name, count]) => {
      const gone = count - (has[name] ?? 0) - (edit.deletes?.[name] ?? 0);
      return gone > 0 ? [[name, gone]] : [];
    });
    const named: Record<string, number> = {};
    const rows =
      (before.content?.find(({ type }) => type === "table")?.content?.length ?? 0) -
      (edit.name === "delete a row" ? 1 : 0);
    for (const [, count, thing = ""] of losses
      .join()
      .matchAll(/(?:lose|,|and) (\d+) ([a-z ]+?)s?(?=[,.]| and)/g)) {
      const [name, each] = thing === "column width" ? ["cell width", rows] : [thing, 1];
      named[name] = (named[name] ?? 0) + Number(count) * each;
    }
    expect(named).toEqual(Object.fromEntries(lost));
    expect(losses.filter((loss) => loss.includes("two lists"))).toHaveLength(touchingLists(tree));
    expect(checkEdits(before, expected, tree)).toEqual({
      isIgnored: false,
      hasOthers: false,
      lacksWords: false,
      losses: [],
    });
  });
});
