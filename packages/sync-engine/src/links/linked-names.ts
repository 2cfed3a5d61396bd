import { decodeUrl, foldName } from "@outline-sync/markdown";
import { stemOf } from "../layout/paths.js";

/** Looser than the parser, which is too slow for a whole vault: it also finds links in code. */
const TARGET = /\[\[([^[\]|#\\\n]+)|\]\(<([^<>#\n]+)|\]\(([^()#\s]+)/g;

/** Returns a test of whether one of the texts links to a note or file of that name, in any folder. */
export function linkedNames(texts: Iterable<string>): (name: string) => boolean {
  const names = new Set<string>();
  for (const text of texts) {
    for (const [, wiki, angled, bare] of text.matchAll(TARGET)) {
      const target = wiki ?? decodeUrl(angled ?? bare ?? "");
      if (!target.includes("://")) names.add(foldName(stemOf(target.trim())));
    }
  }
  return (name) => names.has(foldName(name));
}
