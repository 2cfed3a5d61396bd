import type { Chunk, Construct, Create, Extension } from "micromark-util-types";
import { BlockWork, InlineWork, isDelimiterRow, splitLine } from "./count-work.js";
import { type Budget, checkRoughDepth } from "./limits.js";

/** The first characters of quotes, list items and footnotes. `null` stands for all others. */
const LINE_STARTS = [...Array.from(">*+-[0123456789", (sign) => sign.charCodeAt(0)), "null"];

/**
 * Charges each line to the budget just before micromark reads it. Unlike `checkShape`, it learns
 * from the parser itself which lines are code and where a paragraph ends, so no text can mislead it.
 */
export function meter(source: string, budget: Budget): Extension {
  budget.start(source);
  const lines = source.split(/\r\n?|\n/);
  const hasTable = lines.some(isDelimiterRow);
  const blocks = new BlockWork(budget, hasTable);
  // Each `]` is looked up in a list of all definitions.
  const lookups = (source.split("]:").length - 1) * source.split("]").length;
  budget.spend(lookups / 2000, "brackets");
  let counted = 0;

  /** Tried on each line outside code blocks and formulas. It never matches. */
  const lineStart: Construct = {
    partial: true,
    tokenize(_effects, _ok, nok) {
      if (counted === 0) {
        this.parser.flow = watched(this.parser.flow, () => () => blocks.anyLine());
        this.parser.text = watched(this.parser.text, () => {
          const work = new InlineWork(budget);
          return (line) => work.line(line.map(spell).join(""));
        });
      }
      const { line } = this.now();
      if (line > counted) {
        counted = line;
        blocks.line(splitLine(lines[line - 1] ?? ""));
        checkRoughDepth(blocks.depth);
      }
      return nok;
    },
  };
  return {
    document: Object.fromEntries(LINE_STARTS.map((code) => [code, lineStart])),
    disable: { null: hasTable ? [] : ["table"] },
  };
}

/** micromark feeds a tokenizer line by line. Each new tokenizer gets a new watcher. */
function watched(create: Create, watcher: () => (line: Chunk[]) => void): Create {
  return (from) => {
    const tokenizer = create(from);
    const [write, watch] = [tokenizer.write, watcher()];
    tokenizer.write = (line) => {
      // `null` alone only ends the text.
      if (line[0] !== null) watch(line);
      return write(line);
    };
    return tokenizer;
  };
}

/** Negative codes are tabs and line ends. */
const spell = (chunk: Chunk) => (typeof chunk === "string" ? chunk : (chunk ?? -1) < 0 ? " " : "?");
