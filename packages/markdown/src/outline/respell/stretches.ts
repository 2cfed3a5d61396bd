const FENCE = /^[\s>]*(?:(?:[*+-]|\d+[.)]) +(?:\[[xX ]\] +)?)*(`{3,}(?=[^`]*$)|~{3,}|\$\$(?=\s*$))/;
const CONTINUES_LIST = /^(?:\s|[*+-] |\d+[.)] )/;

/** A text's lines, each with whether it lies between the fences of code or of a formula. */
export function* linesOf(text: string): Generator<{ line: string; isFenced: boolean }> {
  let fence: string | undefined;
  let isQuoted = false;
  for (const line of text.split("\n")) {
    // A quote that ends takes its open fence along.
    if (isQuoted && !line.includes(">")) fence = undefined;
    const bare = (isQuoted ? line.replace(/^[\s>]+/, "") : line).trim();
    const closes = fence !== undefined && bare.startsWith(fence) && /^(.)\1*$/.test(bare);
    yield { line, isFenced: fence !== undefined && !closes };
    if (closes) fence = undefined;
    else if (!fence) [fence, isQuoted] = [FENCE.exec(line)?.[1], /^\s*>/.test(line)];
  }
}

/** Whole blocks that can be parsed apart from the rest, and the empty lines before them. */
export interface Stretch {
  /** Blank lines, and the lone backslashes that Outline writes for empty paragraphs. */
  gap: string[];
  lines: string[];
}

/** Cuts a text at the blank lines that are in no code block and in no list. */
export function stretchesOf(text: string): Stretch[] {
  let current: Stretch = { gap: [], lines: [] };
  const stretches = [current];
  let gap: string[] = [];
  for (const { line, isFenced } of linesOf(text)) {
    if (!isFenced && (line === "" || (line === "\\" && gap.length > 0))) {
      gap.push(line);
      continue;
    }
    const startsAnew = CONTINUES_LIST.test(line)
      ? gap.length > 1 && !/^ {2}|^\t/.test(line)
      : gap.length > 0;
    if (startsAnew) {
      current = { gap, lines: [] };
      stretches.push(current);
    } else {
      for (const each of gap) current.lines.push(each);
    }
    current.lines.push(line);
    gap = [];
  }
  return gap.length > 0 ? [...stretches, { gap, lines: [] }] : stretches;
}
