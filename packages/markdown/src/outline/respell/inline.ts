import type { Link, Nodes, Parents } from "mdast";
import { isFileUrl } from "../../links/wiki-addresses.js";
import { AS_LINK } from "../cures.js";
import { TRAPS } from "../traps.js";
import { type Edit, endOf, sourceOf, startOf } from "./edits.js";

/** Keeps a link to a file from taking the place of its paragraph. */
export function keepAsLink(link: Link, parent: Parents, text: string): Edit[] {
  const isTrapped = isFileUrl(link.url) && !link.url.includes(AS_LINK.slice(1));
  if (!isTrapped || parent.type === "heading" || isAlone(link, parent, text)) return [];
  const index = sourceOf(link, text).lastIndexOf(link.url);
  if (index < 0) return [];
  const address = link.url.split("#")[0] ?? "";
  return [{ at: startOf(link) + index + address.length, insert: AS_LINK }];
}

/** The fence of a notice or a toggle, and an empty paragraph, are lines of text to mdast. */
function isAlone(link: Link, parent: Parents, text: string): boolean {
  const isBare = (from: number, to: number) =>
    /^(?:[\s>|\\+]|:{3}\w*|\[[xX ]\])*$/.test(text.slice(from, to));
  return (
    (parent.type === "paragraph" || parent.type === "tableCell") &&
    isBare(startOf(parent), startOf(link)) &&
    isBare(endOf(link), endOf(parent)) &&
    link.children.every(({ type }) => type === "text")
  );
}

/** Takes back the space that Outline put before an image in the middle of a line. */
export function dropAddedSpace(image: Nodes, parent: Parents, text: string): Edit[] {
  const at = startOf(image) - 1;
  if (at < startOf(parent) || text[at] !== " ") return [];
  let before = at;
  while (/[^\S\n]|>/.test(text.charAt(before))) before--;
  return before >= 0 && text[before] !== "\n" ? [{ at, remove: 1 }] : [];
}

/** `\n` is Outline's line break, but not in a word that has a backslash Outline would double. */
export function keepWindowsPath(node: Nodes, text: string): Edit[] {
  const source = sourceOf(node, text);
  if (!TRAPS.backslashN.sign.test(source)) return [];
  return [...source.matchAll(/\S+/g)].flatMap((word) => {
    const escapes = [...word[0].matchAll(/\\./g)];
    if (!escapes.some(([pair]) => /[A-Za-mo-z]/.test(pair))) return [];
    return escapes
      .filter(([pair]) => pair === "\\n")
      .map(({ index }) => ({ at: startOf(node) + word.index + index, insert: "\\" }));
  });
}
