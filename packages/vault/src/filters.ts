import ignore, { type Ignore } from "ignore";
import { z } from "zod";
import { NO_STAMP, type Stamp } from "./git-index.js";
import type { Oid } from "./objects.js";
import type { StateFiles } from "./state-files.js";

/** With one of these, git stores other bytes than the file has: a pointer, or cipher text. */
const CONVERSION = /^([-!]?)(filter|working-tree-encoding)(?:=(\S*))?$/;
const LINE = /^\s*(?:"((?:[^"\\]|\\.)*)"|([^\s#]\S*))\s+(.*)$/;
const KNOWN_FILE = "filtered.json";

export interface FilterRule {
  prefix: string;
  pattern: Ignore;
  attribute: string;
  isSet: boolean;
}

/** The lines of a `.gitattributes` in the folder `prefix` that turn a filter on or off. */
export function filterRules(text: string | undefined, prefix: string): FilterRule[] {
  const macros = new Map<string, string[]>();
  return (text?.split(/\r?\n/) ?? []).flatMap((line) => {
    const [, quoted, bare, rest = ""] = LINE.exec(line) ?? [];
    const glob = (quoted ?? bare)?.replaceAll("[[:space:]]", " ");
    const words = rest.split(/\s+/).flatMap((word) => macros.get(word) ?? word);
    if (glob?.startsWith("[attr]")) macros.set(glob.slice("[attr]".length), words);
    if (!glob || glob.startsWith("[attr]")) return [];
    return words.flatMap((word) => {
      const [, sign, attribute, value] = CONVERSION.exec(word) ?? [];
      if (!attribute) return [];
      const pattern = ignore({ allowRelativePaths: true }).add(glob);
      return { prefix, pattern, attribute, isSet: !sign && Boolean(value) };
    });
  });
}

/** For each attribute, the last rule that matches decides. */
export function isFiltered(rules: FilterRule[], file: string): boolean {
  if (rules.length === 0) return false;
  const verdicts = new Map<string, boolean>();
  for (const { prefix, pattern, attribute, isSet } of rules) {
    if (file.startsWith(prefix) && pattern.ignores(file.slice(prefix.length)))
      verdicts.set(attribute, isSet);
  }
  return [...verdicts.values()].includes(true);
}

const stampSchema = z.object({
  ctimeMs: z.number(),
  mtimeMs: z.number(),
  ino: z.number(),
  size: z.number(),
});
const knownSchema = z.array(
  z.tuple([z.string(), z.object({ oid: z.string(), stamp: stampSchema })]),
);
type Known = Map<string, { oid: Oid; stamp: Stamp }>;

/** git's index cannot vouch for a filtered file's content, and such files are often large. */
export function loadKnown(state: StateFiles): Known {
  try {
    return new Map(knownSchema.parse(JSON.parse(state.read(KNOWN_FILE) ?? "[]")));
  } catch {
    return new Map();
  }
}

export function saveKnown(state: StateFiles, known: Known): void {
  const text = JSON.stringify([...known].filter(([, { stamp }]) => stamp !== NO_STAMP));
  if (text !== (state.read(KNOWN_FILE) ?? "[]")) state.write(KNOWN_FILE, text);
}
