import { Differ } from "../merge/differ.js";
import { MAX_COMPARISONS } from "../note/parse/limits.js";

/** Which line had which end is not worth the work that a merge may take. */
const LINE_END_COMPARISONS = 4_000_000;

/** How a text file was saved. */
export interface TextForm {
  encoding: "utf-8" | "utf-16le" | "utf-16be";
  bom: boolean;
}

export class EncodingError extends Error {
  override readonly name = "EncodingError";
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark. Line ends stay as they are.
 *
 * @throws EncodingError for anything else, since guessing a code page garbles text silently.
 */
export function decodeText(bytes: Uint8Array, fileName: string): { text: string; form: TextForm } {
  const form = formOf(bytes);
  try {
    if (bytes[0] === 0xff && bytes[1] === 0xfe && bytes[2] === 0 && bytes[3] === 0) {
      throw new RangeError("UTF-32");
    }
    return { text: new TextDecoder(form.encoding, { fatal: true }).decode(bytes), form };
  } catch {
    const lenient = new TextDecoder(form.encoding).decode(bytes);
    const line = lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd"))).split("\n").length;
    throw new EncodingError(
      `${fileName}, line ${line}: not UTF-8 or UTF-16 text. It may be in a legacy code page ` +
        "such as Windows-1252. Save it as UTF-8.",
    );
  }
}

export function encodeText(text: string, form: TextForm): Uint8Array {
  const marked = form.bom ? `\ufeff${text}` : text;
  if (form.encoding === "utf-8") return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), form.encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

export function toLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Gives `text`, which has line feeds, the line ends of the `original` that it was made from. */
export function restoreLineEnds(text: string, original: string): string {
  if (!original.includes("\r")) return text;
  const ends: string[] = original.match(/\r\n?|\n/g) ?? [];
  const count = (end: string) => ends.filter((other) => other === end).length;
  const usual = ["\r\n", "\n", "\r"].reduce((a, b) => (count(b) > count(a) ? b : a));
  if (count(usual) === ends.length) return text.replaceAll("\n", usual);

  const lines = text.split("\n");
  const last = lines.pop();
  let position = 0;
  const result: string[] = [];
  const differ = new Differ();
  differ.spend(MAX_COMPARISONS - LINE_END_COMPARISONS);
  for (const part of differ.parts(toLineFeeds(original).split("\n").slice(0, -1), lines)) {
    for (const line of part.value) {
      const end = part.added ? usual : ends[position++];
      if (part.removed) continue;
      // A lone CR before a lone LF would read as one line end.
      const wouldJoin = line === "" && end === "\n" && result.at(-1)?.endsWith("\r");
      result.push(wouldJoin ? "\r\n" : line + end);
    }
  }
  return result.join("") + last;
}

function formOf(bytes: Uint8Array): TextForm {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", bom: true };
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return { encoding: (!bom && unmarkedUtf16(bytes)) || "utf-8", bom };
}

/** UTF-16 spells ASCII with a zero in every other byte; UTF-8 text has a stray zero at most. */
function unmarkedUtf16(bytes: Uint8Array): TextForm["encoding"] | undefined {
  const sample = bytes.subarray(0, 4096);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;
  const zeros = (parity: number) =>
    sample.reduce((sum, byte, index) => sum + (byte === 0 && index % 2 === parity ? 1 : 0), 0);
  const [even, odd] = [zeros(0), zeros(1)];
  const enough = Math.max(2, sample.length / 100);
  if (odd >= enough && odd > even * 4) return "utf-16le";
  return even >= enough && even > odd * 4 ? "utf-16be" : undefined;
}
