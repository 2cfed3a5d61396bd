const FENCE = /^\s*(?:(?:[*+-]|\d+[.)]) +)*(`{3,}(?=[^`]*$)|~{3,}|\$\$(?=\s*$))/;
const CONTINUES_LIST = /^(?:\s|[*+-] |\d+[.)] )/;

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
  let fence: string | undefined;
  for (const line of text.split("\n")) {
    if (!fence && (line === "" || (line === "\\" && gap.length > 0))) {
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
      current.lines.push(...gap);
    }
    current.lines.push(line);
    gap = [];

    const bare = line.trim();
    if (!fence) fence = FENCE.exec(line)?.[1];
    else if (bare.startsWith(fence) && /^(.)\1*$/.test(bare)) fence = undefined;
  }
  return gap.length > 0 ? [...stretches, { gap, lines: [] }] : stretches;
}
