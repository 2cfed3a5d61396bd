import type { Nodes, Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfm } from "micromark-extension-gfm";
import type { Extension } from "micromark-util-types";
import { type Budget, checkCells, checkRoughDepth } from "./limits.js";
import { meter } from "./meter.js";
import { obsidianFromMarkdown, obsidianSyntax, type Rules } from "./obsidian-syntax.js";

/**
 * Bare addresses and tasks are read from the finished tree. Were these only disabled, the parser
 * would still stop at every word to try them.
 */
const UNUSED = ["emailAutolink", "protocolAutolink", "wwwAutolink", "tasklistCheck"];

function github(): Extension {
  const extension = gfm({ singleTilde: false });
  const text = Object.entries(extension.text ?? {}).map(([code, constructs = []]) => [
    code,
    [constructs].flat().filter(({ name = "" }) => !UNUSED.includes(name)),
  ]);
  return { ...extension, text: Object.fromEntries(text.filter(([, kept]) => kept?.length)) };
}

/** Chinese and Japanese have no spaces, without which CommonMark leaves `打开**“设置”**` as typed. */
const SYNTAX = { current: [github(), cjkFriendlyExtension()], early: [github()] };
const mdastExtensions = [
  ...gfmFromMarkdown().filter((extension) => !extension.transforms),
  mathFromMarkdown(),
  obsidianFromMarkdown,
];

/** One run of micromark, charged to `budget`. */
export function parseMarkdown(source: string, rules: Rules, budget: Budget): Root {
  const extensions = [...SYNTAX[rules], obsidianSyntax(source, rules), meter(source, budget)];
  try {
    return fromMarkdown(source, { extensions, mdastExtensions });
  } catch (error) {
    // An image's caption is put together by recursion.
    if (error instanceof RangeError) checkRoughDepth(Infinity);
    throw error;
  }
}

/** Refuses a tree that would overflow a reader's stack, or whose short rows it could not fill up. */
export function checkTree(root: Root): void {
  let cells = 0;
  let level: Nodes[] = [root];
  for (let depth = 0; level.length > 0; depth++) {
    checkRoughDepth(depth);
    const next: Nodes[] = [];
    for (const node of level) {
      if (node.type === "table") {
        const width = node.children.reduce((most, row) => Math.max(most, row.children.length), 0);
        cells += node.children.length * width;
      }
      if ("children" in node) for (const child of node.children) next.push(child);
    }
    level = next;
  }
  checkCells(cells);
}
