import { readFileSync } from "node:fs";
import type { ContentNode, Dialect, Edit } from "../../src/content/index.js";

/** What a document holds, and what is then sent to it. */
export interface Case {
  /** Markdown that is written first. */
  from?: string;
  /** In place of `from`: the name of a tree in `trees.jsonl`. */
  tree?: string;
  /** Without it, the document is only read. */
  sent?: string;
  mode?: Edit["editMode"];
  find?: string;
}

/** What the document holds afterwards, or the status of a refusal. */
export type Outcome = { text: string; shape: string } | { status: number };
export type Recording = Case & { got: Outcome };

export const fixture = (name: string) => new URL(`../../fixtures/${name}.jsonl`, import.meta.url);

export const readFixture = <Line>(name: string): Line[] =>
  readFileSync(fixture(name), "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The fixtures that were recorded on 1.9.2. */
export const FIXTURES = ["inputs", "edits", "typed", "generated"];
/** Each of these has a fixture of its name, with the cases that came out otherwise there. */
export const OLDER: Dialect[] = ["1.5", "1.8.1"];

export const canPlay = ({ find }: Case, release: Dialect) =>
  find === undefined || release !== "1.5";

const keyOf = ({ from, tree, sent, mode, find }: Case) =>
  JSON.stringify([from, tree, sent, mode, find]);

/** A fixture's cases with what this release made of them. What follows 1.9.2 gets its outcomes. */
export function recordedOn(release: Dialect, name: string): Recording[] {
  const differing = OLDER.includes(release) ? readFixture<Recording>(release) : [];
  const own = new Map(differing.map((each) => [keyOf(each), each]));
  return readFixture<Recording>(name)
    .filter((each) => canPlay(each, release))
    .map((each) => own.get(keyOf(each)) ?? each);
}

export const TREES = new Map(readFixture<[string, ContentNode]>("trees"));

export const editOf = ({ sent = "", mode, find }: Case): Edit => ({
  text: sent,
  editMode: find === undefined ? mode : "patch",
  findText: find,
});

/** The ids that cases bring along all start so. Any other is random, and is masked. */
const RANDOM_ID = /(?!0{8}-)[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;

export const outcomeOf = (text: string, tree: ContentNode): Outcome => ({
  text: text.replace(RANDOM_ID, "ID"),
  shape: (tree.content ?? []).map(shapeOf).join(" ").replace(RANDOM_ID, "ID"),
});

/** A whole tree on one short line, as in `heading{level:1}('a'+strong br)`. */
function shapeOf({ type, text, attrs, marks = [], content }: ContentNode): string {
  const name = text === undefined ? type : `'${text.replaceAll("'", "''")}'`;
  const inner = content ? `(${content.map(shapeOf).join(" ")})` : "";
  const marked = marks.map((mark) => `+${shapeOf(mark)}`).join("");
  return `${name}${attrs ? shapeOfValue(attrs) : ""}${inner}${marked}`;
}

function shapeOfValue(value: unknown): string {
  if (typeof value === "string") return `'${value}'`;
  if (typeof value !== "object" || !value) return String(value);
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return `{${entries.map(([key, inner]) => `${key}:${shapeOfValue(inner)}`).sort()}}`;
}
