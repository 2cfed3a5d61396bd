import type MarkdownIt from "markdown-it";
import type { StateBlock, StateInline } from "markdown-it";
import { since } from "../dialect.js";

/** Up to the next dollar sign that is not escaped. */
const INLINE = /\$((?:\\[\s\S]|[^\\$])*)\$/y;

function inlineMath(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "$") return false;
  INLINE.lastIndex = state.pos;
  const [whole = "$", formula] = INLINE.exec(state.src) ?? [];
  const beforeDigit = /\d/.test(state.src[state.pos + whole.length] ?? "");
  if (formula && !/^[ \t]|[ \t]$/.test(formula) && !beforeDigit) {
    if (!silent) state.push("math_inline", "", 0).content = formula;
    state.pos += whole.length;
    return true;
  }
  const literal = formula === "" ? "$$" : "$";
  if (!silent) state.pending += literal;
  state.pos += literal.length;
  return true;
}

function blockMath(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const indentOf = (line: number) => state.tShift[line] ?? 0;
  const startOf = (line: number) => (state.bMarks[line] ?? 0) + indentOf(line);
  const textOf = (line: number) => state.src.slice(startOf(line), state.eMarks[line]);
  const beforeFence = (text: string) => /^(.*)\$\$\s*$/.exec(text)?.[1];
  const unlessBlank = (text = "", ending = "") => (text.trim() ? text + ending : "");
  if (!state.src.startsWith("$$", startOf(start))) return false;
  if (silent) return true;

  const first = textOf(start).slice(2);
  let formula = beforeFence(first.trim());
  let line = start;
  if (formula === undefined) {
    let last: string | undefined;
    while (last === undefined && ++line < end) {
      // A line that leaves the list item ends the formula, and is lost.
      if (textOf(line) && indentOf(line) < state.blkIndent) break;
      const mayClose = since(state.env.dialect, "1.9.2") || textOf(line).trim() === "$$";
      if (mayClose) last = beforeFence(textOf(line));
    }
    const between = state.getLines(start + 1, line, indentOf(start), true);
    formula = unlessBlank(first, "\n") + between + unlessBlank(last);
  }
  state.push("math_block", "", 0).content = formula;
  state.line = line + 1;
  return true;
}

export function math(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math_inline", inlineMath);
  md.block.ruler.after("blockquote", "math_block", blockMath, {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
}
