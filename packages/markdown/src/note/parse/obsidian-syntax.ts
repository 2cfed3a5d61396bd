import type { Literal } from "mdast";
import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import { math } from "micromark-extension-math";
import type { Construct, Extension, State } from "micromark-util-types";

/**
 * A wiki link, an embed, inline math or a highlight's `==`, as typed.
 * @internal
 */
export interface ObsidianAtom extends Literal {
  type: "obsidianAtom";
}

declare module "mdast" {
  interface PhrasingContentMap {
    obsidianAtom: ObsidianAtom;
  }
  interface RootContentMap {
    obsidianAtom: ObsidianAtom;
  }
}

declare module "micromark-util-types" {
  interface TokenTypeMap {
    obsidianAtom: "obsidianAtom";
    obsidianAtomData: "obsidianAtomData";
    obsidianFormula: "obsidianFormula";
  }
}

/**
 * Version 0.1 sent notes by the early rules: `<!-- -->` as text, `$$…$$` within a paragraph as
 * inline math, the `#` of a callout's title, and some emphasis in Chinese, Japanese and Korean with
 * its signs. Documents still hold what it sent.
 */
export type Rules = "current" | "early";

export const WIKI_LINK = /!?\[\[(?:[^[\]\n]|\[[^[\]\n]*\])+\]\](?!\()/y;
/** As in Obsidian, `$5 and $6` is no formula. */
const INLINE_MATH = /\$(?![\s$])(?:[^$\\\n`]|\\.)+(?<!\s)\$(?!\d)/.source;
/** It may hold inline math, as in `\text{if $x$}`. */
const DISPLAY_MATH = /\$\$(?!\$)(?:[^$\\]|\\[\s\S]|\$(?!\$))+\$\$/.source;
const MATH = {
  current: new RegExp(`${DISPLAY_MATH}|${INLINE_MATH}`, "y"),
  early: new RegExp(`${/\$\$(?:[^$\\]|\\[\s\S])+\$\$/.source}|${INLINE_MATH}`, "y"),
};
/** Display math over whole lines. No line within it starts a list, a heading or a paragraph. */
const FORMULA_LINES = new RegExp(`(?!\\$\\$[^\\n]*\\$\\$)${DISPLAY_MATH}[ \\t]*(?=\\n|$)`, "y");
const HIGHLIGHT = /(?<!(?<!\\)=)==(?!=)/y;
/** Other uses of `$$` are inline: as a fence they would swallow the rest of the note. */
const MATH_FENCE = /\$\$[ \t]*\n(?:(?:[^$]|\$(?!\$))*?\n)?[ \t>]*\$\$[ \t]*(?:\n|$)/y;

function endOfMatch(pattern: RegExp, source: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

/** A construct that takes what `pattern` matches at the point where micromark tries it. */
function atom(
  pattern: RegExp,
  source: string,
  type: "obsidianAtom" | "obsidianFormula" = "obsidianAtom",
): Construct {
  return {
    tokenize(effects, ok, nok) {
      const end = endOfMatch(pattern, source, this.now().offset);
      if (end === undefined) return nok;
      const lineStart: State = (code) => {
        if (code === null) return type === "obsidianAtom" ? nok(code) : finish(code);
        if (code < -2) {
          effects.enter("lineEnding");
          effects.consume(code);
          effects.exit("lineEnding");
          return lineStart;
        }
        effects.enter("obsidianAtomData");
        return inside(code);
      };
      const inside: State = (code) => {
        const isDone = this.now().offset >= end;
        if (!isDone && code !== null && code >= -2) {
          effects.consume(code);
          return inside;
        }
        effects.exit("obsidianAtomData");
        return isDone ? finish(code) : lineStart(code);
      };
      const finish: State = (code) => {
        effects.exit(type);
        return ok(code);
      };
      return (code) => {
        effects.enter(type);
        return lineStart(code);
      };
    },
  };
}

const mathFlow = math().flow?.[36] as Construct;

/** The ways in which a `$$` at the start of a line opens a block. */
function formulaBlocks(source: string, rules: Rules): Construct[] {
  let lastEnd = 0;
  /** In `text $$`, a formula and `$$`, the last line closes what the paragraph opened. */
  const closesFormula = (offset: number) => {
    const above = source.slice(Math.max(lastEnd, source.lastIndexOf("\n\n", offset)), offset);
    return above.replace(/`[^`]*`|\\./g, "").split("$$").length % 2 === 0;
  };
  const where = (pattern: RegExp, construct: Construct): Construct => ({
    ...construct,
    concrete: true,
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      const end = endOfMatch(pattern, source, offset);
      if (end === undefined) return nok;
      if (this.interrupt && rules === "current" && closesFormula(offset)) return nok;
      if (this.interrupt && construct !== mathFlow) return ok;
      if (!this.interrupt) lastEnd = end;
      return construct.tokenize.call(this, effects, ok, nok);
    },
  });
  const fence = where(MATH_FENCE, mathFlow);
  if (rules === "early") return [fence];
  return [fence, where(FORMULA_LINES, atom(FORMULA_LINES, source, "obsidianFormula"))];
}

/** What Obsidian adds to GitHub's Markdown, for one source text. */
export function obsidianSyntax(source: string, rules: Rules): Extension {
  const wikiLink = atom(WIKI_LINK, source);
  return {
    text: {
      33: wikiLink,
      91: wikiLink,
      36: atom(MATH[rules], source),
      61: atom(HIGHLIGHT, source),
    },
    flow: { 36: formulaBlocks(source, rules) },
    // Outline shows HTML as text.
    disable: { null: ["htmlFlow"] },
  };
}

export const obsidianFromMarkdown: TreeExtension = {
  enter: {
    obsidianAtom(token) {
      this.enter({ type: "obsidianAtom", value: this.sliceSerialize(token) }, token);
      this.buffer();
    },
    obsidianFormula(token) {
      const value = this.sliceSerialize(token)
        .replace(/^\$\$|\$\$\s*$/g, "")
        .trim();
      this.enter({ type: "math", value }, token);
      this.buffer();
    },
  },
  exit: {
    obsidianAtom(token) {
      this.resume();
      this.exit(token);
    },
    obsidianFormula(token) {
      this.resume();
      this.exit(token);
    },
  },
};

/**
 * The parts of `[[target#heading|alias]]`; in a table the bar is `\|`.
 * @internal
 */
export function wikiParts(typed: string) {
  const isEmbed = typed.startsWith("!");
  const [path = "", ...rest] = typed.slice(isEmbed ? 3 : 2, -2).split(/\\?\|/);
  const hash = path.includes("#") ? path.indexOf("#") : path.length;
  const target = path.slice(0, hash).trim();
  return { isEmbed, target, heading: path.slice(hash + 1).trim(), alias: rest.join("|").trim() };
}

/** @internal */
export const isWikiLink = (atom: ObsidianAtom) => atom.value.endsWith("]]");
