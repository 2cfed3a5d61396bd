import { withShortAccentRuns } from "../note/parse/limits.js";

/** Leaves room under 255 bytes for a number, an extension and a temporary suffix. */
const MAX_NAME_BYTES = 200;

// Windows and Android forbid the first nine; Obsidian cannot link to a name with the last four.
const FORBIDDEN = /[<>:"/\\|?*#^[\]]/g;
// Control characters, lone surrogates, and the marks that reorder text on screen.
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$)(?= *(\.|$))/i;
// NTFS answers to this short name for .git, and git refuses to store it.
const GIT_ALIAS = /^git~1$/i;
const CLUTTER = /^(__macosx|thumbs\.db|desktop\.ini|\$recycle\.bin)$/i;

const encoder = new TextEncoder();
const byteLength = (text: string) => encoder.encode(text).length;

/**
 * Whether macOS or Windows leaves a file or folder of this name behind by itself.
 * @internal
 */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name) || name === ".DS_Store" || name.startsWith("._");
}

/**
 * A name for a file or folder, without extension, that is safe on Windows, macOS and Android and
 * in an Obsidian link.
 *
 * @example
 * safeName("Q3: plans/ideas."); // "Q3- plans-ideas"
 */
export function safeName(title: string): string {
  const visible = withShortAccentRuns(title)
    .replace(INVISIBLE, " ")
    .normalize("NFC")
    .replace(FORBIDDEN, "-")
    .replace(/%(?=%)/g, "-")
    .replace(/^[\s.]+/, "");
  const name = trimEnd(cut(visible)).replace(WINDOWS_DEVICE, "$1_");
  return GIT_ALIAS.test(name) || CLUTTER.test(name) ? `${name}_` : name || "Untitled";
}

/** Names with one fold are one file where letter case or Unicode form is ignored. */
export function foldName(name: string): string {
  return withShortAccentRuns(name)
    .normalize("NFD")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .normalize("NFC");
}

/** The name itself, or the first of "name 2", "name 3", … that is free. */
export function uniqueName(stem: string, isTaken: (candidate: string) => boolean): string {
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem} ${number}`;
  return name;
}

function trimEnd(name: string): string {
  let end = name.length;
  while (end > 0 && /[\s.]/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end);
}

/** Measures the decomposed form too, since macOS may store that one. */
function cut(name: string): string {
  const size = (text: string) => Math.max(byteLength(text), byteLength(text.normalize("NFD")));
  if (size(name) <= MAX_NAME_BYTES) return name;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(name)) {
    if (size(kept + segment) > MAX_NAME_BYTES) break;
    kept += segment;
  }
  return kept;
}
