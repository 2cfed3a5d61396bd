import type { Link, List, ListItem, Nodes, Parents } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { gfm } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";
import { type Stretch, stretchesOf } from "./stretches.js";

/** Outline takes this for a task's box anywhere in a list item's first paragraph. */
const BOX = /\[[xX\s_-]\](?=\s)/g;
const TASK = /^\S+\s+\[[xX ]\]\s/;
const ATTACHMENT = /^\/api\/(?:attachments\.redirect|files\.get)\?(?!.*display=link)/;

/** Parsing is slow, and most blocks hold none of these. */
const SUSPECT = /\[[xX\s_-]\]\s|\]\(\/api\/|\\\n| !\[|\\[A-Za-mo-z]/;

/** Outline writes one more blank line before a rule, a numbered list, a notice or a table. */
const SET_APART = /^(?:---$|\*\*\*$| *(?:\d+|[a-zA-Z])\. |:::\w|\|)/;
/** It writes none after a toggle. */
const TOGGLE_END = /^\+{5,}$/;

interface Edit {
  at: number;
  remove?: number;
  insert?: string;
}

/** The same Markdown, spelled so that Outline's parser drops and adds nothing. */
export function safeSpelling(text: string): string {
  return stretchesOf(text)
    .flatMap((stretch, index, all) => [
      ...spellGap(stretch, all[index - 1]),
      ...(stretch.lines.length > 0 ? [spellBlocks(stretch.lines.join("\n"))] : []),
    ])
    .join("\n");
}

/** Outline returns an empty paragraph as one more line, but reads it only as a backslash. */
function spellGap({ gap, lines: [next] }: Stretch, before: Stretch | undefined): string[] {
  const previous = before?.lines.at(-1);
  if (previous === undefined || (next === undefined && !gap.includes("\\"))) return gap;
  const usual = (TOGGLE_END.test(previous) ? 0 : 1) + (SET_APART.test(next ?? "") ? 1 : 0);
  const empty = gap.length - usual;
  return empty > 0 ? ["", ...Array.from({ length: empty }, () => "\\\n")] : gap;
}

function spellBlocks(text: string): string {
  if (!SUSPECT.test(text)) return text;
  const root = fromMarkdown(text, {
    extensions: [gfm(), math()],
    mdastExtensions: [gfmFromMarkdown(), mathFromMarkdown()],
  });
  let spelled = "";
  let from = 0;
  for (const { at, remove = 0, insert = "" } of editsIn(root, text, false).sort(
    (a, b) => a.at - b.at,
  )) {
    spelled += text.slice(from, at) + insert;
    from = at + remove;
  }
  return spelled + text.slice(from);
}

function editsIn(parent: Parents, text: string, inList: boolean): Edit[] {
  return parent.children.flatMap((node) => {
    const inner = "children" in node ? editsIn(node, text, inList || node.type === "list") : [];
    switch (node.type) {
      case "list":
        return [...splitMixedList(node, text), ...escapeBoxes(node, text), ...inner];
      case "link":
        return [...keepAsLink(node, parent, text), ...inner];
      case "break":
        return keepEmptyParagraph(node, text);
      case "image":
        return inList ? [] : dropAddedSpace(node, parent, text);
      case "text":
        return keepWindowsPath(node, text);
      default:
        return inner;
    }
  });
}

const startOf = (node: Nodes) => node.position?.start.offset ?? 0;
const endOf = (node: Nodes) => node.position?.end.offset ?? 0;
const sourceOf = (node: Nodes, text: string) => text.slice(startOf(node), endOf(node));
const isTask = (list: List, item: ListItem, text: string) =>
  !list.ordered && TASK.test(sourceOf(item, text));

/** A list of plain items and tasks vanishes. Another bullet starts another list. */
function splitMixedList(list: List, text: string): Edit[] {
  const tasks = list.children.map((item) => isTask(list, item, text));
  if (!tasks.includes(true) || !tasks.includes(false)) return [];
  return list.children.map((item, index) => ({
    at: startOf(item),
    remove: 1,
    insert: tasks[index] ? "-" : "*",
  }));
}

/** A box that is no task's costs the words before it, or the whole list. */
function escapeBoxes(list: List, text: string): Edit[] {
  return list.children.flatMap((item) => {
    const [first] = item.children;
    if (first?.type !== "paragraph" || isTask(list, item, text)) return [];
    const opaque = opaqueIn(first);
    const boxes = text.slice(startOf(item), endOf(first)).matchAll(BOX);
    return [...boxes].flatMap(({ index }): Edit[] => {
      const close = startOf(item) + index + 2;
      const holder = opaque.find((node) => startOf(node) < close && close < endOf(node));
      if (!holder) return [{ at: close, insert: "\\" }];
      // Nothing can be escaped in code, so the span becomes two.
      const ticks = /^`*/.exec(sourceOf(holder, text))?.[0];
      const isLast = text[close + 2] === "`";
      return ticks ? [{ at: close + 1, remove: 1, insert: isLast ? "" : `${ticks} ${ticks}` }] : [];
    });
  });
}

function opaqueIn(parent: Parents): Nodes[] {
  return parent.children.flatMap((node) => {
    if (node.type === "inlineCode" || node.type === "inlineMath") return [node];
    return "children" in node ? opaqueIn(node) : [];
  });
}

/** A link to an attachment becomes a file block, in place of the rest of its paragraph. */
function keepAsLink(link: Link, parent: Parents, text: string): Edit[] {
  if (!ATTACHMENT.test(link.url) || parent.type === "heading" || isAlone(link, text, parent))
    return [];
  const index = sourceOf(link, text).lastIndexOf(link.url);
  if (index < 0) return [];
  const address = link.url.split("#")[0] ?? "";
  return [{ at: startOf(link) + index + address.length, insert: "&display=link" }];
}

/** The fence of a notice or a toggle, and an empty paragraph, are lines of text to mdast. */
function isAlone(link: Link, text: string, parent: Parents): boolean {
  const rest = text.slice(startOf(parent), startOf(link)) + text.slice(endOf(link), endOf(parent));
  const isBare = /^(?:[\s>|\\+]|:{3}\w*|\[[xX ]\])*$/.test(rest);
  return isBare && link.children.every(({ type }) => type === "text");
}

/** In a quote or a list too, a lone backslash is an empty paragraph only before a blank line. */
function keepEmptyParagraph(node: Nodes, text: string): Edit[] {
  const at = startOf(node);
  const before = lineBefore(at, text);
  if (text[at] !== "\\" || !/^[ >]*(?:(?:[*+-]|\d+\.) (?:\[[x ]\] )?)?$/.test(before)) return [];
  return [{ at: at + 2, insert: `${before.replace(/[^>]/g, " ").trimEnd()}\n` }];
}

/** Outside lists, Outline writes one more space before an image than it read. */
function dropAddedSpace(image: Nodes, parent: Parents, text: string): Edit[] {
  const at = startOf(image) - 1;
  return at >= startOf(parent) && text[at] === " " && /[^\s>]/.test(lineBefore(at, text))
    ? [{ at, remove: 1 }]
    : [];
}

/** `\n` is Outline's line break, but not in a word that has a backslash Outline would double. */
function keepWindowsPath(node: Nodes, text: string): Edit[] {
  return [...sourceOf(node, text).matchAll(/\S+/g)].flatMap((word) => {
    const escapes = [...word[0].matchAll(/\\./g)];
    if (!escapes.some(([pair]) => /[A-Za-mo-z]/.test(pair))) return [];
    return escapes
      .filter(([pair]) => pair === "\\n")
      .map(({ index }) => ({ at: startOf(node) + word.index + index, insert: "\\" }));
  });
}

const lineBefore = (at: number, text: string) => text.slice(text.lastIndexOf("\n", at) + 1, at);
