import type { ServerResponse } from "node:http";
import { parseStringPromise } from "xml2js";
import { bodyOf } from "../body.js";
import { Refusal } from "../replies.js";

export interface XmlElement {
  /** With its prefix, as the client wrote it. */
  tag: string;
  uri: string;
  local: string;
  attributes: [name: string, value: string][];
  children: (XmlElement | string)[];
}

/** An element as xml2js gives it, or a text if it has no `$ns`. */
interface Parsed {
  "#name": string;
  "#text"?: string;
  $ns?: { uri: string; local: string };
  $?: Record<string, { value: string }>;
  $$?: Parsed[];
}

const MOST_BYTES = 256 * 1024;
const MOST_LEVELS = 100;
const ILLEGAL = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
/** By default xml2js groups siblings by their tag, which loses their order and their namespaces. */
const IN_ORDER = {
  xmlns: true,
  explicitRoot: false,
  explicitChildren: true,
  preserveChildrenOrder: true,
  charsAsChildren: true,
  includeWhiteChars: true,
  charkey: "#text",
};

/** The request's body, if it has one. Ignores Content-Type, where Remotely Save repeats its Accept header. */
export async function readXml(
  response: ServerResponse,
): Promise<{ text: string; root: XmlElement } | undefined> {
  const chunks: Buffer[] = [];
  for await (const chunk of bodyOf(response, MOST_BYTES)) chunks.push(chunk);
  if (chunks.length === 0) return undefined;
  const bytes = Buffer.concat(chunks);
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  const text = new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes);
  if (!text.trim()) return undefined;
  try {
    return { text, root: elementOf(await parseStringPromise(text, IN_ORDER), 0) };
  } catch {
    throw new Refusal(400, "The body is not well-formed XML.");
  }
}

export const isDav = ({ uri, local }: XmlElement, name: string) => uri === "DAV:" && local === name;

/** The child elements: all of them, or those with this name in WebDAV's namespace. */
export function elementsIn({ children }: XmlElement, name?: string): XmlElement[] {
  return children.flatMap((it) => (typeof it === "string" || (name && !isDav(it, name)) ? [] : it));
}

function elementOf(parsed: Parsed, level: number): XmlElement {
  if (!parsed.$ns || level > MOST_LEVELS) throw new RangeError("It is nested too deeply.");
  return {
    tag: parsed["#name"],
    ...parsed.$ns,
    attributes: Object.entries(parsed.$ ?? {}).map(([name, { value }]) => [name, legal(value)]),
    children: (parsed.$$ ?? []).map((child) =>
      child.$ns ? elementOf(child, level + 1) : legal(child["#text"] ?? ""),
    ),
  };
}

/** A value that cannot be written back would break every later listing. */
function legal(text: string): string {
  if (ILLEGAL.test(text)) throw new RangeError("XML has no such character.");
  return text;
}
