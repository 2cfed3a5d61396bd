// What the parser will need for a text, counted without parsing it. The unit is the step: about
// what one plain line costs, which is a kilobyte of memory. The weights are measured.

/** Why work grows faster than the text. `size` is the work that does not. */
export type Cause = "size" | "emphasis" | "brackets" | "unclosed" | "blocks" | "comments";

export interface Account {
  /** Steps whose memory the parser keeps until it has read the whole chunk. */
  hold(steps: number): void;
  /** Steps that only take time. */
  spend(steps: number, cause: Cause): void;
}

const STEPS = { block: 6, cell: 5, marker: 4, level: 0.7, link: 5, sign: 1.3, word: 0.4 };
/** How much of what it has already read the parser can walk over again in one step. */
const PER_STEP = { walked: 1000, copied: 2000, moved: 20_000, rescanned: 300, underlined: 100 };

const MARKER = /[ \t]*(?:(>)|(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)|\[\^[^\s[\]]+\]:)/y;
/** Markers past this many are not counted: such a line is refused. */
export const MAX_MARKERS = 200;

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  for (pattern.lastIndex = 0; pattern.test(text); ) count++;
  return count;
}

/** Setting up the parser, and passing over each character. */
export const stepsToStart = (text: string) => 15 + text.length / 50;

const wordsIn = (text: string) => countOf(text, /[ \t]+/g);
const widthOf = (space: string) => space.length + 3 * countOf(space, /\t/g);

/** The row of dashes under a table's head. */
export const isDelimiterRow = (line: string) =>
  /^[\s>|:-]*$/.test(line) && line.includes("-") && /[|:]/.test(line);

/** A line's quote signs and list markers, the indentation among them, and the rest. */
export function splitLine(line: string) {
  let [quotes, items, indent, end] = [0, 0, 0, 0];
  MARKER.lastIndex = 0;
  for (let match = MARKER.exec(line); match; match = MARKER.exec(line)) {
    if (items === 0) indent += widthOf(match[0].slice(0, match[0].search(/[^ \t]/)));
    if (match[1]) quotes++;
    else items++;
    end = MARKER.lastIndex;
    if (quotes + items > MAX_MARKERS) break;
  }
  const start = end + line.slice(end).search(/[^ \t]|$/);
  if (items === 0) indent += widthOf(line.slice(end, start));
  return { quotes, items, indent, text: line.slice(start) };
}

export type Line = ReturnType<typeof splitLine>;

/** Counts the lines, lists, quotes and tables of one chunk. */
export class BlockWork {
  /** At least as many as the lists and quotes that are open. */
  depth = 0;
  isInTable = false;
  #lists = 0;
  #quotes = 0;
  #events = 0;
  #characters = 0;
  #previous: "blank" | "text" | "other" = "blank";

  /** `triesTables`: the parser takes each line apart, to see whether it is a table's head. */
  constructor(
    private readonly account: Account,
    private readonly triesTables: boolean,
  ) {}

  /** Every line, also in a code block. */
  anyLine(): void {
    this.#events += 1 + this.depth;
    this.account.hold(1 + this.depth * STEPS.level);
  }

