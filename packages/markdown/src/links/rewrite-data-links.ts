import { parseDocument, type Scalar, visit } from "yaml";
import { checkShapes } from "../note/parse/limits.js";
import type { Retarget } from "../types.js";
import { retargetReferences } from "./rewrite-note-links.js";

/** Nothing that Obsidian's property editor writes is this long. */
const MAX_PROPERTIES_LENGTH = 256 * 1024;
const CANVAS_FIELD = /("(file|background|text)"\s*:\s*)("(?:[^"\\]|\\.)*")/g;
const BARE_LINK = /\[\[[^[\]\n]+\]\]/g;

/**
 * Like `retargetReferences`, for a note's properties. Every other byte stays.
 *
 * @example
 * retargetProperties('author: "[[Ann]]"\n', () => "Anne"); // 'author: "[[Anne]]"\n'
 */
export function retargetProperties(yaml: string, retarget: Retarget): string {
  if (!yaml.includes("[") || yaml.length > MAX_PROPERTIES_LENGTH) return yaml;
  const plain = rewrite(yaml, retarget, (link) => link);
  // A new name may need the quotes that the old one did without.
  return plain === yaml || isValid(plain) || !isValid(yaml)
    ? plain
    : rewrite(yaml, retarget, (link) => JSON.stringify(link));
}

const read = (yaml: string) =>
  parseDocument(yaml, { schema: "failsafe", prettyErrors: false, uniqueKeys: false });
const isValid = (yaml: string) => read(yaml).errors.length === 0;

function rewrite(yaml: string, retarget: Retarget, spell: (link: string) => string): string {
  // YAML reads a link without quotes as a list, but plugins such as Dataview follow it.
  const bare = (text: string) =>
    text.replace(BARE_LINK, (link) => {
      const now = retargetReferences(link, retarget);
      return now === link ? link : spell(now);
    });
  const document = read(yaml);
  const values: string[] = [];
  visit(document, { Scalar: (_, { value }) => void values.push(String(value)) });
  checkShapes(values.filter((value) => value.includes("[")));
  let result = "";
  let done = 0;
  visit(document, {
    Scalar(_, { range, type, value }) {
      const [start = 0, end = 0] = range ?? [];
      if (start < done || !type?.startsWith("QUOTE_")) return;
      const now = retargetReferences(String(value), retarget);
      result += bare(yaml.slice(done, start));
      result += now === value ? yaml.slice(start, end) : quoted(now, type);
      done = end;
    },
  });
  return result + bare(yaml.slice(done));
}

const quoted = (text: string, type: Scalar.Type) =>
  type === "QUOTE_SINGLE" && !text.includes("\n")
    ? `'${text.replaceAll("'", "''")}'`
    : JSON.stringify(text);

/**
 * Like `retargetReferences`, for a canvas: the links in its cards, and the files that it shows.
 * `move` is given such a file's path from the vault's root.
 */
export function retargetCanvas(
  json: string,
  retarget: Retarget,
  move: (path: string) => string | undefined,
): string {
  checkShapes(
    Array.from(
      json.matchAll(CANVAS_FIELD),
      ([, , , literal = ""]) => stringIn(literal) ?? "",
    ).filter((text) => text.includes("[")),
  );
  return json.replace(CANVAS_FIELD, (field, lead: string, name: string, literal: string) => {
    const value = stringIn(literal);
    if (value === undefined) return field;
    const now = name === "text" ? retargetReferences(value, retarget) : (move(value) ?? value);
    return now === value ? field : lead + JSON.stringify(now);
  });
}

function stringIn(literal: string): string | undefined {
  try {
    return JSON.parse(literal);
  } catch {
    return undefined;
  }
}
