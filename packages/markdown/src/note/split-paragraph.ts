import type { Paragraph, PhrasingContent } from "mdast";
import { rangeOf } from "./parse/parse-chunks.js";

const part = (children: PhrasingContent[], from: number, to: number): Paragraph => ({
  type: "paragraph",
  children,
  position: {
    start: { line: 1, column: 1, offset: from },
    end: { line: 1, column: 1, offset: to },
  },
});

/** The paragraph without its first characters, if those are plain text. */
export function dropStart(node: Paragraph, typed: string, source: string): Paragraph | undefined {
  const [first, ...rest] = node.children;
  if (first?.type !== "text" || !node.position || !first.value.startsWith(typed.trimEnd()))
    return undefined;
  let offset = rangeOf(node).start + typed.length;
  while (source[offset] === " ") offset++;
  return {
    ...node,
    children: [{ ...first, value: first.value.slice(typed.length) }, ...rest],
    position: { ...node.position, start: { ...node.position.start, offset } },
  };
}

/** A callout's title and its first paragraph parse as one paragraph. */
export function splitFirstLine(
  node: Paragraph,
  source: string,
): { head: Paragraph; tail?: Paragraph } {
  const { start, end } = rangeOf(node);
  const index = node.children.findIndex(
    (child) => child.type === "break" || (child.type === "text" && child.value.includes("\n")),
  );
  const at = node.children[index];
  if (!at) return { head: node };
  const [before = "", ...after] = at.type === "text" ? at.value.split("\n") : [];
  const lineEnd = source.indexOf("\n", rangeOf(at).start);
  if (lineEnd < 0 || lineEnd > end) return { head: node };
  return {
    head: part([...node.children.slice(0, index), { type: "text", value: before }], start, lineEnd),
    tail: part(
      [{ type: "text", value: after.join("\n") }, ...node.children.slice(index + 1)],
      lineEnd + source.slice(lineEnd, end).search(/[^\s>]|$/),
      end,
    ),
  };
}

/** `$$…$$` is display math wherever it stands, so it gets a paragraph to itself. */
export function splitAtFormulas(node: Paragraph, source: string): Paragraph[] {
  const isFormula = (child: PhrasingContent) =>
    child.type === "obsidianAtom" && child.value.startsWith("$$");
  if (!node.children.some(isFormula)) return [node];
  const parts: Paragraph[] = [];
  let from = rangeOf(node).start;
  let text: PhrasingContent[] = [];
  const endText = (to: number) => {
    const typed = source.slice(from, to);
    const start = from + (/^[ \t]*(?:\n[ \t>]*)?/.exec(typed)?.[0].length ?? 0);
    const end = from + typed.replace(/\n[ \t>]*$/, "").trimEnd().length;
    if (start < end) parts.push(part(text, start, end));
    text = [];
  };
  for (const child of node.children) {
    if (!isFormula(child)) {
      text.push(child);
      continue;
    }
    const { start, end } = rangeOf(child);
    endText(start);
    parts.push(part([child], start, end));
    from = end;
  }
  endText(rangeOf(node).end);
  return parts;
}
