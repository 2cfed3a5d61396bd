import MarkdownIt, { type PluginWithParams } from "markdown-it";
import container from "markdown-it-container";
import { type Dialect, since } from "../dialect.js";
import { emptyParagraphs, splitAtBreaks } from "./breaks.js";
import { cells } from "./cells.js";
import { withLetteredLists } from "./lettered-lists.js";
import { files, mentions } from "./links.js";
import { math } from "./math.js";
import { pairedMark } from "./paired-marks.js";
import { customEmoji, shortcodes } from "./shortcodes.js";
import { tasks } from "./tasks.js";
import type { Token } from "./tokens.js";

type Pass = (tokens: Token[], dialect: Dialect) => Token[];

/** The plugin's types are those of an older markdown-it. */
const fenced = container as unknown as PluginWithParams;

const md = new MarkdownIt()
  .use(fenced, "notice", { marker: ":", validate: () => true })
  .use(fenced, "toggle", { marker: "+", validate: () => true })
  .use(math)
  .use(customEmoji)
  .use(pairedMark, "highlight", "=")
  .use(pairedMark, "placeholder", "!")
  // Several rules see only the text up to the first escape.
  .disable("text_join");

const inText =
  (rewrite: (children: Token[], source: string) => Token[]): Pass =>
  (tokens) => {
    for (const token of tokens) {
      if (token.type === "inline") token.children = rewrite(token.children ?? [], token.content);
    }
    return tokens;
  };

const findMentions: Pass = (tokens, dialect) =>
  inText((children) => mentions(children, dialect))(tokens, dialect);

function underlines(children: Token[]): Token[] {
  for (const child of children) {
    if (child.markup === "__") child.type = child.type.replace("strong", "underline");
  }
  return children;
}

/** The order shows: each pass sees what the earlier ones have left. */
const PASSES: Pass[] = [
  (tokens, dialect) => (since(dialect, "1.8.1") ? tokens : findMentions(tokens, dialect)),
  inText(splitAtBreaks),
  tasks,
  (tokens, dialect) =>
    cells(tokens, since(dialect, "1.9.2") ? (text) => tokenize(text, dialect) : undefined),
  emptyParagraphs,
  files,
  (tokens, dialect) => (since(dialect, "1.8.1") ? findMentions(tokens, dialect) : tokens),
  inText(shortcodes),
  inText(underlines),
];

export function tokenize(markdown: string, dialect: Dialect): Token[] {
  const tokens = withLetteredLists(markdown, (numbered) => md.parse(numbered, { dialect }));
  return PASSES.reduce((sofar, pass) => pass(sofar, dialect), tokens);
}