  /** A line outside code blocks and formulas. */
  line({ quotes, items, indent, text }: Line): void {
    const { account } = this;
    const lists = Math.min(this.#lists, Math.floor(indent / 2));
    const isBlank = text === "" && items === 0;
    const mayClose = quotes < this.#quotes || (lists < this.#lists && !isBlank);
    const opened = items + Math.max(0, quotes - this.#quotes);
    // Text right under text may go on in lists and quotes whose signs it does not repeat.
    if (items > 0 || (!isBlank && this.#previous === "blank")) this.#lists = lists + items;
    this.#quotes = this.#previous === "blank" || isBlank ? quotes : Math.max(quotes, this.#quotes);
    this.depth = this.#lists + this.#quotes;
    this.#events += 2 * opened;
    this.#characters = isBlank ? 0 : this.#characters + text.length;
    account.hold(opened * STEPS.marker);
    account.spend((this.depth * (indent + this.depth * opened)) / PER_STEP.walked, "blocks");
    if (mayClose || items > 0) account.spend(this.#events / PER_STEP.copied, "blocks");
    if (/^(?:=+|-+)[ \t]*$/.test(text) || (items > 0 && text === "")) {
      if (this.#previous !== "blank") account.spend(this.#events / PER_STEP.underlined, "blocks");
    }
    if (text.startsWith("$$")) account.spend(this.#characters / PER_STEP.walked, "unclosed");

    const isOwnBlock = /^(?:#|```|~~~|\$\$|[-=*_ \t]+$)/.test(text) || text.includes("]:");
    if (!isBlank && (opened > 0 || isOwnBlock || this.#previous !== "text"))
      account.hold(STEPS.block);
    this.#previous = isBlank ? "blank" : isOwnBlock ? "other" : "text";
    this.isInTable = !isBlank && (this.isInTable || isDelimiterRow(text));
    this.#words(text, isOwnBlock);
  }

  #words(text: string, isOwnBlock: boolean): void {
    if (!isOwnBlock && !this.isInTable && !this.triesTables) return;
    const pipes = countOf(text, /\|/g);
    const steps = (wordsIn(text) + pipes) * STEPS.word;
    if (this.isInTable) {
      this.#events += 2 * pipes + steps;
      this.account.hold(steps + (pipes + 1) * STEPS.cell);
    } else if (isOwnBlock || steps > PER_STEP.walked) this.account.hold(steps);
    else this.account.spend(steps / 2, "size");
  }
}

/** Each sign at which the parser stops. A plain wiki link counts as one. */
const SIGN = /\\`+|\\\$+|\\.?|`+|\$+|\*+|_+|~+|\[\[[^[\]\n`$<>\\]+\]\](?!\()|[[\]<>()!&=]/g;
/** The search for the end of this tag or comment stops before the next `<`. */
const SHORT_TAG = /<(?:[^a-z!?]|!--[^<]*-->|[a-z](?:[^<>"']|"[^"<]*"|'[^'<]*')*[<>])/iy;

/** Counts the emphasis, links, code and HTML of one paragraph, heading or cell. */
export class InlineWork {
  #steps = 0;
  #characters = 0;
  /** The `[` that the next `]` closes is on this line, with nothing between that could hide it. */
  #isBracketNear = false;
  #hasLink = false;
  #titles = 0;
  #searches = 0;
  /** The runs of backticks or dollars. Of equal ones, only the last can stay without a closer. */
  readonly #runs = new Set<string | number>();

  constructor(private readonly account: Account) {}

  line(text: string): void {
    let done = 0;
    this.#isBracketNear = false;
    for (const { 0: sign, index } of text.matchAll(SIGN)) {
      this.#pass(text, done, index);
      this.#sign(sign, text, index);
      done = index;
    }
    this.#pass(text, done, text.length);
    this.#steps++;
    this.account.spend((this.#openSearches() + 1) / 20, "unclosed");
  }

  /** Openers from each of which the parser may search to the paragraph's end for a closer. */
  #openSearches(): number {
    return this.#runs.size + this.#titles + this.#searches;
  }

  #pass(text: string, from: number, to: number): void {
    const open = this.#openSearches();
    this.#characters += to - from;
    if (open === 0) return;
    this.account.spend((open * (to - from)) / PER_STEP.rescanned, "unclosed");
    if (this.#runs.size === 0) return;
    // Within code, the parser makes a token of each word.
    const words = wordsIn(text.slice(from, to));
    this.account.hold(words * STEPS.word);
    this.account.spend((open * words) / 50, "unclosed");
  }

  #sign(sign: string, text: string, index: number): void {
    const [before = " ", after = " "] = [text[index - 1], text[index + sign.length]];
    const wasNear = this.#isBracketNear;
    if (!/^[*_~(!&=]/.test(sign)) this.#isBracketNear = sign === "[";
    switch (sign.charAt(0)) {
      case "(":
        if (this.#hasLink && /\s/.test(before)) this.#titles++;
        return;
      case ")":
        this.#titles = 0;
        return;
      case ">":
        return;
      case "*":
      case "_":
      case "~":
        if (canPair(sign, before, after)) this.#emphasis(Math.ceil(sign.length / 2));
        break;
      case "]":
        this.#hasLink ||= after === "(";
        if (after === "(" || after === "[") this.#add(STEPS.link);
        if (wasNear) break;
        this.account.spend((this.#steps + this.#characters) / PER_STEP.walked, "brackets");
        break;
      case "`":
      case "$":
        this.#runs.add(sign);
        if (sign.startsWith("$")) this.#add(sign.length - 1);
        break;
      case "\\":
        // The backslash takes one sign from the run that opens, but none from one that closes.
        if (sign.length > 2) this.#runs.add(this.#runs.size);
        if (sign.endsWith("$$")) this.#add(sign.length - 2);
        break;
      case "<":
        SHORT_TAG.lastIndex = index;
        if (!SHORT_TAG.test(text)) this.#searches += 0.25;
    }
    this.#add(STEPS.sign);
  }

  /** Each pair may send the parser back to the paragraph's start. */
  #emphasis(pairs: number): void {
    this.#add((pairs - 1) * STEPS.sign);
    this.account.spend((pairs * this.#steps) / PER_STEP.walked, "emphasis");
  }

  #add(steps: number): void {
    this.#steps += steps;
    this.account.hold(steps);
    this.account.spend(this.#steps / PER_STEP.moved, "emphasis");
  }
}

function canPair(run: string, before: string, after: string): boolean {
  if (run === "~" || /^[ \t]{2}$/.test(before + after)) return false;
  return !(run.startsWith("_") && /^[a-z\d]{2}$/i.test(before + after));
}
