import { isMap, isScalar, parseDocument } from "yaml";

/** The frontmatter keys that tie a note to its document. */
export interface SyncKeys {
  id?: string | undefined;
  collectionId?: string | undefined;
  /** Names the version of the document that this note began from. */
  updatedAt?: string | undefined;
  /** Only when the title cannot be the file's name. */
  title?: string | undefined;
}

export interface NoteParts {
  sync: SyncKeys;
  /** The user's own frontmatter lines, as typed, each with its line feed. */
  properties: string;
  /** Everything after the frontmatter. */
  body: string;
}

export interface ParsedNote extends NoteParts {
  /** The note says `outline_sync: false`. */
  optedOut: boolean;
  /** Sync keys follow an opening rule that is never closed, so the body's start is unknown. */
  unclosed: boolean;
}

const KEY_NAMES = {
  id: "outline_id",
  collectionId: "outline_collection_id",
  updatedAt: "outline_updated_at",
  title: "outline_title",
} as const satisfies Record<keyof SyncKeys, string>;
const FIELDS = Object.keys(KEY_NAMES) as (keyof SyncKeys)[];

/** Larger frontmatter is kept, but judged by its first lines alone. Aliases are never expanded. */
const MAX_PARSED_LENGTH = 64 * 1024;

const OPENING = /^---[ \t]*\n/;
const CLOSING = /(?<=^|\n)(---|\.\.\.)[ \t]*(\n|$)/;
const SYNC_KEY = /^["']?(outline_(?:id|collection_id|updated_at|title))["']?[ \t]*:/;
const OPT_OUT = /^["']?outline_sync["']?[ \t]*:[ \t]*["']?(false|no|off)["']?[ \t]*(#.*)?$/im;
const LOOKS_LIKE_KEY = /^ *[^\s#>*:[-][^:\n]{0,80}:(\s|$)/m;
/** YAML's comments, and Templater's commands. */
const NOT_DATA = /^#.*|<%(?:(?!<%|%>)[\s\S])*%>/gm;

interface Entry {
  text: string;
  field: keyof SyncKeys | undefined;
}

/**
 * Splits a note that has line feeds. A note that merely opens with a rule has no frontmatter;
 * frontmatter that is not valid YAML is still frontmatter.
 */
export function parseNote(text: string): ParsedNote {
  const { entries, body, opening } = split(text);
  const properties = propertiesOf(entries);
  const sync: SyncKeys = {};
  for (const { field, text: entry } of entries) {
    // A copy: in V8, a part of a string keeps the whole note in memory for as long as the key lives.
    if (field) sync[field] ??= structuredClone(readValue(entry));
  }
  for (const field of ["id", "collectionId", "updatedAt"] as const) {
    if (!sync[field]) delete sync[field];
  }
  const head = !opening && OPENING.test(text) ? (text.split("\n\n", 1)[0] ?? "") : "";
  return {
    sync,
    properties,
    body,
    optedOut: OPT_OUT.test(properties) || OPT_OUT.test(head),
    unclosed: head.split("\n").some((line) => SYNC_KEY.test(line)),
  };
}

/**
 * Changes parts of a note, and leaves every other byte alone. `sync` replaces all sync keys.
 *
 * @example
 * editNote("Hello\n", { sync: { id: "a" } }); // "---\noutline_id: a\n---\nHello\n"
 */
export function editNote(text: string, changes: Partial<NoteParts>): string {
  const note = split(text);
  let { entries } = note;
  if (changes.properties !== undefined && changes.properties !== propertiesOf(entries)) {
    entries = withProperties(entries, entriesOf(changes.properties));
  }
  if (changes.sync) entries = withKeys(entries, changes.sync);
  const body = changes.body ?? note.body;
  const yaml = entries.map((entry) => entry.text).join("");
  if (!yaml && (note.entries.length > 0 || !note.opening) && !split(body).opening) return body;
  const closing = note.closing || "---\n";
  const separator = body && !closing.endsWith("\n") ? "\n" : "";
  return (note.opening || "---\n") + yaml + closing + separator + body;
}

function split(text: string) {
  const opening = OPENING.exec(text)?.[0];
  const rest = text.slice(opening?.length);
  const closing = opening ? CLOSING.exec(rest) : null;
  if (opening && closing) {
    const yaml = rest.slice(0, closing.index);
    const entries = entriesOf(yaml);
    if (entries.some(({ field }) => field) || isFrontmatter(yaml)) {
      const body = rest.slice(closing.index + closing[0].length);
      return { opening, entries, closing: closing[0], body };
    }
  }
  return { opening: "", entries: [], closing: "", body: text };
}

function isFrontmatter(yaml: string): boolean {
  const head = yaml.slice(0, MAX_PARSED_LENGTH).replace(NOT_DATA, "").trimStart().split("\n\n", 1);
  if (yaml.trim() === "" || LOOKS_LIKE_KEY.test(head[0] ?? "") || OPT_OUT.test(yaml)) return true;
  if (yaml.length > MAX_PARSED_LENGTH) return false;
  const document = parseDocument(yaml, {
    schema: "failsafe",
    prettyErrors: false,
    uniqueKeys: false,
  });
  return document.errors.length === 0 && isMap(document.contents);
}

/** Each sync key with the lines that continue its value, and each other line by itself. */
function entriesOf(yaml: string): Entry[] {
  const entries: Entry[] = [];
  for (const line of yaml.match(/[^\n]*\n/gy) ?? []) {
    const name = SYNC_KEY.exec(line)?.[1];
    const last = entries.at(-1);
    // Obsidian folds a long title over several lines; the other values never need that.
    if (last?.field === "title" && /^[ \t]+\S/.test(line)) last.text += line;
    else entries.push({ text: line, field: FIELDS.find((field) => KEY_NAMES[field] === name) });
  }
  return entries;
}

function propertiesOf(entries: Entry[]): string {
  return entries.map(({ field, text }) => (field ? "" : text)).join("");
}

/** Lines that only changed stay where they were among the sync keys. */
function withProperties(entries: Entry[], lines: Entry[]): Entry[] {
  const keys = entries.filter(({ field }) => field);
  if (keys.length + lines.length !== entries.length) return [...keys, ...lines];
  let next = 0;
  return entries.map((entry) => (entry.field ? entry : (lines[next++] ?? entry)));
}

function readValue(entry: string): string | undefined {
  const source = entry.replace(SYNC_KEY, "").trim();
  if (/^[\w:.+-]*$/.test(source)) return source === "" || source === "null" ? undefined : source;
  if (entry.length > MAX_PARSED_LENGTH) return undefined;
  const { contents, errors } = parseDocument(entry, { schema: "failsafe", prettyErrors: false });
  const value = errors.length === 0 && isMap(contents) ? contents.items[0]?.value : undefined;
  return isScalar(value) ? String(value.value) : source;
}

function withKeys(entries: Entry[], keys: SyncKeys): Entry[] {
  const firsts = FIELDS.map((field) => entries.find((entry) => entry.field === field));
  const result = entries.filter(
    (entry) => !entry.field || (keys[entry.field] !== undefined && firsts.includes(entry)),
  );
  for (const field of FIELDS) {
    const value = keys[field];
    if (value === undefined) continue;
    const entry = { field, text: `${KEY_NAMES[field]}: ${spell(field, value)}\n` };
    const index = result.findIndex((other) => other.field === field);
    const present = result[index];
    // New keys go on top, where no broken line of the user's can swallow them.
    if (!present) result.splice(result.findLastIndex((other) => other.field) + 1, 0, entry);
    else if (readValue(present.text) !== value) result[index] = entry;
  }
  return result;
}

function spell(field: keyof SyncKeys, value: string): string {
  if (field !== "title" && /^\w[\w:.+-]*$/.test(value) && value !== "null") return value;
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
