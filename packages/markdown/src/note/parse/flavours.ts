import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfm } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";
import type { Extension } from "micromark-util-types";
import { obsidianFromMarkdown, obsidianSyntax, type Rules } from "./obsidian-syntax.js";

/** A kind of Markdown. */
export interface Flavour {
  syntax(source: string): Extension[];
  tree: TreeExtension[];
  /** A long bullet list must stay one list, though it is then parsed at once. */
  keepsLists?: boolean;
}

/** Were these constructs only disabled, the parser would still stop at every word to try them. */
function githubWithout(names: string[]): Extension {
  const extension = gfm({ singleTilde: false });
  const text = Object.entries(extension.text ?? {}).map(([code, constructs = []]) => [
    code,
    [constructs].flat().filter(({ name = "" }) => !names.includes(name)),
  ]);
  return { ...extension, text: Object.fromEntries(text.filter(([, kept]) => kept?.length)) };
}

const BARE_ADDRESSES = ["emailAutolink", "protocolAutolink", "wwwAutolink"];
const GITHUB_TREE = [
  ...gfmFromMarkdown().filter((extension) => !extension.transforms),
  mathFromMarkdown(),
];

/** Bare addresses and tasks are read from the finished tree. */
const inNotes = githubWithout([...BARE_ADDRESSES, "tasklistCheck"]);
/** Chinese and Japanese have no spaces, without which CommonMark leaves `打开**“设置”**` as typed. */
const NOTE_SYNTAX = { current: [inNotes, cjkFriendlyExtension()], early: [inNotes] };

export const noteFlavour = (rules: Rules): Flavour => ({
  syntax: (source) => [...NOTE_SYNTAX[rules], obsidianSyntax(source, rules)],
  tree: [...GITHUB_TREE, obsidianFromMarkdown],
});

const inPlainText = githubWithout(BARE_ADDRESSES);

/** Markdown that is no note, so without Obsidian's syntax. */
export const plainFlavour = (singleDollarTextMath: boolean): Flavour => ({
  syntax: () => [inPlainText, math({ singleDollarTextMath })],
  tree: GITHUB_TREE,
});
