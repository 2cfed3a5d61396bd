import type { Mark, Node } from "prosemirror-model";
import type { Output } from "./output.js";

/** These may open and close in any order, and leave the spaces at their ends outside. */
const SYMMETRIC: Record<string, string> = {
  comment: "",
  strong: "**",
  em: "*",
  underline: "__",
  strikethrough: "~~",
  highlight: "==",
  placeholder: "!!",
};

export const isSymmetric = (mark: Mark) => mark.type.name in SYMMETRIC;

function isBareAddress(link: Mark, node: Node | undefined, beyond: Node | undefined): boolean {
  const { href, title } = link.attrs;
  if (title || node?.text !== href || !node?.marks.at(-1)?.eq(link)) return false;
  return /^\w+:/.test(href) && !link.isInSet(beyond?.marks ?? []);
}

function quoted(title: string): string {
  if (!title.includes('"')) return `"${title}"`;
  return title.includes("'") ? `(${title})` : `'${title}'`;
}

/** `inside` is the node next to the delimiter within the mark, and `beyond` the one after that. */
export function delimitersOf(
  out: Output,
  mark: Mark,
  inside: Node | undefined,
  beyond?: Node,
): [open: string, close: string] {
  const symmetric = SYMMETRIC[mark.type.name];
  if (symmetric !== undefined) return [symmetric, symmetric];
  if (mark.type.name === "code_inline") {
    const ticks = "`".repeat(longestBackticks(inside?.text ?? "") + 1);
    return ticks.length > 1 ? [`${ticks} `, ` ${ticks}`] : [ticks, ticks];
  }
  if (isBareAddress(mark, inside, beyond)) return ["<", ">"];
  const { href, title } = mark.attrs;
  return ["[", `](${out.escape(href)}${title ? ` ${quoted(title)}` : ""})`];
}

export const longestBackticks = (text: string) =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
