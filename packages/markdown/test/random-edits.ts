import fc from "fast-check";
import type { ContentNode } from "../src/tree/content-node.js";
import { textOf } from "../src/tree/text.js";
import { walkNodes } from "../src/tree/walk.js";
import { commented, created } from "./sample-vault.js";

const KINDS = [
  "paragraph",
  "heading",
  "bullets",
  "steps",
  "tasks",
  "table",
  "quote",
  "code",
] as const;
const FATES = ["edited", "bold", "ticked", "new", "deleted"] as const;

type Fate = "kept" | (typeof FATES)[number];
interface Line {
  fate: Fate;
  isNested: boolean;
  /** `KEY` gets a comment, and `GAP` a space after it. */
  end: string;
}
export interface Part {
  kind: (typeof KINDS)[number];
  fate: "kept" | "new" | "deleted";
  lines: Line[];
}

/** A document with an edit to it. Each line has a name of its own, such as `b2l0`. */
export const randomEdit = (ends: string[], mayNest: boolean) =>
  fc.array(
    fc.record<Part>({
      kind: fc.constantFrom("paragraph", "paragraph", ...KINDS),
      fate: fc.constantFrom("kept", "kept", "kept", "new", "deleted"),
      lines: fc.array(
        fc.record<Line>({
          fate: fc.constantFrom<Fate[]>("kept", "kept", "kept", "kept", "kept", "kept", ...FATES),
          isNested: fc.constantFrom(false, false, mayNest),
          end: fc.constantFrom(...ends),
        }),
        { minLength: 1, maxLength: 4 },
      ),
    }),
    { minLength: 2, maxLength: 6 },
  );

function write({ kind, lines }: Part, part: number, isAfter: boolean): string {
  const isSingle = kind === "paragraph" || kind === "heading" || kind === "code";
  const shown = (isSingle ? lines.slice(0, 1) : lines).flatMap((line, index) => {
    const isAbsent = index > 0 && line.fate === (isAfter ? "deleted" : "new");
    const fate = isAfter ? line.fate : "kept";
    const word = { edited: "changed", bold: "**word**" }[fate as string] ?? "word";
    const indent = index > 0 && line.isNested ? "    " : "";
    return isAbsent
      ? []
      : [{ text: `b${part}l${index} p${part}q${index} ${word}${line.end}`, indent, fate }];
  });
  const each = (spell: (line: (typeof shown)[number]) => string, between = "\n") =>
    shown.map(spell).join(between);
  return {
    paragraph: each(({ text }) => text),
    heading: each(({ text }) => `## ${text}`),
    code: each(({ text }) => `\`\`\`\n${text}\n\`\`\``),
    bullets: each(({ text, indent }) => `${indent}- ${text}`),
    steps: each(({ text, indent }) => `${indent}1. ${text}`),
    tasks: each(
      ({ text, indent, fate }) => `${indent}- [${fate === "ticked" ? "x" : " "}] ${text}`,
    ),
    quote: each(({ text }) => `> ${text}`, "\n>\n"),
    table: `| b${part}h | n |\n|-|-|\n${each(({ text }) => `| ${text} | 1 |`)}`,
  }[kind];
}

export function bodiesOf(parts: Part[]): { base: string; body: string } {
  const side = (isAfter: boolean) =>
    parts
      .flatMap((part, index) =>
        part.fate === (isAfter ? "deleted" : "new") ? [] : write(part, index, isAfter),
      )
      .join("\n\n");
  return { base: side(false), body: side(true) };
}

/** The tree as the editor leaves it: with comments, ids on task lists, and spaces at some ends. */
export function typed(body: string): ContentNode {
  const tree = commented(created(body), "KEY");
  let count = 0;
  for (const node of walkNodes(tree)) {
    if (node.type === "checkbox_list") node.attrs = { id: `list${++count}` };
    const last = node.type === "paragraph" && node.content?.at(-1);
    if (last && textOf(last).endsWith("GAP")) last.text += " ";
  }
  return tree;
}
