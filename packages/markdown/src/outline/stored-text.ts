import type { ContentNode } from "../tree/content-node.js";
import { textOf } from "../tree/text.js";
import { curlQuotes, hasCurlyQuote } from "./curly-quotes.js";

/** Where a top-level node stands in the Markdown that a patch is matched against. */
export interface Place {
  start: number;
  end: number;
  /** Whether `start` is at a newline that belongs to this node. */
  hasSeparator: boolean;
}

/**
 * A line that a node is written as. Blank lines are not predicted, except for the one that some
 * nodes put before themselves. An `empty` line is the lone backslash of an empty paragraph.
 */
type Line = "content" | "empty" | "blank";

const LEADS_WITH_BLANK = new Set(["ordered_list", "hr", "container_notice", "table"]);
const STARTS_OWN_LINE = new Set([...LEADS_WITH_BLANK, "attachment", "video", "embed"]);
/** These end in a newline of their own, so the next node has none before it. */
const ENDS_OWN_LINE = new Set(["container_toggle", "attachment", "video", "embed"]);

export const isEmptyParagraph = (node: ContentNode) =>
  node.type === "paragraph" && !node.content?.length;
export const hasContent = (line: string) => /[^\s>]/.test(line) && line !== "\\";
const contentLines = (count: number) => Array.from({ length: count }, (): Line => "content");
const countLines = (text: string) => text.split("\n").filter(hasContent).length;

function linesOf(node: ContentNode, isIndented: boolean): Line[] {
  const content = node.content ?? [];
  const inner = (indented: boolean) => content.flatMap((child) => linesOf(child, indented));
  const lead: Line[] = LEADS_WITH_BLANK.has(node.type) ? ["blank"] : [];
  switch (node.type) {
    case "paragraph":
    case "heading": {
      if (isEmptyParagraph(node)) return [isIndented ? "content" : "empty"];
      const text = content
        .map((child) =>
          child.marks?.some(
            (mark) =>
              mark.type === "code_inline" ||
              mark.type === "link" ||
              (mark.type !== "comment" && child.text?.trim()),
          )
            ? "x"
            : (child.text?.replaceAll("\\", "x") ?? "x"),
        )
        .join("");
      const count = countLines((node.type === "heading" ? "#" : "") + text);
      return count > 0 || isIndented ? contentLines(count) : ["blank", "blank"];
    }
    case "code_block":
    case "code_fence":
    case "math_block":
      return contentLines(
        2 + countLines(isIndented ? textOf(node).replaceAll("\\", "x") : textOf(node)),
      );
    case "container_notice":
    case "container_toggle":
      return [...lead, "content", ...inner(isIndented), "content"];
    case "table":
      return [...lead, ...contentLines(content.length + 1)];
    case "list_item":
    case "checkbox_item": {
      const [first] = content;
      const opens = (each: ContentNode | undefined): boolean =>
        each?.type === "blockquote"
          ? opens(each.content?.[0])
          : STARTS_OWN_LINE.has(each?.type ?? "");
      const isBlank = first?.type === "paragraph" && linesOf(first, true).length === 0;
      return [...contentLines(opens(first) || isBlank ? 1 : 0), ...inner(true)];
    }
    case "blockquote":
    case "bullet_list":
    case "ordered_list":
    case "checkbox_list":
      return [...lead, ...inner(true)];
    default:
      return [...lead, "content"];
  }
}

/** How many lines with content a top-level node is written as. */
export const contentLineCount = (node: ContentNode) =>
  linesOf(node, false).filter((line) => line === "content").length;

/** Whether the node after this one starts with a newline of its own. */
export const leavesSeparator = (node: ContentNode | undefined) =>
  node !== undefined && !ENDS_OWN_LINE.has(node.type) && !isEmptyParagraph(node);

/**
 * Finds the top-level nodes in the `text` that the API returns, by counting lines, and puts back
 * the backslashes and curly quotes that the API takes out.
 * `undefined` if the text is not laid out as expected.
 */
