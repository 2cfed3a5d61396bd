import {
  type Account,
  BlockWork,
  type Cause,
  InlineWork,
  MAX_MARKERS,
  splitLine,
  stepsToStart,
} from "./count-work.js";

/** Outline refuses a longer text. */
const MAX_LENGTH = 1_536_000;
/** Outline's parser silently drops what lies much deeper in lists, quotes and callouts. */
const MAX_DEPTH = 40;
/** In all tables of a text, with the empty cells that fill up short rows. */
const MAX_CELLS = 100_000;
/** Emphasis signs in one paragraph. */
const MAX_SIGNS = 30_000;
/** Accents on one letter. Unicode normalisation takes time in the square of their number. */
const MAX_ACCENTS = 1000;
/** The work of parsing one text. `count-work.ts` says what a step is. */
const MAX_STEPS = 1_000_000;
/** The part of that whose memory the parser holds at one time. */
const MAX_HELD_STEPS = 200_000;
/** The part of that which goes over the same text again. */
const MAX_REPEATED_STEPS = 300_000;
/** Past this many differing lines, sentences or words, a merge takes them as one edit. */
export const MAX_EDIT_LENGTH = 4000;
/** The same once a merge has compared this many. One diff at `MAX_EDIT_LENGTH` takes half. */
export const MAX_COMPARISONS = 64_000_000;

/** A note or document is too long, too deeply nested or too intricate to translate. Nothing was changed. */
export class TranslationLimitError extends Error {
  override readonly name = "TranslationLimitError";
}

/** @internal */
export function checkLength(text: string): void {
  if (text.length <= MAX_LENGTH) return;
  throw new TranslationLimitError(
    `The text has ${text.length} characters, and Outline holds ${MAX_LENGTH} at most. Split it into several notes.`,
  );
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new TranslationLimitError(
    `Lists, quotes or formatting are nested more than ${MAX_DEPTH} levels deep. Flatten them.`,
  );
}

/** For a depth that is only estimated, or counts more kinds of nesting than `checkDepth` does. */
export function checkRoughDepth(depth: number): void {
  if (depth > MAX_MARKERS) checkDepth(Infinity);
}

export function checkCells(cells: number): void {
  if (cells <= MAX_CELLS) return;
  throw new TranslationLimitError(
    `The tables have more than ${MAX_CELLS} cells, counting each row as wide as the widest. Split them over several notes.`,
  );
}

const AS_CODE = "Split it with blank lines, or put it in a code block.";
const TOO_MUCH_WORK: Record<Cause, string> = {
  size: "The text has too many lines, blocks and formatting signs to read. Split it into several notes.",
  emphasis: `A paragraph has too many formatting signs to read. ${AS_CODE}`,
  brackets: `A paragraph has too many nested or unpaired brackets to read. ${AS_CODE}`,
  unclosed: `A paragraph has too many backticks, HTML tags, link titles or $$ that may never close. ${AS_CODE}`,
  blocks:
    "A list, a quote or a run of underlined headings is too long to read. Split it with a paragraph or a # heading.",
  comments:
    "Too many comments begin or end inside code. Close each backtick and code fence inside its comment.",
};

/** The work that one text may take. It is charged before it is done. */
export class Budget implements Account {
  /** All steps so far. */
  steps = 0;
  #held = 0;
  readonly #byCause = { size: 0, emphasis: 0, brackets: 0, unclosed: 0, blocks: 0, comments: 0 };

  /** A new run of the parser. */
  start(text: string): void {
    this.release();
    this.spend(stepsToStart(text), "size");
  }

  /** The parser has let go of what it held. */
  release(): void {
    this.#held = 0;
  }

  hold(steps: number): void {
    this.#held += steps;
    if (this.#held > MAX_HELD_STEPS) {
      throw new TranslationLimitError(
        "One paragraph, list, quote, table or code block has too many lines and signs to read at once. Split it with a blank line and a heading.",
      );
    }
    this.spend(steps, "size");
  }

