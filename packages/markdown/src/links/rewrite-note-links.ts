import { MASK } from "../note/parse/find-comments.js";
import { isWikiLink, wikiParts } from "../note/parse/obsidian-syntax.js";
import { parseCached } from "../note/parse/parse-body.js";
import { descendants, type Range, rangeOf } from "../note/parse/parse-chunks.js";
import { localTarget } from "../note/read-note-inline.js";
import type { Reference, Retarget } from "../types.js";
import { encodePath } from "./addresses.js";

interface Located extends Range {
  reference: Reference;
  encode(target: string): string;
}

function locate(body: string): Located[] {
  if (!body.includes("[")) return [];
  const { root, source } = parseCached(body);
  const found: Located[] = [];
  for (const node of descendants(root)) {
    const { start, end } = rangeOf(node);
    if (node.type === "obsidianAtom" && isWikiLink(node)) {
      const { target } = wikiParts(node.value);
      if (!target || target.includes(MASK)) continue;
      const at = source.indexOf(target, source.indexOf("[[", start) + 2);
      found.push({
        start: at,
        end: at + target.length,
        reference: { target, syntax: "wiki" },
        encode: (name) => name,
      });
    } else if (node.type === "link" || node.type === "image" || node.type === "definition") {
      const target = localTarget(node.url)?.target;
      if (!target || target.includes(MASK)) continue;
      const last = node.type === "link" ? node.children.at(-1) : undefined;
      const from = last ? rangeOf(last).end : start;
      const opening = (
        node.type === "definition" ? /(?<!\\)\]:[\s>]*(<?)/ : /(?<!\\)\]\(\s*(<?)/
      ).exec(source.slice(from, end));
      if (!opening) continue;
      const at = from + opening.index + opening[0].length;
      const isAngled = Boolean(opening[1]);
      const encode = (path: string) =>
        isAngled ? encodePath(path).replaceAll("%20", " ") : encodePath(path);
      found.push({
        start: at,
        end: pathEnd(source, at, end, isAngled),
        reference: { target, syntax: "markdown" },
        encode,
      });
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

/** Where the path in a link's destination ends: at its heading, its title or its closing sign. */
function pathEnd(source: string, start: number, limit: number, isAngled: boolean): number {
  let depth = 0;
  for (let at = start; at < limit; at++) {
    const character = source.charAt(at);
    if (character === "\\") at++;
    else if (character === "#" || (isAngled ? character === ">" : /[ \t\n]/.test(character)))
      return at;
    else if (!isAngled && character === "(") depth++;
    else if (!isAngled && character === ")" && depth-- === 0) return at;
  }
  return limit;
}

/** The links and embeds that may name a file of the vault, in order; none in code or comments. */
export function referencesOf(body: string): Reference[] {
  return locate(body).map(({ reference }) => reference);
}

/**
 * Gives references the targets that `retarget` returns. Every other byte stays.
 *
 * @example
 * retargetReferences("[[Old#Top|see]]", () => "New"); // "[[New#Top|see]]"
 */
export function retargetReferences(body: string, retarget: Retarget): string {
  let result = "";
  let done = 0;
  for (const { start, end, reference, encode } of locate(body)) {
    const target = retarget(reference);
    if (target === undefined || target === reference.target) continue;
    result += body.slice(done, start) + encode(target);
    done = end;
  }
  return result + body.slice(done);
}
