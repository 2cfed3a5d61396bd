import type { Nodes, Root, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mathFromMarkdown } from "mdast-util-math";
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfm } from "micromark-extension-gfm";
import { obsidianFromMarkdown, obsidianSyntax, type Rules } from "./obsidian-syntax.js";

export interface Range {
  start: number;
  end: number;
}

export function rangeOf(node: Nodes): Range {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}

export function* descendants(root: Nodes): Generator<Nodes> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node;
    if ("children" in node) for (const child of node.children.toReversed()) stack.push(child);
  }
}

const github = gfm({ singleTilde: false });
/** Chinese and Japanese have no spaces, without which CommonMark leaves `打开**“设置”**` as typed. */
const SYNTAX = { current: [github, cjkFriendlyExtension()], early: [github] };
const mdastExtensions = [
  ...gfmFromMarkdown().filter((extension) => !extension.transforms),
  mathFromMarkdown(),
  obsidianFromMarkdown,
];
const parse = (source: string, rules: Rules) =>
  fromMarkdown(source, {
    extensions: [...SYNTAX[rules], obsidianSyntax(source, rules)],
    mdastExtensions,
  });

/** micromark's time grows faster than the text, so a long note is parsed in chunks of this size. */
const CHUNK = 16_000;
/** An unindented line that starts a top-level block, unless a fence is open. */
const BOUNDARY = /(?<=\n\n)[^\s\d]|(?<=\n)[-+*] (?=\S)/g;
/** A formula that the end of a chunk cuts off parses as up to this many blocks. */
const FORMULA_BLOCKS = 20;
const DEFINITION_LABEL = /^[ \t>]*(\[[^[\]^\n][^[\]\n]*\]):/gm;

/** The same blocks as one parse gives, except that a long bullet list may come as several. */
export function parseInChunks(
  source: string,
  parsed: Map<string, RootContent[]>,
  rules: Rules,
): Root {
  if (source.length <= CHUNK) return parse(source, rules);
  // A link is only known as one where its definition is in sight.
  const labels = [
    ...new Set([...source.matchAll(DEFINITION_LABEL)].map((match) => match[1] as string)),
  ];
  const chunks: RootContent[][] = [];
  for (let [start, size] = [0, CHUNK]; start < source.length; ) {
    BOUNDARY.lastIndex = start + size;
    const end = BOUNDARY.exec(source)?.index ?? source.length;
    const text = source.slice(start, end);
    const key = `${start} ${text}`;
    const nodes = parsed.get(key) ?? parseChunk(text, start, labels, rules);
    parsed.set(key, nodes);
    const mayBeOpen = nodes.at(-1)?.type === "code" || hasOpenFormula(nodes.slice(-FORMULA_BLOCKS));
    if (end < source.length && mayBeOpen) size = Math.ceil((end - start) * 1.5);
    else {
      chunks.push(nodes);
      [start, size] = [end, CHUNK];
    }
  }
  return { type: "root", children: chunks.flat() };
}

const hasOpenFormula = (nodes: RootContent[]) =>
  nodes.some(
    (node) =>
      node.type === "paragraph" &&
      node.children[0]?.type === "text" &&
      node.children[0].value.startsWith("$$"),
  );

function parseChunk(text: string, offset: number, labels: string[], rules: Rules): RootContent[] {
  const lower = text.toLowerCase();
  const stubs = labels
    .filter((label) => lower.includes(label.toLowerCase()))
    .map((label) => `${label}: x\n\n`)
    .join("");
  const root = parse(stubs + text, rules);
  root.children = root.children.filter((node) => rangeOf(node).start >= stubs.length);
  // Nodes can share a point, so each gets new ones.
  for (const node of descendants(root)) {
    const { start, end } = rangeOf(node);
    const point = (at: number) => ({ line: 1, column: 1, offset: at - stubs.length + offset });
    node.position = { start: point(start), end: point(end) };
  }
  return root.children;
}