export function locateNodes(
  nodes: ContentNode[],
  text: string,
): { raw: string; places: (Place | undefined)[] } | undefined {
  const expected = nodes.map((node) => linesOf(node, false));
  const lines = untrim(
    text.split("\n"),
    expected.flat(),
    nodes.findLast((node) => !isEmptyParagraph(node)),
  );
  const filled = lines.flatMap((line, index) => (hasContent(line) ? [index] : []));
  const owned: number[][] = nodes.map(() => []);
  let found = 0;
  let waiting: { line: Line; owner: number }[] = [];
  for (const [owner, own] of [...expected, ["content"] as Line[]].entries()) {
    for (const line of own) {
      if (line !== "content") {
        waiting.push({ line, owner });
        continue;
      }
      // One line past the end stands for the end.
      const at = owner < nodes.length ? filled[found++] : lines.length - 1;
      if (at === undefined) return undefined;
      for (const [index, each] of waiting.entries()) {
        if (each.line !== "empty") continue;
        const place = at - waiting.length + index;
        if (place < 0 || hasContent(lines[place] ?? "")) return undefined;
        lines[place] = "\\";
        owned[each.owner]?.push(place);
      }
      waiting = [];
      owned[owner]?.push(at);
    }
  }
  if (found !== filled.length) return undefined;

  const raw = lines.join("\n");
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length + 1);
  const places = nodes.map((node, index): Place | undefined => {
    let [first, last] = [owned[index]?.[0], owned[index]?.at(-1)];
    // The API drops a line of code that is only a backslash, so such code cannot be matched whole.
    if (
      first === undefined ||
      last === undefined ||
      (node.type !== "paragraph" && /^\\$/m.test(textOf(node)))
    )
      return undefined;
    // A quote can begin or end in lines that hold nothing but its sign.
    const isSign = (line = "") =>
      node.type === "blockquote" && line.startsWith(">") && !hasContent(line);
    while (isSign(lines[first - 1])) first--;
    while (isSign(lines[last + 1])) last++;
    const hasSeparator = first > 0 && leavesSeparator(nodes[index - 1]);
    return {
      start: (starts[first] ?? 0) - (hasSeparator ? 1 : 0),
      end: (starts[last + 1] ?? 0) - (isEmptyParagraph(node) ? 0 : 1),
      hasSeparator,
    };
  });
  const isInPlace = (node: ContentNode, index: number) => {
    const place = places[index];
    return (
      !place || edgeWords(node).every((word) => raw.slice(place.start, place.end).includes(word))
    );
  };
  return nodes.every(isInPlace) ? withCurlyQuotes(nodes, raw, places) : undefined;
}

/** `straightQuotes`: a node whose quotes cannot be put back has no place. */
function withCurlyQuotes(nodes: ContentNode[], text: string, located: (Place | undefined)[]) {
  if (hasCurlyQuote(text)) return { raw: text, places: located };
  let raw = "";
  const places = located.map((place, index) => {
    const own =
      place && curlQuotes(text.slice(place.start, place.end), nodes[index] as ContentNode);
    if (!place || own === undefined) return undefined;
    raw += text.slice(raw.length, place.start) + own;
    return place;
  });
  return { raw: raw + text.slice(raw.length), places };
}

/** Gives back the lines that the API trims from both ends. */
function untrim(lines: string[], expected: Line[], last: ContentNode | undefined): string[] {
  const isWritten = (line: string) => line.trim() !== "" && line !== "\\";
  const kept = lines.slice(lines.findIndex(isWritten), lines.findLastIndex(isWritten) + 1);
  const before = expected.indexOf("content") - kept.findIndex(hasContent);
  const after = expected.length - 1 - expected.lastIndexOf("content");
  const blanks = (count: number) => Array.from({ length: count }, () => "");
  const gap = last?.type === "container_toggle" ? 0 : 1;
  return [...blanks(before), ...kept, ...blanks(after && gap + after + 1)];
}

/** A word from a node's first text and one from its last, to check the count by. */
function edgeWords(node: ContentNode): string[] {
  const edge = (each: ContentNode | undefined, side: 0 | -1): string =>
    each?.content ? edge(each.content.at(side), side) : (each?.text ?? "");
  return node.type === "table"
    ? ["|"]
    : [edge(node, 0), edge(node, -1)].flatMap((text) => /[\p{L}\p{N}]+/u.exec(text)?.[0] ?? []);
}