  spend(steps: number, cause: Cause): void {
    this.#byCause[cause] += steps;
    this.steps += steps;
    const isRepeating = this.steps - this.#byCause.size > MAX_REPEATED_STEPS;
    if (this.steps <= MAX_STEPS && !isRepeating) return;
    const causes = (Object.keys(this.#byCause) as Cause[]).filter(
      (each) => !isRepeating || each !== "size",
    );
    const main = causes.reduce((a, b) => (this.#byCause[b] > this.#byCause[a] ? b : a));
    throw new TranslationLimitError(TOO_MUCH_WORK[main]);
  }
}

/**
 * Refuses, without parsing it, a text that would take the parser too much time or memory. It tells
 * code from prose by sight. `meter.ts` keeps the same count for a text that misleads it.
 * @internal
 */
export function checkShape(body: string): void {
  countBySight(body, new Budget());
}

/** Like `checkShape`, for the texts in one file, such as a canvas's cards. They share one budget. */
export function checkShapes(texts: string[]): void {
  const budget = new Budget();
  for (const text of texts) countBySight(text, budget);
}

function countBySight(body: string, budget: Budget): void {
  checkAccents(body);
  budget.start(body);
  let blocks = new BlockWork(budget, false);
  let paragraph: Paragraph | undefined;
  let fence: string | undefined;
  let wasBlank = true;
  const table = { cellsAbove: 0, rows: 0, width: 0 };
  for (const typed of body.split(/\r\n?|\n/)) {
    const line = splitLine(typed);
    const marker = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(line.text)?.[0];
    if (fence) {
      blocks.anyLine();
      if (marker?.startsWith(fence) && line.items === 0) fence = undefined;
      continue;
    }
    fence = marker;
    // Roughly where the parser may start a new chunk.
    const isAtTop = line.indent + line.quotes === 0 && typed !== "";
    if (isAtTop && (wasBlank || blocks.isInTable || /^[-+*#]+ /.test(typed))) {
      budget.release();
      if (!blocks.isInTable) blocks = new BlockWork(budget, false);
    }
    blocks.line(line);
    checkRoughDepth(blocks.depth);
    blocks.anyLine();
    wasBlank = line.text === "";

    if (blocks.isInTable && line.items === 0 && /^(?!#|```|~~~)/.test(line.text)) {
      table.width = Math.max(
        table.width,
        line.text
          .trimEnd()
          .slice(1, -1)
          .split(/(?<!\\)\|/).length,
      );
      checkCells(table.cellsAbove + ++table.rows * table.width);
    } else {
      table.cellsAbove += table.rows * table.width;
      table.rows = table.width = 0;
    }

    const isAlone = blocks.isInTable || /^#{1,6} /.test(line.text);
    if (wasBlank || marker || isAlone || line.items > 0) paragraph = undefined;
    if (wasBlank || marker) continue;
    paragraph ??= { work: new InlineWork(budget), signs: 0, open: new Map() };
    checkSigns(line.text, paragraph);
    if (isAlone) paragraph = undefined;
  }
}

const ACCENTS = new RegExp(`\\p{M}{1,${MAX_ACCENTS + 1}}`, "gu");

function checkAccents(text: string): void {
  for (const [run] of text.matchAll(ACCENTS)) {
    if (run.length <= MAX_ACCENTS) continue;
    throw new TranslationLimitError(
      `A letter has more than ${MAX_ACCENTS} accents or other combining marks. Remove them.`,
    );
  }
}

/** For text that cannot be refused: a joiner between accents lets normalisation start afresh. */
export function withShortAccentRuns(text: string): string {
  if (text.length <= MAX_ACCENTS) return text;
  return text.replace(ACCENTS, (run) => (run.length <= MAX_ACCENTS ? run : `${run}\u034f`));
}

interface Paragraph {
  work: InlineWork;
  signs: number;
  open: OpenPairs;
}

function checkSigns(line: string, paragraph: Paragraph): void {
  checkPairs(line, paragraph.open);
  paragraph.signs += line.match(/[*~]+|(?<![a-z\d_])_+|_(?![a-z\d_])/gi)?.length ?? 0;
  if (paragraph.signs > MAX_SIGNS) {
    throw new TranslationLimitError(
      `A paragraph has more than ${MAX_SIGNS} emphasis signs. ${AS_CODE}`,
    );
  }
  paragraph.work.line(line);
}

/** For each sign, the pairs that are open, each with the levels that have closed inside it. */
type OpenPairs = Map<string, number[]>;
/** Pairing by sight is rough, so it refuses only what is far past `MAX_DEPTH`. */
const FAR_TOO_MANY_PAIRS = 100;

function checkPairs(line: string, open: OpenPairs): void {
  for (const { 0: run, index } of line.matchAll(/\*+|_+|~+|!\[|\](?=[([])/g)) {
    const isImage = run === "![" || run === "]";
    const [before = " ", after = " "] = [line[index - 1], line[index + run.length]];
    const opens = isImage ? run === "![" : rankOf(after) > rankOf(before);
    const closes = isImage ? run === "]" : rankOf(before) > rankOf(after);
    const sign = isImage ? "!" : run.charAt(0);
    const pairs = open.get(sign) ?? [];
    open.set(sign, pairs);
    for (let left = Math.ceil(run.length / 2); left > 0; left--) {
      if (opens) pairs.push(0);
      else if (closes && pairs.length > 0) {
        const levels = (pairs.pop() ?? 0) + 1;
        if (levels > FAR_TOO_MANY_PAIRS) checkDepth(Infinity);
        if (pairs.length > 0) pairs.push(Math.max(pairs.pop() ?? 0, levels));
      }
    }
  }
}

/** Emphasis faces a word rather than punctuation, and punctuation rather than a space. */
const rankOf = (character: string) =>
  /\s/.test(character) ? 0 : /[\p{P}\p{S}]/u.test(character) ? 1 : 2;
